// Results on their way out: downloads, pictures, the clipboard and the printer.

import {canvas, element} from './elements.js';
import {showBanner} from './status.js';

const DOWNLOAD_MILLISECONDS = 60_000;
const BACK_ON_THE_PAGE = ['pointerdown', 'keydown'];

/**
 * @param {string} fileName
 * @param {Blob} blob
 */
export function download(fileName, blob) {
  const href = URL.createObjectURL(blob);
  Object.assign(document.createElement('a'), {href, download: fileName}).click();
  setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_MILLISECONDS);
}

/**
 * Right after a frame, while the canvas has its pixels.
 * @param {string} fileName
 * @param {number[]} box x, y, width and height in CSS pixels.
 */
export function downloadPicture(fileName, box) {
  const [x, y, width, height] = box.map(size => Math.round(size * devicePixelRatio));
  const picture = Object.assign(document.createElement('canvas'), {width, height});
  picture.getContext('2d')?.drawImage(canvas, -x, -y);
  downloadCanvas(fileName, picture);
}

/**
 * @param {string} fileName
 * @param {HTMLCanvasElement} picture
 */
export function downloadCanvas(fileName, picture) {
  picture.toBlob(blob => blob ? download(fileName, blob) : showBanner('The browser could not make the picture.'));
}

/**
 * Resolves to whether the clipboard took it.
 * @param {string} text
 */
export async function copy(text) {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    // Plain http and frames without the permission have only the older way.
    addEventListener('copy', event => {
      event.clipboardData?.setData('text/plain', text);
      event.preventDefault();
    }, {once: true});
    if (document.execCommand('copy')) return true;
    prompt('The browser did not allow copying. Copy it from here:', text);
    return false;
  }
}

function forgetPrintout() {
  for (const type of BACK_ON_THE_PAGE) removeEventListener(type, forgetPrintout, {capture: true});
  document.adoptedStyleSheets = [];
  element('print').replaceChildren();
}

/**
 * While #print has content, page.css prints nothing else.
 * @param {string} html
 * @param {string} css
 */
export function print(html, css) {
  const style = new CSSStyleSheet({media: 'print'});
  style.replaceSync(css);
  document.adoptedStyleSheets = [style];
  element('print').innerHTML = html;
  // Not at `afterprint`, which Android fires before it has laid out the pages.
  for (const type of BACK_ON_THE_PAGE) addEventListener(type, forgetPrintout, {capture: true});
  // It blocks, and the page is in the middle of a frame.
  setTimeout(() => window.print());
}
