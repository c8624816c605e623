// The main story, with real clicks and keys: the welcome, the playback, opening files, and solving them.

import {execFileSync} from 'node:child_process';
import {writeFile} from 'node:fs/promises';
import {join} from 'node:path';
import {fill, instanceOnScreen, twoStops} from './support/round.js';
import {dataPath, root} from './support/setup.js';
import {expect, test} from './support/test.js';

const ACCENT = 0x2457D6;
const ROUTE_COLOURS = [0x0072B2, 0xE69F00, 0x009E73, 0xCC79A7];

const costOf = app => async () => (await app.plan())?.cost;

test('the welcome plays without a click, comes to rest on its result, and can be scrubbed', async ({app}) => {
  await app.visit();
  await app.widget(/^Collect everything by the shortest routes/);
  await app.widget('Replay');
  await app.rest();
  const plan = await app.plan();
  const headline = `${plan.cost.toFixed(1)} km`;
  expect(plan.run.preset).toBe('paper');
  expect(await app.labels()).toEqual(expect.arrayContaining(
    [headline, 'plan checked', 'Use your own data', 'generation 20 of 20 · child 20']));
  const map = await app.pixels('Routes pane');
  for (const colour of ROUTE_COLOURS.slice(0, plan.routes.length)) expect(map.count(colour)).toBeGreaterThan(100);
  const curves = [await app.pixels('Costs'), await app.pixels('Distances')];
  for (const curve of curves) expect(curve.count(ACCENT)).toBeGreaterThan(curve.width / 2);

  await app.press('Home');
  await app.widget('20 trips');
  expect((await app.pixels('Costs')).count(ACCENT)).toBe(0);
  await app.press('ArrowRight');
  await app.widget('19 trips');
  await app.click('Step forward');
  await app.widget('18 trips');
  await app.click('Step back');
  await app.widget('19 trips');

  // Of 16 merges, 20 members and 400 children, the middle is child 182.
  await app.click('Timeline');
  await app.widget('generation 10 of 20 · child 2');
  const half = (await app.pixels('Costs')).count(ACCENT);
  expect(half).toBeGreaterThan(curves[0].count(ACCENT) * 0.3);
  expect(half).toBeLessThan(curves[0].count(ACCENT) * 0.8);

  await app.click('Speed');
  await app.click('5×');
  await app.press('Space');
  await app.widget('generation 20 of 20 · child 20');
  await app.widget(headline);
});

test.describe('without animation', () => {
  test.use({contextOptions: {reducedMotion: 'reduce'}});

  test('a member of the population is put on the map by a click, in a maximised pane too', async ({app}) => {
    await app.visit();
    await app.widget('Best plan');
    await app.click('Maximise Diversity');
    expect(await app.labels()).not.toContain('Routes pane');
    const {label} = await app.widget(/^Member \d+$/);
    await app.click(label);
    await app.press('Escape');
    const [caption, routes] = [(await app.widgets()).find(one => one.label === label), await app.widget('Routes pane')];
    expect(caption.y).toBeLessThan(routes.y + 48);
    expect(await app.labels()).not.toContain('Best plan');
  });

  test('an Iori file is dropped, given hazard classes, solved and downloaded', async ({app}, info) => {
    const file = dataPath('iori/2l_cvrp0905.txt');
    test.skip(!file, 'HAZROUTE_DATA is not set');
    await app.visit();
    await app.drop(file);
    await app.widget(/^25 customers/);
    await app.widget(/^tuned · /);
    await app.click('Add hazard classes');
    await app.widget('Class conflicts');
    await app.click('Settings');
    await fill(app, 'Vehicles', '25');
    await app.click('paper');
    await app.widget(/^paper · solved/);
    const instance = await instanceOnScreen(app);
    expect([instance.classes.length, instance.conflicts.length, instance.safety_distance]).toEqual([5, 4, 4]);
    await app.click('Export');
    const {name, bytes} = await app.download('Plan as JSON');
    expect(name).toBe('2l_cvrp0905.plan.json');
    const paths = [info.outputPath('instance.json'), info.outputPath('plan.json')];
    await Promise.all([writeFile(paths[0], JSON.stringify(instance)), writeFile(paths[1], bytes)]);
    expect(() => execFileSync('python3', [join(root, 'tests/check_plan.py'), ...paths])).not.toThrow();
  });

  test('an instance opens by button, by paste and from the list, and a bad file changes nothing', async ({app}) => {
    await app.visit();
    const text = JSON.stringify(twoStops());
    await app.choose('Open', {name: 'two.json', mimeType: 'application/json', buffer: Buffer.from(text)});
    await expect.poll(costOf(app)).toBe(16);
    await app.paste(JSON.stringify({...twoStops(), safety_distance: 81}));
    await expect.poll(costOf(app)).toBe(22);

    await app.drop({name: 'cut.json', bytes: text.slice(0, 100)});
    await app.widget('Could not open cut.json');
    await app.widget(/line 1/);
    const heavy = twoStops();
    heavy.customers[1].demand = 4000;
    const refusal = await app.open(JSON.stringify(heavy), 'heavy.json').catch(error => error.message);
    expect(refusal).toContain((await app.widget(/customer "B"/)).label);
    expect((await app.plan()).cost).toBe(22);
    await app.click('Dismiss');

    await app.click('Instance');
    await app.click('Five customers');
    await app.widget(/^Small enough to follow by hand/);
  });

  test('settings change the run, Stop keeps the best plan, and paper names what it cannot do', async ({app}) => {
    await app.visit();
    await app.click('Settings');
    await fill(app, 'Seed', '7');
    await expect.poll(async () => (await app.plan())?.run.seed).toBe(7);
    await fill(app, 'Seed', 'x');
    await app.widget(/^Seed: "x" is not a number/);
    await app.click('Dismiss');
    await fill(app, 'Time limit (s)', '600');
    await app.click('Rotation');
    await app.click('Solve with tuned');
    await app.widget(/^tuned · solving/);
    await app.widget('Best so far');
    await app.click('Stop');
    await app.widget(/^tuned · stopped/);
    expect((await app.plan()).feasible).toBe(true);
  });

  test('on a phone the panes are tabs, and About cites the paper', async ({app}) => {
    await app.page.setViewportSize({width: 390, height: 844});
    await app.visit();
    await app.click('Generations');
    await app.widget('Costs');
    expect(await app.labels()).not.toContain('Map');
    for (const {x, width} of await app.widgets()) expect(x + width).toBeLessThanOrEqual(390);
    await app.click('More');
    await app.click('About');
    await app.widget(/Dhaoui, Nacima Labadie and Alice Yalaoui/);
    await app.press('Escape');
    await app.widget('Costs');
  });
});
