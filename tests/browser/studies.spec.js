// Studies as own work and as guests, beside their command lines, and what Compare says of runs that it has not done.

import {execFileSync} from 'node:child_process';
import {mkdirSync, readFileSync, writeFileSync} from 'node:fs';
import {delimiter, dirname, join} from 'node:path';
import {csvRows} from './support/csv.js';
import {mouse} from './support/lessons.js';
import {nativeCommand, root} from './support/setup.js';
import {smallRound, visitSolved} from './support/small_round.js';
import {expect, test} from './support/test.js';

async function openStudy(app, name) {
  await visitSolved(app, {...smallRound(), name});
  await app.click('Compare');
  await app.click('Study');
  await mouse(app).enter('Seeds', '2');
}

test('a finished study outlasts another\'s link and a reload; the link fills the form with all its values', async ({app, newVisitor}) => {
  const other = await newVisitor();
  await openStudy(other, 'Theirs');
  for (const label of ['Variants to compare', 'Any one setting']) await other.click(label);
  await mouse(other).enter('Values', '4 6 8 9');
  await other.click('Run the study');
  await other.widget(/8 runs done$/);
  const link = await other.shareUrl();
  await other.page.close();

  await openStudy(app, 'Mine');
  await app.click('Run the study');
  const mine = /^Mine .* 4 runs done$/;
  await app.widget(mine);
  await app.visit(link);
  await app.widget(/^Theirs .* 8 runs from a link/);
  await expect(app.page.locator('#mirror [data-label="Values"]')).toHaveValue('4 6 8 9');
  await app.click('Your studies');
  await app.click(/^1\. Does population management help\? Mine/);
  await app.widget(mine);

  await app.visit();
  await app.reload();
  await app.click('Compare');
  await app.click('Study');
  await app.widget(mine);
});

test('cancelling “Check here” leaves a link\'s conclusion', async ({app, newVisitor}) => {
  await openStudy(app, 'Theirs');
  await mouse(app).enter('Seeds', '6');
  await mouse(app).enter('Work per run', '20000');
  await app.click('Run the study');
  await app.widget(/12 runs done$/);
  const conclusion = (await app.widget(/tied on every seed/)).label;

  const reader = await newVisitor();
  // Workers that are told nothing never answer, so the check is still under way when it is cancelled.
  await reader.page.addInitScript(() => { Worker.prototype.postMessage = () => {}; });
  await reader.visit(await app.shareUrl());
  await reader.click('Check here');
  await reader.widget(/12 runs from a link, 0 checked here, on /);
  await reader.click('Cancel');
  await reader.widget(/12 runs from a link, not checked here$/);
  await reader.widget(conclusion);
});

test('a study counts the files that it could not read, and a phone shows why', async ({newVisitor}) => {
  const app = await newVisitor({viewport: {width: 390, height: 664}, reducedMotion: 'reduce'});
  const bytes = JSON.stringify(smallRound());
  await app.visit();
  await app.drop({name: 'a.json', bytes}, {name: 'b.json', bytes},
                 ...['c', 'd', 'e'].map(name => ({name: `${name}.json`, bytes: bytes.slice(0, 200)})));
  await app.widget(/ 2 runs done, 3 could not be run$/);
  const [good, bad] = [await app.widget(/^Instance a\.json/), await app.widget(/^Instance c\.json, .*line 1/)];
  expect(bad.height).toBeGreaterThan(good.height + 12);
});

/** Runs the study's command line in a folder with these files, and expects the figures of its CSV. Returns the rows. */
async function expectSameByCommand(app, files = []) {
  await app.click('Results as…');
  const rows = csvRows((await app.download('CSV')).bytes);
  await app.click('Results as…');
  await app.click('Command line');
  const folder = test.info().outputPath('study');
  mkdirSync(folder, {recursive: true});
  for (const file of files) writeFileSync(join(folder, file.name), file.bytes);
  const env = {...process.env, PATH: dirname(nativeCommand) + delimiter + process.env.PATH};
  execFileSync('bash', ['-c', await app.clipboard()], {cwd: folder, env, stdio: 'pipe'});
  const runs = readFileSync(join(folder, 'runs.jsonl'), 'utf8').trim().split('\n').map(line => JSON.parse(line));
  expect(runs.map(run => [run.seed, run.cost.toFixed(4), run.vehicles, run.work]))
    .toEqual(rows.map(row => [Number(row.seed), Number(row.cost).toFixed(4), Number(row.vehicles), Number(row.work)]));
  return rows;
}

