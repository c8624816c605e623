// Serves the built page to headless Chromium for as long as a benchmark takes.

import {chromium} from '@playwright/test';
import {App} from '../../browser/support/app.js';
import {drawOnDemand} from '../../browser/support/pixels.js';
import {serve} from '../../browser/support/server.js';
import {dist, launchOptions} from '../../browser/support/setup.js';

/**
 * `newVisitor` makes an App in a fresh profile, with Playwright's context options. WebGL fills no pixels: without a
 * graphics card that would take a core from the solver.
 * @param {(newVisitor: (options?: object) => Promise<App>,
 *   browser: import('@playwright/test').Browser) => Promise<void>} use
 */
export async function withVisitors(use) {
  const site = await serve(dist);
  const browser = await chromium.launch(launchOptions);
  try {
    await use(async options => {
      const context = await browser.newContext({viewport: {width: 1280, height: 720}, reducedMotion: 'reduce', ...options});
      await drawOnDemand(context);
      return new App(await context.newPage(), site.url);
    }, browser);
  } finally {
    await browser.close();
    site.close();
  }
}

/** One line of the benchmark's results. */
export const report = row => console.log(JSON.stringify(row));
