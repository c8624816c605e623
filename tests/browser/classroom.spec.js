// Lessons on small phones, and progress.

import {PLAYS, finger, finishLesson, mouse} from './support/lessons.js';
import {expect, test} from './support/test.js';

test.use({contextOptions: {reducedMotion: 'reduce'}});

const TITLES = Object.keys(PLAYS);
const LEAST_FIGURE = 150;

async function openOnPhone(app, title) {
  await app.tap('Lessons');
  const row = `${TITLES.indexOf(title) + 1}. ${title}`;
  await app.tabTo(row);
  await app.tap(row);
}

for (const viewport of [{width: 390, height: 664}, {width: 360, height: 640}]) {
  test(`every step of every lesson has room for its figure at ${viewport.width} × ${viewport.height}`, async ({newVisitor}) => {
    test.slow();
    const app = await newVisitor({viewport, hasTouch: true, reducedMotion: 'reduce'});
    await app.visit();
    for (const title of TITLES) {
      await openOnPhone(app, title);
      for (let step = 1; step <= PLAYS[title].length; step++) {
        await app.widget(`Step ${step} of ${PLAYS[title].length}`);
        await app.widget(/^Pointer at /);
        await app.rest();
        const {height} = await app.widget(/^(Figure|Map|Floor|(Generations|Diversity) pane)$/);
        expect.soft(height, `${title}, step ${step}`).toBeGreaterThanOrEqual(LEAST_FIGURE);
        const folder = process.env.HAZROUTE_SHOTS;
        if (folder) await app.page.screenshot({path: `${folder}/${viewport.width} ${TITLES.indexOf(title) + 1}.${step}.png`});
        await app.press('PageDown');
      }
    }
  });
}

test('a student finishes “Diversity and Δ” by touch at 390 × 664', async ({newVisitor}) => {
  const app = await newVisitor({viewport: {width: 390, height: 664}, hasTouch: true, reducedMotion: 'reduce'});
  await app.visit();
  await openOnPhone(app, 'Diversity and Δ');
  await finishLesson(finger(app), 'Diversity and Δ');
});

test('an answer may carry its unit, and forgotten progress can be put back', async ({app}) => {
  await app.page.setViewportSize({width: 1280, height: 1000});
  await app.visit();
  await app.click('Take a lesson');
  await mouse(app).enter('Your answer', '6 km');
  await app.widget('Right');
  await app.click('Leave the lesson');
  await app.click('Lessons');
  await app.click('Forget my progress');
  await app.widget('The problem: 0 of 6');
  await app.click('Put my progress back');
  await app.reload();
  await app.click('Lessons');
  await app.widget('The problem: 1 of 6');
});
