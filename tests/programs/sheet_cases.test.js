// Sheets that were once misread or refused, from tests/cases, through the command.

import assert from 'node:assert/strict';
import {join} from 'node:path';
import {test} from 'node:test';
import {json, read, root, run, save, secondOpinion} from './support/command.js';

const TRUCK = ['--floor', '240x600', '--capacity', '3500', '--unit', 'cm'];
const ADR = [...TRUCK, '--rules', 'adr'];
const US = [...TRUCK, '--rules', 'us-highway'];

const file = name => join(root, 'tests/cases', name);
const refusal = (name, flags) => run(['solve', file(name), ...flags], 2).stderr;

/** The plan, checked by the second checker too, with the instance and what the command said. */
function solved(name, flags) {
  const {stderr} = run(['solve', file(name), ...flags, '--work', '5000', '--output', 'plan.json']);
  run(['convert', file(name), ...flags, '--output', 'instance.json']);
  assert.match(secondOpinion('instance.json', 'plan.json'), /^valid/);
  return {...JSON.parse(read('plan.json')), instance: JSON.parse(read('instance.json')), said: stderr};
}

/** Between two customers' drums of 60 cm; Infinity in different vehicles. */
function gap(plan, a, b) {
  const {placements} = plan.routes.find(route => route.customers.includes(a));
  const [first, second] = [a, b].map(id => placements.find(placement => placement.customer === id));
  return second ? Math.max(Math.abs(first.x - second.x), Math.abs(first.y - second.y)) - 60 : Infinity;
}

test('explosives never ride with petrol, whatever the column is called', () => {
  for (const rules of [ADR, US]) {
    assert.equal(gap(solved('hazard-division.csv', rules), 'A', 'B'), Infinity);
    assert.match(refusal('un-number.csv', rules), /"UN number".*UN0081.*--class/s);
    assert.equal(gap(solved('un-number.csv', [...rules, '--class', 'UN0081=1.1D', '--class', 'UN1203=3']), 'A', 'B'), Infinity);
  }
  assert.match(refusal('weight-times-pallets.csv', ADR), /no column is recognised as the class.*--column class=/);
});

test('labels and subsidiary risks count', () => {
  const labelled = solved('labels-column.csv', ADR);
  assert.equal(gap(labelled, 'A', 'B'), Infinity);
  assert.ok(gap(labelled, 'B', 'C') >= 80);
  assert.ok(gap(solved('sub-dropped.csv', ADR), 'A', 'B') >= 80);
  assert.ok(gap(solved('us-food.csv', US), 'A', 'B') > 0);
});

test('compatibility groups ride apart, and the command says what the rules leave out', () => {
  const plan = solved('explosives.csv', ADR);
  assert.equal(plan.routes.length, 3);
  assert.match(plan.said, /ompatibility group/);
  assert.match(run(['check', 'instance.json', 'plan.json']).stderr, /ompatibility group/);
  assert.doesNotMatch(solved('methanol.csv', ADR).said, /ompatibility group/);
  assert.deepEqual(solved('adr-1-4S.csv', ADR).instance.classes, ['1.4S', '3']);
});

test('equal packages ride together', () => {
  for (const name of ['methanol.csv', 'nitric.csv', 'same-gas-twice.csv']) assert.equal(solved(name, US).routes.length, 1, name);
});

test('a formula without its value, and tonnes in a number format, are not misread', () => {
  for (const name of ['formula-str-no-value.xlsx', 'formula-zero.xlsx']) assert.match(refusal(name, US), /row \d.*saved without its value/);
  assert.match(refusal('unit-in-format.xlsx', TRUCK), /weights are in t.*--weight-unit/);
  assert.equal(json(['convert', file('unit-in-format.xlsx'), ...TRUCK, '--weight-unit', 'kg']).customers[0].demand, 2500);
});

test('the note says how a weight was read', () => {
  const plan = solved('weight-times-pallets.csv', TRUCK);
  assert.match(plan.said, /3 × 900 = 2700.*--weight-per/);
  assert.equal(solved('weight-times-pallets.csv', [...TRUCK, '--weight-per', 'row']).instance.customers[0].demand, 900);
});

