// Experiments as own work and as guests, and what Compare says of runs that it has not done.

import {smallRound, visitSolved} from './support/small_round.js';
import {expect, test} from './support/test.js';

async function fill(app, label, text) {
  await app.click(label);
  await app.press('Control+a');
  await app.type(text);
  await app.press('Enter');
}

async function openExperiment(app, name) {
  await visitSolved(app, {...smallRound(), name});
  await app.click('Compare');
  await app.click('Experiment');
  await fill(app, 'Seeds', '2');
}

test('a finished experiment outlasts another\'s link and a reload; the link fills the form with all its values', async ({app, newVisitor}) => {
  const other = await newVisitor();
  await openExperiment(other, 'Theirs');
  await other.click('Any one setting');
  await fill(other, 'Values', '4 6 8 9');
  await other.click('Run the experiment');
  await other.widget(/8 runs done$/);
  const link = await other.shareUrl();
  await other.page.close();

  await openExperiment(app, 'Mine');
  await app.click('Run the experiment');
  const mine = /^Mine .* 4 runs done$/;
  await app.widget(mine);
  await app.visit(link);
  await app.widget(/^Theirs .* 8 runs from a link/);
  await expect(app.page.locator('#mirror [data-label="Values"]')).toHaveValue('4 6 8 9');
  await app.click('Your experiments');
  await app.click(/^1\. Does population management help\? Mine/);
  await app.widget(mine);

  await app.visit();
  await app.reload();
  await app.click('Compare');
  await app.click('Experiment');
  await app.widget(mine);
});

test('cancelling “Check here” leaves a link\'s conclusion', async ({app, newVisitor}) => {
  await openExperiment(app, 'Theirs');
  await fill(app, 'Seeds', '6');
  await fill(app, 'Work per run', '20000');
  await app.click('Run the experiment');
  await app.widget(/12 runs done$/);
  const conclusion = (await app.widget(/tied on every seed/)).label;

  const reader = await newVisitor();
  // Workers that are told nothing never answer, so the check is still under way when it is cancelled.
  await reader.page.addInitScript(() => { Worker.prototype.postMessage = () => {}; });
  await reader.visit(await app.shareUrl());
  await reader.click('Check here');
  await reader.widget(/12 runs from a link, 0 checked here, on /);
  await reader.click('Cancel');
  await reader.widget(/12 runs from a link, not checked here$/);
  await reader.widget(conclusion);
});

test('a batch counts the files that it could not read, and a phone shows why', async ({newVisitor}) => {
  const app = await newVisitor({viewport: {width: 390, height: 664}, reducedMotion: 'reduce'});
  const bytes = JSON.stringify(smallRound());
  await app.visit();
  await app.drop({name: 'a.json', bytes}, {name: 'b.json', bytes},
                 ...['c', 'd', 'e'].map(name => ({name: `${name}.json`, bytes: bytes.slice(0, 200)})));
  await app.widget(/ 2 runs done, 3 could not be run$/);
  const [good, bad] = [await app.widget(/^File a\.json/), await app.widget(/^File c\.json, .*line 1/)];
  expect(bad.height).toBeGreaterThan(good.height + 12);
});
