import {NAMES, smallRound, vehicleOf, visitSolved} from './support/small_round.js';
import {expect, test} from './support/test.js';

const ACCENT = 0x2457D6;
const CONFLICT = 0xC62828;
const ROUTE_COLOURS = [0x0072B2, 0xE69F00];
const AWAY = {x: 640, y: 2};

/** The pixels between the two northern customers. */
async function spread(app) {
  return (await app.widget(`Customer ${NAMES[1]}`)).x - (await app.widget(`Customer ${NAMES[0]}`)).x;
}

test('the map shows the plan to scale, and a click on a customer chooses its vehicle', async ({app}) => {
  const plan = await visitSolved(app);
  expect(await app.labels()).toEqual(expect.arrayContaining(['32.00', '2 vehicles', 'plan checked']));
  const down = (await app.widget(`Customer ${NAMES[2]}`)).y - (await app.widget(`Customer ${NAMES[0]}`)).y;
  expect(await spread(app) / down).toBeCloseTo(6 / 8, 1);
  for (const name of [NAMES[0], NAMES[3]]) {
    await app.click(`Customer ${name}`);
    await app.hover(AWAY);
    await app.widget(`Item 1 of ${name}`);
    const map = await app.pixels('Map');
    const chosen = vehicleOf(plan, name) - 1;
    expect(map.count(ROUTE_COLOURS[chosen])).toBeGreaterThan(2 * map.count(ROUTE_COLOURS[1 - chosen]));
  }
});

test('the map zooms by wheel, pinch and button, pans by dragging, and comes back', async ({app}) => {
  await visitSolved(app);
  const whole = await spread(app);
  await app.click('Zoom out');
  expect(await spread(app)).toBeCloseTo(whole / 1.5, -0.5);
  await app.hover('Depot');
  const depot = await app.widget('Depot');
  await app.page.mouse.wheel(0, -100);
  await expect.poll(() => spread(app)).toBeGreaterThan(whole / 1.4);
  const wheeled = await spread(app);
  await app.page.keyboard.down('Control');
  await app.page.mouse.wheel(0, 20);
  await app.page.keyboard.up('Control');
  await expect.poll(() => spread(app)).toBeLessThan(wheeled / 1.1);
  await app.drag({x: depot.x + 100, y: depot.y}, {x: depot.x + 140, y: depot.y});
  expect((await app.widget('Depot')).x - depot.x).toBeCloseTo(40, -0.8);
  await app.click('Show the whole map');
  expect(await spread(app)).toBeCloseTo(whole, 0);
});

test('hovering lights a customer on the floor, and an item on the map', async ({app}) => {
  const plan = await visitSolved(app);
  await app.click(`Vehicle ${vehicleOf(plan, NAMES[0])}`);
  await app.hover(AWAY);
  expect((await app.pixels(`Item 1 of ${NAMES[0]}`)).count(ACCENT)).toBe(0);
  const before = (await app.pixels('Map')).count(ACCENT, 40);
  await app.hover(`Customer ${NAMES[0]}`);
  expect((await app.pixels(`Item 1 of ${NAMES[0]}`)).count(ACCENT)).toBeGreaterThan(100);
  expect((await app.pixels(`Item 1 of ${NAMES[1]}`)).count(ACCENT)).toBe(0);
  await app.hover(`Item 1 of ${NAMES[0]}`);
  expect((await app.pixels('Map')).count(ACCENT, 40)).toBeGreaterThan(before + 20);
});

test('the shelf packer is stepped forwards and back, and says why a place is refused', async ({app}) => {
  const plan = await visitSolved(app);
  await app.click(`Floor ${vehicleOf(plan, NAMES[0])}`);
  expect((await app.pixels('Floor')).count(CONFLICT)).toBe(0);
  await app.click('Previous item');
  await app.widget(/it must keep 1\.0 m away/);
  await app.click('Previous item');
  await app.widget(/^The first item opens a shelf/);
  await app.click('Previous item');
  await app.widget(/^The items come in class order/);
  expect((await app.labels()).filter(label => /^Item 1 of/.test(label))).toEqual([]);
  await app.click('Next item');
  await app.rest();
  await app.click('Next item');
  await app.rest();
  // The last item is explained too, before the load is shown plain.
  await app.widget(/it must keep 1\.0 m away/);
  expect((await app.pixels('Floor')).count(CONFLICT)).toBeGreaterThan(50);
  await app.click('Next item');
  await app.widget('The tightest gap between conflicting items is 1.0 m; the rule asks for 1.0 m.');
  const [a, b] = [await app.widget(`Item 1 of ${NAMES[0]}`), await app.widget(`Item 1 of ${NAMES[1]}`)];
  expect(Math.abs(a.x - b.x) / a.width).toBeCloseTo(160 / 60, 1);
});

test('a load with a turned item is replayed item by item', async ({app}) => {
  const instance = {...smallRound(), rotation: true};
  instance.customers[2].items = [{width: 150, length: 50}];
  const plan = await visitSolved(app, instance, {preset: 'tuned', work: 20_000});
  await app.click(`Floor ${vehicleOf(plan, NAMES[2])}`);
  const turned = await app.widget(`Item 1 of ${NAMES[2]}`);
  expect(turned.width / turned.height).toBeCloseTo(3, 1);
  await app.click('Previous item');
  await app.click('Previous item');
  await app.widget(/^Nothing on board conflicts with it/);
  expect((await app.labels()).filter(label => NAMES.some(name => label === `Item 1 of ${name}`))).toHaveLength(1);
});
