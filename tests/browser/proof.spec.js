// Lower bounds on the page: unasked for small instances, on request for others, and what becomes of a better plan.

import {expect, test} from './support/test.js';

test.use({contextOptions: {reducedMotion: 'reduce'}});

async function openSample(app, title) {
  await app.visit();
  await app.click('Instance');
  await app.click(title);
}

test('the welcome sample\'s optimum is proved without a click, and again after a reload', async ({app}) => {
  await app.visit();
  await app.widget('10.4% above the proved optimum');
  expect(await app.text()).toContain('best, bound, mean');
  await app.reload();
  await app.widget('10.4% above the proved optimum');
});

test('a run of paper keeps its plan, and the optimum is on offer', async ({app}) => {
  await openSample(app, 'Neutral goods fill the gap');
  await app.click('paper');
  await app.widget('40.4% above the proved optimum');
  expect((await app.plan()).routes).toHaveLength(2);
  await app.click('Use the optimum');
  await app.widget('proved optimal');
  expect((await app.plan()).routes).toHaveLength(1);
});

test('a larger instance is bounded on request, and stopping keeps the bound', async ({app}) => {
  await openSample(app, 'A hundred customers');
  await app.widget(/^Customer /);
  await app.solve({work: 20_000});
  expect(await app.text()).not.toContain('above optimal');
  await app.click('How far from optimal?');
  await app.widget(/^at most [\d.]+% above optimal, so far$/);
  await app.click('Stop the proof');
  await app.widget(/^at most [\d.]+% above optimal$/);
});

test('a study gives its gaps to the bound', async ({app}) => {
  await openSample(app, 'Five customers');
  await app.widget('proved optimal');
  await expect.poll(() => app.text()).toContain('This plan is proved optimal.');
  await app.resize({width: 1280, height: 1100});
  for (const label of ['Compare', 'Study', 'Run the study']) await app.click(label);
  await app.widget(/^The optimum is 26\.00\. The median of .* is proved optimal\./);
});
