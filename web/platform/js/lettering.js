// Measures and paints the lines of text that the program cannot set itself: the other half of platform/lettering.cpp.

import {canvas} from './elements.js';

const FONTS = [
  {file: 'regular', family: 'hazroute text', weight: '400'},
  {file: 'semibold', family: 'hazroute text', weight: '600'},
  {file: 'icons', family: 'hazroute icons', weight: '400 600'},
];
export const FAMILIES = '"hazroute text", "hazroute icons", system-ui, sans-serif';

const sheet = document.createElement('canvas');
// The hint keeps it off the graphics card, where each resize would cost more than the text.
const pen = /** @type {CanvasRenderingContext2D} */ (sheet.getContext('2d', {willReadFrequently: true}));

/**
 * Gives the browser the program's fonts, so that its lines and the text fields match the rest of the page.
 * @param {(name: string) => Uint8Array} fontFile
 */
export async function useFonts(fontFile) {
  for (const {file, family, weight} of FONTS) {
    document.fonts.add(await new FontFace(family, fontFile(file).slice(), {weight}).load());
  }
}

/**
 * A line with Latin letters is one of the page's own sentences, and runs from the left whatever names it holds. Any
 * other line takes its direction from its first letter.
 * @param {string} line
 */
const directed = line => /[a-z]/i.test(line) ? line : `\u2068${line}\u2069`;

/**
 * @param {number} weight
 * @param {number} size
 */
function chooseFont(weight, size) {
  pen.font = `${weight} ${size}px ${FAMILIES}`;
  // Widths then grow in proportion to the size, so one measure serves every screen.
  pen.textRendering = 'geometricPrecision';
}

export const lettering = {
  /** @type {(line: string, weight: number, size: number) => number} */
  measure(line, weight, size) {
    chooseFont(weight, size);
    return pen.measureText(directed(line)).width;
  },

  /**
   * Fills the bound WebGL texture with the line, in white. Lengths are in the texture's pixels.
   * @param {string} line
   * @param {number} weight
   * @param {number} size
   * @param {number} width
   * @param {number} height
   * @param {number} left
   * @param {number} baseline
   */
  paint(line, weight, size, width, height, left, baseline) {
    Object.assign(sheet, {width, height});
    chooseFont(weight, size);
    pen.fillStyle = '#fff';
    pen.fillText(directed(line), left, baseline);
    const gl = /** @type {WebGL2RenderingContext} */ (canvas.getContext('webgl2'));
    gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, gl.RGBA, gl.UNSIGNED_BYTE, sheet);
  },
};
