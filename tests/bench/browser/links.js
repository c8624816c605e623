// Takes FILE PRESET pairs. Solves each in the built page, opens its link in a fresh profile, and prints a line of JSON.

import {readFile} from 'node:fs/promises';
import {basename} from 'node:path';
import {report, withVisitors} from './visitors.js';

async function share(app, file, preset) {
  await app.visit();
  await app.open(await readFile(file, 'utf8'), basename(file));
  const began = performance.now();
  const plan = await app.solve({preset, seed: 1});
  const solved = (performance.now() - began) / 1000;
  const link = await app.shareUrl();
  await app.page.close();
  return {plan, solved, link};
}

// Both times are since the navigation began. A link's plan has a run once the replay has come as far.
async function follow(app, link, work) {
  await app.page.goto(link);
  const result = await app.page.evaluate(async work => {
    await hazroute.ready;
    const shown = performance.now() / 1000;
    const deadline = performance.now() + 120_000;
    while (hazroute.plan().run?.work !== work && performance.now() < deadline) {
      await new Promise(later => setTimeout(later, 20));
    }
    return {shown, replayed: performance.now() / 1000, replay: hazroute.plan()};
  }, work);
  await app.page.close();
  return result;
}

await withVisitors(async newVisitor => {
  for (const words = process.argv.slice(2); words.length > 0;) {
    const {plan, solved, link} = await share(await newVisitor(), ...words.splice(0, 2));
    report({plan, solved, fragment: link.split('#')[1], ...await follow(await newVisitor(), link, plan.run.work)});
  }
});
