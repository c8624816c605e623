// Each exercise and assignment of docs/teaching.md, done as it is written. Exercise 4 is in studies.spec.js.

import {readFileSync} from 'node:fs';
import {join} from 'node:path';
import {copied} from './support/games.js';
import {mouse} from './support/lessons.js';
import {root} from './support/setup.js';
import * as student from './support/student.js';
import {expect, test} from './support/test.js';

test.use({contextOptions: {reducedMotion: 'reduce'}});

const guide = readFileSync(join(root, 'docs/teaching.md'), 'utf8');

/** The cells of the guide's row that starts so, and the words that it sets in italics or bold. */
function row(first) {
  const cells = guide.split('\n').find(line => line.startsWith(`| ${first} |`)).split('|').slice(2, -1).map(cell => cell.trim());
  return {cells, marked: [...cells[0].matchAll(/\*+([^*]+)\*+/g)].flatMap(match => match[1].split(' → '))};
}

async function openSample(app, title) {
  await app.visit();
  await app.click('Instance');
  await app.click(title);
}

test('exercise 1: the safety distance at which one vehicle is enough', async ({app}) => {
  const {cells, marked: [sample, button, tab]} = row(1);
  const distance = parseInt(cells[1]);
  await openSample(app, sample);
  for (const label of [button, tab]) await app.click(label);
  for (const [tried, vehicles] of [[distance + 1, 2], [distance, 1]]) {
    await mouse(app).enter('Safety distance (cm)', String(tried));
    expect((await app.solve({preset: 'tuned', work: 100_000})).routes).toHaveLength(vehicles);
  }
});

test('exercise 2: two tours split by hand, and their routes laid on the map', async ({app}) => {
  const {cells, marked: [sample]} = row(2);
  const {depot, customers} = JSON.parse(readFileSync(join(root, 'assets/samples/five-customers.json'), 'utf8'));
  const leg = (from = depot, to = depot) => Math.hypot(from.x - to.x, from.y - to.y);
  const tours = cells[0].match(/[A-E]( [A-E]){4}/g);
  expect(tours).toHaveLength(2);
  await openSample(app, sample);
  for (const label of ['By hand', 'Route']) await app.click(label);
  for (const tour of tours) {
    const {length, routes} = student.split(tour.split(' ').map(id => customers.find(one => one.id === id)), one => one.demand, leg);
    expect(cells[1]).toContain(`${length} (${routes.map(route => route.map(one => one.id).join(' ')).join(', ')})`);
    for (const label of routes.flatMap(route => [...route.map(one => `Customer ${one.id}`), 'Depot'])) await app.click(label);
    await app.widget(`Solved: ${length}.00`);
    await app.click('Start again');
  }
});

test('exercise 3: a member\'s OX child, written down beforehand', async ({app}) => {
  const {marked: [sample, , button]} = row(3);
  await openSample(app, sample);
  await app.widget(/^generation 20 of 20/);
  await app.rest();
  await app.click((await app.labels()).find(label => /^Member \d{3}$/.test(label)));
  await app.click(button);
  await app.widget(/^The first tournament/);
  for (const label of ['Next part', 'Next step']) await app.click(label);
  const [, from, to] = /(\d+) to place (\d+)/.exec((await app.widget(/^Chance picks the slice/)).label).map(Number);
  const genes = async title => (await app.widget(new RegExp(`^${title}.*: `))).label.split(': ')[1].split(' ');
  const child = student.orderCrossover(await genes('Parent 1 · '), await genes('Parent 2 · '), from, to);
  expect(child).toHaveLength(20);
  for (const label of ['Next part', 'Previous step']) await app.click(label);
  await app.widget(`Child: ${child.join(' ')}`);
});

test('exercise 5: of the parts, the packer is worth most', async ({app}) => {
  const {cells, marked: [drawer, sample]} = row(5);
  expect(cells[1]).toMatch(/^The packer/);
  await app.page.setViewportSize({width: 1280, height: 1900});
  await openSample(app, sample);
  await app.click(drawer);
  const parts = {crossover: ['route exchange', 'order'], split: ['packing aware', 'cutting'],
    improvement: ['ruin recreate', 'local search'], packer: ['strong', 'shelf']};
  const costs = [];
  for (const [part, [other, usual]] of Object.entries(parts)) {
    await app.click(other);
    const plan = await app.solve({});
    expect(plan.run.settings[part]).toBe(other.replace(' ', '_'));
    costs.push(plan.cost);
    await app.click(usual);
  }
  expect(costs.pop()).toBeLessThan(Math.min(...costs) - 10);
});

test('exercise 6: a pinwheel takes paper a second vehicle, also from its link', async ({app, newVisitor}) => {
  expect(row(6).cells[1]).toContain('four 2 × 3 and 3 × 2 items in a pinwheel on a 5 × 5 floor');
  const customers = [[2, 3], [3, 2], [2, 3], [3, 2]].map(([width, length], at) => ({id: `C${at}`, x: 10, y: at, demand: 1, items: [{width, length}]}));
  await app.visit();
  await app.open(JSON.stringify({format: 'hazroute-instance', version: 1, vehicle: {width: 5, length: 5, capacity: 9}, depot: {x: 0, y: 0}, customers}), 'mine.json');
  expect((await app.solve({preset: 'paper'})).routes).toHaveLength(2);
  const teacher = await newVisitor();
  await teacher.visit(await copied(app, 'Share'));
  expect((await teacher.solve({preset: 'tuned', work: 100_000})).routes).toHaveLength(1);
});

const typed = solve => async app => mouse(app).enter('Your answer', await solve(app));
const words = typed(() => 'In my own words.');

/** For each step what the student does, and the marks that the teacher then sees. A game is solved, but not well. */
const HOMEWORK = {
  'Packing with conflicts': [[typed(student.classOrder), typed(student.nextItem), app => app.click('Load item 1 of 1'), words], '1 · 1 · 0 · text'],
  'From tours to routes': [[app => app.widget(/Split cuts it into .*\|/), typed(student.splitRoutes),
    app => app.click(/The order of the customers/), app => student.singleTrips(app, 8)], '1 · 1 · 0\\.\\d+'],
  'Children and diversity': [[typed(student.oxChild), typed(student.pairsBroken), async app => app.click(await student.admission(app)), words],
    '1 · 1 · 1 · text'],
};

for (const [title, [steps, marks]] of Object.entries(HOMEWORK)) {
  test(`the assignment “${title}” is shared, done and marked`, async ({app, newVisitor}) => {
    await app.visit();
    for (const label of ['Make an assignment', 'Start from…', title]) await app.click(label);
    const eve = await newVisitor({reducedMotion: 'reduce'});
    await eve.visit(await copied(app, 'Share it'));
    for (const [at, step] of steps.entries()) {
      await eve.widget(`Step ${at + 1} of ${steps.length}`);
      if ((await eve.labels()).includes('Your name')) await mouse(eve).enter('Your name', 'Eve');
      await step(eve);
      await eve.click('Continue');
    }
    await app.paste(await copied(eve, 'Hand in'));
    await app.widget(new RegExp(`^Eve: [\\d.]+ of ${row(title).cells.at(-1)} · ${marks}$`));
  });
}
