// Playwright's `test` with the built page. A test fails if the page logs an error or asks another origin.

import {test as base, expect} from '@playwright/test';
import {App} from './app.js';
import {drawOnDemand} from './pixels.js';
import {serve} from './server.js';
import {dist} from './setup.js';

export {App, expect};

async function prepare(context, errors) {
  await drawOnDemand(context);
  context.on('weberror', error => errors.push(String(error.error().stack)));
  context.on('console', message => message.type() === 'error' && errors.push(message.text()));
  context.on('request', request => {
    if (!/^(http:\/\/127\.0\.0\.1:|blob:|data:|file:)/.test(request.url())) errors.push(`asked for ${request.url()}`);
  });
}

export const test = base.extend({
  // eslint-disable-next-line no-empty-pattern
  site: [async ({}, use) => {
    const site = await serve(dist);
    await use(site);
    site.close();
  }, {scope: 'worker'}],

  /** A test that provokes errors empties this list when it has looked at them. */
  // eslint-disable-next-line no-empty-pattern
  errors: async ({}, use) => {
    const errors = [];
    await use(errors);
    expect(errors).toEqual([]);
  },

  context: async ({context, errors}, use) => {
    await prepare(context, errors);
    await use(context);
  },

  /** Not loaded yet: call `app.visit()`. */
  app: ({page, site}, use) => use(new App(page, site.url)),

  /** Makes an App in a fresh profile, with Playwright's context options. */
  newVisitor: async ({browser, site, errors}, use) => {
    const contexts = [];
    await use(async options => {
      const context = await browser.newContext(options);
      contexts.push(context);
      await prepare(context, errors);
      return new App(await context.newPage(), site.url);
    });
    for (const context of contexts) await context.close();
  },
});
