// frames.js FILE...: for each instance and preset, the frames and tasks while the solver runs, and how soon Pause and
// Stop answer.

import {traced} from './trace.js';
import {report, withVisitors} from './visitors.js';

const MILLISECONDS = 6000;
const REPEATS = 5;

/** From the release of the button to the frame whose controls show `answer`. */
async function answerTime(app, label, answer) {
  await app.hover(label);
  await app.page.evaluate(answer => {
    globalThis.answered = new Promise(resolve => addEventListener('mouseup', async ({timeStamp}) => {
      while (!hazroute.widgets().some(widget => widget.label.includes(answer))) {
        await new Promise(requestAnimationFrame);
      }
      resolve(performance.now() - timeStamp);
    }, {capture: true, once: true}));
  }, answer);
  await app.page.mouse.down();
  await app.page.mouse.up();
  return app.page.evaluate(() => globalThis.answered);
}

/** Starts a run that would outlast the benchmark, and waits for its first plan. */
async function keepSolving(app, preset) {
  await app.page.evaluate(preset => void hazroute.solve({preset, timeLimit: 600}).catch(() => {}), preset);
  await app.page.waitForFunction(() => hazroute.plan(), null, {polling: 250});
}

await withVisitors(async (newVisitor, browser) => {
  for (const file of process.argv.slice(2)) {
    const app = await newVisitor({reducedMotion: 'no-preference'});
    await app.visit();
    await app.choose('Open', file);
    await app.widget(/^tuned · /);
    for (const view of ['playback', 'the best plan']) {
      await keepSolving(app, 'tuned');
      if (view !== 'playback') await app.press('End');
      const {x, y} = await app.point('Routes pane');
      const {frames, tasks} = await traced(browser, app.page, async () => {
        for (const end = Date.now() + MILLISECONDS; Date.now() < end;) {
          await app.page.mouse.move(x - Date.now() / 20 % 100, y);
        }
      });
      report({file, view, frames, longest: Math.max(...tasks)});
    }
    const [pause, stop] = [[], []];
    for (let turn = 0; turn < REPEATS; turn++) {
      await keepSolving(app, 'tuned');
      pause.push(await answerTime(app, 'Pause', 'paused at'));
      await app.click('Play');
      stop.push(await answerTime(app, 'Stop', 'stopped after'));
    }
    report({file, pause, stop});
    await app.page.close();
  }
});
