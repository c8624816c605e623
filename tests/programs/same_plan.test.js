// A run is a pure function: the native command and the one in WebAssembly write the same plan, byte for byte.

import assert from 'node:assert/strict';
import {spawnSync} from 'node:child_process';
import {join} from 'node:path';
import {test} from 'node:test';
import {dataPath, nativeCommand, root, wasmCommand} from '../browser/support/setup.js';

const HANG_MILLISECONDS = 300_000;
const sample = name => join(root, 'assets/samples', `${name}.json`);

function planOf(command, words) {
  const {status, stdout, stderr} =
    spawnSync(command[0], [...command.slice(1), 'solve', ...words], {encoding: 'utf8', timeout: HANG_MILLISECONDS});
  assert.ok(status === 0 || (status === 1 && stdout), stderr);
  assert.ok(JSON.parse(stdout).routes.length > 0);
  return stdout;
}

const CASES = [
  ['conflicts', sample('welcome'), '--preset paper --seed 3'],
  ['latitudes and longitudes', sample('cities'), '--preset paper --work 100000'],
  ['conflicts', sample('waste-round'), '--preset tuned --seed 4000000000 --work 300000'],
  ['100 customers', sample('hundred-customers'), '--preset tuned --work 300000'],
  ['rotation and unloading order', sample('waste-round'), '--preset tuned --rotation --unloading-order --work 200000'],
  ['islands that swap members', sample('hundred-customers'), '--preset tuned --islands 2 --threads 2 --work 600000'],
  ['an Iori file', dataPath('iori/2l_cvrp0905.txt'), '--preset paper'],
  ['an Iori file', dataPath('iori/2l_cvrp0703.txt'), '--preset tuned --work 300000'],
  ['a VRPLIB file', dataPath('cvrplib/X-n101-k25.vrp'), '--preset tuned --work 300000'],
];

for (const [name, file, flags] of CASES) {
  test(`the same plan natively and in WebAssembly: ${name}, ${flags}`, {skip: !file && 'HAZROUTE_DATA is not set'}, () => {
    const words = [file, ...flags.split(' ')];
    assert.equal(planOf([process.execPath, wasmCommand], words), planOf([nativeCommand], words));
  });
}
