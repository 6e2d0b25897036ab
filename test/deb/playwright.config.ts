import { defineConfig } from '@playwright/test';
import desktop from '../desktop/playwright.config';

export default defineConfig({ ...desktop, outputDir: '../../test-results/deb' });
