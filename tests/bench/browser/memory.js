// memory.js FILE MINUTES: lets the page solve and draw for so long, and reports its memory each minute.

import {report, withVisitors} from './visitors.js';

const [file, minutes] = [process.argv[2], Number(process.argv[3])];

/** Finds the memory of the page's program, which is the last to start. */
function watchStart() {
  const instantiate = WebAssembly.instantiate;
  WebAssembly.instantiate = async (...given) => {
    const made = await instantiate(...given);
    globalThis.watched = Object.values(made.instance.exports).find(one => one instanceof WebAssembly.Memory);
    return made;
  };
}

/** A worker has started before a script can run in it, so its memory is found when it first grows. */
function watchGrowth() {
  const grow = WebAssembly.Memory.prototype.grow;
  WebAssembly.Memory.prototype.grow = function(pages) {
    globalThis.watched = this;
    return grow.call(this, pages);
  };
}

const watchedBytes = () => globalThis.watched?.buffer.byteLength ?? 0;

await withVisitors(async newVisitor => {
  const app = await newVisitor();
  await app.page.addInitScript(watchStart);
  await app.visit();
  await app.rest();
  for (const worker of app.page.workers()) await worker.evaluate(watchGrowth);
  await app.choose('Open', file);
  await app.widget(/^tuned · /);
  await app.page.evaluate(timeLimit => void hazroute.solve({preset: 'tuned', timeLimit}).catch(() => {}), minutes * 120);
  const devtools = await app.page.context().newCDPSession(app.page);
  const began = Date.now();
  for (let minute = 1; minute <= minutes; minute++) {
    await app.page.waitForTimeout(began + minute * 60_000 - Date.now());
    await devtools.send('HeapProfiler.collectGarbage');
    const workers = await Promise.all(app.page.workers().map(worker => worker.evaluate(watchedBytes)));
    report({
      minute,
      work: (await app.plan()).run.work,
      page: await app.page.evaluate(watchedBytes),
      worker: Math.max(...workers),
      script: (await devtools.send('Runtime.getHeapUsage')).usedSize,
    });
  }
});
