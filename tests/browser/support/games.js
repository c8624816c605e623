// Playing the games of the small round.

import {NAMES, visitSolved} from './small_round.js';

export const tray = index => `Load item 1 of ${NAMES[index]}`;

/** Opens the game of loading the two drums. */
export async function startLoading(app) {
  await visitSolved(app);
  await app.click(`Customer ${NAMES[0]}`);
  await app.click('By hand');
  await app.widget('0 of 2 items');
}

/** Clicks a button that copies a link, and closes its dialog. */
export async function copied(app, label) {
  await app.click(label);
  const link = await app.clipboard();
  await app.press('Escape');
  return link;
}
