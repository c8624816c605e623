// The page in Firefox. Playwright drives only its own build of it, so Puppeteer drives the system's.

import {expect} from '@playwright/test';
import puppeteer from 'puppeteer-core';
import {App} from './app.js';
import {startDisplay} from './display.js';
import {findProgram} from './setup.js';

export const firefoxPath = findProgram('firefox-esr', 'firefox');

class FirefoxApp extends App {
  // Puppeteer's own waiting evaluates a string, which Firefox 140 refuses under the page's policy.
  async until(holds) {
    await expect.poll(() => this.frame.evaluate(holds), {timeout: 120_000}).toBe(true);
  }

  async ready() {
    await this.until(() => Boolean(window.hazroute));
    await this.frame.evaluate(() => hazroute.ready);
    await this.frames();
  }

  async rest() {
    await this.frames(1);
    await this.until(() => window.canvas.dataset.state === 'resting');
  }

  async point(target, at) {
    const {x, y} = await super.point(target, at);
    return {x: Math.round(x), y: Math.round(y)};
  }

  async dispatchDrop(dataTransfer) {
    await this.frame.evaluate(dataTransfer => {
      const drop = new Event('drop', {bubbles: true, cancelable: true});
      window.canvas.dispatchEvent(Object.assign(drop, {dataTransfer}));
    }, dataTransfer);
  }
}

/**
 * Starts Firefox in a fresh profile, on a display of its own.
 * @param {string} url
 * @param {string[]} errors Gets the page's errors.
 */
export async function startFirefox(url, errors) {
  const display = await startDisplay();
  const browser = await puppeteer.launch({
    browser: 'firefox',
    executablePath: firefoxPath,
    headless: false,
    env: display.env,
    defaultViewport: {width: 1280, height: 720},
    extraPrefsFirefox: {'ui.prefersReducedMotion': 1, 'webgl.force-enabled': true},
    timeout: 120_000,
  }).catch(error => {
    display.close();
    throw error;
  });
  const page = await browser.newPage();
  page.on('pageerror', error => errors.push(String(error)));
  return {app: new FirefoxApp(page, url), close: () => browser.close().finally(() => display.close())};
}
