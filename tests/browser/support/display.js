// An X display without a screen. Firefox has no WebGL 2 without one, and WebKit does not start.

import {spawn} from 'node:child_process';
import {once} from 'node:events';
import {findProgram} from './setup.js';

export const displayPath = findProgram('Xvfb');

/** `env` is the environment for a program that is to use it. */
export async function startDisplay() {
  const server = spawn(displayPath, ['-displayfd', '1', '-nolisten', 'tcp', '-screen', '0', '1400x900x24']);
  const [number] = await once(server.stdout, 'data');
  return {env: {...process.env, DISPLAY: `:${number}`.trim()}, close: () => server.kill()};
}
