import { App } from './app';

/** For a page whose main process is out of reach: only the helpers that work the page can be used. */
export const pageOnly = (page): App => Object.assign(Object.create(App.prototype), { page });
