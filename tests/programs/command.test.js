// The command's contract: flags, streams, exit statuses, and files that are never half written.

import assert from 'node:assert/strict';
import {spawn as start} from 'node:child_process';
import {createHash} from 'node:crypto';
import {once} from 'node:events';
import {existsSync, lstatSync, mkdirSync, readdirSync, readFileSync, symlinkSync} from 'node:fs';
import {join} from 'node:path';
import {test} from 'node:test';
import {command, folder, json, python, read, root, run, sample, save, secondOpinion, spawn} from './support/command.js';

const QUICK = ['--work', '20000'];
const five = sample('five-customers');
const linux = {skip: process.platform !== 'linux'};

function changed(id, change) {
  const instance = JSON.parse(readFileSync(sample(id), 'utf8'));
  change(instance);
  return save('changed.json', JSON.stringify(instance));
}

test('every sample is solved, and two checkers agree on the plan', () => {
  for (const {id, preset} of JSON.parse(readFileSync(join(root, 'assets/samples.json'), 'utf8'))) {
    assert.equal(run(['solve', sample(id), '--preset', preset, ...QUICK, '--output', 'plan.json']).stdout, '');
    const cost = JSON.parse(read('plan.json')).cost.toFixed(2);
    assert.ok(run(['check', sample(id), 'plan.json']).stdout.startsWith(`valid, cost ${cost}`));
    assert.equal(secondOpinion(sample(id), 'plan.json').trim(), `valid, cost ${cost}`);
  }
});

test('the two checkers agree on plans with one item moved', () => {
  const instance = sample('unloading-order');
  const text = run(['solve', instance, ...QUICK]).stdout;
  const verdicts = new Set();
  for (let trial = 0; trial < 24; trial++) {
    const plan = JSON.parse(text);
    const placements = plan.routes.flatMap(route => route.placements);
    placements[trial % placements.length][trial % 3 ? 'y' : 'x'] += [0, 1, -1, 40, -120][trial % 5];
    save('moved.json', JSON.stringify(plan));
    const {status} = spawn('python3', [join(root, 'tests/check_plan.py'), instance, 'moved.json']);
    run(['check', instance, 'moved.json'], status);
    verdicts.add(status);
  }
  assert.deepEqual([...verdicts].sort(), [0, 1]);
});

test('the record of a timed run repeats it, on any number of threads', () => {
  const words = ['solve', sample('waste-round'), '--seed', '4294967295', '--rotation', '--set', 'population=7'];
  const timed = json([...words, '--time-limit', '0.2', '--threads', '2']);
  assert.deepEqual([timed.run.preset, timed.run.islands, timed.run.flags], ['tuned', 2, ['--rotation']]);
  assert.equal(timed.run.settings.population, 7);
  assert.deepEqual(json([...words, '--work', String(timed.run.work), '--islands', '2']).routes, timed.routes);
});

test('a starting plan is never made worse', () => {
  run(['solve', sample('waste-round'), '--work', '200000', '--output', 'start.json']);
  const again = json(['solve', sample('waste-round'), '--start', 'start.json', '--work', '1', '--seed', '2']);
  assert.ok(again.cost <= JSON.parse(read('start.json')).cost + 1e-9);
  assert.ok(again.run.start.routes.length > 0);
});

test('a plan over the fleet limit is written, marked infeasible, with status 1', () => {
  const {stdout, stderr} = run(['solve', five, '--vehicles', '1', ...QUICK], 1);
  assert.equal(JSON.parse(stdout).feasible, false);
  assert.match(stderr, /Too few vehicles/);
  assert.doesNotMatch(stderr, /Search longer/);
  save('over.json', stdout);
  assert.match(run(['check', five, 'over.json', '--vehicles', '1'], 1).stdout, /2 vehicles, but the fleet has only 1/);
  run(['check', five, 'over.json', '--vehicles', 'unlimited']);
});

test('an instance that nobody could serve is refused by customer and cause', () => {
  const faults = [
    [a => { a.items[0].length = 9; }, /customer "A".*larger than the floor/],
    [a => { a.demand = 11; }, /customer "A".*capacity/],
    [a => { a.items = [{width: 3, length: 5}, {width: 3, length: 5}]; }, /customer "A".*cannot fit together/],
    [(a, all) => {
      all.conflicts[0].kind = 'total';
      a.items.push({width: 1, length: 1, class: all.classes[1]});
    }, /customer "A".*total conflict/],
  ];
  for (const [change, message] of faults) {
    const {stdout, stderr} = run(['solve', changed('five-customers', all => change(all.customers[0], all))], 2);
    assert.match(stderr, message);
    assert.equal(stdout, '');
  }
});

