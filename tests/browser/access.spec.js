// The page by keyboard, through the HTML mirror, by touch, and in each look.

import {smallRound, vehicleOf, visitSolved} from './support/small_round.js';
import {expect, test} from './support/test.js';

const ACCENT = 0x2457D6;
const PHONE = {viewport: {width: 390, height: 844}, hasTouch: true, isMobile: true, reducedMotion: 'reduce'};
const round = () => smallRound(['Nora', '<b>Ned</b>', 'Sue', 'Sam']);

const announced = app => app.page.locator('#announcements');
const field = (app, name) => app.page.getByRole('textbox', {name, exact: true});

async function press(app, ...keys) {
  for (const key of keys) await app.press(key);
}

test('Tab passes every control, shows where it is, and leaves the page', async ({app}) => {
  await visitSolved(app, round());
  const plain = (await app.pixels('Routes pane')).count(ACCENT);
  const stops = await app.page.locator('#mirror [tabindex="0"]').evaluateAll(all => all.map(one => one.dataset.label));
  expect(stops).toEqual(expect.arrayContaining(['Instance', 'Open', 'More', 'Map', 'Vehicle 2', 'Play', 'Timeline']));
  for (const label of stops) {
    await app.press('Tab');
    expect(await app.focused()).toBe(label);
    if (label === 'Vehicle 2') expect((await app.pixels('Routes pane')).count(ACCENT)).toBeGreaterThan(plain + 200);
  }
  await app.press('Tab');
  expect(await app.focused()).toBe('');
});

test('a menu and a dialog take the focus, keep Tab, and give the focus back', async ({app}) => {
  await visitSolved(app, round());
  await app.tabTo('More');
  await app.press('Enter');
  const first = await app.focused();
  await press(app, 'ArrowUp');
  expect(await app.focused()).not.toBe(first);
  await press(app, 'Tab');
  expect(await app.focused()).toBe(first);
  await app.tabTo('Keyboard shortcuts');
  await app.press('Space');
  const dialog = app.page.getByRole('dialog', {name: 'Keyboard shortcuts'});
  await expect(dialog).toContainText('Space, Play or pause');
  await expect(dialog).toContainText('Ctrl+Z, Undo');
  await expect(app.page.getByRole('button')).toHaveText(['Close']);
  await press(app, 'Tab', 'Escape');
  await expect(dialog).toHaveCount(0);
  expect(await app.focused()).toBe('More');
  await app.press('Shift+?');
  await expect(dialog).toHaveCount(1);
});

test('the keyboard edits: a field, a switch, a slider, and a drag on the map', async ({app}) => {
  await visitSolved(app, round());
  await app.press('e');
  await app.tabTo('Weight of Sue');
  await app.type('45e');
  await press(app, 'Escape');
  await expect(field(app, 'Weight of Sue')).toHaveValue('400');
  await app.type('450');
  await app.press('Tab');
  await expect(app.page.getByRole('table', {name: 'Routes'})).toContainText('850 of 1,000');

  await app.tabTo('Rules', 'Shift+Tab');
  await app.press('Enter');
  await app.tabTo('Safety distance slider');
  await app.press('Home');
  await expect(field(app, 'Safety distance (cm)')).toHaveValue('0');

  await app.tabTo('Map');
  await app.press('ArrowLeft');
  await expect(announced(app)).toContainText('Sam');
  const before = await app.widget('Customer Sam');
  await press(app, 'Space', 'ArrowUp', 'ArrowUp', 'ArrowUp', 'Space');
  expect(Math.abs((await app.widget('Customer Sam')).y - (before.y - 24))).toBeLessThan(3);
  await press(app, 'Space', 'ArrowLeft', 'ArrowLeft', 'Escape');
  expect(Math.abs((await app.widget('Customer Sam')).x - before.x)).toBeLessThan(3);
  await expect(app.page.getByRole('region', {name: 'Edit'})).toHaveCount(1);

  await app.tabTo('Settings');
  await app.press('Enter');
  await app.tabTo('Rotation');
  await app.press('Space');
  await expect(app.page.getByRole('switch', {name: 'Rotation'})).toBeChecked();
  expect(await app.labels()).toContain('Rotation');
});

test('the arrows point at every customer, and Enter chooses its vehicle', async ({app}) => {
  const plan = await visitSolved(app, round());
  await app.tabTo('Map');
  // From left to right, then from the top down.
  for (const name of ['Nora', 'Sue', 'Depot', '<b>Ned</b>', 'Sam']) {
    await app.press('ArrowRight');
    await expect(announced(app).locator('p').last()).toContainText(name);
    if (name === 'Depot') continue;
    await app.press('Enter');
    await expect(app.page.getByRole('heading', {name: `Vehicle ${vehicleOf(plan, name)} of 2`})).toHaveCount(1);
  }
});