async function runReady(app, name, runs) {
  await app.visit();
  for (const label of ['Compare', 'Study', 'Ready studies', name, 'Run the study']) await app.click(label);
  const status = async () => (await app.labels()).join('\n');
  await expect.poll(status, {timeout: 60_000}).toMatch(new RegExp(` [1-9]\\d+ of ${runs} runs`));
  await app.reload();
  for (const label of ['Compare', 'Study']) await app.click(label);
  await app.widget(/Stopped after [1-9]/);
  await app.click('Continue');
  await expect.poll(status, {timeout: 200_000, intervals: [1000]}).toContain(`${runs} runs done`);
}

const mean = values => values.reduce((sum, value) => sum + value, 0) / values.length;

test('“Does Δ matter?” has 20 instances × 2 variants × 5 seeds, outlasts a reload, and agrees with its command line, the lesson and the guide', async ({app}) => {
  test.slow();
  await runReady(app, 'Does Δ matter?', 200);
  const rows = await expectSameByCommand(app);
  const instances = [...new Set(rows.map(row => row.instance))];
  expect(instances).toHaveLength(20);
  const cost = (instance, variant) =>
    mean(rows.filter(row => row.instance === instance && row.variant === variant).map(row => Number(row.cost)));
  const count = sign => instances.filter(one => sign * (cost(one, 'Δ off') - cost(one, 'Δ on')) > 1e-4).length;
  await app.widget(new RegExp(`^“Δ on” won on ${count(1)} instances, tied on ${20 - count(1) - count(-1)} and lost on ${count(-1)};`));
  await app.widget('No clear difference between “Δ off” and “Δ on”.');
  expect(readFileSync(join(root, 'assets/lessons/08-diversity.json'), 'utf8')).toContain('it finds no clear difference');
  expect(readFileSync(join(root, 'docs/teaching.md'), 'utf8')).toMatch(/Does Δ matter\?.*Compare → Study → Ready studies.*no clear difference/);
});

test('“What does conflict density cost?” plots a price that grows with the density', async ({app}) => {
  test.slow();
  await runReady(app, 'What does conflict density cost?', 96);
  await app.widget('Gaps by instance');
  const rows = (await expectSameByCommand(app)).filter(row => row.variant === 'Safety distance 4');
  const gap = density => mean(rows.filter(row => row.varied === density).map(row => Number(row.gap_percent)));
  expect(gap('0')).toBeLessThan(1);
  expect(gap('100')).toBeGreaterThan(20);
});

test('files with added classes, and an option of the instance, agree with their command line', async ({app}) => {
  const plain = {...JSON.parse(readFileSync(join(root, 'assets/samples/five-customers.json'), 'utf8'), (key, value) =>
    ['class', 'classes', 'conflicts', 'safety_distance'].includes(key) ? undefined : value)};
  const files = [{name: '-it\'s {1} $HOME.json', bytes: JSON.stringify(plain)}, {name: 'b.json', bytes: JSON.stringify(smallRound())}];
  await app.page.setViewportSize({width: 1280, height: 900});
  await app.visit();
  for (const label of ['Compare', 'Study', 'Files']) await app.click(label);
  await app.drop(...files);
  for (const label of ['Add hazard classes', 'Variants to compare', 'With and without rotation']) await app.click(label);
  await mouse(app).enter('Work per run', '5000');
  await app.click('Run the study');
  await app.widget(/ 20 runs done$/);
  await expectSameByCommand(app, files);
  await app.click(/^Instance b\.json/);
  await expect.poll(async () => (await app.plan())?.run?.work).toBe(5000);
});