test('one customer, customers without items and customers at one place all work', () => {
  for (const preset of ['paper', 'tuned']) {
    const cost = change => json(['solve', changed('five-customers', change), '--preset', preset, ...QUICK]).cost;
    assert.equal(cost(all => { all.customers.length = 1; }), 6);
    assert.equal(cost(all => all.customers.forEach(one => delete one.items)), 26);
    assert.equal(cost(all => all.customers.forEach(one => Object.assign(one, {x: 0, y: 0}))), 0);
  }
});

test('bad usage has status 2 and names what is wrong', () => {
  const cases = [
    [[], /Usage/], [['slove'], /slove/], [['solve'], /INSTANCE/], [['solve', 'absent.json'], /absent.json: cannot read/],
    [['solve', '.'], /cannot read/], [['check', five], /PLAN/], [['check', five, five], /hazroute-instance/],
    ...[['--seed', '4294967296'], ['--seed', '-1'], ['--threads', '0'], ['--time-limit', 'soon'], ['--time-limit', '-1'],
      ['--vehicles', '0'], ['--preset', 'best'], ['--set', 'colour=red'], ['--floor', '3'], ['--fast']]
      .map(flag => [['solve', five, ...flag], new RegExp(flag[0] === '--set' ? 'colour' : flag[0].slice(2))]),
    [['solve', five, '--preset', 'paper', '--rotation'], /does not support rotation/],
  ];
  for (const [words, message] of cases) assert.match(run(words, 2).stderr, message);
});

test('the manual lists every flag of --help', () => {
  const manual = readFileSync(join(root, 'docs/command-line.md'), 'utf8');
  for (const name of ['solve', 'check', 'export', 'convert', 'generate']) {
    assert.match(run(['--help']).stdout, new RegExp(`^  ${name} `, 'm'));
    for (const [flag] of run([name, '--help']).stdout.matchAll(/(?<=^ {2})--[a-z-]+/gm)) {
      assert.match(manual, new RegExp(`\`${flag}[ \`]`));
    }
  }
});

test('a recipe of the generator keeps its meaning', () => {
  const plain = run(['generate', '--customers', '30', '--seed', '5', '--classes', '0']).stdout;
  const hazardous = run(['generate', '-', '--seed', '5'], 0, {input: plain}).stdout;
  assert.equal(hazardous, run(['generate', '--customers', '30', '--seed', '5']).stdout);
  // Published benchmarks are recipes, so what they draw may never change.
  const drawn = JSON.stringify(JSON.parse(hazardous));
  assert.equal(createHash('sha256').update(drawn).digest('hex').slice(0, 16), 'a02909e33e29b763');
});

