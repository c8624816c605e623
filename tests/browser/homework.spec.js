// Games under way and a class's table are own work.

import {copied, handIn, startLoading, tray} from './support/games.js';
import {NAMES} from './support/small_round.js';
import {expect, test} from './support/test.js';

test.use({contextOptions: {reducedMotion: 'reduce'}});

test('a challenge keeps its moves through Escape, Back, “By hand”, a reload and the browser\'s Back', async ({app, newVisitor}) => {
  await startLoading(app);
  const challenge = await copied(app, 'Share challenge');
  const student = await newVisitor({reducedMotion: 'reduce'});
  await student.visit();
  await student.visit(challenge);
  await student.click(tray(0));
  const moved = () => student.widget(/^1 of 2 items/);
  await student.reload();
  await moved();
  for (const label of [tray(0), 'Push to the front']) await student.click(label);
  await student.page.goBack();
  await student.widget('Routes pane');
  await student.page.goForward();
  await student.widget('1 of 2 items · 0.6 m of length');
  for (const leave of [() => student.press('Escape'), () => student.click('Back'), () => student.click('By hand')]) {
    await leave();
    await student.click('Back to the challenge');
    await moved();
  }
  await student.visit();
  await student.click('By hand');
  await student.click('Games under way');
  await student.click('1. Load · Small & <round> · 2 items');
  await student.widget('1 of 2 items · 0.6 m of length');
});

test('Ctrl+Z takes back a move in a game, and afterwards the last edit, as it does after a lesson', async ({app}) => {
  await startLoading(app);
  await app.click('Back');
  await app.click('Settings');
  await app.click('Vehicles');
  await app.type('3');
  await app.press('Enter');
  await app.press('Escape');
  const limit = /at most 3 vehicles/;
  await app.widget(limit);

  await app.click('By hand');
  await app.click(/^Load item 1 of /);
  await app.widget(/^1 of 2 items/);
  for (let presses = 0; presses < 3; presses++) await app.press('Control+z');
  await app.widget('0 of 2 items');
  await app.click('Back');
  await app.widget(limit);

  await app.click('Lessons');
  await app.click('1. The problem');
  for (const key of ['PageDown', 'PageDown', 'PageDown', 'Control+z']) await app.press(key);
  await app.widget('Step 4 of 6');
  await app.click('Leave the lesson');
  await app.widget(limit);
  await app.press('Control+z');
  await app.widget('4 customers · 4 items · 1 conflict');
});

test('class results collect attempts one at a time, name their challenge, keep to it, and outlast a reload', async ({app, newVisitor}) => {
  const student = await newVisitor();
  await startLoading(student);
  await student.click(tray(0));
  const load = await handIn(student, 'Lo');
  await student.click('Route');
  for (const index of [0, 1, 2]) await student.click(`Customer ${NAMES[index]}`);
  await student.widget(/^1 violation/);
  const heavy = await handIn(student, 'Al');
  await student.click(`Customer ${NAMES[2]}`);
  await student.widget(/^2 of 4 customers/);
  const partial = await handIn(student, 'Bo');
  await student.page.close();

  await app.visit();
  await app.paste(heavy);
  await app.widget('– Al: 1 violation');
  await app.press('Escape');
  await app.paste(load);
  await app.click('– Lo: An attempt at another challenge');
  await app.widget(/^1 of 2 items/);
  await app.paste(partial);
  await app.widget('– Bo: 2 of 4 customers');

  await app.reload();
  await app.click('Class results');
  const table = ['Route · Small & <round> · 4 customers', '– Bo: 2 of 4 customers', '– Al: 1 violation'];
  for (const label of table) await app.widget(label);
  await app.click('Clear the table');
  expect(await app.labels()).not.toContain(table[1]);
  await app.click('Put it back');
  await app.click('Rank another challenge');
  await app.click('Load · Small & <round> · 2 items');
  await app.widget('– Lo: 1 of 2 items');
});
