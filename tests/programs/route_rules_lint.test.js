// The lint that keeps a route's limits out of the search.
import assert from 'node:assert/strict';
import {spawnSync} from 'node:child_process';
import {mkdirSync, mkdtempSync, rmSync, writeFileSync} from 'node:fs';
import {tmpdir} from 'node:os';
import {dirname, join} from 'node:path';
import {test} from 'node:test';
import {fileURLToPath} from 'node:url';

const script = fileURLToPath(new URL('../../.ci/route_rules.py', import.meta.url));

function lint(file, code) {
  const root = mkdtempSync(join(tmpdir(), 'hazroute-lint-'));
  try {
    mkdirSync(dirname(join(root, file)), {recursive: true});
    writeFileSync(join(root, file), code);
    return spawnSync('python3', [script, file], {cwd: root, encoding: 'utf8'});
  } finally {
    rmSync(root, {recursive: true});
  }
}

test('a search that reads a limit itself fails the lint, with its line', () => {
  for (const code of [
    'return sum <= problem.instance().vehicle.capacity;',
    'sum += customers[0].demand;',
    'return rules.freight(a).weight < room->weight;',
    'const Points most = whole_points(1000);',
  ]) {
    const result = lint('core/routing/ruin/move.cpp', `/* one\n two */\n${code}\n`);
    assert.equal(result.status, 1, code);
    assert.match(result.stderr, /^core\/routing\/ruin\/move\.cpp:3: .* belongs to core\/rules/);
  }
});

test('asking the rules passes, and so do comments and the rules themselves', () => {
  const asking = '// The demand must fit the capacity.\nreturn rules.allows(freight + rules.freight(customer));\n';
  assert.equal(lint('core/routing/move.cpp', asking).status, 0);
  assert.equal(lint('core/rules/freight.cpp', 'return vehicle.capacity;\n').status, 0);
});
