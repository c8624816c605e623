// The files of this release: downloaded by names that hold their hash, or read from a one-file page.

import {element, setting} from './elements.js';
import {Trouble} from './status.js';

export const standalone = element('program') !== null;

// Taken before anything changes the document, so that a one-file page can save itself again.
const pristine = standalone ? /** @type {HTMLElement} */ (document.documentElement.cloneNode(true)) : null;

/** @param {string} name */
function embedded(name) {
  const text = atob(element(name).textContent ?? '');
  const packed = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) packed[i] = text.charCodeAt(i);
  return new Response(packed);
}

/** @param {string} name */
async function download(name) {
  try {
    const response = await fetch(setting(name));
    if (!response.ok) throw new Error(`the server answered ${response.status}`);
    return response;
  } catch (error) {
    if (location.protocol === 'file:') {
      throw new Trouble('This page needs a web server', 'Serve its folder, or open hazroute.html beside it, which needs none.');
    }
    const cause = error instanceof TypeError ? 'the connection failed' : /** @type {Error} */ (error).message;
    throw new Trouble('The program could not be downloaded',
      `Loading ${setting(name)} stopped because ${cause}. Check the connection and reload the page.`);
  }
}

/**
 * A gzipped part of the release, unpacked as it arrives.
 * @param {string} name
 * @param {string} type
 */
async function unpacked(name, type) {
  const {body} = standalone ? embedded(name) : await download(name);
  return new Response(body?.pipeThrough(new DecompressionStream('gzip')), {headers: {'Content-Type': type}});
}

/**
 * Compiles the program while it downloads. Everything is fetched now, so that a later release on the server cannot
 * reach a page that is open.
 */
export async function loadRelease() {
  const [program, worker] =
    await Promise.all([unpacked('program', 'application/wasm'), unpacked('worker', 'text/javascript')]);
  try {
    const [compiled, workerScript] = await Promise.all([WebAssembly.compileStreaming(program), worker.blob()]);
    return {compiled, workerScript};
  } catch {
    throw new Trouble('The program arrived damaged',
      standalone ? 'Ask for another copy of this file.' : 'Check the connection and reload the page.');
  }
}

/**
 * The one-file page that opens the link with this fragment.
 * @param {string} fragment
 */
export async function onePage(fragment) {
  const html = pristine ? `<!doctype html>\n${pristine.outerHTML}` : await (await download('one-file')).text();
  const content = fragment.replace(/[&"<>]/g, character => `&#${character.charCodeAt(0)};`);
  return html.replace(/(<meta name="hazroute-link" content=")[^"]*/, (_, start) => start + content);
}
