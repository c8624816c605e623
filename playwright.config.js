import {defineConfig} from '@playwright/test';
import {launchOptions} from './tests/browser/support/setup.js';

export default defineConfig({
  testDir: 'tests/browser',
  testMatch: '**/*.spec.js',
  outputDir: 'build/browser-tests',
  forbidOnly: true,
  reporter: 'list',
  // A page and its solver fill two cores.
  workers: 1,
  // The page, its workers and the test race each other. A test that passes only the second time is listed as flaky.
  retries: 1,
  timeout: 240_000,
  expect: {timeout: 30_000},
  use: {launchOptions, viewport: {width: 1280, height: 720}},
});
