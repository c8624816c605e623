// From a planner's sheet to load sheets that say what the planner wrote, with the command.

import assert from 'node:assert/strict';
import {test} from 'node:test';
import {read, run, save, secondOpinion} from './support/command.js';
import {GASES, ROADS, assertSheetsShow, orders} from './support/gases.js';

test('classes, weights and kilometres outlast other rules, another count and road distances in metres', () => {
  run(['convert', GASES, '--floor', '240x600', '--capacity', '3500', '--rules', 'adr', '--output', 'adr.json']);
  run(['convert', 'adr.json', '--rules', 'us-highway', '--output', 'us.json']);
  const instance = JSON.parse(read('us.json'));
  const goods = orders();
  goods.find(order => order.site === 'Water works').count += 1;
  const site = instance.customers.find(customer => customer.id === 'Water works');
  site.items.push(site.items[0]);
  delete site.demand;

  run(['convert', save('edited.json', JSON.stringify(instance)), '--distances', ROADS, '--output', 'roads.json']);
  const {stderr} = run(['solve', 'roads.json', '--work', '20000', '--output', 'plan.json', '--sheets', 'sheets.html']);
  assert.match(secondOpinion('roads.json', 'plan.json'), /^valid/);
  assert.match(stderr, /That is [\d,]+\.\d km/);
  const text = read('sheets.html').replaceAll(/<(svg|style).*?<\/\1>/gs, '').replaceAll(/<[^>]*>/g, ' ');
  assertSheetsShow(text, JSON.parse(read('plan.json')), goods);
});
