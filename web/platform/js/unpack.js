// Unpacks xz with web/unpacker, in steps short enough for the page to stay responsive.

import {nextTask} from './tasks.js';

const LONGEST_STEP_MS = 20;

/**
 * @param {ArrayBuffer} wasm The unpacker.
 * @param {ArrayBuffer} packed
 * @returns {Promise<ArrayBuffer | undefined>} Nothing if the input is damaged or cut off.
 */
export async function unpackXz(wasm, packed) {
  const {instance} = await WebAssembly.instantiate(wasm, {env: {emscripten_notify_memory_growth() {}}});
  const unpacker = /** @type {Unpacker} */ (/** @type {unknown} */ (instance.exports));
  const memory = () => new Uint8Array(unpacker.memory.buffer);
  unpacker._initialize();
  const size = unpacker.begin();
  if (!size) throw new Error('out of memory');

  const pieces = [];
  let stepStart = performance.now();
  for (let start = 0; start < packed.byteLength; start += size) {
    const piece = new Uint8Array(packed, start, Math.min(size, packed.byteLength - start));
    memory().set(piece, unpacker.input());
    unpacker.feed(piece.length);
    for (let count = unpacker.unpack(); count !== 0; count = unpacker.unpack()) {
      if (count < 0) return undefined;
      pieces.push(memory().slice(unpacker.output(), unpacker.output() + count));
    }
    if (performance.now() - stepStart > LONGEST_STEP_MS) {
      await nextTask();
      stepStart = performance.now();
    }
  }
  return unpacker.ended() ? new Blob(pieces).arrayBuffer() : undefined;
}
