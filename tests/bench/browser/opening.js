// opening.js FILE...: first visits, then the main thread's tasks while each file is opened and its run begins.

import {traced} from './trace.js';
import {report, withVisitors} from './visitors.js';

const VISITS = 5;
// Chromium's own throttle: bytes a second, and milliseconds before each answer.
const TEN_MEGABITS = {offline: false, downloadThroughput: 1_250_000, uploadThroughput: 1_250_000, latency: 40};
const WATCH_MILLISECONDS = 5000;

/** From the start of the navigation to the frame that shows routes, and to the first checked plan. */
async function firstVisit(app) {
  await app.page.addInitScript(() => {
    const when = async holds => {
      while (!window.hazroute || !holds()) await new Promise(requestAnimationFrame);
      return performance.now();
    };
    globalThis.times = Promise.all([
      when(() => hazroute.widgets().some(widget => /^\d+ trips$/.test(widget.label))), when(() => hazroute.plan())]);
  });
  await app.page.goto(app.url);
  return Math.max(...await app.page.evaluate(() => globalThis.times));
}

await withVisitors(async (newVisitor, browser) => {
  for (let visit = 0; visit < VISITS; visit++) {
    const app = await newVisitor({reducedMotion: 'no-preference'});
    const shown = await firstVisit(app);
    await app.page.close();
    const distant = await newVisitor({reducedMotion: 'no-preference'});
    const network = await distant.page.context().newCDPSession(distant.page);
    await network.send('Network.enable');
    await network.send('Network.emulateNetworkConditions', TEN_MEGABITS);
    const shownThrottled = await firstVisit(distant);
    await distant.page.close();
    // Tracing slows the page down, so it has a visit of its own.
    const other = await newVisitor({reducedMotion: 'no-preference'});
    const {tasks} = await traced(browser, other.page, () => firstVisit(other));
    report({shown, shownThrottled, longest: Math.max(...tasks)});
    await other.page.close();
  }
  for (const file of process.argv.slice(2)) {
    const app = await newVisitor();
    await app.visit();
    await app.rest();
    const {tasks} = await traced(browser, app.page, async () => {
      await app.choose('Open', file);
      if (/\.(csv|xlsx)$/.test(file)) {
        await app.click('Collect');
        await app.click('US highway');
        await app.page.getByText('Ready.').first().waitFor({state: 'attached'});
        await app.click('Plan this round');
      }
      await app.widget(/^tuned · /);
      await app.widget('plan checked');
      await app.page.waitForTimeout(WATCH_MILLISECONDS);
    });
    report({file, longest: tasks.sort((a, b) => b - a).slice(0, 5)});
    await app.page.close();
  }
});
