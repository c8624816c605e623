// Drives the page as a visitor does: real clicks and keys, aimed by hazroute.widgets().

import {readFile} from 'node:fs/promises';
import {basename} from 'node:path';
import {PNG} from 'pngjs';
import {withPixels} from './pixels.js';

const WIDGET_MILLISECONDS = 30_000;
const MOST_TAB_STOPS = 200;

// The rows of the top bar's menus. Clicking, tapping or tabbing to one opens its menu first.
const MENUS = {
  Solve: ['paper', 'tuned', 'Settings', 'Why not together?', 'What does safety cost?', 'Is this plan valid?', 'How far from optimal?', 'Compare'],
  Learn: ['Lessons', 'Glossary', 'Make an assignment', 'By hand', 'Class results'],
};

/** @typedef {string | RegExp} Label */

/** Runs in the page: the last control that matches, once it has kept its place for a frame. Gives up soon. */
async function stillWidget({label, source, flags}) {
  const matches = widget => source ? new RegExp(source, flags).test(widget.label) : widget.label === label;
  for (let frame = 0, before; frame < 20; frame++) {
    const now = hazroute.widgets().findLast(matches);
    if (now && before && now.x === before.x && now.y === before.y) return now;
    before = now;
    await new Promise(requestAnimationFrame);
  }
  return null;
}

export class App {
  /**
   * @param {import('@playwright/test').Page} page
   * @param {string} url Where the page is served.
   * @param {import('@playwright/test').Frame} [frame] For an embed.
   */
  constructor(page, url, frame = page.mainFrame()) {
    this.page = page;
    this.url = url;
    this.frame = frame;
  }

  /** @param {string} [address] A whole address, or what follows the page's own. */
  async visit(address = '') {
    await this.page.goto(new URL(address, this.url).href);
    await this.ready();
  }

  async reload() {
    await this.page.reload();
    await this.ready();
  }

  async ready() {
    await this.frame.waitForFunction(() => window.hazroute);
    await this.frame.evaluate(() => hazroute.ready);
    await this.frames();
  }

  /** Lets the page take in what was just done. */
  frames(count = 3) {
    return this.frame.evaluate(async count => {
      for (let i = 0; i < count; i++) await new Promise(requestAnimationFrame);
    }, count);
  }

  /** Changes the window, and waits until the page has laid itself out in it. */
  async resize(size) {
    await this.page.setViewportSize(size);
    await this.frame.waitForFunction(({width, height}) => {
      const canvas = document.getElementById('canvas');
      return Math.hypot(canvas.width - width * devicePixelRatio, canvas.height - height * devicePixelRatio) < 2;
    }, size);
    await this.frames(6);
  }

  /** Waits until the page has stopped drawing. */
  async rest() {
    await this.frames(1);
    await this.frame.waitForSelector('#canvas[data-state=resting]', {timeout: 120_000});
  }

  widgets() {
    return this.frame.evaluate(() => hazroute.widgets());
  }

  async labels() {
    return (await this.widgets()).map(widget => widget.label);
  }

  /**
   * Waits for a control to be there and to stand still. Of several, it takes the last, which is on top.
   * @param {Label} label
   */
  async widget(label) {
    const wanted = label instanceof RegExp ? {source: label.source, flags: label.flags} : {label};
    for (const end = Date.now() + WIDGET_MILLISECONDS; Date.now() < end;) {
      const widget = await this.frame.evaluate(stillWidget, wanted);
      if (widget) return widget;
    }
    throw new Error(`No control "${label}" among: ${(await this.labels()).join(' | ')}`);
  }

  /** Where the canvas lies in the window. */
  corner() {
    return this.frame === this.page.mainFrame() ? {x: 0, y: 0} : this.frame.locator('#canvas').boundingBox();
  }

