// The floor's zones and shelves, the search of tuned, and the instances to try without a file.

import {execFileSync} from 'node:child_process';
import {existsSync, readFileSync} from 'node:fs';
import {join} from 'node:path';
import {nativeCommand} from './support/setup.js';
import {expect, test} from './support/test.js';

test.use({contextOptions: {reducedMotion: 'reduce'}});

async function welcome(app) {
  await app.visit();
  await app.widget(/ · solved in /);
  await app.rest();
}

async function enter(app, label, text) {
  await app.click(label);
  await app.press('Control+a');
  await app.type(text);
  await app.press('Enter');
}

test('the bar has eight entries, and Export five rows', async ({app}) => {
  await welcome(app);
  expect((await app.widgets()).filter(one => one.y < 48).map(one => one.label))
    .toEqual(['Instance', 'Open', 'Edit', 'Solve', 'Learn', 'Export', 'Share', 'More']);
  await app.click('Export');
  await app.widget('Video…');
  await expect.poll(async () => (await app.text()).split('\n').filter(line => /^(Load sheets|Data|SVG|PNG|To play)$/.test(line))).toHaveLength(5);
});

test('a class that is chosen in the legend stays chosen, and a second click lets it go', async ({app}) => {
  await welcome(app);
  const rest = async () => {
    await app.hover({x: 1, y: 1});
    await app.rest();
    return (await app.pixels('Floor')).data;
  };
  const before = await rest();
  await app.click(/^Legend: 8/);
  expect((await rest()).equals(before)).toBe(false);
  await app.widget(/class 8/i);
  await app.click(/^Legend: 8/);
  expect((await rest()).equals(before)).toBe(true);
});

test('a loading steps by shelf, and all floors show at once', async ({app}) => {
  await welcome(app);
  for (const shelf of [1, 2]) {
    await app.click('Next shelf');
    await app.rest();
    await app.widget(new RegExp(`^Item \\d+ of \\d+ · shelf ${shelf} · `));
  }
  await app.click('Previous shelf');
  await app.widget(/ · shelf 1 · /);
  await app.click('Maximise Packing');
  await app.click('All floors');
  const {routes} = await app.plan();
  expect((await app.labels()).filter(label => /^Floor \d+$/.test(label))).toHaveLength(routes.length);
  await app.click('Floor 3');
  await expect.poll(() => app.text()).toContain(`Vehicle 3 of ${routes.length}`);
});

test('a random instance is the one that its command line makes, and tuned shows how it is solved', async ({app}) => {
  await welcome(app);
  for (const label of ['Instance', 'New random instance…', 'corner', 'clustered', '4', 'Another']) await app.click(label);
  const preview = (await app.pixels('Preview')).data;
  await enter(app, 'Customers', '30');
  expect((await app.pixels('Preview')).data.equals(preview)).toBe(false);
  const {label: line} = await app.widget(/^hazroute generate /);
  expect(line).toContain('--customers 30 --depot-position corner --clustering clustered --item-class 4');
  await app.click('Copy command');
  await app.widget('Command copied.');
  expect(await app.clipboard()).toBe(line);
  await app.click('Solve it');
  await app.widget(/^30 customers/);
  await app.click('Export');
  expect((await app.download('Instance as JSON')).bytes.toString()).toBe(execFileSync(nativeCommand, line.split(' ').slice(1)).toString());

  await app.solve({preset: 'tuned', seed: 1, work: 3_000_000});
  await app.widget(/^temperature [\d.]+ → [\d.]+$/);
  const plan = await app.plan();
  await app.click('As shelves');
  await app.widget('The same goods, by shelves');
  expect(await app.plan()).toEqual(plan);
  await app.click('Show ruin and recreate');
  await app.widget(/^put back, [\d.]+ shorter$/);

  await app.reload();
  await app.widget(/^30 customers/);
});

test('the chart says while the plan is over the fleet limit', async ({app}) => {
  await welcome(app);
  const instance = JSON.parse(execFileSync(nativeCommand, ['generate', '--customers', '12', '--seed', '2']));
  await app.open(JSON.stringify(instance), 'twelve.json');
  const {routes} = await app.solve({preset: 'paper', seed: 1});
  expect((await app.labels()).join()).not.toContain('over the fleet limit');
  await app.click('Settings');
  await enter(app, 'Vehicles', String(routes.length - 1));
  await app.click('paper');
  await app.widget(/^Shaded: over the fleet limit/);
});

test('a benchmark file is known under any name, and its result stands beside the best known cost', async ({app}) => {
  const path = join(process.env.HAZROUTE_DATA ?? '', 'iori/2l_cvrp0102.txt');
  test.skip(!existsSync(path), 'HAZROUTE_DATA is not set');
  await welcome(app);
  await app.open(readFileSync(path, 'utf8'), 'mine.txt');
  await app.widget(/2l_cvrp0102, 2\|UO\|L: the best known cost is 278\.73 \(Wei et al\., 2018/);
  expect((await app.solve({preset: 'tuned', seed: 1, work: 1_000_000})).cost).toBeCloseTo(278.73);
  await app.widget('equals the best known');
  await app.click('Add hazard classes');
  await app.widget(/the limit of 3 vehicles is lifted/);
  expect((await app.labels()).join()).not.toContain('best known');
});
