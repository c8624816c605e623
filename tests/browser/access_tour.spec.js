// Every screen, reached by keyboard alone and by touch alone: axe-core passes it, and its controls fit a finger.
// HAZROUTE_SCREENS=NAME,NAME chooses some, and HAZROUTE_SHOTS=FOLDER leaves a screenshot of each there.

import {readFileSync} from 'node:fs';
import {join} from 'node:path';
import {root} from './support/setup.js';
import {expect, test} from './support/test.js';

const AXE = readFileSync(join(root, 'node_modules/axe-core/axe.min.js'), 'utf8');
const LEAST_SIDE = 24;
const SHEET = 'customer\tx\ty\tweight\twidth\tlength\tclass\ndepot\t0\t0\nA\t3\t4\t200\t60\t60\t8\n';

// The controls to press, from the page at rest. "Menu/Row" is a row of that menu, or of More on a narrow screen.
const TOUR = {
  samples: ['Instance'],
  random: ['Instance', 'New random instance…'],
  benchmarks: ['Instance', 'Benchmark files…'],
  video: ['Export/Video…'],
  more: ['More'],
  shortcuts: ['Keyboard shortcuts'],
  theme: ['Theme'],
  about: ['About'],
  settings: ['Solve/Settings'],
  customers: ['Edit'],
  vehicle: ['Edit', 'Vehicle'],
  rules: ['Edit', 'Rules'],
  share: ['Share'],
  presets: ['Segregation rules'],
  together: ['Solve/Why not together?'],
  safety: ['Solve/What does safety cost?'],
  inside: ['Look inside'],
  compare: ['Solve/Compare'],
  study: ['Solve/Compare', 'Study'],
  family: ['Solve/Compare', 'Study', 'Random'],
  spreadsheet: [app => app.paste(SHEET)],
  play: ['Learn/By hand'],
  builder: ['Learn/Make an assignment', 'Start from…', 'From tours to routes'],
  results: ['Learn/Class results'],
  glossary: ['Learn/Glossary'],
  lessons: ['Learn/Lessons'],
  lesson: ['Learn/Lessons', '1. The problem'],
};

// The mirror differs only between wide and narrow, so axe-core need not see the last two.
const VISITORS = {
  'a keyboard, in the dark theme': {viewport: {width: 1280, height: 720}, colorScheme: 'dark'},
  'a phone': {viewport: {width: 390, height: 844}, hasTouch: true, isMobile: true},
  'a tablet': {viewport: {width: 820, height: 1180}, hasTouch: true, isMobile: true, axe: false},
  'a projector': {viewport: {width: 1024, height: 768}, hasTouch: true, projector: true, axe: false},
};

const controls = app => app.page.locator('#mirror [data-label]').evaluateAll(all =>
  all.map(one => ({label: one.dataset.label, ...one.getBoundingClientRect().toJSON()})));

async function byKeyboard(app, label) {
  if (await app.focused() !== label) await app.tabTo(label);
  await app.press('Enter');
}

async function byTouch(app, label) {
  for (let swipes = 0; swipes < 10; swipes++) {
    const seen = await app.widgets();
    if (seen.some(widget => widget.label === label && widget.height >= LEAST_SIDE)) break;
    const {x, width} = (await controls(app)).findLast(control => control.label === label);
    const y = Math.max(...seen.filter(widget => widget.x === x).map(widget => widget.y));
    await app.swipe({x: x + width / 2, y}, {x: x + width / 2, y: y - 200});
  }
  await app.tap(label);
}

async function reach(app, path, use) {
  const [label, menu] = path.split('/').reverse();
  await app.rest();
  const present = (await controls(app)).map(control => control.label);
  if (!present.includes(label)) await use(app, present.includes(menu) ? menu : 'More');
  await use(app, label);
}

async function inspect(app, name, axe) {
  await app.rest();
  const screen = app.page.viewportSize();
  if (process.env.HAZROUTE_SHOTS) {
    await app.page.screenshot({path: join(process.env.HAZROUTE_SHOTS, `${screen.width}-${name}.png`)});
  }
  const all = await controls(app);
  const labels = list => list.map(({label, width, height}) => `${label} (${width} × ${height})`);
  expect.soft(labels(all.filter(box => Math.min(box.width, box.height) < LEAST_SIDE)), `small in ${name}`).toEqual([]);
  // A spreadsheet's columns scroll sideways.
  const fixed = all.filter(box => !box.label.startsWith('Column '));
  expect.soft(labels(fixed.filter(box => box.left < 0 || box.right > screen.width)), `off screen in ${name}`).toEqual([]);
  if (!axe) return;
  const {violations} = await app.page.evaluate(() => window.axe.run({resultTypes: ['violations']}));
  expect.soft(violations.map(({id, nodes}) => `${id}: ${nodes[0].html}`), `axe-core in ${name}`).toEqual([]);
}

for (const [visitor, {axe = true, projector, ...options}] of Object.entries(VISITORS)) {
  test(`every screen serves ${visitor}`, async ({newVisitor}) => {
    test.slow();
    const app = await newVisitor({...options, reducedMotion: 'reduce'});
    const use = options.hasTouch ? byTouch : byKeyboard;
    await app.visit();
    await app.page.evaluate(AXE);
    if (projector) await app.press('Shift+P');
    await app.widget(/^generation 20 of 20/);
    await inspect(app, 'start', axe);
    for (const pane of options.viewport.width < 700 ? ['Packing', 'Generations', 'Diversity', 'Routes'] : []) {
      await app.tap(pane);
      await inspect(app, pane.toLowerCase(), axe);
    }
    for (const [name, steps] of Object.entries(TOUR)) {
      if (process.env.HAZROUTE_SCREENS?.split(',').includes(name) === false) continue;
      for (const step of steps) await (typeof step === 'string' ? reach(app, step, use) : step(app));
      await inspect(app, name, axe);
      for (let level = 0; level < 2; level++) await app.press('Escape');
    }
  });
}
