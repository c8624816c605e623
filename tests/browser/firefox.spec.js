// The main story in Firefox, and links between it and Chromium.

import {readFileSync} from 'node:fs';
import {join} from 'node:path';
import {displayPath} from './support/display.js';
import {firefoxPath, startFirefox} from './support/firefox.js';
import {root} from './support/setup.js';
import {mainStory} from './support/story.js';
import {test as base, expect} from './support/test.js';

const test = base.extend({
  firefox: async ({site, errors}, use) => {
    const {app, close} = await startFirefox(site.url, errors);
    await use(app);
    await close();
  },
});
test.skip(!firefoxPath || !displayPath, 'Firefox or Xvfb is not on PATH');
test.use({contextOptions: {reducedMotion: 'reduce'}});

const sample = name => readFileSync(join(root, 'assets/samples', `${name}.json`), 'utf8');

test('in Firefox the welcome is solved and drawn, a dropped file takes hazard classes, and work survives a reload', async ({firefox}) => {
  await mainStory(firefox, file => firefox.drop(file));
});

test('a link made in one browser replays identically in the other', async ({app: chromium, firefox}) => {
  const moment = async app => (await app.labels()).filter(label => /^Member \d|^generation | km$/.test(label));
  for (const [maker, reader, options] of [
    [chromium, firefox, {preset: 'tuned', seed: 3, work: 400_000, workers: 2}],
    [firefox, chromium, {preset: 'paper', seed: 4}],
  ]) {
    await maker.visit();
    await maker.open(sample('waste-round'), 'waste-round.json');
    const plan = await maker.solve(options);
    await reader.page.goto('about:blank');
    await reader.visit(await maker.shareUrl());
    // A link's plan has a run once the replay has reached it.
    await expect.poll(() => reader.plan(), {timeout: 120_000}).toEqual(plan);
    for (const app of [maker, reader]) await app.click('Timeline', {x: 0.6, y: 0.5});
    for (const app of [maker, reader]) await app.rest();
    expect(await moment(maker)).toContainEqual(expect.stringMatching(/^Member/));
    expect(await moment(reader)).toEqual(await moment(maker));
  }
});
