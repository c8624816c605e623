// The files of this release: downloaded by names that hold their hash, or read from a one-file page.

import {element, setting} from './elements.js';
import {Trouble} from './status.js';
import {unpackXz} from './unpack.js';

export const standalone = element('programs') !== null;

// Taken before anything changes the document, so that a one-file page can save itself again.
const pristine = standalone ? /** @type {HTMLElement} */ (document.documentElement.cloneNode(true)) : null;

/** @param {string} name */
function embedded(name) {
  const text = atob(element(name).textContent ?? '');
  const packed = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) packed[i] = text.charCodeAt(i);
  return packed.buffer;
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

/** @param {ArrayBuffer} files Each follows its length. */
function split(files) {
  const parts = [];
  for (let start = 4; start < files.byteLength;) {
    const end = start + new DataView(files).getUint32(start - 4, true);
    parts.push(files.slice(start, end));
    start = end + 4;
  }
  return parts;
}

/** All at once, so that a later release on the server cannot reach a page that is open. */
export async function loadPrograms() {
  const [unpacker, packed] = await Promise.all(['unpacker', 'programs'].map(name => (standalone ? embedded : download)(name)));
  const programs = WebAssembly.validate(unpacker) && await unpackXz(unpacker, packed);
  if (!programs) {
    throw new Trouble('The program arrived damaged',
      standalone ? 'Ask for another copy of this file.' : 'Check the connection and reload the page.');
  }
  const [page, worker, workerScript] = split(programs);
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
