import { copyFile } from 'node:fs/promises';
import { bundleForNode } from './bundle';
import type { Step } from './stale';

async function buildProcesses(): Promise<string[]> {
  await Promise.all([
    bundleForNode('electron/main/main.ts', 'dist/main.cjs'),
    bundleForNode('electron/utility.ts', 'dist/utility.cjs'),
    // A sandboxed preload can load nothing but `electron`.
    bundleForNode('electron/preload.ts', 'dist/preload.cjs', { platform: 'browser', inject: [] }),
  ]);
  return ['core', 'electron'];
}

async function buildPage(): Promise<string[]> {
  const { svelte } = await import('@sveltejs/vite-plugin-svelte');
  const { build } = await import('vite');
  const inputs = ['renderer'];
  await build({
    configFile: false,
    root: 'renderer',
    logLevel: 'warn',
    plugins: [
      svelte({ configFile: false }),
      { name: 'list-inputs', moduleParsed: ({ id }) => void inputs.push(id.replace(/\?.*/, '')) },
    ],
    build: {
      outDir: '../dist/renderer',
      emptyOutDir: true,
      target: 'chrome114',
      // The content security policy allows no data: fonts.
      assetsInlineLimit: 0,
      modulePreload: { polyfill: false },
      reportCompressedSize: false,
      rolldownOptions: { checks: { bundlerTimings: false } },
    },
  });
  await copyFile('build/icons/icon.png', 'dist/renderer/icon.png');
  return inputs;
}

export const appSteps: readonly Step[] = [
  { name: 'app', outputs: ['dist/main.cjs', 'dist/utility.cjs', 'dist/preload.cjs'], run: buildProcesses },
  { name: 'page', outputs: ['dist/renderer'], run: buildPage },
];
