import {NAMES, smallRound, visitSolved} from './support/small_round.js';
import {expect, test} from './support/test.js';

const CONFLICT = 0xC62828;
const asFile = (name, content) => ({name, bytes: JSON.stringify(content)});

/** Two drums need 60 + 100 + 60 cm, and this floor has 200. */
function shortFloor() {
  const instance = smallRound();
  instance.vehicle.length = 200;
  return instance;
}

test('why not together names what keeps the picked customers apart', async ({app}) => {
  const instance = shortFloor();
  instance.classes.push('6.1');
  instance.conflicts.push({between: ['6.1', '8'], kind: 'total'});
  instance.customers[3].items[0].class = '6.1';
  await visitSolved(app, instance);
  await app.click('Why not together?');
  const toggle = async (...indices) => {
    for (const index of indices) await app.click(`Customer ${NAMES[index]}`);
  };
  await toggle(0, 1);
  await app.widget('Proved impossible: the safety distance');
  expect((await app.pixels('Trial load')).count(CONFLICT, 30)).toBeGreaterThan(50);
  await toggle(2);
  await app.widget('Proved impossible: too heavy');
  await app.click(NAMES[1]);
  await app.widget('They can share a vehicle');
  expect((await app.pixels('Trial load')).count(CONFLICT, 30)).toBe(0);
  await toggle(0, 3);
  await app.widget('Proved impossible: the floor is too small');
  await app.click('Clear');
  await toggle(0);
  await app.click('Customer\'s name');
  await app.type('A##');
  await app.press('Enter');
  await app.widget('Proved impossible: a total conflict');
});

test('the cost of safety is plotted from 0 up, and a distance can be taken over', async ({app}) => {
  await visitSolved(app, shortFloor());
  await app.click('What does safety cost?');
  // The pallets cannot share this floor, so up to 80 cm the routes are 16 + 10 + 10. Beyond, each drum goes with
  // the pallet south of it: 2 × (5 + 8 + 5), which is as long.
  await app.widget('Keeping 1.0 m costs nothing here.');
  await app.click('Back');

  const instance = shortFloor();
  instance.customers.length = 2;
  await app.open(JSON.stringify(instance), 'two.json');
  await app.click('What does safety cost?');
  await app.widget('Keeping 1.0 m adds a distance of 4.00 (25.0%) and 1 vehicle.');
  await app.click('Cost by safety distance', {x: 0.02, y: 0.5});
  await app.widget('16.00 · 1 vehicle');
  for (let step = 0; step < 3; step++) await app.click('Larger distance');
  await app.widget('Keeping 0.75 m costs nothing here.');
  await app.click('Use this distance');
  await expect.poll(async () => (await app.plan())?.cost).toBe(16);
});

test('a site that is too heavy is refused with an offer to split it, and the split is shown', async ({app}) => {
  await visitSolved(app);
  const instance = smallRound();
  instance.customers[2].demand = 1600;
  instance.customers[2].items.push({width: 80, length: 120});
  await app.drop(asFile('heavy.json', instance));
  await app.widget('Split into visits');
  expect((await app.plan()).cost).toBe(32);
  await app.click('Split into visits');
  await app.widget(/100%s.*2 visits/);
  await app.click('Show the plan');
  const plan = await app.solve({work: 20_000});
  expect(plan.routes.flatMap(route => route.customers).filter(name => name.startsWith('100%s'))).toHaveLength(2);

  instance.customers[2].items[0].width = 500;
  await app.drop(asFile('huge.json', instance));
  await expect.poll(() => app.text()).toContain('huge.json');
  expect(await app.labels()).not.toContain('Split into visits');
});

test('someone else\'s plan is checked, its violations are listed and drawn, and it can be repaired', async ({app}) => {
  await app.page.emulateMedia({reducedMotion: 'reduce'});
  await app.visit();
  const at = (index, y) => ({customer: NAMES[index], item: 0, x: 0, y});
  const plan = {format: 'hazroute-plan', version: 1, routes: [
    {customers: [NAMES[2]], placements: [at(2, 0)]},
    {customers: [NAMES[0], NAMES[1]], placements: [at(0, 0), at(1, 100)]},
  ]};
  await app.drop(asFile('plan.json', plan));
  await expect.poll(() => app.text()).toContain('names no customer of the instance');
  await app.drop(asFile('plan.json', plan), asFile('round.json', smallRound()));
  await app.widget('The plan has 2 violations');
  await app.widget(/^No vehicle visits .*a##b/);
  await app.widget(/^Vehicle 2: .*<b>x<\/b>.* 40 cm apart/);
  expect((await app.pixels('Floor')).count(CONFLICT)).toBeGreaterThan(200);
  expect((await app.pixels('Map')).count(CONFLICT, 40)).toBeGreaterThan(20);
  expect(await app.plan()).toBeNull();
  await app.click('Floor 1');
  expect((await app.pixels('Floor')).count(CONFLICT)).toBe(0);
  await app.click(/^Vehicle 2: .*<b>x<\/b>/);
  await app.widget(`Item 1 of ${NAMES[1]}`);

  await app.click('Repair it');
  await expect.poll(async () => (await app.plan())?.cost).toBe(32);
  await app.drop(asFile('good.json', await app.plan()));
  await app.widget('The plan keeps every rule');
});

test('splitting is offered for a site that is too heavy, and not for rotation with paper', async ({app}) => {
  await visitSolved(app);
  await app.click('Settings');
  await app.click('Rotation');
  await expect.poll(() => app.text()).toContain('does not support rotation');
  await app.rest();
  expect(await app.labels()).not.toContain('Split into visits');

  const instance = smallRound();
  instance.customers[2].items.push({width: 80, length: 120});
  instance.customers[2].demand = 900;
  await app.open(JSON.stringify(instance), 'round.json');
  await app.click('Edit');
  await app.click('Vehicle');
  await app.click(/^Capacity/);
  await app.press('Control+a');
  await app.type('600');
  await app.press('Enter');
  await app.widget('Split into visits');
});
