// From a planner's spreadsheet to a printed load plan, with real input.

import {execFileSync} from 'node:child_process';
import {mkdir, writeFile} from 'node:fs/promises';
import {join} from 'node:path';
import {root} from './support/setup.js';
import {expect, test} from './support/test.js';

const NAMES = ['Müller GmbH', 'Χημικά Αθήνας', 'Завод «Восток»', '=1+1', '<b>x</b>', '100%s', 'a##b'];
const SMALL = 'customer\tx\ty\tweight\twidth\tlength\tquantity\tclass\ndepot\t0\t0\nA\t3\t4\t200\t60\t60\t2\t8\nB\t6\t0\t500\t80\t120\t1\t4.1\n';

const site = index => NAMES[index] ?? `Site ${index + 1}`;

/** Forty collections as a German Excel saves them: a title, semicolons, decimal commas, and no depot. */
function fortyCollections() {
  const rows = Array.from({length: 40}, (_, i) => [
    site(i), (50.5 + (i * 7 % 40) / 100).toFixed(2).replace('.', ','), (6.5 + (i * 11 % 40) / 60).toFixed(4).replace('.', ','),
    ['drum', 'IBC', 'EUR pallet'][i % 3], i % 3 ? 1 : 3, `${150 + i * 5},5`, ['Class 3', '8', '4,1', '3,0', '', '5.1 (8)'][i % 6], `0${700 + i}`,
  ].join(';'));
  return `\uFEFFCollections, week 12\r\n\r\nSite;Latitude;Longitude;Packaging;Qty;Weight (kg);Hazard class;Phone\r\n${rows.join('\r\n')}\r\n`;
}

async function saved(name, bytes) {
  await mkdir(test.info().outputDir, {recursive: true});
  await writeFile(test.info().outputPath(name), bytes);
  return test.info().outputPath(name);
}

async function planWith(app, customer) {
  const visits = async () => (await app.plan())?.routes.flatMap(route => route.customers) ?? [];
  await expect.poll(visits, {timeout: 60_000}).toContain(customer);
  return app.plan();
}

async function instanceOnScreen(app) {
  await app.click('Export');
  return JSON.parse((await app.download('Instance as JSON')).bytes.toString());
}

async function pick(app, menu, row) {
  await app.click(menu);
  await app.click(row);
}

test('forty collections go from a spreadsheet to printed load sheets', async ({app}) => {
  await app.visit();
  await app.choose('Open', await saved('week 12.csv', fortyCollections()));
  await app.click('Map of the round');
  await app.click('Collect');
  await pick(app, 'Vehicle type', 'large box truck');
  await app.click('US highway');
  await app.click('Plan this round');
  await planWith(app, 'Site 40');

  const instance = await instanceOnScreen(app);
  expect(instance).toMatchObject({unit: 'cm', service: 'collection', rotation: true, unloading_order: true,
    safety_distance: 120, classes: ['3', '4.1', '5.1', '8'], vehicle: {width: 245, length: 730, capacity: 9000}});
  expect(instance.customers[0]).toMatchObject({id: 'Müller GmbH', lat: 50.5, lon: 6.5, demand: 451.5, meta: {Phone: '0700'}});
  expect(Math.abs(instance.depot.lat - 50.7)).toBeLessThan(0.1);
  const files = [await saved('instance.json', JSON.stringify(instance)), await saved('plan.json', JSON.stringify(await app.plan()))];
  expect(execFileSync('python3', [join(root, 'tests/check_plan.py'), ...files]).toString()).toMatch(/^valid/);

  // The print dialog is the browser's; the PDF is what it would print.
  await app.page.evaluate(() => { window.print = () => { document.body.dataset.printed = 'yes'; }; });
  await pick(app, 'Export', 'Print load sheets');
  await app.page.waitForSelector('body[data-printed]', {state: 'attached'});
  const printed = execFileSync('pdftotext', ['-layout', '-', '-'], {input: await app.page.pdf({format: 'A4'})}).toString();
  for (let index = 0; index < 40; index++) expect(printed).toContain(site(index));
  for (const words of ['Vehicle 1 of', 'Phone: 0739', 'not a compliance check']) expect(printed).toContain(words);
});

