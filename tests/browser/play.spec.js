import {startLoading, tray} from './support/games.js';
import {NAMES, smallRound, visitSolved} from './support/small_round.js';
import {expect, test} from './support/test.js';

const CONFLICT = 0xC62828;
const onFloor = index => `Item 1 of ${NAMES[index]}`;

test('a vehicle is loaded by dragging: zones light up, a violation is named, and items snap', async ({app}) => {
  await startLoading(app);
  await app.drag(tray(0), await app.point('Floor', {x: 0.1, y: 0.3}));
  await app.widget('1 of 2 items · 0.6 m of length');
  const first = await app.widget(onFloor(0));
  const behind = centimetres => ({x: first.x + first.width * (1.5 + centimetres / 60), y: first.y + first.height / 2});
  expect((await app.pixels('Floor')).count(CONFLICT, 60)).toBe(0);
  await app.drag(tray(1), behind(40));
  await app.widget(/^Vehicle 1: .* 40 cm apart/);
  expect((await app.pixels('Floor')).count(CONFLICT, 60)).toBeGreaterThan(200);
  await app.drag(onFloor(1), behind(102));
  await app.widget('Solved: 2.2 m of length');

  await app.click('Compare with the solver');
  await app.widget('You match the solver.');
  await app.click('Shelf packer: 2.2 m of length');
  await app.click('Back to mine');
  await app.click('Take back the last move');
  await app.widget(/^1 violation/);
});

test('routes are built by clicking, with their cost', async ({app}) => {
  await startLoading(app);
  await app.click('Route');
  for (const index of [0, 2, 3]) await app.click(`Customer ${NAMES[index]}`);
  await app.widget(/^Vehicle 1.*capacity/);
  await app.click(`Customer ${NAMES[3]}`);
  await app.click('Depot');
  for (const index of [1, 3]) await app.click(`Customer ${NAMES[index]}`);
  await app.widget('Solved: 36.00');  // 2 × (5 + 8 + 5)
  await app.click('Compare with the solver');
  await app.widget('The solver is ahead by 4.00.');
});

test('all items are packed onto floors by keyboard alone', async ({app}) => {
  const instance = smallRound();
  instance.customers.length = 2;
  instance.vehicle.length = 200;
  await visitSolved(app, instance);
  for (const label of ['By hand', 'Pack', 'Load item 1 of 1', 'Push to the front', 'Load item 1 of 2']) {
    await app.tabTo(label);
    await app.press('Enter');
  }
  await app.widget('1 violation · 1 floor');
  for (const label of ['New floor', 'Load item 1 of 2']) {
    await app.tabTo(label);
    await app.press('Enter');
  }
  await app.widget('Solved: 2 floors');
});

test('a vehicle is loaded by touch on a phone', async ({newVisitor}) => {
  const app = await newVisitor({viewport: {width: 390, height: 844}, hasTouch: true});
  const instance = smallRound();
  instance.customers.length = 2;
  await visitSolved(app, instance);
  for (const label of ['By hand', tray(0), tray(1)]) await app.tap(label);
  await app.widget(/^1 violation/);
  await app.tap('Start again');
  for (const label of [tray(0), 'Push to the front', tray(1)]) await app.tap(label);
  await app.widget('Solved: 3.0 m of length');
  const [first, second] = [await app.widget(onFloor(0)), await app.point(onFloor(1))];
  await app.swipe(second, {x: first.x + first.width * (1.5 + 104 / 60), y: second.y});
  await app.widget('Solved: 2.2 m of length');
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

test('a game keeps its moves through Escape and a reload, and is listed over another instance', async ({app}) => {
  await startLoading(app);
  for (const label of [tray(0), 'Push to the front']) await app.click(label);
  await app.press('Escape');
  await app.reload();
  for (const label of ['Instance', 'Five customers', 'By hand', 'Games under way', '1. Load · Small & <round> · 2 items']) await app.click(label);
  await app.widget('1 of 2 items · 0.6 m of length');
});
