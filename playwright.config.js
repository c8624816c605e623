import {defineConfig} from '@playwright/test';
import {launchOptions} from './tests/browser/support/setup.js';

export default defineConfig({
  testDir: 'tests/browser',
  testMatch: '**/*.spec.js',
  outputDir: 'build/browser-tests',
  forbidOnly: true,
  reporter: 'list',
  // WebGL in software fills two cores by itself.
  workers: 1,
  timeout: 240_000,
  expect: {timeout: 30_000},
  use: {launchOptions, viewport: {width: 1280, height: 720}, screenshot: 'only-on-failure'},
});
