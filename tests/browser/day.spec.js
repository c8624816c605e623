// A day that can be driven: from a spreadsheet to printed sheets, the schedule, and moving a stop by hand.

import {execFileSync} from 'node:child_process';
import {readFile, writeFile} from 'node:fs/promises';
import {join} from 'node:path';
import {fill, instanceOnScreen} from './support/round.js';
import {root} from './support/setup.js';
import {expect, test} from './support/test.js';

test.use({contextOptions: {reducedMotion: 'reduce'}});

const DAY = join(root, 'tests/cases/day.csv');
const FLEET = 'Vehicle,Width (cm),Length (cm),Payload (kg),Number,Shift (h)\n7.5 t,240,610,2700,2,9\n18 t,245,730,9500,1,9\n';

async function clickAll(app, ...labels) {
  for (const label of labels) await app.click(label);
}

async function fillAll(app, fields) {
  for (const [label, text] of Object.entries(fields)) await fill(app, label, text);
}

async function printedPages(app) {
  await app.page.evaluate(() => { window.print = () => { document.body.dataset.printed = 'yes'; }; });
  await clickAll(app, 'Export', 'Print load sheets');
  await app.page.waitForSelector('body[data-printed]', {state: 'attached'});
  const input = await app.page.pdf({format: 'A4'});
  return execFileSync('pdftotext', ['-layout', '-', '-'], {input}).toString().split('\f').slice(0, -1);
}

async function planDay(app) {
  await clickAll(app, 'Collect', 'ADR', 'Plan this round');
  await app.widget('Customer Site 35');
  return app.solve({preset: 'tuned', work: 300_000});
}

test('a collector\'s day goes from its spreadsheet to sheets that keep the hours, on the fleet owned', async ({app}, testInfo) => {
  await app.visit();
  await app.choose('Open', DAY);
  await fillAll(app, {'Floor width (cm)': '240', 'Floor length (cm)': '610', 'Capacity (kg)': '2700', 'Vehicles': '2', 'Shift (h)': '9'});
  await app.click('Add a type of vehicle');
  await fillAll(app, {'Name of the type': '18 t', 'Floor width (cm)': '245', 'Floor length (cm)': '730', 'Capacity (kg)': '9500'});
  await clickAll(app, 'Type of vehicle', 'type 1');
  await fill(app, 'Name of the type', '7.5 t');
  const plan = await planDay(app);
  const instance = await instanceOnScreen(app);
  expect(instance.vehicles).toEqual([
    {id: '7.5 t', width: 240, length: 610, capacity: 2700, count: 2, max_duration: 540},
    {id: '18 t', width: 245, length: 730, capacity: 9500, count: 1, max_duration: 540}]);
  expect(instance.customers[0]).toMatchObject({id: 'Site 1', window: [480, 960], service_time: 25});
  const files = [testInfo.outputPath('instance.json'), testInfo.outputPath('plan.json')];
  await Promise.all([instance, plan].map((data, index) => writeFile(files[index], JSON.stringify(data))));
  expect(execFileSync('python3', [join(root, 'tests/check_plan.py'), ...files]).toString()).toMatch(/^valid/);

  const pages = await printedPages(app);
  const rows = (await readFile(DAY, 'utf8')).trim().split(/\r?\n/).map(row => row.split(','));
  plan.routes.forEach((route, index) => {
    const own = pages.filter(page => page.includes(`Vehicle ${index + 1} of ${plan.routes.length}`));
    expect([1, 2]).toContain(own.length);
    expect(own[0]).toContain(route.vehicle);
    for (const row of rows.filter(row => route.customers.includes(row[0]))) {
      for (const words of [row[0], row[3]]) expect(own.join('')).toContain(words);
    }
  });
});

test('a fleet that is too small names the sites left over', async ({app}) => {
  await app.visit();
  await app.drop(DAY, {name: 'fleet.csv', bytes: FLEET.replace('2700,2', '2700,1')});
  const plan = await planDay(app);
  expect(plan.feasible).toBe(false);
  const [{customer, why}] = plan.left_over;
  await app.press('End');
  await expect.poll(() => app.text()).toContain(customer);
  expect(await app.text()).toMatch(/left over/i);
  expect(why).toMatch(/too heavy|shift|opening hours|does not take|floor/);
  expect((await printedPages(app)).join('')).toMatch(/left over/i);
});

test('the schedule follows an edit of the opening hours, through Undo, a reload and a link', async ({app, newVisitor}) => {
  await app.visit();
  await clickAll(app, 'Instance', 'Three opening hours');
  await app.solve({work: 20_000});
  await app.press('End');
  await app.click('Schedule');
  await app.widget(/^B: .*10:50.*11:00/);
  await clickAll(app, 'Edit', 'Items of B');
  await fill(app, 'Opening hours', '9 am to 12');
  await expect.poll(async () => (await app.plan())?.cost).toBe(140);
  await app.click('Undo');
  await expect.poll(async () => (await app.plan())?.cost).toBe(160);
  await app.reload();
  const guest = await newVisitor();
  await guest.visit(await app.shareUrl());
  expect((await instanceOnScreen(guest)).customers.map(one => one.window))
    .toEqual([[480, 540], [660, 720], [540, 600]]);
});

test('a dragged stop says what it costs or what forbids it, and stays where it is dropped', async ({app}) => {
  const site = (id, x, y, demand) => ({id, x, y, demand});
  const sites = [site('A', -30, 40, 3), site('B', -30, 0, 2), site('C', 30, 40, 6), site('D', 30, 0, 2)];
  await app.visit();
  await app.open(JSON.stringify(
    {format: 'hazroute-instance', version: 1, vehicle: {capacity: 10}, depot: {x: 0, y: 0}, customers: sites}), 'four.json');
  expect((await app.solve({preset: 'tuned', work: 20_000})).cost).toBe(240);
  await app.press('End');
  await app.rest();
  const together = async (a, b) =>
    (await app.plan())?.routes.some(({customers}) => customers.includes(a) && customers.includes(b));

  await app.drag('Customer A', 'Customer C');
  await expect.poll(() => app.text()).toContain('over the capacity of 10');
  await app.press('Escape');
  await app.hover('Customer B');
  await app.page.mouse.down();
  for (const place of ['Customer A', 'Customer C', 'Customer D']) await app.hover(place);
  // A alone is 100, and B, C, D is 30 + 72.1 + 40 + 30.
  await app.widget(/^Onto vehicle \d: 32\.1\d* more/);
  await app.page.mouse.up();
  await expect.poll(() => together('B', 'D')).toBe(true);
  await app.solve({seed: 2, work: 20_000});
  expect(await together('B', 'D')).toBe(true);
  expect((await instanceOnScreen(app)).customers[1].vehicles).toHaveLength(1);
});
