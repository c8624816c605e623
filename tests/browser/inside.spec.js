// Inside one generation, and "Run until", with real clicks and keys.

import {readFile} from 'node:fs/promises';
import {join} from 'node:path';
import {root} from './support/setup.js';
import {expect, test} from './support/test.js';

const ACCENT = 0x2457D6;

test.use({contextOptions: {reducedMotion: 'reduce'}});

async function visitSolved(app) {
  await app.visit();
  await app.widget(/^generation 20 of 20/);
  await app.rest();
}

test('steps through a child from its tournaments to the test against Δ, and back', async ({app}) => {
  await visitSolved(app);
  await app.click('Look inside');
  await app.widget('Child 20 of generation 20');
  await app.widget(/^The first tournament draws members \d+ and \d+ from the 20 /);
  await app.widget('Line 1: draw two members at random');
  const drawn = await app.pixels('Figure');
  await app.press('ArrowRight');
  await app.widget(/so it is parent 1\.$/);
  expect((await app.pixels('Figure')).count(ACCENT)).toBeGreaterThan(drawn.count(ACCENT) + 500);
  await app.press('ArrowLeft');
  await app.widget('Line 1: draw two members at random');

  for (const [part, sentence] of [['OX', /^Chance picks the slice/], ['Split', /^The only arc into node 1 /]]) {
    await app.click(part);
    await app.click('Next step');
    await app.widget(sentence);
  }
  for (const [part, sentence] of [['Cutting', /^Split looked at weight alone/], ['Local search', /^The search starts/]]) {
    await app.click('Next part');
    await app.widget(part);
    await app.widget(sentence);
  }
  await app.click('Population');
  await app.click('Next step');
  await app.widget(/^The least distance, \d+, is (not )?more than Δ = \d+, so the child is/);

  await app.click('Previous member');
  await app.widget('Child 19 of generation 20');
  await app.widget(/^Line 1: count the child's broken pairs/);
  await app.press('Escape');
  await app.widget('generation 20 of 20 · child 19');
});

test('runs until a rejection, and until Δ changes', async ({app}) => {
  await visitSolved(app);
  await app.click('Run until');
  await app.click('The next rejection');
  await app.press('i');
  await app.click('Population');
  await app.click('Next step');
  await app.widget(/so the child is rejected/);

  await app.click('Run until');
  await app.click('The next change of Δ');
  await app.widget(/^Line 1: count the child's broken pairs/);
  await app.click('Next part');
  await app.widget(/so Δ (rises|falls) from \d+ to \d+/);
});

test('steps through the savings of five customers', async ({app}) => {
  await app.visit();
  await app.open(await readFile(join(root, 'assets/samples/five-customers.json'), 'utf8'), 'five.json');
  await app.solve({preset: 'paper'});
  await app.click('To the start');
  await app.click('Look inside');
  // The customers are 3, 5, 4, 4 and 5 from the depot, and B is 3 from C.
  await app.widget(/5 single trips of 42\.00/);
  await app.click('Next step');
  await app.widget(/^Driving from B straight to C saves 5\.00 \+ 4\.00 − 3\.00 = 6\.00/);
});

test('steps through the class order of the chosen vehicle', async ({app}) => {
  await visitSolved(app);
  await app.click('Class order');
  await app.widget(/^0 of \d+ items loaded/);
  await app.click('Next step');
  await app.widget(/so its items go in first\.$/);
  await app.click('Next part');
  await app.widget(/^(\d+) of \1 items loaded/);
  await app.click('Back');
  await app.widget('Packing pane');
});

test('shows ruin and recreate for tuned, on a phone too', async ({app}) => {
  await app.visit();
  await app.solve({preset: 'tuned', work: 100_000});
  await app.resize({width: 390, height: 844});
  await app.click('Look inside');
  await app.widget(/^The first tournament/);
  await app.click('Next part');
  await app.click('Next part');
  await app.click('Next step');
  await app.widget(/^Iteration [\d,]+ takes \d+ customers? out/);
  await app.click('On the map');
  await app.widget('Depot');
});

test('opens the member that was clicked, Space plays its steps, and the hidden plan leaves the mirror', async ({app}) => {
  await visitSolved(app);
  const member =
    Math.min(...(await app.labels()).filter(label => /^Member \d+$/.test(label)).map(label => label.slice(7)));
  await app.click(`Member ${member}`);
  expect(await app.text()).toContain('Stops in order');
  await app.press('i');
  await app.press('Space');
  // Twenty first members, then twenty children in each generation.
  await app.widget(member <= 20 ? `First member ${member}` :
    `Child ${(member - 1) % 20 + 1} of generation ${Math.floor((member - 1) / 20)}`);
  await app.widget(/^step 3 of /);
  expect(await app.text()).not.toContain('Stops in order');
  await app.click('Back');
  await expect.poll(() => app.text()).toContain('Stops in order');
  await app.click('Compare');
  await expect.poll(() => app.text()).not.toContain('Stops in order');
});
