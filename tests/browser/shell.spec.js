// The page's frame: where notices lie and how long they stay, and the keyboard's way to Play.

import {fill} from './support/round.js';
import {visitSolved} from './support/small_round.js';
import {expect, test} from './support/test.js';

const overlap = (a, b) => a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;

/** Of the one notice, whose text this is. */
async function noticeCovers(app, text, label) {
  const covered = await app.widget(label);
  return overlap(await app.widget(text), covered) || overlap(await app.widget('Dismiss'), covered);
}

test('Play is a few Tab stops away, and has the focus once a sample is chosen', async ({app}) => {
  await visitSolved(app);
  const stops = await app.page.locator('#mirror [tabindex="0"]').evaluateAll(all => all.map(one => one.dataset.label));
  expect(stops.indexOf('Play')).toBeLessThanOrEqual(stops.indexOf('More') + 3);
  await app.tabTo('Instance');
  await app.press('Enter');
  await app.tabTo(/^Five customers/i);
  await app.press('Enter');
  await app.widget(/^paper · solved/);
  await app.rest();
  expect(await app.focused()).toBe('Play');
  await app.press('Space');
  await app.widget('Pause');
});

for (const viewport of [{width: 1280, height: 720}, {width: 390, height: 664}]) {
  test(`at ${viewport.width} pixels, a refusal leaves Undo free, and goes when a good value comes`, async ({app}) => {
    await app.page.setViewportSize(viewport);
    await visitSolved(app);
    await app.press('e');
    await fill(app, 'x of the depot', 'east');
    expect(await noticeCovers(app, /"east"/, 'Undo')).toBe(false);
    await fill(app, 'x of the depot', '1');
    expect(await app.labels()).not.toContain('Dismiss');
  });
}

test('a notice leaves the plots free', async ({app}) => {
  await visitSolved(app);
  await app.drop({name: 'cut.json', bytes: '{"format": "hazr'});
  for (const pane of ['Generations pane', 'Diversity pane']) {
    expect(await noticeCovers(app, 'Could not open cut.json', pane)).toBe(false);
  }
});
