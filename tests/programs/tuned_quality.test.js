// How good the plans of tuned are at a fixed amount of work. A second checker passes each.

import assert from 'node:assert/strict';
import {join} from 'node:path';
import {test} from 'node:test';
import {command, json, root, run, sample, save, secondOpinion, spawn} from './support/command.js';

function solved(instance, {work = 3_000_000, flags = [], settings = []} = {}) {
  const plan = json(['solve', instance, '--work', String(work), ...flags, ...settings]);
  secondOpinion(instance, save('plan.json', JSON.stringify(plan)), ...flags);
  return plan;
}

const load = name => join(root, 'tests/cases/loads', `${name}.json`);

// The least costs that long runs have found.
const KNOWN = [['waste-round', 387.18], ['cities', 1720.20], ['hundred-customers', 1577.13], ['fewest-floors', 5]];
for (const [id, known] of KNOWN) {
  test(`${id} comes within 1% of its least known cost, with a population and as a chain`, () => {
    for (const settings of [[], ['--set', 'population=1']]) {
      const {cost} = solved(sample(id), {work: 1_000_000, settings});
      assert.ok(cost <= known * 1.01, `${cost} with [${settings}]`);
    }
  });
}

test('a default run on a hundred customers makes a hundred children, and Δ turns some away', () => {
  const {children, rejected} = json(['solve', sample('hundred-customers'), '--summary']);
  assert.ok(children >= 100, `${children} children`);
  assert.ok(rejected > 0.1 * children && rejected < 0.6 * children, `${rejected} of ${children} rejected`);
});

test('full trailers and vans take no more vehicles than they are known to need', () => {
  assert.equal(solved(load('fleet-drums'), {flags: ['--vehicles', 'unlimited']}).routes.length, 6);
  assert.equal(solved(load('fleet-drummy')).routes.length, 6);
  assert.equal(solved(load('van1-2')).routes.length, 1);
});

test('parcels of many sizes that fill a van row by row need no second one', () => {
  for (const seed of [21, 22, 23]) {
    const script = `import json; from harness.planted import *; print(json.dumps(planted_round(VAN, 1, ${seed})))`;
    const {stdout} = spawn('python3', ['-B', '-c', script], {cwd: join(root, 'tests/bench')});
    assert.equal(solved(save('van.json', stdout), {work: 1_000_000}).routes.length, 1, `seed ${seed}`);
  }
});

test('fifty planted trailers fit a fleet of 52', () => {
  assert.ok(solved(load('trailers50'), {flags: ['--vehicles', '52']}).routes.length <= 52);
});

test('allowing rotation loses no layout, and hundreds of items are turned where they must be', () => {
  assert.equal(solved(load('rotation-loses'), {work: 1, flags: ['--rotation']}).routes.length, 1);
  assert.equal(solved(load('single601'), {work: 1}).routes.length, 1);
});

test('the first plan of thousands of customers at one place fills its vehicles', () => {
  const customers = Array.from({length: 3000}, (_, id) => ({id: String(id), x: 5, y: 5, demand: 1}));
  const file = save('one place.json', JSON.stringify(
    {format: 'hazroute-instance', version: 1, vehicle: {capacity: 10}, depot: {x: 0, y: 0}, customers}));
  assert.ok(solved(file, {work: 1}).routes.length <= 310);
});

test('a .2bp file gives the instance of the number asked for, and each floor costs 1', () => {
  const instance = (number, items) => ['1 PROBLEM CLASS', `${items.length} N. OF ITEMS`,
    `${number} ${number} RELATIVE AND ABSOLUTE N. OF INSTANCE`, '10 6 HBIN,WBIN', ...items, ''].join('\r\n');
  const file = save('bins.2bp', instance(1, ['10 3 H(I),W(I),I=1,...,N', '10 3']) + instance(2, ['6 6', '6 5', '4 6']));
  assert.deepEqual([json(['convert', file]).name, json(['solve', file, '--work', '1000']).cost], ['bins, 1 of 2', 1]);
  assert.equal(json(['solve', file, '--number', '2', '--work', '1000']).cost, 2);
  assert.match(run(['solve', file, '--number', '3'], 2).stderr, /no instance 3\. Choose one from 1 to 2/);
  assert.match(run(['solve', save('cut.2bp', instance(1, ['6 6', '6 5']).slice(0, -5))], 2).stderr, /ends before .* item 2/);
  for (const other of [sample('cities'), save('round.csv', 'name,x,y,weight\nDepot,0,0,0\nA,1,1,5\n')])
    assert.match(run(['solve', other, '--number', '2'], 2).stderr, /only a \.2bp file/);
});

test('threads that do not fit in memory are no internal error', () => {
  const {status, stderr} =
    spawn('bash', ['-c', 'ulimit -s 8192 -v 30000; exec "$0" "$@"', command, 'solve', sample('cities'), '--threads', '8']);
  assert.equal(status, 2);
  assert.match(stderr, /not enough memory/);
});
