// The main story in WebKit, which has Safari's engine and its rules for the file chooser and the clipboard.

import {writeFileSync} from 'node:fs';
import {displayPath} from './support/display.js';
import {mainStory} from './support/story.js';
import {test as base, expect} from './support/test.js';
import {startWebKit, webkitDriverPath} from './support/webkit.js';

const test = base.extend({
  webkit: async ({site}, use) => {
    const {app, close} = await startWebKit(site.url);
    await use(app);
    await close();
  },
});
test.skip(!webkitDriverPath || !displayPath, 'WebKitWebDriver or Xvfb is not on PATH');
test.use({contextOptions: {reducedMotion: 'reduce'}});

test('in WebKit the main story runs with Open, and the link that Share copies replays in Chromium', async ({webkit, app: chromium}, info) => {
  await mainStory(webkit, ({name, bytes}) => {
    writeFileSync(info.outputPath(name), bytes);
    return webkit.choose('Open', info.outputPath(name));
  });
  const plan = await webkit.solve({preset: 'tuned', seed: 3, work: 100_000, workers: 2});
  await webkit.click('Share');
  await webkit.widget(/^Link copied/);
  await chromium.visit(await webkit.clipboard());
  await expect.poll(() => chromium.plan(), {timeout: 120_000}).toEqual(plan);
});
