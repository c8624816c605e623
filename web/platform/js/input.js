// Shares keys and the wheel between SDL, the browser and the page around an embed.
// Its listeners capture at the window, so they hear each event before SDL's.

import {canvas, element, embedded} from './elements.js';
import {NOTCH} from './touch.js';

const PAGE_SHORTCUTS = new Set(['y', 'z', 'o', 's', 'e']);

/** @param {KeyboardEvent} event */
function isPaste(event) {
  const shortcut = (event.ctrlKey || event.metaKey) && !event.altKey;
  const isV = event.key.toLowerCase() === 'v' || (event.code === 'KeyV' && !/^[a-z]$/i.test(event.key));
  return (shortcut && isV) || (event.shiftKey && event.key === 'Insert');
}

/**
 * Reload, zoom, tabs, history, developer tools; and Tab, which moves through the HTML mirror.
 * @param {KeyboardEvent} event
 */
function isForBrowser(event) {
  if (/^F\d+$/.test(event.key) || event.key === 'Tab') return true;
  if (event.getModifierState('AltGraph') || (event.ctrlKey && event.altKey)) return false;
  if (event.altKey) return event.key === 'ArrowLeft' || event.key === 'ArrowRight' || event.key === 'Home';
  if (!event.ctrlKey && !event.metaKey) return false;
  return /^([ -~]|Page.+)$/.test(event.key) && !PAGE_SHORTCUTS.has(event.key.toLowerCase());
}

/** @param {KeyboardEvent} event */
function routeKey(event) {
  if (!(event.target instanceof Node && element('stage').contains(event.target))) return;
  if (isPaste(event) || isForBrowser(event)) {
    event.stopPropagation();
  } else if (event.metaKey || /^(Page.+|Home|End)$/.test(event.key)) {
    // SDL leaves these to the browser, which would scroll the page around an embed.
    event.preventDefault();
  }
  // macOS sends no keyup for a key that is let go while Command is held.
  if (event.metaKey && event.key !== 'Meta') {
    const {key, code, keyCode, metaKey, shiftKey, bubbles} = event;
    const release = new KeyboardEvent('keyup', {key, code, keyCode, metaKey, shiftKey, bubbles});
    setTimeout(() => canvas.dispatchEvent(release));
  }
}

/** @param {(notches: number) => void} pinch */
function listenToWheel(pinch) {
  addEventListener('wheel', event => {
    if (event.target !== canvas) return;
    if (event.ctrlKey) {
      event.preventDefault();
      event.stopPropagation();
      pinch(Math.max(-1, Math.min(1, -event.deltaY / 100 / NOTCH)));
    } else if (embedded) {
      event.stopPropagation();
    }
  }, {capture: true, passive: false});
}

/**
 * @param {() => void} wake
 * @param {(notches: number) => void} pinch
 */
export function listenToInput(wake, pinch) {
  const activity = ['mousemove', 'mousedown', 'mouseup', 'mouseleave', 'wheel', 'touchstart', 'touchmove', 'touchend',
    'touchcancel', 'keydown', 'keyup', 'focus', 'blur'];
  for (const type of activity) addEventListener(type, wake, {capture: true, passive: true});
  addEventListener('keydown', routeKey, {capture: true});
  listenToWheel(pinch);
  canvas.addEventListener('pointerdown', event => {
    // A drag goes on outside the window or frame.
    if (event.pointerType === 'mouse') canvas.setPointerCapture(event.pointerId);
    canvas.focus({preventScroll: true});
  });
  canvas.addEventListener('contextmenu', event => event.preventDefault());
  if (window === top) canvas.focus();
}

/**
 * Safari shows a file chooser, copies or opens a tab only while it handles the visitor's click or key, and a frame
 * comes after that. So the program acts on each at once. Call this last: the other listeners must have heard it.
 * @param {() => void} takeInput
 */
export function actWithinGestures(takeInput) {
  // SDL hears these two on their way up.
  addEventListener('mouseup', takeInput);
  addEventListener('keydown', event => event.repeat || takeInput());
  addEventListener('touchend', takeInput, {capture: true, passive: true});
  // A screen reader's press.
  element('mirror').addEventListener('click', takeInput);
}
