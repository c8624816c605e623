// Renews the pictures in this folder from the built page: node docs/pictures/renew.js [NAME...]
// It needs FFmpeg. The page shows how long it solved, so use a machine that is otherwise idle.

import {execFileSync} from 'node:child_process';
import {writeFile} from 'node:fs/promises';
import {fileURLToPath} from 'node:url';
import {chromium} from '@playwright/test';
import {PNG} from 'pngjs';
import {App} from '../../tests/browser/support/app.js';
import {serve} from '../../tests/browser/support/server.js';
import {dist, launchOptions} from '../../tests/browser/support/setup.js';

const DENSITY = 1.5;

/** @type {Record<string, (app: App) => Promise<void>>} */
const SCENES = {
  async page() {},

  async diversity(app) {
    await app.click('Maximise Diversity');
    await app.click('Timeline', {x: 0.8, y: 0.5});
  },

  async editor(app) {
    await app.click('Edit');
    await app.click('Customer Airfield');
  },
};

/**
 * The page's own video of a loading, as a GIF.
 * @param {App} app
 */
async function animation(app) {
  for (const label of ['Export', 'Video…', 'This vehicle\'s loading']) await app.click(label);
  const [video] = await Promise.all([app.page.waitForEvent('download'), app.click('Record')]);
  const file = fileURLToPath(new URL('loading.gif', import.meta.url));
  const filter = 'fps=12,scale=800:-1:flags=lanczos,hqdn3d=0:0:12:12,split[a][b];[a]palettegen=48[p];' +
    '[b][p]paletteuse=dither=none:diff_mode=rectangle';
  execFileSync('ffmpeg', ['-v', 'error', '-y', '-i', await video.path(), '-vf', filter, file]);
}

// Without the alpha channel, and compressed for flat colours.
const smaller = bytes => PNG.sync.write(PNG.sync.read(bytes), {colorType: 2, deflateStrategy: 0, filterType: 0});

const site = await serve(dist);
const browser = await chromium.launch(launchOptions);
try {
  for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SCENES)) {
    const context = await browser.newContext(
      {viewport: {width: 1280, height: 720}, deviceScaleFactor: DENSITY, reducedMotion: 'reduce'});
    const app = new App(await context.newPage(), site.url);
    await app.visit();
    await app.widget(/ · solved in /);
    await app.rest();
    await SCENES[name](app);
    await app.hover({x: 1, y: 1});
    await app.rest();
    const file = fileURLToPath(new URL(`${name}.png`, import.meta.url));
    await writeFile(file, smaller(await app.page.screenshot()));
    console.log(file);
    if (name === 'page') await animation(app);
    await context.close();
  }
} finally {
  await browser.close();
  site.close();
}
