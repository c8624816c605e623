// Every export is read back by a parser that is not ours: the browser's, Python's, pngjs or poppler.

import {execFileSync} from 'node:child_process';
import {PNG} from 'pngjs';
import {csvRows} from './support/csv.js';
import {NAMES, vehicleOf, visitSolved} from './support/small_round.js';
import {expect, test} from './support/test.js';

async function exported(app, label) {
  await app.click('Export');
  return app.download(label);
}

/** The text of each element that a selector finds. */
async function parsed(context, bytes, type, selectors) {
  const page = await context.newPage();
  const found = await page.evaluate(([text, type, selectors]) => {
    const parsed = new DOMParser().parseFromString(text, type);
    return selectors.map(selector => [...parsed.querySelectorAll(selector)].map(element => element.textContent));
  }, [bytes.toString(), type, selectors]);
  await page.close();
  return found;
}

test('the SVG files are well formed, and names in them stay text', async ({app, context}) => {
  const plan = await visitSolved(app);
  const texts = async label => {
    const file = await exported(app, label);
    const [faults, texts] = await parsed(context, file.bytes, 'image/svg+xml', ['parsererror, b, round', 'text']);
    expect(faults).toEqual([]);
    return texts;
  };
  expect(await texts('Map as SVG')).toEqual(
    expect.arrayContaining([...NAMES, 'Small & <round>', '32.00 · 2 vehicles · plan checked']));
  await app.click(`Vehicle ${vehicleOf(plan, NAMES[0])}`);
  const floor = await texts('This floor as SVG');
  expect(floor).toEqual(expect.arrayContaining([NAMES[0], NAMES[1], '8', '4.1', 'Door', '1.0 m apart']));
  expect(floor).not.toContain(NAMES[2]);
  expect(await texts('All floors as SVG')).toEqual(expect.arrayContaining(NAMES));
});

test('the table and the sheets hold the plan, and names in them stay text', async ({app, context}) => {
  const plan = await visitSolved(app);
  const stops = plan.routes.flatMap(route => route.customers);
  const placements = plan.routes.flatMap(route =>
    route.customers.map(customer => route.placements.find(placement => placement.customer === customer)));

  const rows = csvRows((await exported(app, 'Stops and items as CSV')).bytes);
  // The apostrophe keeps a spreadsheet from computing the name.
  expect(rows.map(row => row.customer)).toEqual(stops.map(name => name === '=1+1' ? '\'=1+1' : name));

  const sheets = await exported(app, 'Load sheets as HTML');
  const [markup, titles, names, fronts, gaps, notes] = await parsed(context, sheets.bytes, 'text/html',
    ['b, i, round', 'h1', '.stop strong', '.item td:nth-child(4)', '.gaps td', '.stop span']);
  expect(markup).toEqual([]);
  expect(titles).toEqual(['Vehicle 1 of 2', 'Vehicle 2 of 2']);
  expect(names.filter(name => name !== 'Back to the depot')).toEqual(stops);
  expect(fronts.map(parseFloat)).toEqual(placements.map(placement => placement.y / 100));
  expect(gaps.slice(2, 4)).toEqual(['1.0 m', '1.0 m']);
  expect(notes.join()).toContain('gate: <i>B</i>');
});

test('printing gives one page for each vehicle, without colour', async ({app}) => {
  const plan = await visitSolved(app);
  // The print dialog is the browser's; the PDF below is what it would print.
  await app.page.evaluate(() => { window.print = () => { document.body.dataset.printed = 'yes'; }; });
  await app.click('Export');
  await app.click('Print load sheets');
  await app.page.waitForSelector('body[data-printed]', {state: 'attached'});
  const input = await app.page.pdf({format: 'A4'});
  const pages = execFileSync('pdftotext', ['-layout', '-', '-'], {input}).toString().split('\f').slice(0, -1);
  expect(pages).toHaveLength(2);
  plan.routes.forEach((route, index) => {
    for (const words of [`Vehicle ${index + 1} of 2`, ...route.customers, 'Door', 'not a compliance check']) {
      expect(pages[index]).toContain(words);
    }
  });
  const page = String(vehicleOf(plan, NAMES[0]));
  const {data} = PNG.sync.read(execFileSync('pdftoppm', ['-png', '-r', '40', '-f', page, '-l', page, '-'], {input}));
  expect(data.some((red, i) => i % 4 === 0 && red < 100)).toBe(true);
  expect(data.some((red, i) => i % 4 === 0 && (red !== data[i + 1] || red !== data[i + 2]))).toBe(false);
});

test('an export holds the best plan wherever the playback stands', async ({app}) => {
  await visitSolved(app);
  await app.click('To the start');
  await app.widget('4 trips');
  expect((await exported(app, 'Map as SVG')).bytes.toString()).toContain('32.00 · 2 vehicles');
  await app.widget('2 vehicles');
});
