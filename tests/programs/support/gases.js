// What tests/cases/gases.csv and its road distances say, read without hazroute, to hold printed sheets against.

import assert from 'node:assert/strict';
import {readFileSync} from 'node:fs';
import {join} from 'node:path';
import {root} from '../../browser/support/setup.js';

export const GASES = join(root, 'tests/cases/gases.csv');
export const ROADS = join(root, 'tests/cases/gases-roads-metres.csv');

const rowsOf = path => readFileSync(path, 'utf8').trim().split(/\r?\n/).slice(1)
  .map(line => line.split(/,(?=(?:[^"]*"[^"]*")*[^"]*$)/).map(cell => cell.replaceAll('"', '')));

/** One for each row of goods. */
export const orders = () => rowsOf(GASES).slice(1)
  .map(([site, , , weight, , count, hazard, un]) => ({site, weight: Number(weight), count: Number(count), hazard, un}));

function kilometres(stops) {
  const legs = rowsOf(ROADS);
  const leg = (a, b) => legs.find(([from, to]) => from === a && to === b) ??
    legs.find(([from, to]) => from === b && to === a);
  const places = ['Depot', ...stops, 'Depot'];
  return places.slice(1).reduce((sum, place, index) => sum + Number(leg(places[index], place)[2]), 0) / 1000;
}

/** `text` is all that the sheets print; `goods` are the orders, with any edits. */
export function assertSheetsShow(text, plan, goods) {
  const sheets = text.replaceAll(/\s+/g, ' ').split(/(?=Vehicle \d+ of \d+)/);
  assert.deepEqual(plan.routes.flatMap(route => route.customers).sort(),
    [...new Set(goods.map(order => order.site))].sort());
  plan.routes.forEach((route, index) => {
    const sheet = sheets.filter(part => part.startsWith(`Vehicle ${index + 1} of`)).join(' ');
    const own = goods.filter(order => route.customers.includes(order.site));
    const load = own.reduce((sum, order) => sum + order.weight * order.count, 0);
    assert.ok(load <= 3500);
    const [, distance, weight] = sheet.match(/stops? · ([\d.]+) km · ([\d,]+) of 3,500 kg/) ?? assert.fail(sheet);
    assert.deepEqual([Number(distance), Number(weight.replace(',', ''))], [kilometres(route.customers), load]);
    for (const {hazard, un, weight, count} of own.filter(order => order.hazard)) {
      const lines = sheet.match(new RegExp(`(?:cm|turned) ${un} ${hazard.replace('.', '\\.')} ${weight} kg [\\d.]+ m [\\d.]+ m`, 'g'));
      assert.equal(lines?.length, count, `${count} of ${hazard}, ${un}, ${weight} kg in ${sheet}`);
    }
  });
}
