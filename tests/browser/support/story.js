// The main story, short, for the browsers other than Chromium.

import {expect} from '@playwright/test';
import {twoStops} from './round.js';

const BLUE_ROUTE = 0x0072B2;

/**
 * The welcome is solved and drawn, a file takes hazard classes, and the work survives a reload.
 * @param {import('./app.js').App} app
 * @param {(file: {name: string, bytes: string}) => Promise<void>} open
 */
export async function mainStory(app, open) {
  await app.visit();
  await app.widget('generation 20 of 20 · child 20');
  await app.widget('plan checked');
  expect((await app.pixels('Routes pane')).count(BLUE_ROUTE)).toBeGreaterThan(100);
  await app.press('Home');
  await app.widget('20 trips');
  await app.click('Step forward');
  await app.widget('19 trips');

  const plain = {...twoStops(), classes: undefined, conflicts: undefined, safety_distance: undefined};
  for (const customer of plain.customers) delete customer.items[0].class;
  await open({name: 'plain.json', bytes: JSON.stringify(plain)});
  await expect.poll(async () => (await app.plan())?.cost).toBe(16);
  await app.click('Add hazard classes');
  await app.widget(/ · 4 conflicts$/);
  const plan = await app.solve({work: 20_000});
  await app.widget(/^tuned · solved/);
  await app.reload();
  await app.widget(/ · 4 conflicts$/);
  expect((await app.plan()).routes).toEqual(plan.routes);
}
