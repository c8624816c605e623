// The command's checker and tests/check_plan.py share no code, and must refuse the same plans.

import assert from 'node:assert/strict';
import {join} from 'node:path';
import {test} from 'node:test';
import {command, json, python, root, save, spawn} from './support/command.js';

/** Whole numbers below a bound, the same on every run. */
function seeded(seed) {
  return bound => (seed = seed * 48271 % 2147483647) % bound;
}

const GOODS = [
  {class: ['3', '6.1'], un_number: 'UN1230', transport_category: 2, net_quantity: 60},
  {class: ['8', '5.1'], product: 'Nitric acid', transport_category: 2, net_quantity: 50.5},
  {class: '2.3', un_number: 'UN1017', transport_category: 1, net_quantity: 10},
  {class: '4.1', transport_category: 3, net_quantity: 120},
  {class: '8', transport_category: 4},
  {class: 'food'},
  {},
];

function round(below) {
  return {
    format: 'hazroute-instance', version: 1, unit: 'cm', rules: 'us-highway', rotation: true, unloading_order: true,
    vehicle: {width: 240, length: 500, capacity: 1500, max_points: 1000},
    classes: ['2.3', '3', '4.1', '5.1', '6.1', '8', 'food'], depot: {x: 0, y: 0},
    customers: Array.from({length: 14}, (_, i) => ({
      id: `c${i}`, x: below(40), y: below(40),
      items: Array(2).fill({width: 60, length: 60 + 20 * below(3), weight: 100 + below(150), ...GOODS[i % 7]}),
    })),
  };
}

/** So that a mutant is refused for what was changed, and not for its cost. */
function withTrueCost(instance, plan) {
  const stops = route => route.customers.map(id => instance.customers.find(customer => customer.id === id));
  const length = path => path.slice(1).reduce((sum, to, i) => sum + Math.hypot(to.x - path[i].x, to.y - path[i].y), 0);
  const cost = plan.routes.reduce((sum, route) => sum + length([instance.depot, ...stops(route), instance.depot]), 0);
  return {...plan, cost};
}

function mutations(below) {
  const any = list => list[below(list.length)];
  const anyItem = instance => any(any(instance.customers).items);
  return {
    shift: (_, plan) => { any(any(plan.routes).placements)[any(['x', 'y'])] += any([-60, -0.001, 0.001, 30, 130]); },
    turn: (_, plan) => { any(any(plan.routes).placements).rotated = true; },
    unload: (_, plan) => { any(plan.routes).placements.splice(0, below(2)); },
    reverse: (_, plan) => { any(plan.routes).customers.reverse(); },
    merge: (instance, plan) => {
      const [moved] = plan.routes.splice(below(plan.routes.length), 1);
      const route = any(plan.routes);
      Object.assign(instance.vehicle, {length: 2000, capacity: 9000, max_points: 9000});
      route.customers.unshift(...moved.customers);
      route.placements.push(...moved.placements.map(placement => ({...placement, y: placement.y + 1000})));
    },
    weight: instance => {
      const customer = any(instance.customers);
      delete customer.demand;
      customer.items[0].weight += below(1500);
    },
    product: instance => { anyItem(instance).product = 'Another'; },
    quantity: instance => { anyItem(instance).net_quantity = below(300); },
    category: instance => { anyItem(instance).transport_category = any([undefined, 0, 1, 2, 3, 4]); },
    limit: instance => { instance.vehicle.max_points = 300 + below(700); },
  };
}

const SECOND_OPINIONS = `import json, sys
sys.dont_write_bytecode = True
sys.path.insert(0, sys.argv[1])
from check_plan import check, parse_json
read = lambda name: parse_json(open(name).read())
print(json.dumps([check(read(f"{n}.json"), read(f"{n}.plan.json"))[1] for n in range(int(sys.argv[2]))]))`;

test('both checkers give the same verdict on seeded mutants of a plan and its instance', () => {
  const below = seeded(10);
  const original = json(['convert', save('round.json', JSON.stringify(round(below)))]);
  const solved = json(['solve', save('round.json', JSON.stringify(original)), '--work', '20000']);
  const mutants = Object.entries(mutations(below)).flatMap(entry => Array(20).fill(entry)).map(([kind, mutate], n) => {
    const [instance, plan] = structuredClone([original, solved]);
    mutate(instance, plan);
    const digits = (_, value) => typeof value === 'number' ? Number(value.toFixed(3)) : value;
    const files = [save(`${n}.json`, JSON.stringify(instance)),
      save(`${n}.plan.json`, JSON.stringify(withTrueCost(instance, plan), digits))];
    return {kind, ...spawn(command, ['check', ...files])};
  });
  const second = JSON.parse(python('-c', SECOND_OPINIONS, join(root, 'tests'), String(mutants.length)));
  mutants.forEach(({kind, status, stdout, stderr}, n) =>
    assert.equal(status, second[n].length > 0 ? 1 : 0, `${kind} ${n}: ${stdout}${stderr} against ${second[n]}`));
  for (const kind of Object.keys(mutations(below))) {
    const verdicts = new Set(mutants.filter(mutant => mutant.kind === kind).map(mutant => mutant.status));
    assert.equal(verdicts.size, 2, `some ${kind} mutants must pass, and some fail`);
  }
});
