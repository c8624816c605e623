// The editor keeps what was written: weights follow their items, rules follow the classes, and units lose nothing.

import {execFileSync} from 'node:child_process';
import {fill, instanceOnScreen, twoStops} from './support/round.js';
import {expect, test} from './support/test.js';

test.use({contextOptions: {reducedMotion: 'reduce'}});

const vehiclesOf = app => async () => (await app.plan())?.routes.length;
const drum = goods => ({width: 60, length: 60, weight: 200, ...goods});

/** One customer for each list of items, close together and far from the depot. */
const round = (stops, more = {}) => ({
  format: 'hazroute-instance', version: 1, name: 'round', unit: 'cm', weight_unit: 'kg', distance_unit: 'km',
  vehicle: {width: 240, length: 600, capacity: 3500},
  classes: [...new Set(stops.flat().flatMap(item => item.class ?? []))], depot: {x: 0, y: 0},
  customers: stops.map((items, i) => ({id: String.fromCharCode(65 + i), x: 20 + i, y: 10 + i % 2, items})), ...more,
});

async function edit(app, instance) {
  await app.visit();
  await app.open(JSON.stringify(instance), 'round.json');
  await app.solve({preset: 'paper'});
  await app.click('Edit');
}

async function pick(app, menu, row) {
  await app.click(menu);
  await app.click(row);
}

async function exported(app, label) {
  await app.click('Export');
  return (await app.download(label)).bytes.toString();
}

test('a stop\'s weight follows a count, and the sheet follows a load unit', async ({app}) => {
  // As the first release stored a spreadsheet's row.
  const pallet = {width: 80, length: 120, meta: {'load unit': 'EUR pallet', weight: 400}};
  const instance = round([[drum({weight: 600})], [pallet]]);
  instance.customers[1].demand = 400;
  await edit(app, instance);
  await app.click('Items of B');
  await fill(app, 'Quantity of row 1', '8');
  await expect.poll(vehiclesOf(app)).toBe(2);
  await pick(app, 'Load unit of row 1', 'drum');
  await fill(app, 'Weight of row 1', '350');
  await expect.poll(vehiclesOf(app)).toBe(1);
  const sheets = await exported(app, 'Load sheets as HTML');
  expect(sheets).toContain('3,400 of 3,500 kg');
  expect(sheets).toMatch(/>350 kg<.*>load unit: drum</);
  expect(sheets).not.toContain('EUR pallet');
});

test('rules keep the classes of a new round, and apply to a class that is added later', async ({app}) => {
  await app.visit();
  await pick(app, 'Instance', 'New round');
  await app.click('Add customer');
  await app.click('Rules');
  await pick(app, 'Choice of rules', 'US highway');
  await fill(app, 'New class', '4.2');
  await app.click('Customers');
  await pick(app, 'Classes of row 1', '4.2');
  await app.click('Items of Site 1');
  await pick(app, 'Classes of row 1', '8 acids');
  await expect.poll(vehiclesOf(app)).toBe(2);
  await app.reload();
  expect(await instanceOnScreen(app)).toMatchObject({rules: 'us-highway', weight_unit: 'kg', distance_unit: 'km',
    classes: ['3 flammable liquids', '4.1 flammable solids', '5.1 oxidisers', '8 acids', '4.2']});
  await app.click('Edit');
  await app.click('Rules');
  await pick(app, 'Choice of rules', 'ADR');
  await expect.poll(vehiclesOf(app)).toBe(1);
  await app.click('Undo');
  await expect.poll(vehiclesOf(app)).toBe(2);
});

test('the legend shows the conflict on board, however many classes there are', async ({app}) => {
  const classes = ['2.2', '6.2', '9', '8 solid', 'food', '3', '5.1', '1.6', '5.2'];
  await edit(app, round([classes.map(name => drum({class: name}))], {rules: 'us-highway'}));
  await app.rest();
  // Only the hatching of a conflict is a tint of pure red.
  const {data} = await app.pixels('Class conflicts');
  const hatched = data.filter((red, i) =>
    i % 4 === 0 && red - data[i + 1] > 30 && Math.abs(data[i + 1] - data[i + 2]) < 5);
  expect(hatched.length).toBeGreaterThan(50);
});

