// The parts of shell.html that the scripts use.

/** @param {string} id */
export const element = id => /** @type {HTMLElement} */ (document.getElementById(id));

/**
 * A value that the build, or "Save as web page", wrote into the page.
 * @param {string} name
 */
export const setting = name => document.querySelector(`meta[name="hazroute-${name}"]`)?.getAttribute('content') ?? '';

export const canvas = /** @type {HTMLCanvasElement} */ (element('canvas'));

/** An embed leaves the host page its scrolling and keys, and keeps away from saved work. */
export const embedded = new URLSearchParams(location.search).has('embed');

/**
 * @param {EventTarget | null} target
 * @returns {target is HTMLInputElement | HTMLTextAreaElement}
 */
export const isField = target => target instanceof HTMLInputElement || target instanceof HTMLTextAreaElement;
