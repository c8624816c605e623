// Messages in HTML, for when the canvas cannot give them.

import {element} from './elements.js';

/** An error whose message is written for the visitor. */
export class Trouble extends Error {
  /**
   * @param {string} title
   * @param {string} advice
   */
  constructor(title, advice) {
    super(`${title}. ${advice}`);
    this.title = title;
    this.advice = advice;
  }
}

/**
 * Covers the canvas with a message.
 * @param {Trouble} trouble
 * @param {Record<string, () => void>} [actions] Buttons beside Reload, by label.
 */
export function showTrouble(trouble, actions = {}) {
  element('status-title').textContent = trouble.title;
  element('status-text').textContent = trouble.advice;
  const buttons = Object.entries({...actions, Reload: () => location.reload()}).map(([label, act]) =>
    Object.assign(document.createElement('button'), {textContent: label, onclick: act}));
  element('status-actions').replaceChildren(...buttons);
  Object.assign(element('status'), {hidden: false, className: 'trouble', role: 'alert'});
}

export function hideStatus() {
  element('status').hidden = true;
}

/**
 * A line over the canvas, until it is closed.
 * @param {string} text
 */
export function showBanner(text) {
  const banner = element('banner');
  element('banner-text').textContent = text;
  element('banner-close').onclick = () => (banner.hidden = true);
  banner.hidden = false;
}
