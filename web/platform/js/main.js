// Starts the page: loads the program and connects it to the browser.

import {makeBridge} from './bridge.js';
import {canvas, embedded} from './elements.js';
import {Frames} from './frames.js';
import {listenForFiles} from './incoming.js';
import {actWithinGestures, listenToInput} from './input.js';
import {instantiate} from './instantiate.js';
import {lettering, useFonts} from './lettering.js';
import {announce, listenToMirror, showMirror} from './mirror.js';
import {download} from './outgoing.js';
import {loadRelease} from './release.js';
import {Requests, scriptingInterface} from './scripting.js';
import {hideStatus, showTrouble, Trouble} from './status.js';
import {listenToStorage} from './storage.js';
import {noWebGl, requireSupport} from './support.js';
import {nextTask} from './tasks.js';
import {listenToTouches} from './touch.js';
import {Workers} from './workers.js';

const requests = new Requests();
/** @type {Program | undefined} Absent before it has started, and after it has crashed. */
let program;

const frames = new Frames((...frame) => call(live => {
  const moving = live.frame(...frame);
  const [changes, news] = [live.mirrorChanges(), live.announcements()];
  if (changes) showMirror(changes);
  if (news) announce(news);
  return moving;
}) ?? false);

/** @param {unknown} error */
function stop(error) {
  program = undefined;
  const trouble = error instanceof Trouble ? error : new Trouble('hazroute has stopped',
    `Reload the page to go on from your saved work. The fault: ${error instanceof Error ? error.message : error}`);
  if (trouble !== error) console.error(error);
  requests.close(trouble.message);
  showTrouble(trouble);
  return trouble;
}

/**
 * @template Result
 * @param {(program: Program) => Result} use
 */
function call(use) {
  try {
    return program && use(program);
  } catch (error) {
    stop(error);
  }
}

/**
 * Calls the program with something that may change what it shows.
 * @template Result
 * @param {(program: Program) => Result} use
 */
function tell(use) {
  frames.wake();
  return call(use);
}

function surviveLostContext() {
  canvas.addEventListener('webglcontextlost', event => {
    event.preventDefault();
    frames.hold('lost context', true);
    call(live => live.contextLost());
    const savePlan = () => download('plan.json', new Blob([JSON.stringify(requests.askNow('plan'))]));
    showTrouble(new Trouble('The browser has taken its graphics away',
      'Nothing is lost and the solver goes on. The picture returns when the graphics do; if they stay away, reload.'),
    requests.askNow('plan') ? {'Download the best plan': savePlan} : {});
  });
  canvas.addEventListener('webglcontextrestored', () => {
    frames.hold('lost context', false);
    if (program) hideStatus();
  });
}

/** @param {Workers} workers */
function sleepOffScreen(workers) {
  let offScreen = false;
  requests.changed = () => workers.setAsleep(offScreen && !requests.waiting);
  new IntersectionObserver(entries => {
    offScreen = !entries[entries.length - 1].isIntersecting;
    frames.hold('off screen', offScreen);
    requests.changed();
  }).observe(canvas);
}

async function start() {
  requireSupport();
  const {compiled, workerScript} = await loadRelease();
  const workers = new Workers(workerScript, compiled, {
    message: (id, bytes) => tell(live => live.workerMessage(id, bytes)),
    failed: (id, reason) => tell(live => live.workerFailed(id, reason)),
  });
  frames.coresAreBusy = () => workers.fillTheCores();
  const module = await instantiate(compiled, {canvas, lettering});

  const started = new module.Program(makeBridge(workers, frames, requests));
  await useFonts(name => started.fontFile(name));
  await nextTask();
  let failure = started.setUp(devicePixelRatio, /Mac|iPhone|iPad/.test(navigator.platform));
  await nextTask();
  failure ||= started.start();
  if (failure) throw failure === 'no WebGL 2' ? noWebGl() : new Error(failure);
  program = started;

  // Asking for the plan changes nothing, and a script that polls it must not keep the page awake.
  requests.send = (id, name, json) => (name === 'plan' ? call : tell)(live => live.request(id, name, json));
  // First, since it keeps what is typed in a field from the listeners after it.
  listenToMirror(tell);
  listenToTouches(tell);
  listenToInput(() => frames.attend(), notches => tell(live => live.pinch(notches)));
  actWithinGestures(() => frames.held || tell(live => live.takeInput()));
  listenToStorage(key => tell(live => live.storageChanged(key)));
  addEventListener('hashchange', () => tell(live => live.urlChanged()));
  addEventListener('pagehide', () => tell(live => live.leaving()));
  surviveLostContext();
  if (embedded) {
    sleepOffScreen(workers);
  } else {
    listenForFiles(started.fileLimit(), opened => tell(live => live.filesOpened(opened)));
  }
  await nextTask();
  if (!program) throw new Error('it stopped while it was starting');
  hideStatus();
  frames.drawNow();
  frames.wake();
}

const ready = start().catch(error => Promise.reject(stop(error)));
// The visitor has been told, so a script need not be listening.
ready.catch(() => {});
window.hazroute = scriptingInterface(ready, requests, () => call(live => live.widgets()) ?? []);