test('pasted cells wait for a column to be corrected and an unknown class to be mapped', async ({app}) => {
  await app.visit();
  await app.paste(SMALL.replace('weight', 'vikt').replace('4.1', 'sawdust'));
  await pick(app, 'Column vikt', 'weight');
  await app.click('Deliver');
  await app.click('US highway');
  await app.click('Plan this round');
  expect(await app.labels()).toContain('Class sawdust');
  await pick(app, 'Class sawdust', /^4\.1 /);
  await pick(app, 'Class 8', /^8 solid /);
  await app.click('the row');
  await app.click('Plan this round');
  expect((await planWith(app, 'A')).cost).toBe(16);
  const instance = await instanceOnScreen(app);
  expect([instance.classes, instance.readings, instance.conflicts]).toEqual([['8', 'sawdust'], {8: ['8 solid'], sawdust: ['4.1']}, undefined]);
  expect(instance.customers.map(customer => customer.demand)).toEqual([200, 500]);
});

test('a workbook with road distances is planned, and a site that is too big is split', async ({app}) => {
  const workbook = execFileSync('/usr/bin/python3', ['-c', `
import io, sys, openpyxl, zipfile
book = openpyxl.Workbook()
for row in [['Name', 'Weight', 'Load unit', 'Count'], ['A', 1000, 'IBC', 5], ['B', 100, 'drum', 1]]: book.active.append(row)
book.save(out := io.BytesIO())
# Compressed bytes hold the start of a link by chance.
with zipfile.ZipFile(out, 'a') as archive: archive.comment = b'#v1.e'
sys.stdout.buffer.write(out.getvalue())`]);
  await app.visit();
  await app.drop({name: 'round.xlsx', bytes: workbook});
  await app.choose('Add road distances', await saved('roads.csv', ',depot,A,B\ndepot,0,10,4\nA,10,0,7\nB,4,7,0\n'));
  await app.widget('Remove the road distances');
  await app.click('Collect');
  await app.click('Split into visits and plan');
  await planWith(app, 'A (visit 2)');
  await expect.poll(async () => (await app.plan()).cost).toBe(20 + 21);
});

test('a spreadsheet that is refused or given up leaves the work on screen', async ({app}) => {
  await app.visit();
  const before = await instanceOnScreen(app);
  await app.drop({name: 'cut.xlsx', bytes: 'PK\x03\x04 and no more'});
  await expect(app.open(SMALL.replace('200', 'heavy'), 'bad.tsv')).rejects.toThrow(/row 3, "weight": "heavy" is not a number/);
  await app.drop({name: 'good.tsv', bytes: SMALL});
  await app.click('Collect');
  await app.press('Escape');
  expect(await instanceOnScreen(app)).toEqual(before);
});

test('the template opens, a script needs no preview, and real rules apply to what is on screen', async ({app}) => {
  await app.visit();
  await app.drop({name: 'good.tsv', bytes: SMALL});
  const template = await app.download('Template');
  await app.open(template.bytes.toString(), template.name);
  expect((await app.solve({preset: 'paper'})).routes.flatMap(route => route.customers)).toContain('Tannery');
  expect((await instanceOnScreen(app)).conflicts).toHaveLength(1);
  await app.drop({name: 'cut.json', bytes: '{'});
  await app.widget('Could not open cut.json');
  await pick(app, 'More', 'Segregation rules');
  await app.click('ADR');
  await app.hover('Use these rules');
  const [button, notice] = [await app.widget('Use these rules'), await app.widget('Dismiss')];
  expect(button.y + button.height, 'notices leave the button free').toBeLessThan(notice.y);
  await app.click('Use these rules');
  const instance = await instanceOnScreen(app);
  expect([instance.classes, instance.conflicts]).toEqual([['3', '4.1', '8'], undefined]);
});
