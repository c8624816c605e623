// What the page's program may ask of the browser: the other half of platform/bridge.cpp.

import {setting} from './elements.js';
import {pickFiles} from './incoming.js';
import {setNarration} from './narration.js';
import {copy, download, downloadPicture, print} from './outgoing.js';
import {onePage} from './release.js';
import {addVideoFrame, endVideo, saveSlide} from './slides.js';
import {showBanner} from './status.js';
import {erase, load, store} from './storage.js';
import {cores} from './workers.js';

// As in host/browser.hpp.
const COPYING = {underWay: 0, done: 1, refused: 2};

/**
 * @param {string} fragment
 * @param {boolean} push
 */
function setFragment(fragment, push) {
  const url = location.href.split('#')[0] + (fragment ? `#${fragment}` : '');
  try {
    history[push ? 'pushState' : 'replaceState'](null, '', url);
  } catch (error) {
    // Browsers limit how often, and how long. The page works without.
    console.warn(error);
  }
}

/**
 * @param {import('./workers.js').Workers} workers
 * @param {import('./frames.js').Frames} frames
 * @param {import('./scripting.js').Requests} requests
 */
export function makeBridge(workers, frames, requests) {
  const [reducedMotion, dark] = ['(prefers-reduced-motion: reduce)', '(prefers-color-scheme: dark)'].map(query => {
    const preference = matchMedia(query);
    preference.onchange = () => frames.wake();
    return preference;
  });
  let copying = COPYING.done;
  return {
    startWorker: workers.start.bind(workers),
    post: workers.post.bind(workers),
    endWorker: workers.end.bind(workers),
    cores,

    pickFiles,
    /** @type {(fileName: string, type: string, view: Uint8Array) => void} */
    download: (fileName, type, view) => download(fileName, new Blob([view.slice()], {type})),
    /** @type {(fileName: string, ...box: number[]) => void} */
    savePicture: (fileName, ...box) => frames.afterNext(() => downloadPicture(fileName, box)),
    /** @type {(fileName: string, fragment: string) => void} */
    savePage: (fileName, fragment) => void onePage(fragment).then(
      html => download(fileName, new Blob([html], {type: 'text/html'})),
      error => showBanner(`The page was not saved. ${error.message}`)),
    saveSlide,
    addVideoFrame,
    endVideo,
    print,
    /** @param {string} text */
    async copy(text) {
      copying = COPYING.underWay;
      copying = await copy(text) ? COPYING.done : COPYING.refused;
      frames.wake();
    },
    copying: () => copying,

    // As bytes, since Emscripten converts long strings slowly.
    /** @param {string} key */
    load(key) {
      const text = load(key);
      return text === null ? null : new TextEncoder().encode(text);
    },
    /** @type {(key: string, view: Uint8Array) => boolean} */
    store: (key, view) => store(key, new TextDecoder().decode(view)),
    erase,

    // A saved page's link may be longer than an address can be.
    url: () => location.hash || !setting('link') ? location.href : `${location.href.split('#')[0]}#${setting('link')}`,
    publicUrl: () => setting('public-url'),
    setFragment,
    goBack: () => history.back(),
    /** @param {string} url */
    openLink: url => /^https?:\/\//.test(url) && open(url, '_blank', 'noopener'),

    /** @param {string} title */
    setTitle: title => (document.title = title),
    setTextMirror: setNarration,
    prefersReducedMotion: () => reducedMotion.matches,
    prefersDark: () => dark.matches,
    now: () => performance.now() / 1000,

    reply: requests.reply.bind(requests),
    reject: requests.reject.bind(requests),
    /** @param {string} what */
    fault(what) {
      console.error(what);
      showBanner(`That did not work, because of a fault in hazroute (${what}). Your work is unchanged.`);
    },
  };
}
