// solve.js OPTIONS FILE...: gives each instance to hazroute.solve in the built page, with the options as JSON, and
// prints {seconds, plan} for each on a line.

import {readFile} from 'node:fs/promises';
import {basename} from 'node:path';
import {report, withVisitors} from './visitors.js';

const [options, ...files] = process.argv.slice(2);
await withVisitors(async newVisitor => {
  const app = await newVisitor();
  await app.visit();
  for (const file of files) {
    await app.open(await readFile(file, 'utf8'), basename(file));
    const result = await app.page.evaluate(async given => {
      const began = performance.now();
      const plan = await hazroute.solve(given);
      return {seconds: (performance.now() - began) / 1000, plan};
    }, JSON.parse(options));
    report(result);
  }
});
