// Files that a worker reads, and work that a worker writes, so that the page stays responsive.

import {expect, test} from './support/test.js';

test.use({contextOptions: {reducedMotion: 'reduce'}});

const SITES = Array.from({length: 1200}, (_, i) => ({id: `Site ${i}`, x: i % 40, y: Math.floor(i / 40), demand: 1}));
const ROUND = JSON.stringify(
  {format: 'hazroute-instance', version: 1, name: 'many', vehicle: {capacity: 50}, depot: {x: 0, y: 0}, customers: SITES},
  null, 1);
const SHEET = ['customer,x,y,weight (kg),width (cm),length (cm),class', 'depot,20,15,,,,',
  ...SITES.map(({id, x, y}) => `${id},${x},${y},100,60,60,3`)].join('\n');

const served = plan => plan?.routes.flatMap(route => route.customers).length;

test('the calls after hazroute.open wait for a large file, and a bad one is refused with its place', async ({app}) => {
  await app.visit();
  const plan = await app.page.evaluate(text => {
    hazroute.open(text);
    return hazroute.solve({preset: 'tuned', work: 1});
  }, ROUND);
  expect(served(plan)).toBe(SITES.length);
  await expect(app.open(ROUND.slice(0, -100), 'cut.json')).rejects.toThrow(/cut\.json.*line \d{4}/);
  expect(await app.plan()).toEqual(plan);
});

test('large work is there after a reload that comes before the worker has written it', async ({app}) => {
  await app.visit();
  await Promise.all([app.page.waitForEvent('load'),
    app.page.evaluate(text => void hazroute.open(text).then(() => location.reload()), ROUND)]);
  await app.ready();
  await expect(app.page).toHaveTitle('many · hazroute');
});

test('a large spreadsheet takes answers given in quick succession, and is planned', async ({app}) => {
  await app.visit();
  await app.drop({name: 'many.csv', bytes: SHEET});
  await app.widget('Collect');
  for (const name of ['Collect', 'US highway']) {
    await app.page.getByRole('button', {name, exact: true}).dispatchEvent('click');
  }
  await expect.poll(() => app.text()).toContain('Ready.');
  await app.click('Plan this round');
  await expect.poll(async () => served(await app.plan())).toBe(SITES.length);
});

test('a script can open a large spreadsheet, and hears what is wrong with one', async ({app}) => {
  await app.visit();
  await expect(app.open(SHEET.replace('Site 900,20,22,100', 'Site 900,20,22,heavy'), 'bad.csv')).rejects.toThrow('row 903');
  await app.open(SHEET, 'many.csv');
  expect(served(await app.solve({preset: 'tuned', work: 1}))).toBe(SITES.length);
});
