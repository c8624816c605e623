// The files of this release: downloaded by names that hold their hash, or unpacked from a one-file page.

import {element, setting} from './elements.js';
import {Trouble} from './status.js';

export const standalone = element('page-wasm') !== null;

// Taken before anything changes the document, so that a one-file page can save itself again.
const pristine = standalone ? /** @type {HTMLElement} */ (document.documentElement.cloneNode(true)) : null;

/** @param {string} name */
async function unpack(name) {
  const text = atob(element(name).textContent ?? '');
  const packed = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) packed[i] = text.charCodeAt(i);
  return new Response(new Blob([packed]).stream().pipeThrough(new DecompressionStream('gzip'))).arrayBuffer();
}

/** @param {string} name */
async function download(name) {
  try {
    const response = await fetch(setting(name));
    if (!response.ok) throw new Error(`the server answered ${response.status}`);
    return await response.arrayBuffer();
  } catch (error) {
    if (location.protocol === 'file:') {
      throw new Trouble('This page needs a web server', 'Serve its folder, or open hazroute.html beside it, which needs none.');
    }
    const cause = error instanceof TypeError ? 'the connection failed' : /** @type {Error} */ (error).message;
    throw new Trouble('The program could not be downloaded',
      `Loading ${setting(name)} stopped because ${cause}. Check the connection and reload the page.`);
  }
}

/** All at once, so that a later release on the server cannot reach a page that is open. */
export async function loadPrograms() {
  const [page, worker, workerScript] =
    await Promise.all(['page-wasm', 'worker-wasm', 'worker-script'].map(standalone ? unpack : download));
  return {page, worker, workerScript};
}

/**
 * The one-file page that opens the link with this fragment.
 * @param {string} fragment
 */
export async function onePage(fragment) {
  const html = pristine ? `<!doctype html>\n${pristine.outerHTML}` : new TextDecoder().decode(await download('one-file'));
  const content = fragment.replace(/[&"<>]/g, character => `&#${character.charCodeAt(0)};`);
  return html.replace(/(<meta name="hazroute-link" content=")[^"]*/, (_, start) => start + content);
}
