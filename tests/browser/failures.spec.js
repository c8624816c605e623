// What the browser can take away. Each gives a clear message, and the instance and the best plan stay.

import {expect, test} from './support/test.js';

test.use({contextOptions: {reducedMotion: 'reduce'}});

const ACCENT = 0x2457D6;

async function expectRefusal(app, message) {
  await app.page.goto(app.url);
  await expect(app.page.getByRole('alert')).toContainText(message);
  await expect(app.page.evaluate(() => hazroute.ready)).rejects.toThrow(message);
  await expect(app.page.evaluate(() => hazroute.solve())).rejects.toThrow(message);
}

test('without WebAssembly the page says so', async ({app}) => {
  await app.page.addInitScript(() => delete window.WebAssembly);
  await expectRefusal(app, 'This browser has no WebAssembly');
});

test('without WebGL 2 the page says so', async ({app}) => {
  await app.page.addInitScript(() => (HTMLCanvasElement.prototype.getContext = () => null));
  await expectRefusal(app, 'This browser has no WebGL 2');
});

test('a failed or damaged download says so, and Reload recovers', async ({app, errors}) => {
  for (const [file, answer, message] of [
    [/worker-.*\.bin/, route => route.abort(), 'could not be downloaded'],
    [/program-.*\.bin/, route => route.fulfill({status: 404}), 'the server answered 404'],
    [/worker-.*\.bin/, route => route.fulfill({body: '<p>Sign in to this network'}), 'arrived damaged'],
    [/program-.*\.bin/, route => route.fulfill({body: '<p>Sign in to this network'}), 'arrived damaged'],
    [/program-.*\.bin/, async route => route.fulfill({body: (await (await route.fetch()).body()).subarray(0, -1)}),
      'arrived damaged'],
  ]) {
    await app.page.route(file, answer, {times: 1});
    await expectRefusal(app, message);
  }
  expect(errors.splice(0).filter(error => !error.includes('Failed to load resource'))).toEqual([]);
  await Promise.all([app.page.waitForEvent('load'), app.page.getByRole('button', {name: 'Reload'}).click()]);
  await app.ready();
  expect((await app.solve({work: 1})).feasible).toBe(true);
});

test('a worker that dies leaves the best plan, and the next run works', async ({app, errors}) => {
  await app.visit();
  const outcome = app.solve({preset: 'tuned', timeLimit: 600}).catch(error => error);
  await expect.poll(async () => JSON.stringify(await app.plan())).toContain('tuned');
  const before = await app.plan();
  for (const worker of app.page.workers()) {
    await worker.evaluate(() => void setTimeout(() => { throw new Error('a fault'); }));
  }
  await outcome;
  await app.widget(/The solver stopped/);
  expect((await app.plan()).cost).toBeLessThanOrEqual(before.cost);
  expect((await app.solve({work: 1000})).feasible).toBe(true);
  expect(errors.splice(0).filter(error => !error.includes('a fault'))).toEqual([]);
});

test('a worker that runs out of memory says so, and the instance stays', async ({app}) => {
  await app.visit();
  await app.solve({work: 1});
  // The proof's worker comes and goes.
  await app.widget(/proved optim/);
  await app.rest();
  const setGrowth = allowed => Promise.all(app.page.workers().map(worker => worker.evaluate(allowed => {
    self.grow ??= WebAssembly.Memory.prototype.grow;
    WebAssembly.Memory.prototype.grow = allowed ? self.grow : () => { throw new RangeError('no memory'); };
  }, allowed)));
  await setGrowth(false);
  // Their distances alone take more than a worker starts with.
  const customers = Array.from({length: 2000}, (_, i) => ({id: `${i}`, x: i % 50, y: i / 50, demand: 1}));
  await app.open(JSON.stringify({format: 'hazroute-instance', version: 1, vehicle: {capacity: 50}, depot: {x: 0, y: 0}, customers}));
  await app.widget(/ran out of memory/);
  await setGrowth(true);
  expect((await app.solve({work: 1})).routes.flatMap(route => route.customers)).toHaveLength(2000);
});

test('a lost WebGL context is explained, the solver goes on, and the picture comes back', async ({app}) => {
  await app.visit();
  await app.solve({work: 1000});
  await app.page.evaluate(() => {
    window.graphics = window.canvas.getContext('webgl2').getExtension('WEBGL_lose_context');
    window.graphics.loseContext();
  });
  await expect(app.page.getByRole('alert')).toContainText('Nothing is lost');
  const plan = await app.solve({seed: 2, work: 20_000});
  const [download] = await Promise.all([app.page.waitForEvent('download'),
    app.page.getByRole('button', {name: 'Download the best plan'}).click()]);
  expect(JSON.parse((await (await download.createReadStream()).toArray()).join(''))).toEqual(plan);

  await app.page.evaluate(() => window.graphics.restoreContext());
  await expect(app.page.locator('#status')).toBeHidden();
  await app.rest();
  expect((await app.pixels('Play')).count(ACCENT)).toBeGreaterThan(500);
  expect(await app.plan()).toEqual(plan);
});
