// Decides when to draw: for a few frames after input or news, and while something moves. Otherwise never.
// While the solver has every core and the visitor only watches, frames are spaced out to leave it the time.

import {canvas} from './elements.js';

// ImGui lays out a new window or popup over two frames, and shows it in the third.
const FRAMES_AFTER_ACTIVITY = 3;
const NOMINAL_SECONDS = 1 / 60;
const LONGEST_SECONDS = 0.25;
const ATTENTION_MS = 1000;
const SPACING_MS = 100;

export class Frames {
  #due = 0;
  #scheduled = false;
  #previous = 0;
  #attended = -Infinity;
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  #spacing;
  /** @type {Set<string>} */
  #holds = new Set();
  /** @type {(() => void)[]} */
  #afterNext = [];
  #draw;
  coresAreBusy = () => false;

  /** @param {(seconds: number, width: number, height: number, density: number, moreDue: boolean) => boolean} draw */
  constructor(draw) {
    this.#draw = draw;
    new ResizeObserver(() => this.wake()).observe(canvas);
    addEventListener('resize', () => this.wake());
    this.#watchDensity();
  }

  wake() {
    this.#due = FRAMES_AFTER_ACTIVITY;
    this.#schedule();
  }

  /** Wakes for the visitor's input, which never waits for a spaced frame. */
  attend() {
    this.#attended = performance.now();
    if (this.#spacing !== undefined) this.#request();
    this.wake();
  }

  /**
   * Nothing is drawn while any reason holds.
   * @param {string} reason
   * @param {boolean} holds
   */
  hold(reason, holds) {
    if (holds) this.#holds.add(reason);
    else this.#holds.delete(reason);
    this.wake();
  }

  get held() {
    return this.#holds.size > 0;
  }

  /**
   * Calls `use` while the canvas still has the pixels of the next frame.
   * @param {() => void} use
   */
  afterNext(use) {
    this.#afterNext.push(use);
    this.wake();
  }

  /** Draws one frame without waiting for the browser, which gives a hidden tab none. */
  drawNow(seconds = NOMINAL_SECONDS) {
    const {width, height} = canvas.getBoundingClientRect();
    if (width < 1 || height < 1) return false;
    const density = devicePixelRatio;
    // ImGui rounds its viewport down, and anything else would stretch the picture.
    const [across, down] =
      [width, height].map(size => Math.floor(Math.fround(Math.fround(size) * Math.fround(density))));
    if (canvas.width !== across || canvas.height !== down) Object.assign(canvas, {width: across, height: down});
    const waiting = this.#afterNext.splice(0);
    const moving = this.#draw(seconds, width, height, density, this.#scheduled && this.#due > 0);
    for (const use of waiting) use();
    return moving;
  }

  #schedule() {
    if (this.#due === 0 || this.held) {
      this.#previous = 0;
      canvas.dataset.state = 'resting';
      return;
    }
    if (canvas.dataset.state !== 'drawing') canvas.dataset.state = 'drawing';
    if (this.#scheduled) return;
    this.#scheduled = true;
    if (performance.now() - this.#attended > ATTENTION_MS && this.coresAreBusy()) {
      this.#spacing = setTimeout(() => this.#request(), SPACING_MS);
    } else {
      this.#request();
    }
  }

  #request() {
    clearTimeout(this.#spacing);
    this.#spacing = undefined;
    requestAnimationFrame(time => this.#tick(time));
  }

  /** @param {number} time */
  #tick(time) {
    if (!this.held) {
      const seconds = this.#previous ? (time - this.#previous) / 1000 : NOMINAL_SECONDS;
      this.#previous = time;
      this.#due--;
      if (this.drawNow(Math.min(Math.max(seconds, 0.0001), LONGEST_SECONDS))) this.#due = Math.max(this.#due, 2);
    }
    this.#scheduled = false;
    this.#schedule();
  }

  // Moving a window to another screen changes the density without a resize.
  #watchDensity() {
    matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener('change', () => {
      this.wake();
      this.#watchDensity();
    }, {once: true});
  }
}
