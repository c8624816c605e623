// The page's main thread, as Chromium's own trace sees it.

/**
 * The processor time of each task and of each frame during `action`, in milliseconds.
 * @param {import('@playwright/test').Browser} browser
 * @param {import('@playwright/test').Page} page
 * @param {() => Promise<unknown>} action
 */
export async function traced(browser, page, action) {
  await browser.startTracing(page, {categories: ['devtools.timeline', 'disabled-by-default-devtools.timeline']});
  await action();
  const {traceEvents} = JSON.parse((await browser.stopTracing()).toString());
  const {pid, tid} = traceEvents.findLast(event => event.name === 'FireAnimationFrame');
  const named = name => traceEvents.filter(event => event.pid === pid && event.tid === tid && event.name === name);
  const milliseconds = event => (event.tdur ?? 0) / 1000;
  return {tasks: named('RunTask').map(milliseconds), frames: named('FireAnimationFrame').map(milliseconds)};
}
