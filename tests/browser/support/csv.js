// Reads a CSV file with Python's parser, which shares nothing with our writer.

import {execFileSync} from 'node:child_process';

const SCRIPT = 'import csv, io, json, sys; ' +
  'print(json.dumps(list(csv.DictReader(io.StringIO(sys.stdin.buffer.read().decode("utf-8-sig"))))))';

/**
 * @param {Buffer} bytes
 * @returns {Record<string, string>[]}
 */
export function csvRows(bytes) {
  return JSON.parse(execFileSync('python3', ['-c', SCRIPT], {input: bytes}).toString());
}
