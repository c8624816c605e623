// Where the tests find the built programs, the public data and the browser.

import {existsSync} from 'node:fs';
import {delimiter, join, resolve} from 'node:path';
import {fileURLToPath} from 'node:url';

export const root = fileURLToPath(new URL('../../..', import.meta.url));
export const dist = resolve(root, process.env.HAZROUTE_DIST ?? 'build/web/dist');
export const nativeCommand = resolve(root, process.env.HAZROUTE_COMMAND ?? 'build/native/hazroute');
export const wasmCommand = resolve(dist, '../hazroute.js');

/**
 * A public benchmark file; undefined unless HAZROUTE_DATA names their folder.
 * @param {string} relative
 */
export const dataPath = relative => process.env.HAZROUTE_DATA ? join(process.env.HAZROUTE_DATA, relative) : undefined;

/** @param {string[]} names */
export function findProgram(...names) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return names.flatMap(name => folders.map(folder => join(folder, name))).find(existsSync);
}

export const launchOptions = {
  executablePath: process.env.HAZROUTE_CHROMIUM ?? findProgram('chromium', 'chromium-browser', 'google-chrome'),
  args: ['--disable-quic', '--disable-background-networking', '--disable-component-update', '--disable-sync'],
};
