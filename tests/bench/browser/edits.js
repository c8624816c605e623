// Times edits at 50 customers, from the mouse event to the solver's first checked plan. Prints JSON.

import {readFile} from 'node:fs/promises';
import {join} from 'node:path';
import {root} from '../../browser/support/setup.js';
import {report, withVisitors} from './visitors.js';

const CUSTOMERS = 50;
const REPEATS = 8;

/** Clicks there, or drags from `from` to there. Gives the milliseconds from the event that makes the edit. */
async function timed(app, event, to, from = to) {
  await app.press('s');
  await app.hover(from);
  await app.rest();
  await app.page.evaluate(event => {
    const before = JSON.stringify(hazroute.plan().run);
    globalThis.answered = new Promise((resolve, reject) => addEventListener(event, ({timeStamp}) => {
      setTimeout(() => reject(new Error(`No new plan within 10 s of the ${event}. The run is ${before}`)), 10_000);
      const timer = setInterval(() => {
        const run = hazroute.plan()?.run;
        if (!run || JSON.stringify(run) === before) return;
        clearInterval(timer);
        resolve(performance.now() - timeStamp);
      }, 4);
    }, {capture: true, once: true}));
  }, event);
  await app.page.mouse.down();
  if (from !== to) {
    await app.frames(1);
    await app.page.mouse.move(to.x, to.y);
  }
  if (event === 'mouseup') await app.page.mouse.up();
  const milliseconds = await app.page.evaluate(() => globalThis.answered);
  if (event !== 'mouseup') await app.page.mouse.up();
  return milliseconds;
}

const EDITS = {
  async 'Drag a customer'(app, turn, instance) {
    const from = await app.point(`Customer ${instance.customers[turn].id}`);
    return timed(app, 'mousemove', {x: from.x + 24, y: from.y + 12}, from);
  },
  async 'Move the slider'(app, turn) {
    return timed(app, 'mousedown', await app.point('Safety distance slider', {x: turn % 2 ? 0.45 : 0.1, y: 0.5}));
  },
  async 'Solve from nothing, for comparison'(app, turn, instance, preset) {
    await app.solve({preset: preset === 'paper' ? 'tuned' : 'paper', seed: turn + 2, work: 1});
    return timed(app, 'mouseup', await app.point(preset));
  },
};

const instance = JSON.parse(await readFile(join(root, 'assets/samples/hundred-customers.json'), 'utf8'));
instance.customers.length = CUSTOMERS;
await withVisitors(async newVisitor => {
  const app = await newVisitor();
  await app.visit();
  await app.click('Edit');
  for (const preset of ['paper', 'tuned']) {
    await app.open(JSON.stringify(instance), 'fifty.json');
    await app.solve({preset, work: 500_000});
    for (const [edit, make] of Object.entries(EDITS)) {
      await app.click('Rules');
      const milliseconds = [];
      for (let turn = 0; turn < REPEATS; turn++) milliseconds.push(await make(app, turn, instance, preset));
      report({preset, edit, milliseconds});
    }
  }
});
