// The HTML mirror: the browser's focus, Tab, text entry and screen readers work on it, and the program is told.

import {canvas, element, isField} from './elements.js';
import {nodeOf, render} from './mirror_elements.js';

const mirror = element('mirror');
// A live region keeps its last few lines, since a screen reader may not have come to them yet.
const KEPT_ANNOUNCEMENTS = 4;
const COMPOSITION_KEY = 229;

let focusShown = false;
// The focus is being moved for the program, which need not hear of it.
let following = false;

const controls = () => /** @type {HTMLElement[]} */ ([...mirror.querySelectorAll('[tabindex]')]);

/** @param {number} id */
export function focusControl(id) {
  const target = controls().find(control => nodeOf(control)?.id === id) ?? canvas;
  const before = following;
  following = true;
  target.focus({preventScroll: true});
  following = before;
}

/** @param {string} json */
export function showMirror(json) {
  const page = /** @type {MirrorPage} */ (JSON.parse(json));
  // The focus is never taken from elsewhere, such as the page around an embed.
  const ours = document.hasFocus() && element('stage').contains(document.activeElement);
  following = true;
  render(page);
  following = false;
  if (ours && (page.focus ? nodeOf(document.activeElement)?.id !== page.focus : document.activeElement !== canvas)) {
    focusControl(page.focus);
  }
  focusShown = page.focusShown;
  document.documentElement.dataset.theme = page.dark ? 'dark' : 'light';
}

/** @param {string} text */
export function announce(text) {
  const region = element('announcements');
  region.append(Object.assign(document.createElement('p'), {textContent: text}));
  while (region.children.length > KEPT_ANNOUNCEMENTS) region.firstElementChild?.remove();
}

/** @param {HTMLInputElement | HTMLTextAreaElement} field */
const isChanged = field => field.value !== (nodeOf(field)?.value ?? '');

/**
 * Tab goes round within a dialog or menu, which Escape closes.
 * @param {KeyboardEvent} event
 */
function keepTabInDialog(event) {
  if (!mirror.querySelector('[role=dialog]')) return;
  const stops = controls().filter(control => control.tabIndex === 0);
  const [first, last] = event.shiftKey ? [stops.at(-1), stops[0]] : [stops[0], stops.at(-1)];
  if (event.target !== last && event.target !== canvas) return;
  event.preventDefault();
  first?.focus();
}

/** @param {<Result>(use: (program: Program) => Result) => Result | undefined} tell */
export function listenToMirror(tell) {
  /** @param {HTMLInputElement | HTMLTextAreaElement} field */
  const commit = field => {
    const node = nodeOf(field);
    if (!node?.id || node.role !== 'field' || !isChanged(field)) return;
    const {id} = node;
    tell(program => program.enter(id, field.value));
    // It stays so if the page refuses the entry.
    field.value = node.value ?? '';
  };

  /**
   * Returns whether the page is to hear the key too.
   * @param {HTMLInputElement | HTMLTextAreaElement} field
   * @param {KeyboardEvent} event
   */
  const keyInField = (field, event) => {
    const single = field instanceof HTMLInputElement;
    const changed = single && isChanged(field);
    // Safari ends a composition before it sends the Enter that ended it, and marks that key by its code alone.
    if (event.isComposing || event.keyCode === COMPOSITION_KEY) return false;
    if (event.key === 'Escape' && focusShown && !changed) return true;
    if (event.key === 'Escape' || (event.key === 'Enter' && single)) {
      if (event.key === 'Enter') commit(field);
      field.value = single ? nodeOf(field)?.value ?? '' : field.value;
      event.preventDefault();
      if (focusShown) field.select();
      else canvas.focus({preventScroll: true});
      return false;
    }
    const modifier = event.key === 'Control' || event.key === 'Meta' || event.key === 'Shift';
    const undoes = (event.ctrlKey || event.metaKey) && !event.altKey && /^[zy]$/i.test(event.key);
    return modifier || (single && !changed && (undoes || event.key.startsWith('Page')));
  };

  addEventListener('pointerdown', () => tell(program => program.keyboardUsed(false)), {capture: true});
  addEventListener('keydown', event => {
    const {target} = event;
    const node = nodeOf(target);
    if (!node && target !== canvas) return;
    tell(program => program.keyboardUsed(true));
    if (event.key === 'Tab') keepTabInDialog(event);
    if (isField(target)) {
      if (!keyInField(target, event)) event.stopImmediatePropagation();
    } else if (event.key === 'Enter' || event.key === ' ') {
      event.preventDefault();
      const id = node?.id;
      if (id && target instanceof HTMLButtonElement && focusShown && !event.repeat) tell(program => program.press(id));
    }
  }, {capture: true});
  // SDL would swallow the character.
  addEventListener('keypress', event => isField(event.target) && event.stopPropagation(), {capture: true});

  mirror.addEventListener('click', event => {
    const id = nodeOf(event.target)?.id;
    if (id && event.target instanceof HTMLButtonElement) tell(program => program.press(id));
  });
  mirror.addEventListener('input', ({target}) => {
    const id = nodeOf(target)?.id;
    if (id && target instanceof HTMLTextAreaElement) tell(program => program.enter(id, target.value));
  });

  // What was typed without Enter counts when the visitor reloads or leaves, as it does when the focus moves on.
  addEventListener('pagehide', () => {
    if (isField(document.activeElement)) commit(document.activeElement);
  });

  /** @type {EventTarget | null} Had the focus when the window lost it, and gets it back unchanged. */
  let parked = null;
  mirror.addEventListener('focusin', ({target}) => {
    const returns = target === parked;
    parked = null;
    if (returns) return;
    if (target instanceof HTMLInputElement) target.select();
    if (following) return;
    focusShown = true;
    tell(program => program.focus(nodeOf(target)?.id ?? 0, true));
  });
  mirror.addEventListener('focusout', ({target, relatedTarget}) => {
    if (isField(target)) commit(target);
    if (following || nodeOf(relatedTarget)) return;
    if (document.activeElement === target) {
      parked = target;
    } else {
      focusShown = false;
      tell(program => program.focus(0, false));
    }
  });
}