  /**
   * A point of a control in the window; `at` runs from 0 to 1 across and down it.
   * @param {Label | {x: number, y: number}} target
   */
  async point(target, at = {x: 0.5, y: 0.5}) {
    if (typeof target.x === 'number') return target;
    const {x, y, width, height} = await this.widget(target);
    const canvas = await this.corner();
    return {x: canvas.x + x + width * at.x, y: canvas.y + y + height * at.y};
  }

  async hover(target, at) {
    const {x, y} = await this.point(target, at);
    await this.page.mouse.move(x, y);
    await this.frames(2);
  }

  /** The menu to open for this control, if it is not on screen. A narrow screen may have it under More. */
  async menuFor(label) {
    const menu = Object.keys(MENUS).find(menu => MENUS[menu].includes(label));
    if (!menu) return undefined;
    await this.widget('More');
    const labels = await this.labels();
    if (labels.includes(label)) return undefined;
    return labels.includes(menu) ? menu : 'More';
  }

  async click(target, at) {
    const menu = await this.menuFor(target);
    if (menu) await this.click(menu);
    // A dialog that grows finds its new place some frames later.
    for (let tries = 0, aimed; tries < 3; tries++) {
      const point = await this.point(target, at);
      if (point.x === aimed?.x && point.y === aimed?.y) break;
      await this.hover(aimed = point);
    }
    await this.page.mouse.down();
    await this.page.mouse.up();
    await this.frames();
  }

  /** Needs a context with `hasTouch`. */
  async tap(target, at) {
    const menu = await this.menuFor(target);
    if (menu) await this.tap(menu);
    const {x, y} = await this.point(target, at);
    await this.page.touchscreen.tap(x, y);
    await this.frames(4);
  }

  async drag(from, to, steps = 4) {
    const [start, end] = [await this.point(from), await this.point(to)];
    await this.hover(start);
    await this.page.mouse.down();
    for (let step = 0; step <= steps; step++) {
      const share = step / steps;
      await this.hover({x: start.x + (end.x - start.x) * share, y: start.y + (end.y - start.y) * share});
    }
    await this.page.mouse.up();
    await this.frames();
  }

  /** The label of the control that has the focus; empty if none has. */
  focused() {
    return this.frame.evaluate(() => document.activeElement?.getAttribute('data-label') ?? '');
  }

  /**
   * Presses Tab until this control has the focus.
   * @param {Label} label
   */
  async tabTo(label, key = 'Tab') {
    const menu = await this.menuFor(label);
    if (menu) {
      if (await this.focused() !== menu) await this.tabTo(menu, key);
      await this.press('Enter');
      if (await this.focused() === label) return undefined;
    }
    const passed = [];
    while (passed.length < MOST_TAB_STOPS) {
      const now = await this.focused();
      if (passed.length > 0 && (label instanceof RegExp ? label.test(now) : now === label)) return this.frames();
      passed.push(now);
      await this.page.keyboard.press(key);
      await this.frames(2);
    }
    throw new Error(`Tab does not reach "${label}", only: ${[...new Set(passed)].join(' | ')}`);
  }

  /**
   * Moves fingers over the screen. Needs a context with `hasTouch`.
   * @param {(share: number) => {x: number, y: number}[]} fingers Where they are, as `share` runs from 0 to 1.
   */
  async touch(fingers, steps = 5) {
    const device = await this.page.context().newCDPSession(this.page);
    for (let step = 0; step <= steps; step++) {
      const touchPoints = fingers(step / steps).map((point, id) => ({x: point.x, y: point.y, id}));
      await device.send('Input.dispatchTouchEvent', {type: step === 0 ? 'touchStart' : 'touchMove', touchPoints});
      await this.frames(2);
    }
    // A finger that rests before it lifts leaves nothing gliding.
    await this.page.waitForTimeout(100);
    await device.send('Input.dispatchTouchEvent', {type: 'touchEnd', touchPoints: []});
    await device.detach();
    await this.frames(4);
  }

