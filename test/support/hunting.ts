import { fileURLToPath } from 'node:url';
import { pariJson } from './pari';

// Only a build holds the text of the search's threads.
export const { searchFormulas } = await import(new URL('../../dist/index.js', import.meta.url).href);

const BRUTE = fileURLToPath(new URL('./brute-search.gp', import.meta.url));
export const brute = (calls) => pariJson([`read(${JSON.stringify(BRUTE)}); 0`, ...calls], 38).slice(1);
export const termsOf = ({ formulas }) => formulas.map(({ terms }) => terms);
export const short = ({ terms }) => terms.map(([a, b]) => `${a}[${b}]`).join(' ');
