// Assignments: made, done, handed in and marked by real clicks.

import {readFileSync} from 'node:fs';
import {join} from 'node:path';
import {csvRows} from './support/csv.js';
import {copied, startLoading, tray} from './support/games.js';
import {mouse} from './support/lessons.js';
import {root} from './support/setup.js';
import {admission, oxChild, pairsBroken, splitRoutes} from './support/student.js';
import {expect, test} from './support/test.js';

const STILL = {reducedMotion: 'reduce'};
const release = name => readFileSync(join(root, 'tests/assignments/release-1', `${name}.txt`), 'utf8').trim();

test.use({contextOptions: STILL});

async function makeAssignment(app) {
  const {enter} = mouse(app);
  await app.page.setViewportSize({width: 1280, height: 1100});
  await app.visit();
  await app.click('Make an assignment');
  await enter('Title of the assignment', 'Week <b>3</b> %s');
  for (const kind of ['Write the OX child', 'Count the broken pairs', 'Split the tour', 'Is the child admitted?', 'A choice', 'Free text']) {
    await app.click('Add a question');
    await app.click(kind);
  }
  await enter('Customers of step 1', '7');
  await enter('Words of step 5', 'Which rides apart?');
  await enter('Choices of step 5', 'Paper; Acids; Food');
  await enter('Right choice of step 5', '2');
  await enter('Words of step 6', 'Why?');
  return copied(app, 'Share it');
}

test('a teacher makes an assignment, two students hand in their own variants, and the table has their marks', async ({app, newVisitor}) => {
  const link = await makeAssignment(app);

  // On a phone, and all right.
  const ada = await newVisitor({...STILL, viewport: {width: 390, height: 844}, hasTouch: true});
  const write = async (label, text) => {
    await ada.tap(label);
    await ada.type(text);
    await ada.press('Enter');
  };
  await ada.visit(link);
  await write('Your name', 'Ada');
  const adasChild = await oxChild(ada);
  expect(adasChild.split(' ')).toHaveLength(7);
  for (const solve of [oxChild, pairsBroken, splitRoutes]) {
    await write('Your answer', (await solve(ada)).toLowerCase());
    await ada.widget(/^Kept as /);
    expect((await ada.labels()).join()).not.toMatch(/Right answer|Mark/);
    await ada.tap('Continue');
  }
  for (const label of [await admission(ada), 'Continue', 'Answer 2: Acids', 'Continue']) await ada.tap(label);
  await write('Your answer', '=They react');
  await ada.tap('Continue');
  await ada.widget('6 of 6 questions answered');
  await ada.tap('Hand in');
  const adasLink = await ada.clipboard();
  await ada.press('Escape');
  await ada.widget('Ada: 5 of 5');
  await ada.page.close();

  // Copies Ada's child, counts right, reloads, skips two, and chooses wrongly.
  const bo = await newVisitor(STILL);
  const {enter} = mouse(bo);
  await bo.visit(link);
  await enter('Your name', 'Bo');
  const bosChild = await oxChild(bo);
  expect(bosChild).not.toBe(adasChild);
  await enter('Your answer', 'A B');
  await bo.widget(/it lacks C D E F G/);
  await enter('Your answer', adasChild);
  await bo.click('Continue');
  const pairs = await pairsBroken(bo);
  await enter('Your answer', pairs);
  await bo.reload();
  await bo.widget('Question 2, for Bo');
  await bo.widget(`Kept as ${pairs}`);
  await bo.click('Back');
  await bo.click('Back to the assignment');
  for (const label of ['Continue', 'Continue', 'Continue', 'Answer 3: Food', 'Continue', 'Continue']) await bo.click(label);
  await copied(bo, 'Hand in');
  const bosFile = await bo.download('Save as a file');
  await bo.page.close();

  await app.paste(`Dear teacher,\n${adasLink}\nAda`);
  // As Notepad saves it.
  await app.drop({name: bosFile.name, bytes: Buffer.from(`\uFEFF${bosFile.bytes}\r\n`, 'utf16le')});
  await app.widget('Bo: 1 of 5 · 0 · 1 · 0 · 0 · 0 · –');
  await app.reload();
  await app.click('Class results');
  await app.widget('Week <b>3</b> %s');
  await app.widget('Ada: 5 of 5 · 1 · 1 · 1 · 1 · 1 · text');
  expect(csvRows((await app.download('Download CSV')).bytes)).toMatchObject([
    {name: 'Ada', total: '5', out_of: '5', mark_3: '1', mark_6: '', answer_6: '\'=They react'},
    {name: 'Bo', total: '1', mark_1: '0', mark_2: '1', answer_1: adasChild, answer_5: 'Food'}]);
  await app.click(/^Bo: /);
  await app.widget(`1. Write the OX child · ${adasChild} · ${bosChild} · 0`);
  await app.click('Back to the class');
  await app.widget(/^Ada: /);
});

test('a game on the teacher\'s instance hides the solver until it is handed in, and keeps its moves', async ({app, newVisitor}) => {
  await startLoading(app);
  await app.click('Set as homework');
  const student = await newVisitor(STILL);
  await student.visit(await copied(app, 'Share it'));
  for (const label of [tray(0), 'Push to the front']) await student.click(label);
  await student.reload();
  await student.widget('1 of 2 items · 0.6 m of length');
  await student.click(tray(1));
  await student.press('Control+z');
  await student.widget(/^1 of 2 items/);
  await student.click(tray(1));
  await student.widget('Solved: 3.0 m of length');
  expect((await student.labels()).join()).not.toMatch(/solver/i);
  await student.click('Continue');
  await student.click('Hand in');
  await student.widget(/Your name: it is empty/);
  await mouse(student).enter('Your name', 'Cy');
  await app.paste(await copied(student, 'Hand in'));
  await app.click('Cy: 0.73 of 1 · 3.0 m of length');
  await app.widget('The solver\'s: 2.2 m of length');
  await app.widget('Handed in: 3.0 m of length');
});

test('a challenge, attempts and a built lesson of version 1 open', async ({app}) => {
  await app.visit(release('challenge'));
  await app.widget('0 of 2 items');
  await app.visit(release('lesson'));
  await app.widget('Look at the routes');
  await app.paste(release('attempts'));
  await app.widget('Al: 1 of 1 · 2.2 m of length');
  await app.click('Bo: 0 of 1 · 1 violation');
  await app.widget('Answer: 1 violation');
});
