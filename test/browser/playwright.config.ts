import { spawnSync } from 'node:child_process';
import { defineConfig } from '@playwright/test';
import desktop from '../desktop/playwright.config';

const executablePath =
  process.env.TANPI_CHROMIUM ??
  spawnSync('sh', ['-c', 'command -v chromium'], { encoding: 'utf8' }).stdout?.trim();
if (!executablePath) throw new Error('Install chromium, or set TANPI_CHROMIUM to a Chromium or Chrome.');

export default defineConfig({
  ...desktop,
  outputDir: '../../test-results/browser',
  use: {
    viewport: { width: 1280, height: 900 },
    // The page comes from the test itself, so the browser need look up no name.
    launchOptions: { executablePath, args: ['--host-resolver-rules=MAP * ~NOTFOUND'] },
  },
});
