// The page in WebKitGTK, which has Safari's engine. Playwright drives only its own build of WebKit, so the system's is
// driven by WebDriver, behind the few calls of Playwright's page that App makes.

import {spawn} from 'node:child_process';
import {once} from 'node:events';
import {mkdirSync, mkdtempSync, rmSync, writeFileSync} from 'node:fs';
import {createServer} from 'node:net';
import {tmpdir} from 'node:os';
import {join} from 'node:path';
import {expect} from '@playwright/test';
import {App} from './app.js';
import {startDisplay} from './display.js';
import {findProgram} from './setup.js';

export const webkitDriverPath = findProgram('WebKitWebDriver');

const KEYS = {Control: '\uE009', Enter: '\uE007', Escape: '\uE00C', Home: '\uE011', End: '\uE010', Tab: '\uE004'};

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const {port} = server.address();
  await once(server.close(), 'close');
  return port;
}

async function command(method, url, parameters) {
  const response = await fetch(url, {method, body: parameters && JSON.stringify(parameters)});
  const {value} = await response.json();
  if (!response.ok) throw new Error(`${value.error}: ${value.message}`);
  return value;
}

function pageOf(session) {
  const post = (path, parameters = {}) => command('POST', `${session}/${path}`, parameters);
  const act = (type, actions) => post('actions', {actions: [{type, id: type, actions}]});
  const page = {
    mainFrame: () => page,
    goto: url => post('url', {url}),
    reload: () => post('refresh'),
    evaluate: (action, value = null) => post('execute/sync', {script: `return (${action})(...arguments)`, args: [value]}),
    waitForFunction: holds => expect.poll(() => page.evaluate(`() => Boolean((${holds})())`)).toBe(true),
    screenshot: async () => Buffer.from(await command('GET', `${session}/screenshot`), 'base64'),
    mouse: {
      move: (x, y) => act('pointer', [{type: 'pointerMove', x: Math.round(x), y: Math.round(y)}]),
      down: () => act('pointer', [{type: 'pointerDown', button: 0}]),
      up: () => act('pointer', [{type: 'pointerUp', button: 0}]),
    },
    keyboard: {
      press(chord) {
        const keys = chord.split('+').map(key => KEYS[key] ?? key);
        return act('key', ['keyDown', 'keyUp'].flatMap(type => keys.map(value => ({type, value}))));
      },
    },
    async setInputFiles(selector, path) {
      const [element] = Object.values(await post('element', {using: 'css selector', value: selector}));
      await post(`element/${element}/value`, {text: path});
    },
  };
  return page;
}

class WebKitApp extends App {
  /** Under WebDriver the chooser closes as soon as it opens, which the page hears. The file is then handed over. */
  async choose(label, path) {
    await this.page.evaluate(() => {
      window.chooserShown = false;
      window.chooser.oncancel = () => (window.chooserShown = true);
    });
    await this.click(label);
    await this.page.waitForFunction(() => window.chooserShown);
    await this.page.setInputFiles('#chooser', path);
  }

  /** What Ctrl+V puts into a field. */
  async clipboard() {
    await this.page.evaluate(() => document.body.appendChild(document.createElement('textarea')).focus());
    await this.press('Control+v');
    return this.page.evaluate(() => document.body.removeChild(document.activeElement).value);
  }
}

/** A home folder whose GTK settings ask for reduced motion. */
function stillHome() {
  const home = mkdtempSync(join(tmpdir(), 'hazroute-webkit-'));
  mkdirSync(join(home, '.config/gtk-3.0'), {recursive: true});
  writeFileSync(join(home, '.config/gtk-3.0/settings.ini'), '[Settings]\ngtk-enable-animations=0\n');
  return home;
}

/**
 * Starts WebKit in a fresh profile, on a display of its own.
 * @param {string} url
 */
export async function startWebKit(url) {
  const [display, port] = await Promise.all([startDisplay(), freePort()]);
  const home = stillHome();
  const env = {...display.env, HOME: home, XDG_CONFIG_HOME: join(home, '.config')};
  const driver = spawn(webkitDriverPath, [`--port=${port}`], {env, stdio: 'ignore'});
  const end = () => {
    driver.kill();
    display.close();
    rmSync(home, {recursive: true, force: true, maxRetries: 3});
  };
  try {
    const server = `http://127.0.0.1:${port}`;
    await expect(() => command('GET', `${server}/status`)).toPass({timeout: 30_000});
    const capabilities = {alwaysMatch: {timeouts: {script: 120_000}}};
    const session = `${server}/session/${(await command('POST', `${server}/session`, {capabilities})).sessionId}`;
    await command('POST', `${session}/window/rect`, {width: 1280, height: 780});
    return {app: new WebKitApp(pageOf(session), url), close: () => command('DELETE', session).finally(end)};
  } catch (error) {
    end();
    throw error;
  }
}
