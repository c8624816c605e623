// The web worker: loads the solver, passes it the page's messages, and lets it work in between.
// The first message is {compiled}. Then come the solver's bytes, and {asleep} while an embed is off screen.

import {instantiate} from '../platform/js/instantiate.js';

/** @type {Solver | undefined} */
let solver;
/** @type {Uint8Array[]} */
const waiting = [];
let asleep = false;
let sliceDue = false;

// A message to oneself lets the page's messages in, and is not throttled as a timer is.
const yielder = new MessageChannel();

/** @param {unknown} error */
function die(error) {
  solver = undefined;
  const reason = error instanceof Error ? error.message : String(error);
  postMessage({failed: /memory|\bOOM\b/i.test(reason) ? 'it ran out of memory' : `it failed (${reason})`});
}

function scheduleSlice() {
  if (sliceDue || asleep || !solver) return;
  sliceDue = true;
  yielder.port2.postMessage(null);
}

yielder.port1.onmessage = () => {
  sliceDue = false;
  // Sleep may have been ordered after this slice was scheduled.
  if (asleep) return;
  try {
    for (const order of waiting.splice(0)) solver?.receive(order);
    if (solver?.workASlice()) scheduleSlice();
  } catch (error) {
    die(error);
  }
};

/** @param {WebAssembly.Module} compiled */
async function load(compiled) {
  const module = await instantiate(compiled);
  solver = new module.Solver(view => {
    const news = view.slice();
    postMessage(news, {transfer: [news.buffer]});
  });
  scheduleSlice();
}

onmessage = ({data}) => {
  if (data instanceof Uint8Array) waiting.push(data);
  else if (data.compiled) load(data.compiled).catch(die);
  else asleep = data.asleep;
  scheduleSlice();
};
