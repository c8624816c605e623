// The files of the built page.

import assert from 'node:assert/strict';
import {createHash} from 'node:crypto';
import {readFileSync} from 'node:fs';
import {join} from 'node:path';
import {test} from 'node:test';
import {gzipSync} from 'node:zlib';
import {dist} from '../browser/support/setup.js';

const read = name => readFileSync(join(dist, name));
const loaded = new Set(read('index.html').toString().match(/(?<=")[\w-]+\.(js|css|wasm|bin|html)(?=")/g));

test('every file that the page loads is named by its content, so releases cannot mix', () => {
  assert.equal(loaded.size, 5);
  for (const name of loaded) {
    assert.ok(name.includes(createHash('sha256').update(read(name)).digest('hex').slice(0, 12)), name);
  }
});

test("the page and the one-file page carry every dependency's licence", () => {
  for (const file of ['notices.txt', 'hazroute.html']) {
    const text = read(file).toString();
    for (const name of ['Dear ImGui', 'SDL', 'JSON for Modern C++', 'zlib', 'pugixml', 'Inter', 'Fork Awesome']) {
      assert.ok(text.includes(`${name}\n${'='.repeat(name.length)}\n`), `${name} in ${file}`);
    }
  }
});

test('a first visit transfers at most 2 MB, gzipped', () => {
  const fetched = ['index.html', ...[...loaded].filter(name => !name.endsWith('.html'))];
  const bytes = fetched.reduce((sum, name) => sum + (name.endsWith('.bin') ? read(name) : gzipSync(read(name))).length, 0);
  assert.ok(bytes <= 2_000_000, `${bytes} bytes`);
});
