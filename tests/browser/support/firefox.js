// The page in Firefox. Playwright drives only its own build of it, so Puppeteer drives the system's.

import {spawn} from 'node:child_process';
import {once} from 'node:events';
import puppeteer from 'puppeteer-core';
import {App} from './app.js';
import {findProgram} from './setup.js';

export const firefoxPath = findProgram('firefox-esr', 'firefox');
export const displayPath = findProgram('Xvfb');

class FirefoxApp extends App {
  async point(target, at = {x: 0.5, y: 0.5}) {
    if (typeof target.x === 'number') return target;
    const {x, y, width, height} = await this.widget(target);
    return {x: Math.round(x + width * at.x), y: Math.round(y + height * at.y)};
  }

  async dispatchDrop(dataTransfer) {
    await this.frame.evaluate(dataTransfer => {
      const drop = new Event('drop', {bubbles: true, cancelable: true});
      window.canvas.dispatchEvent(Object.assign(drop, {dataTransfer}));
    }, dataTransfer);
  }
}

/**
 * Starts Firefox in a fresh profile, on a display of its own: without one it has no WebGL 2.
 * @param {string} url
 * @param {string[]} errors Gets the page's errors.
 */
export async function startFirefox(url, errors) {
  const display = spawn(displayPath, ['-displayfd', '1', '-nolisten', 'tcp', '-screen', '0', '1400x900x24']);
  const [number] = await once(display.stdout, 'data');
  const browser = await puppeteer.launch({
    browser: 'firefox',
    executablePath: firefoxPath,
    headless: false,
    env: {...process.env, DISPLAY: `:${number}`.trim()},
    defaultViewport: {width: 1280, height: 720},
    extraPrefsFirefox: {'ui.prefersReducedMotion': 1, 'webgl.force-enabled': true},
    timeout: 120_000,
  }).catch(error => {
    display.kill();
    throw error;
  });
  const page = await browser.newPage();
  page.on('pageerror', error => errors.push(String(error)));
  return {app: new FirefoxApp(page, url), close: () => browser.close().finally(() => display.kill())};
}
