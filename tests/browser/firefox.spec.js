// The main story in Firefox, and links between it and Chromium.

import {readFileSync} from 'node:fs';
import {join} from 'node:path';
import {displayPath, firefoxPath, startFirefox} from './support/firefox.js';
import {twoStops} from './support/round.js';
import {root} from './support/setup.js';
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

const BLUE_ROUTE = 0x0072B2;
const sample = name => readFileSync(join(root, 'assets/samples', `${name}.json`), 'utf8');

test('in Firefox the welcome is solved and drawn, a dropped file takes hazard classes, and work survives a reload', async ({firefox}) => {
  await firefox.visit();
  await firefox.widget('generation 20 of 20 · child 20');
  await firefox.widget('plan checked');
  expect((await firefox.pixels('Routes pane')).count(BLUE_ROUTE)).toBeGreaterThan(100);
  await firefox.press('Home');
  await firefox.widget('20 trips');
  await firefox.click('Step forward');
  await firefox.widget('19 trips');

  const plain = {...twoStops(), classes: undefined, conflicts: undefined, safety_distance: undefined};
  for (const customer of plain.customers) delete customer.items[0].class;
  await firefox.drop({name: 'plain.json', bytes: JSON.stringify(plain)});
  await expect.poll(async () => (await firefox.plan())?.cost).toBe(16);
  await firefox.click('Add hazard classes');
  await firefox.widget('Class conflicts');
  await firefox.widget(/^tuned · solved/);
  const plan = await firefox.plan();
  await firefox.reload();
  await firefox.widget('Class conflicts');
  expect((await firefox.plan()).routes).toEqual(plan.routes);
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
