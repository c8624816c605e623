// Runs the built command in a scratch folder. HAZROUTE_COMMAND names another build than build/native.

import assert from 'node:assert/strict';
import {spawnSync} from 'node:child_process';
import {mkdtempSync, readFileSync, rmSync, writeFileSync} from 'node:fs';
import {tmpdir} from 'node:os';
import {join} from 'node:path';
import {after} from 'node:test';
import {nativeCommand as command, root} from '../../browser/support/setup.js';

export {command, root};
export const folder = mkdtempSync(join(tmpdir(), 'hazroute test '));
after(() => rmSync(folder, {recursive: true}));

export const sample = id => join(root, 'assets/samples', `${id}.json`);
export const read = name => readFileSync(join(folder, name), 'utf8');

/** Returns the name. */
export function save(name, bytes) {
  writeFileSync(join(folder, name), bytes);
  return name;
}

export function spawn(program, words, options = {}) {
  return spawnSync(program, words, {cwd: folder, encoding: 'utf8', maxBuffer: 1 << 28, ...options});
}

/** Fails unless it ends with this status. */
export function run(words, status = 0, options = {}) {
  const result = spawn(command, words, options);
  assert.equal(result.status, status, `hazroute ${words.join(' ')}\n${result.stdout}${result.stderr}`);
  return result;
}

export const json = (words, status = 0) => JSON.parse(run(words, status).stdout);

/** Runs Python with the system's packages, and returns what it prints. */
export function python(...words) {
  const result = spawn('/usr/bin/python3', words);
  assert.equal(result.status, 0, result.stdout + result.stderr);
  return result.stdout;
}

export const secondOpinion = (...words) => python(join(root, 'tests/check_plan.py'), ...words);
