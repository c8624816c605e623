// `--history`, and the page of the docs that uses it.

import assert from 'node:assert/strict';
import {readFileSync} from 'node:fs';
import {delimiter, dirname, join} from 'node:path';
import {test} from 'node:test';
import {command, json, read, root, run, sample, save, spawn} from './support/command.js';

for (const preset of ['paper', 'tuned']) {
  test(`--history has a row for each child of ${preset}, and changes nothing`, () => {
    const words = ['solve', sample('welcome'), '--preset', preset, '--work', '300000', '--summary'];
    const summary = json([...words, '--history', 'history.csv']);
    assert.equal(summary.cost, json(words).cost);
    const [header, ...lines] = read('history.csv').trimEnd().split('\n');
    assert.equal(header, 'work,generation,best,mean,worst,delta,accepted');
    const rows = lines.map(line => line.split(',').map(Number));
    assert.ok(rows.length > 0);
    assert.equal(rows.length, summary.children);
    assert.equal(rows.filter(row => row[6] === 0).length, summary.rejected);
    for (const [at, [work, , best, mean, worst]] of rows.entries()) {
      assert.ok(summary.cost <= best + 1e-4 && best <= mean && mean <= worst, lines[at]);
      assert.ok(at === 0 || (work >= rows[at - 1][0] && best <= rows[at - 1][2]), lines[at]);
    }
  });
}

test('--history does not replace the instance', () => {
  const file = save('mine.json', readFileSync(sample('five-customers')));
  assert.match(run(['solve', file, '--history', file], 2).stderr, /would replace an input file/);
});

test('the notebook of the docs solves its data frame, plots the history, and embeds that run', () => {
  const [, code] = /```python\n(.*?)```/s.exec(readFileSync(join(root, 'docs/notebook.md'), 'utf8'));
  const look = 'print(json.dumps({"lines": len(axes.lines), "rows": len(history), "cost": plan["cost"], "html": embed._repr_html_()}))';
  const env = {...process.env, MPLBACKEND: 'agg', PATH: dirname(command) + delimiter + process.env.PATH};
  const result = spawn('/usr/bin/python3', ['-c', `${code}\n${look}`], {env});
  assert.equal(result.status, 0, result.stderr);
  const seen = JSON.parse(result.stdout.trimEnd().split('\n').at(-1));
  assert.equal(seen.lines, 3);
  assert.ok(seen.rows > 100);
  const [, address] = /src="([^"]*\?embed[^"]*#v1\.[^"]*)"/.exec(seen.html);
  assert.equal(json(['export', address, address, '--json', '-']).cost, seen.cost);
});
