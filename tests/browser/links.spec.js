// Share links, and the page saved as one file.

import {readFileSync, writeFileSync} from 'node:fs';
import {join} from 'node:path';
import {pathToFileURL} from 'node:url';
import {root} from './support/setup.js';
import {expect, test} from './support/test.js';

const STILL = {reducedMotion: 'reduce'};
test.use({contextOptions: STILL});

const sample = name => readFileSync(join(root, 'assets/samples', `${name}.json`), 'utf8');
const fixtures = JSON.parse(readFileSync(join(root, 'tests/browser/fixtures/links.json'), 'utf8'));
// Made with version 1. Of the saved page it has the head, and not the program.
const release = JSON.parse(readFileSync(join(root, 'tests/browser/fixtures/release-1.json'), 'utf8'));
const customers = plan => plan.routes.flatMap(route => route.customers).sort();

/** Where the vehicle's items are drawn, and what the views say of the moment. */
async function scene(app) {
  await app.hover({x: 2, y: 2});
  await app.rest();
  return (await app.widgets()).filter(({label}) => /^Item \d|^Member \d|^generation | km$/.test(label));
}

async function solved(app, name, options = {preset: 'paper', seed: 2}) {
  await app.open(sample(name), `${name}.json`);
  return app.solve(options);
}

test('Share copies a link that shows the same plan and moment in a fresh profile, and replays the run', async ({app, newVisitor}) => {
  await app.page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await app.visit();
  const plan = await app.solve({preset: 'paper', seed: 2});
  await app.click('Timeline', {x: 0.1, y: 0.5});
  await app.click('Vehicle 2');
  await app.click('Previous item');
  const shared = await scene(app);
  await app.click('Share');
  await app.widget(/works on this computer only/);
  const link = await app.clipboard();
  expect(link).toBe(await app.shareUrl());
  expect(link.length).toBeLessThan(2000);
  await app.press('Escape');

  const visitor = await newVisitor(STILL);
  await visitor.visit(link);
  expect((await visitor.plan()).routes).toEqual(plan.routes);
  await expect.poll(() => visitor.plan()).toEqual(plan);
  expect(await scene(visitor)).toEqual(shared);
  expect(await visitor.labels()).toContain('plan checked');

  for (const one of [app, visitor]) await one.click('Timeline', {x: 0.6, y: 0.5});
  for (const one of [app, visitor]) await one.click('Vehicle 1');
  const later = await scene(app);
  expect(later).not.toEqual(shared);
  expect(await scene(visitor)).toEqual(later);
});

test('links of every earlier version open, checked, with their plan', async ({app}) => {
  for (const {fragment, title, cost, routes} of fixtures) {
    await app.page.goto('about:blank');
    await app.visit(`#${fragment}`);
    await expect(app.page).toHaveTitle(`${title} · hazroute`);
    const plan = await app.plan();
    expect([plan.cost, plan.routes]).toEqual([cost, routes]);
    await app.widget('plan checked');
  }
});

test('Back and Forward move between links and the work on screen', async ({app}) => {
  await app.visit();
  const other = await solved(app, 'five-customers');
  const link = await app.shareUrl();
  const own = await solved(app, 'waste-round');
  const onScreen = async () => (await app.plan())?.routes;

  await app.page.goto(link);
  await expect.poll(onScreen).toEqual(other.routes);
  await app.page.goBack();
  await expect.poll(onScreen).toEqual(own.routes);
  await app.page.goForward();
  await expect.poll(onScreen).toEqual(other.routes);

  const next = await solved(app, 'total-conflict');
  expect(app.page.url()).toBe(app.url);
  await app.page.goBack();
  await expect.poll(onScreen).toEqual(other.routes);
  await app.page.goForward();
  await expect.poll(onScreen).toEqual(next.routes);
});

test("a link leaves the visitor's saved work as it was", async ({app}) => {
  const stored = () => app.page.evaluate(() => JSON.stringify(Object.entries(localStorage).sort()));
  await app.visit();
  const own = await solved(app, 'five-customers');
  await expect.poll(stored).toContain(own.routes[0].customers[0]);
  await app.page.goto('about:blank');
  await app.visit(`#${fixtures[0].fragment}`);
  const before = await stored();
  await app.solve({preset: 'paper', seed: 9});
  await app.rest();
  expect(await stored()).toBe(before);
  await app.page.goto('about:blank');
  await app.visit();
  await expect.poll(async () => customers(await app.plan() ?? {routes: []})).toEqual(customers(own));
});

