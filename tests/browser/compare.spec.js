import {existsSync, readFileSync} from 'node:fs';
import {mouse} from './support/lessons.js';
import {expect, test} from './support/test.js';

const BLUE = 0x0072B2;
const ORANGE = 0xE69F00;
const read = path => readFileSync(new URL(path, import.meta.url), 'utf8');
const sample = read('../../assets/samples/waste-round.json');
const five = read('../../assets/samples/five-customers.json');
const iori = digits => `${process.env.HAZROUTE_DATA}/iori/2l_cvrp${digits}.txt`;

test.use({contextOptions: {reducedMotion: 'reduce'}});

/** Rows as objects. Quoted cells may hold commas and doubled quotes. */
function readCsv(bytes) {
  const [names, ...rows] = bytes.toString().replace(/^\uFEFF/, '').trimEnd().split('\r\n').map(line =>
    [...line.matchAll(/(?:^|,)(?:"((?:[^"]|"")*)"|([^,]*))/g)].map(cell => cell[1]?.replaceAll('""', '"') ?? cell[2]));
  for (const row of rows) expect(row).toHaveLength(names.length);
  return rows.map(row => Object.fromEntries(names.map((name, column) => [name, row[column]])));
}

async function exported(app, format) {
  await app.click('Results as…');
  return (await app.download(format)).bytes;
}

async function expectPlanToCost(app, cost) {
  await expect.poll(async () => (await app.plan())?.cost, {timeout: 60_000}).toBeCloseTo(cost, 3);
}

test('two kept runs stand side by side on one timeline, and their link replays both', async ({app, newVisitor}) => {
  await app.visit();
  await app.open(sample, 'round.json');
  const first = await app.solve({preset: 'paper', seed: 1});
  const second = await app.solve({preset: 'paper', seed: 2});
  await app.click('Compare');
  await app.widget('Seed: 1 against 2');
  const cost = async (who, side) => parseFloat((await who.widget(new RegExp(`^${side}: [\\d.]+ `))).label.slice(3));
  expect(await cost(app, 'A')).toBeCloseTo(first.cost, 0);
  expect(await cost(app, 'B')).toBeCloseTo(second.cost, 0);
  const curves = await app.pixels('Curves of both');
  expect(curves.count(BLUE, 30)).toBeGreaterThan(200);
  expect(curves.count(ORANGE, 30)).toBeGreaterThan(200);

  await app.click('Run B');
  await app.click('With Δ off');
  await app.widget('Population management: on against off');
  await app.widget(/^B: At its end/);
  await app.click('Timeline of both', {x: 0.4, y: 0.5});
  const moment = (await app.labels()).filter(label => /^[AB]: /.test(label));
  expect(moment.join()).toMatch(/A: Generation \d+ .*B: Generation \d+ /);

  const reader = await newVisitor();
  await reader.visit(await app.shareUrl());
  for (const label of moment) await reader.widget(label);
  await reader.click('Open run A');
  await expectPlanToCost(reader, first.cost);
});

test('a study is cancelled, continued, exported, shared and checked', async ({app, newVisitor}) => {
  const name = '=1+1 <b>100%s</b> a##b';
  await app.visit();
  await app.open(JSON.stringify({...JSON.parse(sample), name}), 'round.json');
  await app.solve({preset: 'paper'});
  await app.click('Compare');
  await app.click('Study');
  await mouse(app).enter('Seeds', '6');
  await mouse(app).enter('Work per run', '900000000');
  await app.click('Run the study');
  await app.widget(/0 of 12 runs, on \d+ core/);
  await app.click('Cancel');
  await app.widget(/Stopped after 0 of 12 runs/);
  await app.click('Continue');
  await app.widget(/0 of 12 runs, on \d+ core/);

  await mouse(app).enter('Work per run', '20000');
  await app.click('Run the study');
  expect((await app.widget(/12 runs done$/)).label).toContain(name);
  const rows = readCsv(await exported(app, 'CSV'));
  expect(rows.map(row => `${row.seed} ${row.population_management}`))
    .toEqual([1, 2, 3, 4, 5, 6].flatMap(seed => [`${seed} false`, `${seed} true`]));
  expect(rows[0].instance).toBe(`'${name}`);
  const seeds = sign => [0, 2, 4, 6, 8, 10].filter(row => sign * (rows[row].cost - rows[row + 1].cost) > 1e-6).length;
  const [won, lost] = [seeds(1), seeds(-1)];
  const evidence = (await app.widget(/^“Δ on” won on/)).label;
  expect(evidence).toMatch(new RegExp(`won on ${won} seeds?, tied on ${6 - won - lost} and lost on ${lost};`));
  const latex = (await exported(app, 'LaTeX')).toString();
  expect(latex).toContain(String.raw`=1+1 \textless{}b\textgreater{}100\%s\textless{}/b\textgreater{} a\#\#b`);
  expect(latex).toContain(`& ${won}/${6 - won - lost}/${lost} &`);
  expect((await app.pixels('Time to target')).count(BLUE, 30)).toBeGreaterThan(100);

  const reader = await newVisitor();
  await reader.visit(await app.shareUrl());
  await reader.widget(evidence);
  await reader.widget(/12 runs from a link, not checked here$/);
  await reader.click('Check here');
  await reader.widget(/the same figures as in the link$/);
  await reader.click('Δ on: open its best run');
  await expectPlanToCost(reader, Math.min(...rows.filter(row => row.variant === 'Δ on').map(row => Number(row.cost))));
});

test('the other kinds of variants run', async ({app}) => {
  await app.visit();
  await app.open(five, 'five.json');
  await app.solve({preset: 'paper'});
  await app.click('Compare');
  await app.click('Study');
  await mouse(app).enter('Seeds', '2');
  for (const label of ['Variants to compare', 'NG, NP and α in nine runs']) await app.click(label);
  await app.click('Run the study');
  await app.widget(/unequal work · 18 runs done$/);
  await app.widget('NG 20, NP 20, α 1: open its best run');
  for (const label of ['Variants to compare', 'Shelf against strong packer']) await app.click(label);
  await app.click('Run the study');
  await app.widget(/work each · 4 runs done$/);
  expect(readCsv(await exported(app, 'CSV')).map(row => row.packer)).toEqual(['shelf', 'strong', 'shelf', 'strong']);
});

test('a study of files lists a bad file, and a name does not make a file one of Iori\'s', async ({app}) => {
  await app.visit();
  await app.drop({name: '2l_cvrp0101.txt', bytes: sample}, {name: 'cut.json', bytes: sample.slice(0, 300)});
  await app.widget(/1 run done, 1 could not be run$/);
  await app.widget(/^Instance cut\.json, .*line \d+/);
  const [row] = readCsv(await exported(app, 'CSV'));
  expect(row).toMatchObject({best_known: '', remark: 'not the published file'});
  await app.click(/^Instance 2l_cvrp0101\.txt/);
  await expectPlanToCost(app, Number(row.cost));
});

test('dropped Iori files become the paper\'s tables, and a row opens its run', async ({app, newVisitor}) => {
  test.skip(!existsSync(iori('0101')), 'HAZROUTE_DATA is not set');
  await app.visit();
  await app.drop(...['0101', '0102', '0103', '0104', '0105'].map(iori), {name: 'x.txt', bytes: readFileSync(iori('0201'))});
  await app.widget(/6 runs done$/);
  await app.widget(/^Group 2, Best known 334\.96, Paper 334\.96, .*x\.txt holds 2l_cvrp0201$/);
  const rows = readCsv(await exported(app, 'CSV')).filter(row => row.paper_table === '3');
  const mean = (rows.reduce((sum, row) => sum + Number(row.cost), 0) / 4).toFixed(2);
  expect((await exported(app, 'LaTeX')).toString()).toContain(`1 & 281.23 & 286.89 & 2.01 & 1.30 & ${mean} &`);

  const reader = await newVisitor();
  await reader.visit(await app.shareUrl());
  await reader.click(new RegExp(`^Group 1, Best known 281.23, Paper 286.89, .*Ours ${mean}`));
  await reader.click(/^Group 1, class 3/);
  await expectPlanToCost(reader, Number(rows[1].cost));
});

test('the keyboard alone moves the timeline and runs a study', async ({app}) => {
  await app.visit();
  await app.open(five, 'five.json');
  await app.solve({preset: 'paper', seed: 1});
  await app.solve({preset: 'paper', seed: 2});
  for (const label of ['Compare', 'Two runs']) {
    await app.tabTo(label);
    await app.press('Enter');
  }
  await app.widget(/^B: At its end/);
  await app.tabTo('Timeline of both');
  await app.press('ArrowLeft');
  await app.widget(/^[AB]: Generation \d+/);
  await app.tabTo('Study', 'Shift+Tab');
  await app.press('Enter');
  await app.tabTo('Seeds');
  await app.press('Control+a');
  await app.type('2');
  await app.tabTo('Run the study');
  await app.press('Enter');
  await app.widget(/ 4 runs done$/);
  expect(await app.text()).toMatch(/The median cost is [\d.]+ and the best [\d.]+\./);
});

test('on a phone, a tap on a dot opens that run', async ({newVisitor}) => {
  const app = await newVisitor({viewport: {width: 390, height: 844}, hasTouch: true, reducedMotion: 'reduce'});
  await app.visit(read('../compare/links/experiment-1.txt'));
  await app.tap('Δ on, seed 2');
  await expect.poll(async () => (await app.plan())?.run, {timeout: 60_000}).toMatchObject({seed: 2});
});
