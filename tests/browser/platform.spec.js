// The page's footing in the browser: starting, resting, sizes, keys and the scripting interface.

import {execFileSync} from 'node:child_process';
import {readFileSync} from 'node:fs';
import {join} from 'node:path';
import {nativeCommand, root} from './support/setup.js';
import {expect, test} from './support/test.js';

test.use({contextOptions: {reducedMotion: 'reduce'}});

const sample = join(root, 'assets/samples/waste-round.json');
const canvasSize = app => app.page.evaluate(() => [window.canvas.width, window.canvas.height]);

test('the page gives the plan of the command, on one worker and on two', async ({app}) => {
  await app.visit();
  await app.open(readFileSync(sample, 'utf8'), 'round.json');
  for (const [preset, workers, work] of [['paper', 1, 50_000], ['tuned', 2, 550_000]]) {
    const flags = `--preset ${preset} --seed 7 --work ${work} --islands ${workers}`.split(' ');
    const expected = JSON.parse(execFileSync(nativeCommand, ['solve', sample, ...flags]));
    expect(await app.solve({preset, seed: 7, work, workers})).toEqual(expected);
    expect(await app.plan()).toEqual(expected);
  }
});

test('a solve that another replaces is rejected, and bad calls say why', async ({app}) => {
  await app.visit();
  const outcomes = await app.page.evaluate(async () => (await Promise.allSettled([
    hazroute.solve({preset: 'tuned', timeLimit: 600}),
    hazroute.solve({preset: 'paper', work: 1}),
    hazroute.solve({seed: -1}),
    hazroute.open(42),
  ])).map(outcome => outcome.reason?.message ?? outcome.value.format));
  expect(outcomes).toEqual([expect.stringMatching(/replace/i), 'hazroute-plan', expect.stringContaining('seed: -1'),
    expect.stringContaining('string')]);
});

function countFrames() {
  const {clear} = WebGL2RenderingContext.prototype;
  window.framesDrawn = 0;
  WebGL2RenderingContext.prototype.clear = function(mask) {
    window.framesDrawn++;
    clear.call(this, mask);
  };
}

test('while the solver has every core, frames are spaced out unless the visitor acts', async ({app}) => {
  await app.page.addInitScript(countFrames);
  await app.page.addInitScript(() => Object.defineProperty(navigator, 'hardwareConcurrency', {value: 2}));
  const drawnOfThirty = acting => app.page.evaluate(async acting => {
    const before = window.framesDrawn;
    for (let frame = 0; frame < 30; frame++) {
      if (acting) dispatchEvent(new Event('mouseleave'));
      await new Promise(requestAnimationFrame);
    }
    return window.framesDrawn - before;
  }, acting);
  await app.visit();
  await app.page.evaluate(() => {
    hazroute.solve({preset: 'tuned', timeLimit: 600, workers: 2}).catch(() => {});
  });
  await expect.poll(() => app.plan().then(plan => plan?.run.islands)).toBe(2);
  await expect.poll(() => drawnOfThirty(false).then(drawn => drawn > 0 && drawn <= 15)).toBe(true);
  expect(await drawnOfThirty(true)).toBeGreaterThanOrEqual(29);
});

test('an idle page draws nothing until the pointer moves', async ({app}) => {
  await app.page.addInitScript(countFrames);
  const drawn = () => app.page.evaluate(() => window.framesDrawn);
  await app.visit();
  await app.solve({work: 1000});
  await app.rest();
  const before = await drawn();
  await app.plan();
  await app.frames(30);
  expect(await drawn()).toBe(before);
  await app.hover({x: 300, y: 300});
  expect(await drawn()).toBeGreaterThan(before);
});

test('the canvas has the pixels of a dense screen, follows the window, and still takes clicks', async ({newVisitor}) => {
  const app = await newVisitor({viewport: {width: 900, height: 500}, deviceScaleFactor: 2, reducedMotion: 'reduce'});
  await app.visit();
  expect(await canvasSize(app)).toEqual([1800, 1000]);
  await app.page.setViewportSize({width: 1100, height: 600});
  await expect.poll(() => canvasSize(app)).toEqual([2200, 1200]);
  expect((await app.widget('More')).x).toBeGreaterThan(1000);
  await app.click('More');
  await app.widget('About');
});

test('the browser keeps its own shortcuts', async ({app}) => {
  await app.visit();
  const swallowed = keys => app.page.evaluate(keys => keys.filter(key =>
    !window.canvas.dispatchEvent(new KeyboardEvent('keydown', {bubbles: true, cancelable: true, ...key}))), keys);
  const undo = {key: 'z', code: 'KeyZ', keyCode: 90, ctrlKey: true};
  expect(await swallowed([
    {key: 'r', code: 'KeyR', keyCode: 82, ctrlKey: true},
    {key: '+', code: 'Equal', keyCode: 187, ctrlKey: true},
    {key: 'F5', code: 'F5', keyCode: 116},
    {key: 'ArrowLeft', code: 'ArrowLeft', keyCode: 37, altKey: true},
    undo,
  ])).toEqual([undo]);
});

test('the policy stops a script that is put into the page', async ({app, errors}) => {
  await app.visit();
  await app.page.evaluate(() => document.body.append(
    Object.assign(document.createElement('script'), {textContent: 'window.ran = true'})));
  await expect.poll(() => errors.join()).toContain('Content Security Policy');
  expect(await app.page.evaluate(() => window.ran)).toBeUndefined();
  errors.length = 0;
});
