// What `cmake --install` and CPack give, used from a folder outside the checkout.

import assert from 'node:assert/strict';
import {execFileSync} from 'node:child_process';
import {cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync} from 'node:fs';
import {tmpdir} from 'node:os';
import {dirname, join} from 'node:path';
import {after, test} from 'node:test';
import {nativeCommand, root} from '../browser/support/setup.js';

const build = dirname(nativeCommand);
const outside = mkdtempSync(join(tmpdir(), 'hazroute install '));
after(() => rmSync(outside, {recursive: true}));

const run = (...words) => execFileSync(words[0], words.slice(1), {cwd: outside, encoding: 'utf8'});

// One round of 5 + 5 + 6.
const INSTANCE = JSON.stringify({
  format: 'hazroute-instance', version: 1, vehicle: {capacity: 10}, depot: {x: 0, y: 0},
  customers: [{id: 'A', x: 3, y: 4, demand: 1}, {id: 'B', x: 6, y: 0, demand: 1}],
});
writeFileSync(join(outside, 'instance.json'), INSTANCE);

function assertCommandAndPage(prefix) {
  assert.equal(JSON.parse(run(join(prefix, 'bin/hazroute'), 'solve', 'instance.json', '--work', '1000')).cost, 16);
  const page = join(prefix, 'share/hazroute/page');
  const named = readFileSync(join(page, 'index.html'), 'utf8').match(/\w+-[0-9a-f]{12}\.\w+/g);
  assert.deepEqual(named.filter(name => !existsSync(join(page, name))), []);
  assert.match(readFileSync(join(prefix, 'share/doc/hazroute/notices/CLI11.txt'), 'utf8'), /Copyright/);
}

test('an installation, moved elsewhere, serves the command, the page and an outside project', () => {
  const prefix = join(outside, 'moved here');
  run('cmake', '--install', build, '--prefix', join(outside, 'first'));
  renameSync(join(outside, 'first'), prefix);
  assertCommandAndPage(prefix);

  cpSync(join(root, 'tests/package'), join(outside, 'project'), {recursive: true});
  run('cmake', '-S', 'project', '-B', 'project/build', '-G', 'Ninja', `-DCMAKE_PREFIX_PATH=${prefix}`);
  run('cmake', '--build', 'project/build');
  assert.equal(run('project/build/outsider', INSTANCE), '16 with 0 violations\n');
  assert.match(run('project/build/outsider', '{"format": '), /^refused: /);
});

test('the packages hold the command and the page', () => {
  run('cpack', '--config', join(build, 'CPackConfig.cmake'), '-B', join(outside, 'packages'));
  const made = ending => readdirSync(join(outside, 'packages')).find(name => name.endsWith(ending));
  mkdirSync(join(outside, 'tar'));
  run('tar', '-xf', join('packages', made('.tar.gz')), '-C', 'tar', '--strip-components=1');
  assertCommandAndPage(join(outside, 'tar'));
  if (existsSync('/etc/debian_version')) {
    run('dpkg-deb', '--extract', join('packages', made('.deb')), 'deb');
    assertCommandAndPage(join(outside, 'deb/usr'));
  }
});
