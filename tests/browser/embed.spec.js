// The page inside a page of another origin.

import {serve} from './support/server.js';
import {App, expect, test} from './support/test.js';

test.use({permissions: ['clipboard-read', 'clipboard-write']});

let host;
test.beforeAll(async () => (host = await serve('no folder')));
test.afterAll(() => host.close());

async function embedAt(app, index) {
  const element = await app.page.locator('iframe').nth(index).elementHandle();
  await element.scrollIntoViewIfNeeded();
  const frame = await element.contentFrame();
  await frame.waitForURL(/embed/);
  const embed = new App(app.page, app.url, frame);
  await embed.ready();
  return embed;
}

async function visitHost(app, ...snippets) {
  const space = '<div style="height: 3000px"></div>';
  host.extra['index.html'] = `<!doctype html><link rel="icon" href="data:,"><input>${snippets.join(space)}${space}`;
  await app.page.goto(host.url);
}

async function snippetAfter(app, ...clicks) {
  for (const click of ['Share', 'Embed', ...clicks, 'Copy the snippet']) await app.click(...[click].flat());
  const snippet = await app.clipboard();
  await app.press('Escape');
  return snippet;
}

test('copied snippets show their chosen views and steps, several on a page, and leave the host alone', async ({app}) => {
  await app.visit();
  const plan = await app.solve({preset: 'paper', seed: 2});
  await app.click('To the end');
  const whole = await snippetAfter(app);
  const part = await snippetAfter(app, 'Generations', 'Routes', 'Packing', 'Play by itself',
    ['First step', {x: 0.48, y: 0.5}], ['Last step', {x: 0.52, y: 0.5}]);
  await app.page.addInitScript(() => {
    Object.defineProperty(window, 'localStorage', {get: () => console.error('an embed used the storage')});
  });
  await visitHost(app, whole, part);

  const first = await embedAt(app, 0);
  expect((await first.plan()).routes).toEqual(plan.routes);
  expect((await first.labels()).filter(label => / pane$|^Share$/.test(label))).toEqual(['Routes pane', 'Packing pane']);
  expect(await app.page.evaluate(() => document.activeElement.tagName)).toBe('BODY');
  await first.click('Vehicle 2');
  await first.hover('Map');
  await app.page.mouse.wheel(0, 100);
  await app.page.waitForFunction(() => scrollY > 0);
  const inEmbed = () => app.page.evaluate(() => document.activeElement.tagName === 'IFRAME');
  for (let presses = 0; presses < 40 && await inEmbed(); presses++) await app.page.keyboard.press('Shift+Tab');
  await expect(app.page.locator('input')).toBeFocused();

  const second = await embedAt(app, 1);
  expect((await second.labels()).filter(label => / pane$/.test(label))).toEqual(['Generations pane']);
  await expect.poll(() => second.plan()).toEqual(plan);
  await second.rest();
  // Half of the 20 generations, give or take the rests of the sliders.
  const last = (await second.widget(/^generation (9|10|11) of 20/)).label;
  await second.click('To the start');
  expect((await second.widget(/^generation (8|9|10) of 20/)).label).not.toBe(last);
  await second.click('To the end');
  await second.widget(last);
});

test('an embed off screen neither draws nor computes, and wakes when it is back', async ({app}) => {
  await app.visit();
  await app.solve({preset: 'paper', work: 1000});
  const link = await app.shareUrl();
  await visitHost(app, `<iframe width="800" height="500" src="${app.url}?embed"></iframe>`);
  const embed = await embedAt(app, 0);
  await app.page.evaluate(() => scrollTo(0, 2000));
  await embed.frame.evaluate(() => new Promise(gone =>
    new IntersectionObserver(entries => entries.at(-1).isIntersecting || gone()).observe(window.canvas)));
  await embed.frame.evaluate(fragment => location.replace(fragment), new URL(link).hash);
  // A link's plan has a run once the replay has come as far.
  const replayed = async () => (await embed.plan())?.run?.work;
  await expect.poll(replayed).toBeUndefined();
  await app.page.waitForTimeout(1500);
  expect(await replayed()).toBeUndefined();
  expect(await embed.frame.locator('#canvas').getAttribute('data-state')).toBe('resting');
  await app.page.evaluate(() => scrollTo(0, 0));
  await expect.poll(replayed).toBe(1000);
});

test('the example page shows its embeds, and its script solves', async ({app}) => {
  await app.page.goto(`${app.url}example/index.html`);
  await (await embedAt(app, 0)).widget('Routes pane');
  await (await embedAt(app, 1)).widget('Packing pane');
  await embedAt(app, 2);
  await app.page.getByRole('button', {name: 'Solve'}).click();
  // From the depot to A and B and back: 5 + 5 + 6.
  await expect(app.page.locator('output')).toHaveText('16.0 km with 1 vehicle');
  await app.page.getByLabel('Safety distance').fill('500');
  await app.page.getByRole('button', {name: 'Solve'}).click();
  // The two no longer fit on one floor: 5 + 5 and 6 + 6.
  await expect(app.page.locator('output')).toHaveText('22.0 km with 2 vehicles');
});
