// The preview's questions as controls, and files that belong with a sheet: places, road distances and a plan.

import {execFileSync} from 'node:child_process';
import {mkdir, writeFile} from 'node:fs/promises';
import {GASES, ROADS, assertSheetsShow, orders} from '../programs/support/gases.js';
import {fill, instanceOnScreen} from './support/round.js';
import {expect, test} from './support/test.js';

test.use({contextOptions: {reducedMotion: 'reduce'}});

const ROUND = 'customer,x,y,weight,packaging\ndepot,0,0,,\nA,3,4,200,drum\nB,6,0,500,IBC\n';
const costOf = app => async () => (await app.plan())?.cost;

async function clickAll(app, ...labels) {
  for (const label of labels) await app.click(label);
}

async function preview(app, ...files) {
  await app.visit();
  await app.drop(...files);
}

test('a capacity that is refused holds the round back until it is corrected', async ({app}) => {
  await preview(app, {name: 'round.csv', bytes: ROUND});
  await clickAll(app, 'Deliver', 'Capacity (kg)');
  await app.type('3,500');
  await app.click('Plan this round');
  await expect.poll(() => app.text()).toContain('"3,500" can be read in two ways');
  await app.click('Collect');
  await app.click('Plan this round');
  await fill(app, 'Capacity (kg)', '600');
  await app.click('Plan this round');
  await expect.poll(costOf(app)).toBe(22);
  expect((await instanceOnScreen(app)).vehicle.capacity).toBe(600);
});

test('road distances from the round\'s own workbook keep the answers given', async ({app}) => {
  const path = test.info().outputPath('round.xlsx');
  await mkdir(test.info().outputDir, {recursive: true});
  await writeFile(path, execFileSync('/usr/bin/python3', ['-c', `
import io, sys, openpyxl
book = openpyxl.Workbook()
for line in sys.stdin: book.active.append(line.strip().split(','))
roads = book.create_sheet('Roads')
for row in [['', 'depot', 'A', 'B'], ['depot', 0, 10, 4], ['A', 10, 0, 7], ['B', 4, 7, 0]]: roads.append(row)
book.save(out := io.BytesIO())
sys.stdout.buffer.write(out.getvalue())`], {input: ROUND}));
  await preview(app, path);
  await app.click('Collect');
  await fill(app, 'Capacity (kg)', '900');
  await app.choose('Add road distances', path);
  await clickAll(app, 'Remove the road distances', 'Use the workbook\'s road distances', 'miles', 'Plan this round');
  await expect.poll(costOf(app)).toBe(21);
  expect(await instanceOnScreen(app)).toMatchObject({service: 'collection', vehicle: {capacity: 900}, distance_unit: 'mi'});
  await expect.poll(() => app.text()).toMatch(/21\.0+ mi/);
});

test('a spreadsheet that is dropped with its plan is previewed, and the plan is then checked', async ({app}) => {
  const routes = [{customers: ['A']}, {customers: ['B']}];
  await preview(app, {name: 'plan.json', bytes: JSON.stringify({format: 'hazroute-plan', version: 1, routes})},
    {name: 'round.csv', bytes: 'customer,x,y,weight\ndepot,0,0,\nA,3,4,200\nB,6,0,500\n'});
  await clickAll(app, 'Deliver', 'Check the plan');
  await expect.poll(() => app.text()).toMatch(/The plan keeps every rule[^]*plan\.json: 22\.0/);
});

test('a column of classes, the depot and a table of places are asked about and answered', async ({app}) => {
  await preview(app, {name: 'orders.csv', bytes: 'site id,weight,packaging,class,Extra\nS1,200,drum,3,6.1\nS2,500,drum,8,\n'});
  await app.click('They are classes');
  await app.drop({name: 'places.csv', bytes: 'id,name,x,y\nS1,A,3,4\nS2,B,6,0\nN,North depot,0,9\nS,South depot,0,0\n'});
  await expect.poll(() => app.text()).toMatch(/could each be the depot[^]*"Extra" is not used/);
  await clickAll(app, 'They are classes', 'Depot', 'South depot', 'Deliver', 'ADR', 'Plan this round');
  await expect.poll(costOf(app)).toBe(16);
  expect((await instanceOnScreen(app)).customers[0]).toMatchObject({id: 'A', items: [{class: ['3', '6.1']}]});
});

test('a sheet of addresses is told that it has no coordinates, and a script is refused all at once', async ({app}) => {
  const addresses = 'customer,address,weight\nA,1 High Street,5\n';
  await preview(app, {name: 'round.csv', bytes: addresses});
  await expect.poll(() => app.text()).toContain('has addresses ("address") but no coordinates');
  await app.press('Escape');
  await expect(app.open(addresses.replace('weight', 'vikt'), 'round.csv')).rejects.toThrow(/as the weight[^]*no coordinates/);
});

test('the preview offers to keep every vehicle within 1,000 points', async ({app}) => {
  await preview(app, {name: 'round.csv', bytes: 'customer,x,y,weight,packaging,class,transport category,litres\ndepot,0,0\nA,3,4,190,drum,3,2,200\nB,6,0,190,drum,3,2,200\n'});
  await clickAll(app, 'Deliver', 'ADR', 'Stay within 1,000 ADR points', 'Plan this round');
  await expect.poll(costOf(app)).toBe(22);
});

test('road distances without a unit get none until it is named', async ({app}) => {
  await app.visit();
  await app.open('customer,lat,lon,weight\ndepot,50,5,\nA,50.1,5.1,5\n', 'round.csv');
  await app.drop({name: 'roads.csv', bytes: ',depot,A\ndepot,0,15500\nA,15500,0\n'});
  await expect.poll(costOf(app)).toBe(31_000);
  expect(await app.text()).not.toMatch(/31,000[.0]* km/);
  await clickAll(app, 'Name their unit', 'metres');
  await expect.poll(() => app.text()).toMatch(/31\.0+ km/);
});

test('a planner\'s classes, weights and kilometres reach the printed sheets through every change', async ({app}) => {
  await app.visit();
  await app.choose('Open', GASES);
  await clickAll(app, 'Deliver', 'Vehicle type', 'box truck', 'ADR', 'Plan this round');
  await clickAll(app, 'More', 'Segregation rules', 'US highway', 'Use these rules');
  await clickAll(app, 'Edit', 'Customers', 'Items of Tannery North');
  await fill(app, 'Quantity of row 1', '5');
  const goods = orders();
  goods.find(order => order.site === 'Tannery North').count = 5;
  await app.drop(ROADS);
  const plan = await app.solve({preset: 'tuned', work: 20_000});
  expect((await instanceOnScreen(app)).rules).toBe('us-highway');

  await app.page.evaluate(() => { window.print = () => { document.body.dataset.printed = 'yes'; }; });
  await clickAll(app, 'Export', 'Print load sheets');
  await app.page.waitForSelector('body[data-printed]', {state: 'attached'});
  const printed = execFileSync('pdftotext', ['-layout', '-', '-'], {input: await app.page.pdf({format: 'A4'})}).toString();
  assertSheetsShow(printed, plan, goods);
});