test('a screen reader gets the plan as tables, presses controls, and hears each step', async ({app}) => {
  const plan = await visitSolved(app, round());
  const rows = app.page.getByRole('table', {name: 'Routes'}).getByRole('row');
  await expect(rows).toHaveCount(3);
  for (const [index, route] of plan.routes.entries()) {
    await expect(rows.nth(index + 1).getByRole('cell').first()).toHaveText(route.customers.join(', '));
    await expect(rows.nth(index + 1).getByRole('cell').nth(1)).toHaveText(/^16(\.0+)?$/);
  }
  const north = vehicleOf(plan, 'Nora');
  // As a screen reader clicks: on the element, with no pointer.
  await app.page.getByRole('button', {name: `Vehicle ${north}`}).first().dispatchEvent('click');
  await expect(app.page.getByRole('table', {name: `Load of vehicle ${north}`})).toContainText('60 × 60 cm, class 4.1');
  await expect(app.page.locator('#narration')).toContainText('Keep 1.0 m between');

  await app.tabTo('Timeline');
  await press(app, 'Home', 'ArrowRight');
  await expect(app.page.getByRole('slider', {name: 'Timeline'})).toHaveAttribute('aria-valuetext', 'merge 1 of 2');
  await expect(announced(app)).toContainText('3 trips');
  await app.paste('not an instance');
  await expect(announced(app)).toContainText('Could not open this text');
});

test('the theme follows the system until one is chosen, and the choice is kept', async ({app}) => {
  const isDark = async () => (await app.pixels('Routes pane')).count(0x1D232C, 2) > 100_000;
  await visitSolved(app, round());
  expect(await isDark()).toBe(false);
  await app.page.emulateMedia({colorScheme: 'dark'});
  await expect.poll(isDark).toBe(true);
  for (const label of ['More', 'Theme', 'Light']) await app.click(label);
  await app.reload();
  expect(await isDark()).toBe(false);
});

test('with motion reduced the page opens on its result, and otherwise plays up to it', async ({newVisitor}) => {
  for (const [reducedMotion, played] of [['reduce', false], ['no-preference', true]]) {
    const app = await newVisitor({reducedMotion});
    await app.page.addInitScript(() => {
      window.mergesSeen = new Set();
      const look = () => {
        for (const {label} of window.hazroute?.widgets() ?? []) {
          if (/^merge \d/.test(label)) window.mergesSeen.add(label);
        }
        requestAnimationFrame(look);
      };
      look();
    });
    await app.visit();
    await app.widget(/^(first member|generation) /);
    expect(await app.page.evaluate(() => window.mergesSeen.size > 4)).toBe(played);
    await app.page.close();
  }
});

test('projector mode enlarges the page, and the pointer and fields follow', async ({app}) => {
  await app.page.setViewportSize({width: 1536, height: 864});
  await visitSolved(app, round());
  const usual = await app.widget('More');
  await app.press('Shift+P');
  await expect.poll(async () => (await app.widget('More')).height).toBe(usual.height * 1.5);
  await app.click('Settings');
  await app.click('Seed');
  const [drawn, typed] = [await app.widget('Seed'), await field(app, 'Seed').boundingBox()];
  expect(await app.focused()).toBe('Seed');
  for (const side of ['x', 'y', 'width', 'height']) expect(Math.abs(typed[side] - drawn[side])).toBeLessThan(2);
  await app.reload();
  expect((await app.widget('More')).height).toBe(usual.height * 1.5);
});

test('on a phone a tap chooses, a pinch zooms and a swipe pans', async ({newVisitor}) => {
  const app = await newVisitor(PHONE);
  const plan = await visitSolved(app, round());
  const apart = async () => (await app.widget('Customer Sam')).x - (await app.widget('Customer Sue')).x;
  const before = await apart();
  await app.pinch('Depot', 0.5);
  expect(await apart() / before).toBeCloseTo(0.5, 1);
  expect(await app.page.evaluate(() => visualViewport.scale)).toBe(1);
  const depot = await app.point('Depot');
  await app.swipe(depot, {x: depot.x + 60, y: depot.y});
  expect(Math.abs((await app.point('Depot')).x - depot.x - 60)).toBeLessThan(3);
  for (const name of ['Sam', 'Nora']) {
    await app.tap(`Customer ${name}`);
    await expect(app.page.getByRole('table', {name: `Stops of vehicle ${vehicleOf(plan, name)}`})).toContainText(name);
  }
});

test('on a phone a swipe scrolls without pressing, and a tap on a field brings the keyboard', async ({newVisitor}) => {
  const app = await newVisitor(PHONE);
  await visitSolved(app, round());
  await app.press('e');
  await app.tap('Name of Nora');
  await expect(field(app, 'Name of Nora')).toBeFocused();
  // A phone's keyboard sends text without keys.
  await app.page.keyboard.insertText('Zoë');
  await app.tap('Rules');
  await expect(app.page.getByRole('table', {name: 'Routes'})).toContainText('Zoë');

  await app.resize({width: 390, height: 640});
  const start = await app.point('Safety distance slider');
  const top = async () => (await field(app, 'Safety distance (cm)').boundingBox()).y;
  const before = await top();
  await app.swipe(start, {x: start.x, y: start.y - 40});
  await expect.poll(top).toBeCloseTo(before - 40, -0.5);
  await expect(field(app, 'Safety distance (cm)')).toHaveValue('100');
});
