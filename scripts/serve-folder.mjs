import { readFile } from 'node:fs/promises';
import path from 'node:path';

const CONTENT_TYPES = {
  '.css': 'text/css',
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.json': 'application/json',
  '.png': 'image/png',
};

/** A request listener for the files directly inside a folder. */
export function serveFolder(folder) {
  return async (request, response) => {
    const name = /^\/([\w-]+\.\w+)(\?|$)/.exec(request.url)?.[1];
    const content = name && (await readFile(path.join(folder, name)).catch(() => null));
    if (!content) return response.writeHead(404).end();
    response
      .writeHead(200, {
        'Content-Type': CONTENT_TYPES[path.extname(name)] ?? 'application/octet-stream',
        'Cache-Control': 'max-age=0',
        // Excel on the web fetches functions.json from its own origin.
        'Access-Control-Allow-Origin': '*',
      })
      .end(content);
  };
}
