// Without a graphics card, filling pixels takes most of a test's time. So the page builds every frame, but
// WebGL draws only the one frame before a screenshot, and while a download is made.

/** @param {import('@playwright/test').BrowserContext} context */
export async function drawOnDemand(context) {
  await context.addInitScript(() => {
    window.pixelsWanted = false;
    for (const name of ['clear', 'drawElements']) {
      const real = WebGL2RenderingContext.prototype[name];
      WebGL2RenderingContext.prototype[name] = function(...values) {
        if (window.pixelsWanted) real.apply(this, values);
      };
    }
  });
  context.on('page', page => {
    const screenshot = page.screenshot.bind(page);
    // The canvas keeps its picture for as long as nothing else is drawn.
    page.screenshot = options => fillPixels(page, true, false).then(() => screenshot(options));
  });
}

/** Says whether the next frame is to be filled, waits for it if so, and says the same of the frames after it. */
async function fillInFrame([next, later]) {
  // An embed off screen gets no frames.
  const seen = next && await new Promise(done =>
    new IntersectionObserver(([entry]) => done(entry.isIntersecting)).observe(document.documentElement));
  if (seen) {
    window.pixelsWanted = true;
    dispatchEvent(new Event('mouseleave'));
    await new Promise(requestAnimationFrame);
  }
  window.pixelsWanted = later;
}

const fillPixels = (page, ...wanted) => Promise.all(page.frames().map(frame => frame.evaluate(fillInFrame, wanted)));

/**
 * @template Result
 * @param {import('@playwright/test').Page} page
 * @param {() => Promise<Result>} action
 */
export async function withPixels(page, action) {
  await fillPixels(page, true, true);
  try {
    return await action();
  } finally {
    await fillPixels(page, false, false);
  }
}
