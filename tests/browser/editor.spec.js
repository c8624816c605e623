// Editing with real clicks and keys: the plan follows, Undo goes back, and the work survives a reload.

import {fill, instanceOnScreen, twoStops} from './support/round.js';
import {App, expect, test} from './support/test.js';

test.use({contextOptions: {reducedMotion: 'reduce'}});

const costOf = app => async () => (await app.plan())?.cost;
const stopsOf = app => async () => (await app.plan())?.routes.flatMap(route => route.customers).sort();

// With `paper`, which ends in milliseconds and leaves the processor to the browser.
async function edit(app, instance = twoStops()) {
  await app.visit();
  await app.open(JSON.stringify(instance), 'round.json');
  await app.solve({preset: 'paper'});
  await app.click('Edit');
}

test('places are added, dragged and deleted on the map, undone and redone, and outlast a reload', async ({app}) => {
  await edit(app);
  const [depot, a, b] = [await app.point('Depot'), await app.point('Customer A'), await app.point('Customer B')];
  // The fourth corner of the rectangle that the depot and A span: (0, 4).
  await app.click({x: depot.x, y: a.y});
  await expect.poll(stopsOf(app)).toEqual(['A', 'B', 'Site 3']);
  await app.drag('Customer A', {x: b.x, y: a.y});
  await app.drag('Depot', {x: a.x, y: depot.y});
  const edited = await instanceOnScreen(app);
  const near = (x, y) => ({x: expect.closeTo(x, 0.7), y: expect.closeTo(y, 0.7)});
  expect(edited).toMatchObject({depot: near(3, 0), customers: [near(6, 4), {x: 6, y: 0}, near(0, 4)]});
  await app.click('Customer B');
  await app.press('Delete');
  await expect.poll(stopsOf(app)).toEqual(['A', 'Site 3']);
  await expect.poll(costOf(app)).toBeCloseTo(5 + 6 + 5, 0);

  for (let step = 0; step < 4; step++) await app.press('Control+z');
  await expect.poll(costOf(app)).toBe(16);
  expect((await instanceOnScreen(app)).customers).toMatchObject([{x: 3, y: 4}, {x: 6, y: 0}]);
  await app.click('Redo');
  await app.press('Control+y');
  await app.press('Control+Shift+z');
  await app.widget(/^paper · solved/);
  const plan = await app.plan();

  await app.reload();
  expect((await app.plan()).routes).toEqual(plan.routes);
  expect(await instanceOnScreen(app)).toEqual(edited);
});

test('the slider, the matrix, the presets and the table change the plan', async ({app}) => {
  await edit(app);
  await app.click('Rules');
  await app.drag(await app.point('Safety distance slider', {x: 0.1, y: 0.5}), 'Safety distance slider');
  await expect.poll(costOf(app)).toBe(22);
  await app.click('Undo');
  await expect.poll(costOf(app)).toBe(16);
  await app.click('8 and 4.1');
  await expect.poll(costOf(app)).toBe(22);
  expect((await app.pixels('8 and 4.1')).count(0xC62828)).toBeGreaterThan(500);
  await app.click('4.1 and 8');
  await expect.poll(costOf(app)).toBe(16);

  await app.click('Vehicle');
  await app.click('Vehicle type');
  await app.click('trailer');
  await app.click('Customers');
  await app.click('Items of A');
  await app.click('Load unit of row 1');
  await app.click('drum');
  await fill(app, 'Quantity of row 1', '4');
  await fill(app, 'Weight of A', '25000');
  await app.widget(/^customer "A"/i);
  await fill(app, 'Weight of A', '23900,5');
  await expect.poll(costOf(app)).toBe(22);
  expect(await instanceOnScreen(app)).toMatchObject({
    vehicle: {width: 245, length: 1360, capacity: 24000},
    customers: [{demand: 23900.5, items: Array(4).fill({width: 60, length: 60, class: '8'})}, {}],
  });
});

test('hostile names stay text in the table, on the map, on the floor, in the plan and after a reload', async ({app}) => {
  const names = ['100%s', '<b>x</b>', '=1+1', 'a##b'];
  const instance = {...twoStops(), name: '%n##<i>', classes: ['%s##1'], conflicts: []};
  instance.customers = names.map((name, i) => ({id: `${i}`, x: i, y: i * i + 1, demand: 1,
    items: [{width: 100, length: 100, class: '%s##1'}]}));
  await edit(app, instance);
  for (const [i, name] of names.entries()) await fill(app, `Name of ${i}`, name);
  await expect.poll(stopsOf(app)).toEqual(names);
  await app.reload();
  await app.press('e');
  await app.rest();
  const shown = names.flatMap(name => [`Name of ${name}`, `Customer ${name}`, `Item 1 of ${name}`]);
  expect(await app.labels()).toEqual(expect.arrayContaining(shown));
  for (const name of names) await app.hover(`Customer ${name}`);
  expect(await app.page.title()).toBe('%n##<i> · hazroute');
  expect(await app.page.locator('b, i').count()).toBe(0);
  await app.click('Delete a##b');
  await expect.poll(stopsOf(app)).toEqual(names.slice(0, 3));
});

test('two tabs that edit the same work both keep theirs', async ({app, context}) => {
  await edit(app);
  const other = new App(await context.newPage(), app.url);
  await other.visit();
  await other.click('Edit');
  await fill(other, 'Name of A', 'R');
  await app.page.bringToFront();
  await fill(app, 'Name of A', 'L');
  await other.page.close();
  await app.reload();
  await app.widget('Customer L');
  await app.click('Instance');
  await app.click('two stops (2)');
  await app.widget('Customer R');
});

test('full storage says so and offers the instance, and damaged work is left as it is', async ({app}) => {
  await edit(app);
  await app.page.evaluate(() => {
    localStorage.clear();
    for (let size = 1 << 22, key = 0; size >= 1;) {
      try {
        localStorage.setItem(`filler ${key++}`, 'x'.repeat(size));
      } catch {
        size /= 2;
      }
    }
  });
  await fill(app, 'Name of A', 'Z');
  await app.widget('Your work is not being saved');
  expect(JSON.parse((await app.download('Download it')).bytes.toString()).customers[0].id).toBe('Z');

  await app.page.evaluate(() => {
    localStorage.clear();
    localStorage.setItem('hazroute:work.1', '{"format": "hazr');
  });
  await app.reload();
  await app.widget('Your saved work could not be opened');
  await app.widget('Customer Laundry');
  expect((await app.download('Download it')).bytes.toString()).toBe('{"format": "hazr');
});

test('blocked storage leaves the page working, and says that nothing is saved', async ({app}) => {
  await app.page.addInitScript(() => Object.defineProperty(window, 'localStorage', {
    get() {
      throw new DOMException('Access is denied.', 'SecurityError');
    },
  }));
  await edit(app);
  await fill(app, 'Name of A', 'Z');
  await app.widget('Your work is not being saved');
  await expect.poll(stopsOf(app)).toEqual(['B', 'Z']);
});