test('positions that are probably not meant get a word', () => {
  assert.match(refusal('lat-lon-no-depot.csv', TRUCK), /--depot LAT,LON/);
  assert.match(solved('lat-lon-no-depot.csv', [...TRUCK, '--depot', '10.7,59.9']).said, /far from every customer.*swapped/);
  assert.doesNotMatch(solved('lat-lon-no-depot.csv', [...TRUCK, '--depot', '59.9,10.7']).said, /far from/);
  assert.match(solved('degrees-as-xy.csv', TRUCK).said, /look like degrees.*--column lon=X/);
  // A degree of longitude at 59.91° is 111.2 km × cos 59.91° = 55.7 km.
  assert.equal(Math.round(solved('degrees-as-xy.csv', [...TRUCK, '--column', 'lon=X', '--column', 'lat=Y']).cost / 2), 56);
});

test('a customer is one by its name in any spelling, and two by its ids', () => {
  for (const name of ['name-case.csv', 'name-accents.csv']) {
    const plan = solved(name, TRUCK);
    assert.deepEqual([plan.instance.customers.length, plan.instance.customers[0].demand], [4, 4 * 220 + 900]);
    assert.match(plan.said, /taken for one customer/);
  }
  assert.deepEqual(solved('same-name.csv', TRUCK).instance.customers.map(one => one.id), ['Corner Shop (1)', 'Corner Shop (2)']);
});

test('public lists of customers have their depots and headers read', () => {
  const named = solved('depot-named.csv', TRUCK);
  assert.deepEqual(named.routes[0].customers, ['North']);
  assert.match(named.said, /"Central Depot" \(row 2\) is taken for the depot.*--depot NAME/);
  assert.equal(solved('numbered-round.csv', TRUCK).cost, 200);
  assert.equal(solved('numbered-round.csv', [...TRUCK, '--depot', '1']).instance.depot.x, 30);
  const roads = solved('numbered-round.csv', ['--capacity', '10', '--distances', file('pandas-matrix.csv')]);
  assert.deepEqual([roads.cost, roads.routes.length], [200, 1]);
  assert.deepEqual(solved('headers.csv', TRUCK).instance.customers, [{id: 'D1', lat: 50.1, lon: 5.1, demand: 4}]);
});

test('one refusal lists all that is missing, and its flags settle it', () => {
  save('bad.csv', 'customer,lat,lon,vikt,packaging,class,Extra\nA,50,5,9,drum,sawdust,6.1\n');
  const {stderr} = run(['convert', 'bad.csv', '--rules', 'adr'], 2);
  for (const flag of ['--column weight=HEADER', '--column subsidiary=Extra', '--depot LAT,LON', '--floor', '--capacity', '--class LABEL=CLASS'])
    assert.ok(stderr.includes(flag), `${flag} in ${stderr}`);
  run(['convert', 'bad.csv', ...ADR, '--column', 'weight=vikt', '--column', 'subsidiary=Extra', '--depot', '50,5.1', '--class', 'sawdust=4.1']);
});

test('orders and places may be two files', () => {
  save('orders.csv', 'order,customer id,weight\n1,B,5\n2,A,6\n');
  save('places.csv', 'id,x,y\ndepot,0,0\nA,3,4\nB,6,0\n');
  assert.match(run(['convert', 'orders.csv', '--capacity', '20'], 2).stderr, /--places FILE/);
  for (const [first, second] of [['orders.csv', 'places.csv'], ['places.csv', 'orders.csv']])
    assert.equal(json(['solve', first, '--places', second, '--capacity', '20', '--work', '5000']).cost, 16);
  assert.match(run(['solve', 'orders.csv', '--places', 'places.csv', '--capacity', '20', '--output', 'places.csv'], 2).stderr, /replace an input/);
});

test('each vehicle\'s points are printed, and a flag keeps them within 1,000', () => {
  // 200 litres of category 2 count 600, and 25 kg of chlorine 500.
  const header = 'customer,x,y,weight,packaging,class,UN number,Transport category,Net quantity\ndepot,0,0\n';
  save('points.csv', `${header}A,3,4,190,drum,3,1203,2,200 L\nB,3,4,90,drum,2.3 (8),1017,1,25 kg\n`);
  const flags = ['solve', 'points.csv', ...ADR, '--work', '5000'];
  assert.match(run(flags).stderr, /Vehicle 1: 1,100 .*--max-points 1000/s);
  const {stdout, stderr} = run([...flags, '--max-points', '1000']);
  assert.equal(JSON.parse(stdout).routes.length, 2);
  assert.deepEqual([...stderr.matchAll(/Vehicle \d: (\d+)/g)].map(match => match[1]).sort(), ['500', '600']);
  assert.match(refusal('methanol.csv', [...ADR, '--max-points', '1000']), /--column transport-category=HEADER.*--column net-quantity=HEADER/s);
});
