// Slides as PNG, and videos of them through the browser's own encoder.

import {FAMILIES} from './lettering.js';
import {download, downloadCanvas} from './outgoing.js';

const SLIDE_WIDTH = 1920;
const VIDEO_WIDTH = 1280;
const VIDEO_BITS_PER_SECOND = 6_000_000;
// H.264 first, which every presentation program plays.
const VIDEO_TYPES = ['video/mp4;codecs=avc1', 'video/webm;codecs=vp8', 'video/mp4'];

/**
 * @param {CanvasRenderingContext2D} pen
 * @param {Element} shape One of the five that drawing/svg.cpp writes.
 */
function paintShape(pen, shape) {
  const word = (/** @type {string} */ name) => shape.getAttribute(name);
  const number = (/** @type {string} */ name) => Number(word(name));
  /** @param {'fill' | 'stroke'} part */
  const dip = part => {
    pen[`${part}Style`] = word(part) ?? 'none';
    pen.globalAlpha = Number(word(`${part}-opacity`) ?? 1);
    return (word(part) ?? 'none') !== 'none';
  };
  const path = new Path2D(shape.hasAttribute('points') ? `M${word('points')}Z` : '');
  if (shape.tagName === 'text') {
    pen.font = `${word('font-weight') ?? 400} ${word('font-size')}px ${FAMILIES}`;
    pen.textAlign = /** @type {CanvasTextAlign} */ (word('text-anchor')?.replace('middle', 'center'));
    if (dip('fill')) pen.fillText(shape.textContent ?? '', number('x'), number('y'));
  } else if (shape.tagName === 'line') {
    path.moveTo(number('x1'), number('y1'));
    path.lineTo(number('x2'), number('y2'));
  } else if (shape.tagName === 'circle') {
    path.arc(number('cx'), number('cy'), Math.max(number('r'), 0), 0, 2 * Math.PI);
  } else if (shape.tagName === 'rect') {
    path.roundRect(number('x'), number('y'), number('width'), number('height'), number('rx'));
  }
  pen.lineWidth = number('stroke-width');
  if (dip('fill')) pen.fill(path);
  if (dip('stroke')) pen.stroke(path);
}

/**
 * Shape by shape, since an SVG that is drawn as an image cannot use the page's fonts.
 * @param {HTMLCanvasElement} sheet
 * @param {Uint8Array} bytes
 * @param {number} width
 */
function paintSlide(sheet, bytes, width) {
  const svg = new DOMParser().parseFromString(new TextDecoder().decode(bytes), 'image/svg+xml').documentElement;
  const scale = width / Number(svg.getAttribute('width'));
  if (sheet.width !== width) Object.assign(sheet, {width, height: Math.round(Number(svg.getAttribute('height')) * scale)});
  const pen = /** @type {CanvasRenderingContext2D} */ (sheet.getContext('2d', {willReadFrequently: true}));
  pen.setTransform(scale, 0, 0, scale, 0, 0);
  pen.lineJoin = 'round';
  for (const shape of svg.children) paintShape(pen, shape);
  return sheet;
}

/** @type {(fileName: string, svg: Uint8Array) => void} */
export const saveSlide = (fileName, svg) =>
  downloadCanvas(fileName, paintSlide(document.createElement('canvas'), svg, SLIDE_WIDTH));

/** @type {{sheet: HTMLCanvasElement, recorder: MediaRecorder, type: string} | undefined} */
let video;

// A hidden tab draws no frames, and the video should not stand still for that long.
addEventListener('visibilitychange', () => video?.recorder[document.hidden ? 'pause' : 'resume']());

/** @param {Uint8Array} svg */
export function addVideoFrame(svg) {
  const sheet = paintSlide(video?.sheet ?? document.createElement('canvas'), svg, VIDEO_WIDTH);
  if (video) return true;
  const type = VIDEO_TYPES.find(type => window.MediaRecorder?.isTypeSupported(type));
  if (!type) return false;
  const recorder =
    new MediaRecorder(sheet.captureStream(), {mimeType: type, videoBitsPerSecond: VIDEO_BITS_PER_SECOND});
  recorder.start();
  video = {sheet, recorder, type};
  return true;
}

/** @param {string} fileStem */
export function endVideo(fileStem) {
  if (!video) return;
  const {recorder, type} = video;
  video = undefined;
  if (fileStem) recorder.ondataavailable = ({data}) => download(`${fileStem}.${type.includes('mp4') ? 'mp4' : 'webm'}`, data);
  recorder.stop();
}
