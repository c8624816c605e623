// What Safari, Android and old browsers do differently, played out in Chromium.

import {twoStops} from './support/round.js';
import {expect, test} from './support/test.js';

test.use({contextOptions: {reducedMotion: 'reduce', hasTouch: true}});

/** Notes the event during which the page asks for the file chooser or the clipboard, in place of giving either. */
function noteGestures() {
  window.asked = [];
  const note = what => window.asked.push(`${what} during ${window.event?.type}`);
  HTMLInputElement.prototype.click = () => note('chooser');
  navigator.clipboard.writeText = async () => note('copy');
}

test('Open and Share act during the click, tap or key, as Safari demands', async ({app}) => {
  await app.page.addInitScript(noteGestures);
  await app.visit();
  await app.solve({work: 1000});
  await app.click('Open');
  await app.tap('Open');
  await app.press('o');
  await app.page.getByRole('button', {name: 'Open', exact: true}).dispatchEvent('click');
  await app.click('Share');
  await app.tap('Copy link');
  await app.tabTo('Copy link');
  await app.press('Enter');
  expect(await app.page.evaluate(() => window.asked)).toEqual([
    'chooser during mouseup', 'chooser during touchend', 'chooser during keydown', 'chooser during click',
    'copy during mouseup', 'copy during touchend', 'copy during keydown',
  ]);
});

test("the Enter that ends a composition in Safari leaves the field open", async ({app}) => {
  await app.visit();
  await app.click('Settings');
  await app.click('Seed');
  await app.type('7');
  const field = app.page.locator('input:focus');
  await field.dispatchEvent('keydown', {key: 'Enter', keyCode: 229, isComposing: false});
  await app.frames();
  await expect(field).toHaveValue('7');
  await app.press('Enter');
  await expect(field).toHaveCount(0);
});

test('the load sheets outlast the early afterprint of Android, until the visitor is back on the page', async ({app}) => {
  await app.visit();
  await app.open(JSON.stringify(twoStops()));
  await app.solve({work: 1000});
  await app.page.evaluate(() => {
    window.print = () => {
      dispatchEvent(new Event('afterprint'));
      document.body.dataset.printed = 'yes';
    };
  });
  await app.click('Export');
  await app.tap('Print load sheets');
  await app.page.waitForSelector('body[data-printed]', {state: 'attached'});
  await expect(app.page.locator('#print')).toContainText('Vehicle 1 of 1');
  await app.tap('Export');
  await expect(app.page.locator('#print')).toBeEmpty();
});

test('a browser without :has is told which versions it takes', async ({app}) => {
  await app.page.addInitScript(() => {
    const {supports} = CSS;
    CSS.supports = condition => !condition.includes(':has') && supports(condition);
  });
  await app.page.goto(app.url);
  await expect(app.page.getByRole('alert')).toContainText('Chrome or Edge 105, Firefox 121, Safari 16.4');
});
