// Hands fingers to the program, which tells taps from swipes, rather than to SDL, which takes them for a mouse.

import {canvas, embedded} from './elements.js';
import {focusControl} from './mirror.js';

// One notch of the wheel zooms by about this factor.
export const NOTCH = Math.log(1.2);

/** @param {<Result>(use: (program: Program) => Result) => Result | undefined} tell */
export function listenToTouches(tell) {
  // Between the two fingers of a pinch that zooms a drawing; else 0.
  let spread = 0;

  /** @param {TouchEvent} event */
  const pinch = event => {
    const [first, second] = event.touches;
    const now = Math.hypot(first.clientX - second.clientX, first.clientY - second.clientY);
    const [x, y] = [(first.clientX + second.clientX) / 2, (first.clientY + second.clientY) / 2];
    if (event.type !== 'touchstart' && spread === 0) return;
    const onDrawing = tell(program => program.pinchAt(x, y));
    // Elsewhere the browser enlarges the whole page, and then keeps the pinch so that it can be undone.
    if (event.type === 'touchstart' && (!onDrawing || (visualViewport?.scale ?? 1) > 1.01)) return;
    if (event.cancelable) event.preventDefault();
    if (spread > 0 && now > 0) tell(program => program.pinch(Math.log(now / spread) / NOTCH));
    spread = now;
  };

  /** @param {TouchEvent} event */
  const route = event => {
    if (event.target !== canvas) return;
    event.stopPropagation();
    // A swipe over an embed scrolls the host page, and a tap arrives as a click.
    if (embedded) return;
    if (event.touches.length > 1) return pinch(event);
    spread = 0;
    const {clientX: x, clientY: y} = event.changedTouches[0];
    const time = event.timeStamp / 1000;
    if (event.type === 'touchstart') tell(program => program.touchStart(x, y, time));
    if (event.type === 'touchmove') tell(program => program.touchMove(x, y, time));
    if (event.type === 'touchcancel') tell(program => program.touchCancel());
    if (event.type !== 'touchend') return;
    // Otherwise the browser would follow it with a click of the mouse.
    if (event.cancelable) event.preventDefault();
    const field = tell(program => program.touchEnd(time));
    if (field) focusControl(field);
  };

  if (!embedded) canvas.style.touchAction = 'pinch-zoom';
  for (const type of /** @type {const} */ (['touchstart', 'touchmove', 'touchend', 'touchcancel'])) {
    addEventListener(type, route, {capture: true, passive: embedded});
  }
}
