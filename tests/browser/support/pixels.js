// Without a graphics card, filling pixels takes most of a test's time. So the page builds every frame, but
// WebGL draws only while a screenshot is taken or a download is made.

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
    page.screenshot = options => withPixels(page, () => screenshot(options));
  });
}

/**
 * @template Result
 * @param {import('@playwright/test').Page} page
 * @param {() => Promise<Result>} action
 */
export async function withPixels(page, action) {
  const want = wanted => Promise.all(page.frames().map(frame => frame.evaluate(async wanted => {
    window.pixelsWanted = wanted;
    // An embed off screen gets no frames.
    const seen = wanted && await new Promise(done =>
      new IntersectionObserver(([entry]) => done(entry.isIntersecting)).observe(document.documentElement));
    if (!seen) return;
    dispatchEvent(new Event('mouseleave'));
    await new Promise(requestAnimationFrame);
  }, wanted)));
  await want(true);
  try {
    return await action();
  } finally {
    await want(false);
  }
}
