// Lessons as students and teachers use them.

import {readFile, readdir} from 'node:fs/promises';
import {join} from 'node:path';
import {PLAYS, finger, finishLesson, keyboard, mouse} from './support/lessons.js';
import {root} from './support/setup.js';
import {expect, test} from './support/test.js';

test.use({contextOptions: {reducedMotion: 'reduce'}});

const TITLES = Object.keys(PLAYS);
const row = title => `${TITLES.indexOf(title) + 1}. ${title}`;

async function openLesson(hands, title) {
  await hands.app.visit();
  await hands.press('Lessons');
  await hands.press(row(title));
}

test('every built-in lesson has its play here', async () => {
  const folder = join(root, 'assets/lessons');
  const files = (await readdir(folder)).sort();
  const lessons = await Promise.all(files.map(async name => JSON.parse(await readFile(join(folder, name), 'utf8'))));
  expect(lessons.map(one => [one.title, one.steps.length])).toEqual(TITLES.map(title => [title, PLAYS[title].length]));
});

test('the welcome offers the first lesson, and progress outlasts a reload', async ({app}) => {
  await app.visit();
  await app.click('Take a lesson');
  await finishLesson(mouse(app), TITLES[0]);
  await app.click(`Next lesson: ${TITLES[1]}`);
  await app.click('Skip');
  await app.reload();
  await app.click('Go on learning');
  await app.widget('Step 2 of 6');
  await app.click('Leave the lesson');
  await app.widget('Customer Battery depot');
  await app.click('Lessons');
  await app.widget(`${TITLES[0]}: ✓ Done`);
  await app.widget(`${TITLES[1]}: 0 of 6`);
});

const BY_KEYBOARD = 'Shelves';
const BY_TOUCH = 'Crossover';

for (const title of TITLES.slice(1).filter(title => ![BY_KEYBOARD, BY_TOUCH].includes(title))) {
  test(`a student finishes “${title}” with the mouse`, async ({app}) => {
    await openLesson(mouse(app), title);
    await finishLesson(mouse(app), title);
  });
}

test(`a student finishes “${BY_KEYBOARD}” by keyboard alone`, async ({app}) => {
  await openLesson(keyboard(app), BY_KEYBOARD);
  await finishLesson(keyboard(app), BY_KEYBOARD);
  await app.press('PageUp');
  await app.press('PageUp');
  await app.widget(/^Answer 1: /);
  await app.press('3');
  await app.widget('Not quite');
  await keyboard(app).press('Meaning of Shelf');
  await app.widget(/^Shelf: A band across/);
  expect(await app.text()).toContain('A shelf opens only when');
  await app.page.evaluate(await readFile(join(root, 'node_modules/axe-core/axe.min.js'), 'utf8'));
  expect((await app.page.evaluate(() => window.axe.run())).violations.map(({id}) => id)).toEqual([]);
});

test(`a student finishes “${BY_TOUCH}” by touch on a phone`, async ({newVisitor}) => {
  const app = await newVisitor({viewport: {width: 390, height: 844}, hasTouch: true, reducedMotion: 'reduce'});
  await app.visit();
  await app.tap('Lessons');
  await app.tap(row(BY_TOUCH));
  await app.tap('Meaning of Memetic algorithm');
  await app.widget(/^Memetic algorithm: A search that/);
  await app.tap('Meaning of Memetic algorithm');
  const figure = await app.widget('Figure');
  await app.tap('Fold the lesson');
  expect((await app.widget('Figure')).height).toBeGreaterThan(figure.height);
  await app.tap('Unfold the lesson');
  await finishLesson(finger(app), BY_TOUCH);
});

test('a term explains itself on hover, and a link leads to the same step', async ({app, newVisitor}) => {
  await openLesson(mouse(app), 'Edges and d∞');
  await app.widget(/^Pointer at /);
  const ink = async () => (await app.pixels()).count(0x1C2430);
  const before = await ink();
  await app.hover('Meaning of Safety distance');
  expect(await ink()).toBeGreaterThan(before + 5000);
  await app.press('PageDown');
  await app.press('PageDown');
  const url = await app.shareUrl();
  expect(url.length).toBeLessThan(150);
  const student = await newVisitor();
  await student.visit(url);
  await student.widget('Step 3 of 6');
  await student.widget('corners: 120 cm');
});

test('a teacher collects moments, and a student pages through them from the link', async ({app, newVisitor}) => {
  const captions = ['<b>%s ## {x} Merging', 'The slice'];
  const {enter} = mouse(app);
  await app.visit();
  await app.widget('Replay');
  await app.click('To the start');
  await app.click('Step forward');
  const merging = (await app.labels()).find(label => /^merge 1 /i.test(label));
  await app.click('More');
  await app.click('Add this moment');
  await enter('Words of step 1', captions[0]);
  await app.click('To the end');
  await app.click('Look inside');
  await app.widget(/^The first tournament/);
  await app.click('Next part');
  await app.click('Next step');
  const slice = (await app.widget(/^Chance picks the slice/)).label;
  await app.click('Add this moment');
  await enter('Words of step 2', captions[1]);
  const file = await app.download('Save it');
  await app.click('Share it');
  const url = await app.clipboard();

  const student = await newVisitor();
  await student.visit(url);
  await student.widget(captions[0]);
  await student.widget(merging);
  await student.press('PageDown');
  await student.widget(captions[1]);
  await student.widget(slice);
  await student.press('PageDown');
  await student.widget('Lesson finished');

  await student.click('Leave the lesson');
  await student.drop({name: file.name, bytes: file.bytes.toString().replace('"moment"', '"momnet"')});
  await student.widget(/steps\[0\]\.scene.*momnet/);
  await student.drop(file);
  await student.widget('Step 1 of 2');
});