  /** Drags one finger, which scrolls what scrolls. */
  async swipe(from, to) {
    const [start, end] = [await this.point(from), await this.point(to)];
    await this.touch(share => [{x: start.x + (end.x - start.x) * share, y: start.y + (end.y - start.y) * share}]);
  }

  /** Spreads two fingers around a point by this factor. */
  async pinch(target, factor) {
    const {x, y} = await this.point(target);
    await this.touch(share => [-1, 1].map(side => ({x: x + side * 40 * factor ** share, y})));
  }

  /** @param {string} key As Playwright names it: "Enter", "Control+z". */
  async press(key) {
    await this.page.keyboard.press(key);
    await this.frames(4);
  }

  /** @param {string} text */
  async type(text) {
    await this.page.keyboard.type(text);
    await this.frames(2);
  }

  /** Through the real clipboard. */
  async paste(text) {
    await this.page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
    await this.frame.evaluate(text => navigator.clipboard.writeText(text), text);
    await this.press('Control+v');
    await this.frames();
  }

  async clipboard() {
    await this.page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
    return this.frame.evaluate(() => navigator.clipboard.readText());
  }

  /** @param {...(string | {name: string, bytes: string | Buffer})} files Paths, or names with contents. */
  async drop(...files) {
    const parts = await Promise.all(files.map(async file => typeof file === 'string' ?
      [basename(file), (await readFile(file)).toString('base64')] : [file.name, Buffer.from(file.bytes).toString('base64')]));
    const dataTransfer = await this.frame.evaluateHandle(parts => {
      const data = new DataTransfer();
      for (const [name, text] of parts) {
        data.items.add(new File([Uint8Array.from(atob(text), c => c.charCodeAt(0))], name));
      }
      return data;
    }, parts);
    await this.dispatchDrop(dataTransfer);
    await this.frames();
  }

  dispatchDrop(dataTransfer) {
    return this.frame.dispatchEvent('#canvas', 'drop', {dataTransfer});
  }

  /** Clicks a control that shows the file chooser, and chooses these files. */
  async choose(label, files) {
    const [chooser] = await Promise.all([this.page.waitForEvent('filechooser'), this.click(label)]);
    await chooser.setFiles(files);
    await this.frames();
  }

  /** Clicks a control that downloads a file. */
  async download(label) {
    const take = () => Promise.all([this.page.waitForEvent('download'), this.click(label)]);
    // Only a picture of the canvas needs its pixels.
    const [download] = await (label === 'Page as PNG' ? withPixels(this.page, take) : take());
    return {name: download.suggestedFilename(), bytes: await readFile(await download.path())};
  }

  open(text, fileName) {
    return this.frame.evaluate(([text, fileName]) => hazroute.open(text, fileName), [text, fileName]);
  }

  solve(options) {
    return this.frame.evaluate(options => hazroute.solve(options), options);
  }

  plan() {
    return this.frame.evaluate(() => hazroute.plan());
  }

  shareUrl() {
    return this.frame.evaluate(() => hazroute.shareUrl());
  }

  /** What the canvas shows, in words: one paragraph a line. */
  async text() {
    return (await this.frame.locator('#mirror > * > *, #narration :is(p, caption, th, td)').allTextContents()).join('\n');
  }

  /**
   * The pixels of a control, or of the window.
   * @param {Label} [label]
   */
  async pixels(label) {
    const clip = label && {...await this.widget(label), ...await this.point(label, {x: 0, y: 0})};
    const {width, height, data} = PNG.sync.read(Buffer.from(await this.page.screenshot({clip})));
    /** How many pixels are near a colour such as 0x2457D6. */
    const count = (colour, tolerance = 8) => {
      const channels = [colour >> 16, (colour >> 8) & 255, colour & 255];
      let found = 0;
      for (let i = 0; i < data.length; i += 4) {
        if (channels.every((value, channel) => Math.abs(data[i + channel] - value) <= tolerance)) found++;
      }
      return found;
    };
    return {width, height, data, count};
  }
}