test('a VRPLIB instance gives a solution file that checks', () => {
  save('tiny.vrp', 'DIMENSION : 3\nEDGE_WEIGHT_TYPE : EUC_2D\nCAPACITY : 5\nNODE_COORD_SECTION\n1 0 0\n2 1 1\n3 0 3\n' +
    'DEMAND_SECTION\n1 0\n2 4\n3 5\nDEPOT_SECTION\n1\n-1\n');
  run(['solve', 'tiny.vrp', ...QUICK, '--output', 'tiny.sol']);
  assert.match(read('tiny.sol'), /^Route #1: [12]\nRoute #2: [12]\nCost 8\n$/);
  run(['check', 'tiny.vrp', 'tiny.sol']);
  run(['check', 'tiny.vrp', 'tiny.sol', '--rounding', 'none'], 1);
});

test('a link carries the instance and its plan', () => {
  const link = run(['solve', five, ...QUICK, '--link-address', 'https://example.org/h/', '--output', 'linked.json']).stdout.trim();
  assert.ok(link.startsWith('https://example.org/h/#'));
  assert.deepEqual(json(['convert', link]), json(['convert', five]));
  assert.deepEqual(json(['export', link, '--json', '-']), JSON.parse(read('linked.json')));
  run(['check', five, save('link.txt', link)]);
  assert.match(run(['check', link.slice(0, -9)], 2).stderr, /cut off|damaged/);
});

test('on a terminal there is a progress line, and Ctrl-C returns the best plan', linux, () => {
  const terminal = `
import os, pty, sys
pid, fd = pty.fork()
if pid == 0: os.execv(sys.argv[1], sys.argv[1:])
seen = b''
while b'cost' not in seen: seen += os.read(fd, 999)
os.write(fd, b'\\x03')
try:
    while more := os.read(fd, 999): seen += more
except OSError: pass
print(seen.decode(), os.waitpid(pid, 0)[1])`;
  const shown = python('-c', terminal, command, 'solve', sample('waste-round'), '--time-limit', '1e6', '--output', 'stopped.json');
  assert.match(shown, /generation \d+: cost[^]*Stopped after[^]* 0\n$/);
  run(['check', sample('waste-round'), 'stopped.json']);
  assert.doesNotMatch(run(['solve', five, ...QUICK]).stderr, /generation/);
});

test('a killed run leaves the old file whole', async () => {
  save('old.json', 'old');
  const child = start(command, ['solve', 'slow.csv', '--capacity', '9', '--time-limit', '1e6', '--output', 'old.json'].map(
    word => word === 'slow.csv' ? save(word, 'customer,x,y,weight\ndepot,0,0,\nA,1,1,1\n') : word), {cwd: folder});
  await once(child.stderr, 'data');
  child.kill('SIGKILL');
  await once(child, 'exit');
  assert.equal(read('old.json'), 'old');
});

test('a write that fails leaves the old file, no stray file, and the plan on standard output', linux, () => {
  mkdirSync(join(folder, 'small'));
  save('small/plan.json', 'old');
  const {status, stdout, stderr} = spawn('sh', ['-c', 'ulimit -f 1; exec "$@"', 'sh', command, 'solve',
    sample('waste-round'), ...QUICK, '--output', 'small/plan.json']);
  assert.equal(status, 2);
  assert.match(stderr, /small\/plan.json: cannot write it/);
  assert.equal(JSON.parse(stdout).feasible, true);
  assert.equal(read('small/plan.json'), 'old');
  assert.deepEqual(readdirSync(join(folder, 'small')), ['plan.json']);
});

test('a full disk is reported', {skip: !existsSync('/dev/full')}, () => {
  const {status, stderr} = spawn('sh', ['-c', 'exec "$@" > /dev/full', 'sh', command, 'convert', five]);
  assert.equal(status, 2);
  assert.match(stderr, /the disk is full/);
});

test('an output that cannot work is refused before the run, and a symbolic link is followed', () => {
  const endless = ['--time-limit', '1e6'];
  assert.match(run(['solve', five, ...endless, '--output', 'no/such/plan.json'], 2).stderr, /Create its folder/);
  const own = changed('five-customers', () => {});
  assert.match(run(['solve', own, ...endless, '--output', `./${own}`], 2).stderr, /would replace/);
  symlinkSync(save('target.json', ''), join(folder, 'alias.json'));
  run(['convert', five, '--output', 'alias.json']);
  assert.ok(lstatSync(join(folder, 'alias.json')).isSymbolicLink());
  assert.equal(JSON.parse(read('target.json')).name, 'Five customers');
});

test('the sweep of the manual runs under GNU parallel, with one line for each run', () => {
  const sweep = readFileSync(join(root, 'docs/command-line.md'), 'utf8').match(/```sh\n(parallel [^`]*)```/)[1];
  mkdirSync(join(folder, 'instances'));
  mkdirSync(join(folder, 'bin'));
  symlinkSync(command, join(folder, 'bin/hazroute'));
  for (const id of ['five-customers', 'extra-vehicle']) save(`instances/${id}.json`, readFileSync(sample(id)));
  const env = {...process.env, PATH: `${join(folder, 'bin')}:${process.env.PATH}`, TMPDIR: undefined, HOME: folder};
  const {status, stderr} = spawn('bash', ['-c', sweep], {env});
  assert.equal(status, 0, stderr);
  const runs = read('runs.jsonl').trim().split('\n').map(line => JSON.parse(line));
  assert.equal(new Set(runs.map(one => [one.instance, one.preset, one.seed].join())).size, 2 * 2 * 3);
  for (const one of runs.filter(one => one.instance.includes('five'))) assert.deepEqual([one.cost, one.feasible], [26, true]);
});

test('--prove writes a bound, and the better plan that it finds', () => {
  const words = ['solve', sample('fill-the-gap'), '--preset', 'paper'];
  const [plain, proved] = [json(words), json([...words, '--prove'])];
  assert.deepEqual([plain.lower_bound, plain.optimal, plain.routes.length], [undefined, undefined, 2]);
  assert.deepEqual([proved.lower_bound, proved.optimal, proved.routes.length, proved.run],
                   [proved.cost, true, 1, undefined]);
  const hurried = json([...words, '--prove', '--time-limit', '0', '--summary']);
  assert.equal(hurried.optimal, false);
  assert.ok(hurried.lower_bound > 0 && hurried.lower_bound < proved.cost);
});