test('another unit of sizes and back changes nothing, and outlasts a reload', async ({app}) => {
  await app.page.setViewportSize({width: 1280, height: 1300});
  // Three pallets abreast fill the floor exactly.
  const pallet = {width: 80, length: 120, weight: 100};
  await edit(app, round([[pallet], [pallet], [pallet]], {vehicle: {width: 240, length: 120, capacity: 3500}}));
  const before = await instanceOnScreen(app);
  await app.click('Vehicle');
  await pick(app, 'Unit of sizes', 'ft');
  await app.widget('Floor width (ft)');
  await expect.poll(vehiclesOf(app)).toBe(1);
  await app.reload();
  expect(await exported(app, 'Load sheets as HTML')).toContain('2.625 × 3.937 ft');
  await app.click('Edit');
  await app.click('Vehicle');
  await pick(app, 'Unit of sizes', 'cm');
  expect(await instanceOnScreen(app)).toEqual(before);
  expect(before).toMatchObject({weight_unit: 'kg', distance_unit: 'km'});
});

test('Backspace deletes the selected customer only where customers are listed', async ({app}) => {
  await edit(app, twoStops());
  await app.click('Items of B');
  await app.click('Rules');
  await app.press('Backspace');
  await app.click('Customers');
  await app.widget('Name of B');
  await app.press('Backspace');
  await expect.poll(async () => (await app.plan())?.routes.flatMap(route => route.customers)).toEqual(['A']);
});

test('typed quantities give points, and the limit of 1,000 adds a vehicle', async ({app}) => {
  await app.page.setViewportSize({width: 1280, height: 1300});
  await edit(app, round([[drum({class: '3', transport_category: 2, net_quantity: 200})], [drum({class: '2.3'})]]));
  expect(await exported(app, 'Load sheets as HTML')).toContain('600 ADR points and 1 item not counted');
  await app.click('Items of B');
  await fill(app, 'UN number of row 1', '1017');
  await fill(app, 'Product of row 1', 'Chlorine');
  await fill(app, 'Transport category of row 1', '1');
  await fill(app, 'Net quantity of row 1', '25');
  const sheets = await exported(app, 'Load sheets as HTML');
  expect(sheets).toContain('1,100 ADR points, over 1,000');
  expect(sheets).toMatch(/>UN1017<.*>2\.3<.*>200 kg<.*>Chlorine · category 1/);
  await app.click('Vehicle');
  await app.click('Keep within 1,000 ADR points');
  await expect.poll(vehiclesOf(app)).toBe(2);
});

test('a site that is moved by typing stays on the map', async ({app}) => {
  await edit(app, twoStops());
  await app.click('Items of B');
  await fill(app, 'x of B', '600');
  await expect.poll(async () => (await app.plan())?.cost).toBeGreaterThan(1000);
  await app.rest();
  expect(await app.labels()).toContain('Customer B');
});

test('every printed page of a long sheet names its vehicle', async ({app}) => {
  const parcels = Array(4).fill({width: 20, length: 20, weight: 5});
  await edit(app, round(Array(20).fill(parcels)));
  await app.page.evaluate(() => { window.print = () => { document.body.dataset.printed = 'yes'; }; });
  await pick(app, 'Export', 'Print load sheets');
  await app.page.waitForSelector('body[data-printed]', {state: 'attached'});
  const input = await app.page.pdf({format: 'A4'});
  const pages = execFileSync('pdftotext', ['-layout', '-', '-'], {input}).toString().split('\f').slice(0, -1);
  expect(pages.length).toBeGreaterThan(1);
  for (const page of pages) expect(page).toContain('Vehicle 1 of 1');
  expect(pages[0]).toContain('Door');
});
