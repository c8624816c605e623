// Says plainly what the browser lacks.

import {Trouble} from './status.js';

// The first with `:has`, which page.css prints by; Safari got WebAssembly's vector instructions later still.
const BROWSERS = 'Chrome or Edge 105, Firefox 121, Safari 16.4, or any later version';

// A module of one function, which holds a vector instruction inside a `try` block.
const SIMD_AND_EXCEPTIONS = [0, 97, 115, 109, 1, 0, 0, 0, 1, 4, 1, 96, 0, 0, 3, 2, 1, 0, 10, 13, 1, 11, 0, 6, 64, 65, 0,
  253, 15, 26, 25, 11, 11];

export function requireSupport() {
  if (typeof WebAssembly !== 'object') {
    throw new Trouble('This browser has no WebAssembly',
      `hazroute's solver needs it. Switch it on (a lockdown or safest mode turns it off), or use ${BROWSERS}.`);
  }
  const recent = WebAssembly.validate(new Uint8Array(SIMD_AND_EXCEPTIONS)) && CSS.supports('selector(:has(*))') &&
    typeof DecompressionStream === 'function';
  if (!recent) throw new Trouble('This browser is too old', `hazroute needs ${BROWSERS}.`);
}

export const noWebGl = () => new Trouble('This browser has no WebGL 2',
  `hazroute draws with it. Switch on graphics acceleration in the browser's settings, or use ${BROWSERS}.`);