test('a cut-off link says so, at the start and when pasted, and the work on screen stays', async ({app}) => {
  const cut = `${app.url}#${fixtures[0].fragment.slice(0, -40)}`;
  await app.visit(cut);
  await app.widget(/damaged or cut off/);
  const plan = await solved(app, 'five-customers');
  await expect(app.open(cut, '')).rejects.toThrow('damaged or cut off');
  expect(await app.plan()).toEqual(plan);
  await app.paste(`${app.url}#${fixtures[0].fragment}`);
  await expect.poll(async () => (await app.plan()).cost).toBe(fixtures[0].cost);
});

test('Play on a long link replays its run, and so does an embed that plays by itself', async ({app, newVisitor}) => {
  await app.visit(`#${release.longLink}`);
  await app.widget('Replay the run');
  await app.click('Play');
  await app.click('Stop');
  // Another run would have put its own short record in the link.
  const reader = await newVisitor(STILL);
  await reader.visit(await app.shareUrl());
  await reader.widget('Replay the run');

  const audience = await newVisitor({reducedMotion: 'no-preference'});
  await audience.visit(`?embed&controls=none&autoplay=1#${release.longLink}`);
  await expect.poll(async () => (await audience.plan()).run?.work).toBeGreaterThan(0);
});

test('Share does not say that it copied when the clipboard refused', async ({app}) => {
  await app.visit();
  await app.click('Share');
  await app.widget(/^Link copied/);
  await app.page.evaluate(() => {
    navigator.clipboard.writeText = () => Promise.reject(new Error('refused'));
    document.execCommand = () => false;
  });
  await app.click('Copy link');
  await app.widget(/did not allow copying/);
  expect((await app.labels()).join()).not.toContain('Link copied');
});

test('the storage and a saved page of version 1 open whole', async ({app}) => {
  await app.page.addInitScript(storage => localStorage.length || Object.assign(localStorage, storage), release.storage);
  await app.visit();
  const {routes, cost} = release.plan;
  await expect.poll(() => app.plan()).toMatchObject({routes, cost, run: {preset: 'paper', seed: 4}});
  await app.widget('Customer Wäscherei');
  expect(await app.text()).toMatch(/\d km/);
  await app.click('Make an assignment');
  await app.click('Show step 1');
  await app.widget('Show all panes');
  await app.click('Leave the lesson');

  await app.drop({name: 'saved.html', bytes: release.savedPage});
  await app.widget('Back');
  await app.widget('Show all panes');
  expect((await app.labels()).filter(label => / pane$/.test(label))).toEqual(['Packing pane']);
  expect(await app.plan()).toMatchObject({routes, cost});
});

test('a link that is too long for mail says so', async ({app}) => {
  await app.visit();
  await solved(app, 'hundred-customers', {preset: 'paper', work: 1});
  await app.click('Share');
  await app.widget(/too long for mail and chat/);
  await app.widget('Save as web page');
});

test('hostile names stay text in a link and in the saved page, which solves from disk with no network', async ({app, newVisitor}, info) => {
  const names = ['</script><script>window.ran=1</script>', '"><img src=x onerror=window.ran=1>', '100%s a##b $& Жλ'];
  const instance = {...JSON.parse(sample('five-customers')), name: names[0]};
  names.forEach((name, index) => (instance.customers[index].id = name));
  await app.visit();
  await app.open(JSON.stringify(instance), 'hostile.json');
  const plan = await app.solve({preset: 'paper'});
  const link = await app.shareUrl();
  await app.click('Share');
  const saved = await app.download('Save as web page');
  expect(saved.name).toMatch(/^[^<>/]+\.html$/);
  const file = info.outputPath('saved page.html');
  writeFileSync(file, saved.bytes);
  await app.press('Escape');
  const otherSeed = await app.solve({preset: 'paper', seed: 5});

  async function expectResult(visitor, address) {
    await visitor.visit(address);
    expect((await visitor.plan()).routes).toEqual(plan.routes);
    for (const name of names) await visitor.widget(`Customer ${name}`);
    await expect(visitor.page).toHaveTitle(`${names[0]} · hazroute`);
    expect(await visitor.page.evaluate(() => window.ran)).toBeUndefined();
  }
  await expectResult(await newVisitor(STILL), link);

  const offline = await newVisitor({...STILL, offline: true});
  const requests = [];
  offline.page.on('request', request => /^(blob|data):/.test(request.url()) || requests.push(request.url()));
  await expectResult(offline, pathToFileURL(file).href);
  await offline.click('Share');
  writeFileSync(file, (await offline.download('Save as web page')).bytes);
  await offline.page.goto('about:blank');
  await expectResult(offline, pathToFileURL(file).href);
  expect(await offline.solve({preset: 'paper', seed: 5})).toEqual(otherSeed);
  expect(new Set(requests)).toEqual(new Set([pathToFileURL(file).href]));
});
