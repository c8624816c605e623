// Own work stays as it is under links, trials and lessons, and across Back and a reload.

import {writeFileSync} from 'node:fs';
import {pathToFileURL} from 'node:url';
import {fill, instanceOnScreen, twoStops} from './support/round.js';
import {expect, test} from './support/test.js';

const STILL = {reducedMotion: 'reduce'};
test.use({contextOptions: STILL});

const savedWorks = app => app.page.evaluate(() =>
  Object.entries(localStorage).filter(([key]) => key.startsWith('hazroute:work.')).sort().map(([, text]) => text));

async function rename(app, from, to) {
  await app.click('Edit');
  await fill(app, `Name of ${from}`, to);
  await app.widget(`Customer ${to}`);
  await app.click('Close');
}

/** Two stops, of which A is renamed to Mine, solved with seed 7. */
async function startWork(app) {
  await app.visit();
  await app.open(JSON.stringify(twoStops()), 'round.json');
  await app.solve({preset: 'paper'});
  await rename(app, 'A', 'Mine');
  const plan = await app.solve({preset: 'paper', seed: 7});
  await app.rest();
  return plan;
}

async function lookAtATrial(app) {
  await app.click(/^.+, seed 1\b/);
  await app.widget('Routes pane');
  await expect.poll(async () => (await app.plan())?.run?.seed).toBe(1);
  await app.rest();
}

async function runStudy(app) {
  await app.click('Compare');
  await app.click('Study');
  await fill(app, 'Seeds', '2');
  await fill(app, 'Work per run', '3000');
  await app.click('Run the study');
  await app.widget(/ 4 runs done/);
}

test('a look at a trial changes no saved work, and every way back leads to the study', async ({app}) => {
  const plan = await startWork(app);
  await runStudy(app);
  const before = await savedWorks(app);
  for (const back of [() => app.click('Back'), () => app.press('Escape'), () => app.page.goBack()]) {
    await lookAtATrial(app);
    await back();
    await app.widget('Results as…');
    expect(await app.plan()).toEqual(plan);
    await expect(app.page).toHaveURL(app.url);
  }
  await lookAtATrial(app);
  expect(await savedWorks(app)).toEqual(before);
  await app.reload();
  await expect.poll(() => app.plan()).toEqual(plan);
});

test('a trial of the round before an edit is not saved as a second work', async ({app}) => {
  await startWork(app);
  await runStudy(app);
  await rename(app, 'Mine', 'Later');
  await app.click('Compare');
  await lookAtATrial(app);
  await app.widget('Customer Mine');
  expect(await savedWorks(app)).toHaveLength(1);
  await app.reload();
  await app.widget('Customer Later');
});

test("a link's replay does not limit the runs after it", async ({app, newVisitor}) => {
  await startWork(app);
  const visitor = await newVisitor(STILL);
  await visitor.visit(await app.shareUrl());
  await visitor.widget(/^generation 20 of 20/);
  await visitor.click('Settings');
  await expect(visitor.page.getByRole('textbox', {name: 'Work limit', exact: true})).toHaveValue('');
  await visitor.tabTo('Generations (NG)');
  await visitor.type('100');
  await visitor.press('Enter');
  await visitor.widget(/^generation 100 of 100/);
});

test('Undo in a game leaves the round alone, and after a lesson it undoes the last edit', async ({app}) => {
  await app.visit();
  await app.open(JSON.stringify(twoStops()), 'round.json');
  await app.solve({preset: 'paper'});
  await rename(app, 'A', 'Mine');
  await app.click('By hand');
  await app.press('Control+z');
  await app.click('Back');
  await app.widget('Customer Mine');

  await app.click('Lessons');
  await app.click(/^1\. /);
  for (let step = 0; step < 3; step++) await app.click('Skip');
  await app.press('Control+z');
  await app.page.goBack();
  await app.widget('Customer Mine');
  expect(await app.labels()).not.toContain('Leave the lesson');
  await app.press('Control+z');
  await app.widget('Customer A');
});

test('an edit of a link makes new work, and the work before it stays', async ({app}) => {
  await startWork(app);
  const [before] = await savedWorks(app);
  await app.paste(await app.shareUrl());
  await app.widget('Back');
  await rename(app, 'Mine', 'Theirs');
  await expect(app.page).toHaveURL(app.url);
  expect(await savedWorks(app)).toEqual([before, expect.stringContaining('Theirs')]);
});

test('a chosen safety distance edits the work, and deleted work is put back as it was, with its date', async ({app}) => {
  await startWork(app);
  await app.click('What does safety cost?');
  await app.widget(/^Keeping /);
  await app.click('Cost by safety distance', {x: 0.02, y: 0.5});
  await app.click('Use this distance');
  expect((await instanceOnScreen(app)).safety_distance).toBeLessThan(80);
  expect(await savedWorks(app)).toHaveLength(1);

  await app.click('Saved');
  expect(await app.text()).toMatch(/Edited \d{4}-\d\d-\d\d \d\d:\d\d/);
  await app.click('Delete two stops');
  await app.click('Put it back');
  await app.press('Escape');
  await app.widget('Saved');
  await rename(app, 'Mine', 'Again');
  expect(await savedWorks(app)).toEqual([expect.stringContaining('Again')]);
});

test('a value that is typed without Enter is there after a reload', async ({app}) => {
  await startWork(app);
  await app.click('Edit');
  await app.click('Name of B');
  await app.type('Typed');
  await app.reload();
  await app.widget('Customer Typed');
});

test('a saved page that was edited shows the edit after a reload, and the original after Back', async ({app, newVisitor}, info) => {
  await startWork(app);
  await app.click('Share');
  const file = info.outputPath('saved.html');
  writeFileSync(file, (await app.download('Save as web page')).bytes);
  const reader = await newVisitor(STILL);
  await reader.visit(pathToFileURL(file).href);
  await rename(reader, 'Mine', 'Edited');
  await reader.reload();
  await reader.widget('Customer Edited');
  await reader.page.goBack();
  await reader.ready();
  await reader.widget('Customer Mine');
});

test('a round that has no plan is shared, and its reader is told why', async ({app, newVisitor}) => {
  await startWork(app);
  await app.click('Edit');
  await fill(app, 'Weight of B', '9000');
  const {label: trouble} = await app.widget(/^customer "B"/i);
  const helper = await newVisitor(STILL);
  await helper.visit(await app.shareUrl());
  await helper.widget(trouble);
  await helper.click('Edit');
  await fill(helper, 'Weight of B', '900');
  await expect.poll(async () => (await helper.plan())?.cost).toBe(16);
});

test('an embedded study leads back from a trial, and leaves the history alone', async ({app, newVisitor}) => {
  await startWork(app);
  await runStudy(app);
  const reader = await newVisitor(STILL);
  await reader.visit(`?embed&controls=none${new URL(await app.shareUrl()).hash}`);
  const entries = () => reader.page.evaluate(() => history.length);
  const before = await entries();
  await lookAtATrial(reader);
  await reader.click('Back');
  await reader.widget('Results as…');
  expect(await entries()).toBe(before);
});
