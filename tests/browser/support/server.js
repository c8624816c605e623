// A static host on loopback that sends no special headers.

import {readFile} from 'node:fs/promises';
import {createServer} from 'node:http';
import {extname, join, normalize} from 'node:path';

const TYPES = {'.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css', '.svg': 'image/svg+xml'};

/** The page is never at the root, so every test shows that a sub-path works. */
const SUB_PATH = '/course/week 3/';

/**
 * @param {string} folder
 * @param {Record<string, string>} [extra] Further files by name; may be changed later.
 */
export async function serve(folder, extra = {}) {
  const server = createServer(async (request, response) => {
    try {
      const path = normalize(decodeURIComponent(new URL(request.url, 'http://localhost').pathname));
      if (!path.startsWith(SUB_PATH)) throw new Error('outside the site');
      const name = path.slice(SUB_PATH.length) || 'index.html';
      const body = extra[name] ?? await readFile(join(folder, name));
      response.writeHead(200, {'Content-Type': TYPES[extname(name)] ?? 'application/octet-stream'}).end(body);
    } catch {
      response.writeHead(404).end();
    }
  });
  await new Promise(listening => server.listen(0, '127.0.0.1', listening));
  return {
    url: `http://127.0.0.1:${server.address().port}${encodeURI(SUB_PATH)}`,
    extra,
    close() {
      server.closeAllConnections();
      server.close();
    },
  };
}
