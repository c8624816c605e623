// solve.js OPTIONS FILE...: gives each instance to hazroute.solve in the built page, with the options as JSON, and
// prints {seconds, plan} for each on a line.

import {readFile} from 'node:fs/promises';
import {basename} from 'node:path';
import {chromium} from '@playwright/test';
import {App} from '../../browser/support/app.js';
import {serve} from '../../browser/support/server.js';
import {dist, launchOptions} from '../../browser/support/setup.js';

const [options, ...files] = process.argv.slice(2);
const site = await serve(dist);
const browser = await chromium.launch(launchOptions);
try {
  const page = await browser.newPage({viewport: {width: 1280, height: 720}, reducedMotion: 'reduce'});
  const app = new App(page, site.url);
  await app.visit();
  for (const file of files) {
    await app.open(await readFile(file, 'utf8'), basename(file));
    const result = await page.evaluate(async given => {
      const began = performance.now();
      const plan = await hazroute.solve(given);
      return {seconds: (performance.now() - began) / 1000, plan};
    }, JSON.parse(options));
    console.log(JSON.stringify(result));
  }
} finally {
  await browser.close();
  site.close();
}
