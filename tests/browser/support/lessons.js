// How a student gets through each built-in lesson, wrong turns included. The answers are worked out from the lessons'
// instances, and are not read from the page.

import {expect} from '@playwright/test';

/**
 * @typedef {object} Hands
 * @property {(label: string | RegExp) => Promise<void>} press
 * @property {(label: string, text: string) => Promise<void>} enter
 * @property {import('./app.js').App} app
 */
/** @typedef {{wrong: (hands: Hands) => Promise<void>, right: (hands: Hands) => Promise<void>, asks: boolean}} Play */

const choice = number => hands => hands.press(new RegExp(`^Answer ${number}: `));
const typed = text => hands => hands.enter('Your answer', text);
const presses = (...labels) => async hands => {
  for (const label of labels) await hands.press(label);
};
const times = (count, label) => Array(count).fill(label);

/** Drags the drum's corner to x, y in centimetres. The pallet is 120 long and stands at 0, 0. */
const drum = (x, y) => async ({app}) => {
  const [pallet, item] = [await app.widget('Item 1 of Tannery'), await app.widget('Item 1 of Sawmill')];
  const scale = pallet.width / 120;
  await app.drag('Item 1 of Sawmill', {x: pallet.x + y * scale + item.width / 2, y: pallet.y + x * scale + item.height / 2});
};

const choose = (wrong, right) => ({wrong: choice(wrong), right: choice(right), asks: true});
const type = (wrong, right) => ({wrong: typed(wrong), right: typed(right), asks: true});
/** `wrong` is something that does not get it done. */
const act = (wrong, right) => ({wrong, right, asks: false});
const nothing = presses();
const STEP = 'Next step';

/** @type {Record<string, Play[]>} */
export const PLAYS = {
  'The problem': [
    type('18', '6'), type('1', '2'), act(presses('Floor 1'), presses('Floor 2')), choose(1, 3), choose(2, 1), type('1', '2')],
  'Edges and d∞': [
    act(drum(100, 150), drum(100, 330)),
    act(drum(30, 230), presses('Move the second item left')),
    choose(1, 2),
    type('100', '80'),
    act(drum(140, 170), drum(160, 200)),
    choose(1, 2)],
  'Shelves': [
    act(nothing, presses('Next item')), choose(2, 1), type('120', '160'), act(presses('Next item'), presses('Next item')),
    choose(3, 1), type('160', '220')],
  'Class order': [
    choose(3, 2), choose(1, 3), act(presses(STEP, STEP), presses(STEP)), type('100', '0'), type('400', '500')],
  'Giant tour and Split': [
    choose(3, 2), act(presses(STEP, STEP), presses(STEP)), type('151.5', '137.2'), choose(1, 2),
    act(presses('Next part'), presses(STEP)), choose(1, 3)],
  'Crossover': [choose(3, 2), act(presses('Next part'), presses(STEP)), choose(2, 3), choose(3, 1), choose(2, 3)],
  'Local search': [
    choose(1, 2), type('7', '3.4'), act(presses(STEP, STEP), presses(STEP)), choose(2, 3),
    act(nothing, presses(...times(3, STEP))), choose(1, 2)],
  'Diversity and Δ': [
    type('6', '2'), choose(1, 2), type('0', '1'), act(presses('Step forward'), presses('To the end')), choose(1, 3),
    choose(1, 3)],
  'Beyond the paper': [
    choose(1, 2), act(nothing, presses('tuned')), type('2', '1'), choose(1, 2), act(presses(STEP), presses(STEP)),
    choose(2, 3)],
  'A day that can be driven': [type('140', '200'), choose(1, 2), type('70', '10'), choose(1, 2), choose(1, 2)],
  'Bounds and proofs': [choose(1, 2), type('26', '2.5'), choose(2, 1), type('51', '20.6'), choose(1, 2)],
};

async function typeAndEnter(app, text) {
  await app.press('Control+a');
  await app.type(text);
  await app.press('Enter');
}

/** @returns {Hands} */
function handsOf(app, press, focus = press) {
  return {app, press, enter: (label, text) => focus(label).then(() => typeAndEnter(app, text))};
}

export const mouse = app => handsOf(app, label => app.click(label));

/** By Tab or Shift+Tab, whichever leads towards it. */
async function focus(app, label) {
  if (await app.menuFor(label)) await app.tabTo(label);
  const {label: wanted} = await app.widget(label);
  const order = await app.page.locator('#mirror [data-label]').evaluateAll(all => all.map(one => one.dataset.label));
  const here = order.indexOf(await app.focused());
  if (order[here] !== wanted) await app.tabTo(wanted, order.lastIndexOf(wanted) < here ? 'Shift+Tab' : 'Tab');
}

export const keyboard = app =>
  handsOf(app, label => focus(app, label).then(() => app.press('Enter')), label => focus(app, label));

/** Swipes the lesson's words until the control is in full view. */
export const finger = app => handsOf(app, async label => {
  const inView = async () => (await app.widgets()).some(
    widget => (label instanceof RegExp ? label.test(widget.label) : widget.label === label) && widget.height >= 24);
  const {width, height} = app.page.viewportSize();
  for (let swipes = 0; swipes < 4 && !await inView(); swipes++) {
    const top = (await app.widget('Fold the lesson')).y + 70;
    await app.swipe({x: width - 14, y: Math.min(top + 100, height - 20)}, {x: width - 14, y: top});
  }
  await app.tap(label);
});

/** With HAZROUTE_SHOTS set to a folder, keeps a screenshot there. */
async function picture(app, name, colorScheme) {
  const {page} = app;
  const folder = process.env.HAZROUTE_SHOTS;
  if (!folder) return;
  await page.emulateMedia({colorScheme});
  await app.frames();
  await page.screenshot({path: `${folder}/${page.viewportSize().width} ${name}.png`});
}

/**
 * From the lesson's first step to its end.
 * @param {Hands} hands
 * @param {string} title
 */
export async function finishLesson(hands, title) {
  const {app} = hands;
  const plays = PLAYS[title];
  for (const [index, play] of plays.entries()) {
    await app.widget(`Step ${index + 1} of ${plays.length}`);
    await app.widget(/^Pointer at /);
    await play.wrong(hands);
    if (play.asks) await app.widget('Not quite');
    expect(await app.labels()).toContain('Skip');
    await picture(app, `${title} ${index + 1} asked`, 'light');
    await play.right(hands);
    await app.widget(play.asks ? 'Right' : 'Done');
    expect(await app.text()).not.toContain('A fault in this lesson');
    await picture(app, `${title} ${index + 1} done`, 'dark');
    await hands.press('Continue');
  }
  await app.widget('Lesson finished');
}
