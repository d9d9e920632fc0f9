// Serves the sandbox, the built add-in and the local copy of office.js, on loopback only.
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import path from 'node:path';
import { bundle } from '../bundle';
import { OFFICE_FILES } from '../office/connection';

const SOURCE = 'sandbox/page';
const HOSTED_OFFICE = /<script[^>]* src="?https:\/\/appsforoffice\.microsoft\.com\/[^>]*>/;
const LOCAL_OFFICE = '<script>parent.connectFrame?.(window)</script><script src="/office/office.js">';
/** Whatever a page might ask for, the browser fetches nothing from anywhere else. */
const POLICY = "default-src 'self' 'unsafe-inline' 'unsafe-eval' data: blob:";
const TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css',
  '.json': 'application/json',
  '.png': 'image/png',
  '.svg': 'image/svg+xml',
};

interface SandboxServer {
  /** Ends with a slash. The add-in's files are under addin/. */
  readonly url: string;
  close(): Promise<void>;
}

/** `root` is the repository. Port 0 takes any free one. */
export async function serveSandbox(root: string, port = 0): Promise<SandboxServer> {
  const source = path.join(root, SOURCE);
  const bundled = await bundlePage(source);

  async function content(name: string): Promise<Uint8Array | undefined> {
    const [, folder, file] = /^(addin|office)\/(.*)$/.exec(name) ?? [];
    if (folder === 'addin') return readFile(path.join(root, 'dist/addin', file));
    if (OFFICE_FILES.includes(file))
      return readFile(path.join(root, 'node_modules/@microsoft/office-js/dist', file));
    return /^\w+\.html$/.test(name) ? readFile(path.join(source, name)) : bundled.get(name);
  }

  const server = createServer(async (request, response) => {
    // Parsing removes "..", and the path is never decoded, so it cannot leave the folders above.
    const name = new URL(`http://localhost${request.url}`).pathname.slice(1) || 'index.html';
    const body = await content(name).catch(() => undefined);
    if (!body) return void response.writeHead(404).end('Not found');
    const extension = path.extname(name);
    response.writeHead(200, {
      'Content-Type': TYPES[extension] ?? 'application/octet-stream',
      'Content-Security-Policy': POLICY,
      'Cache-Control': 'no-store',
    });
    response.end(extension === '.html' ? body.toString().replace(HOSTED_OFFICE, LOCAL_OFFICE) : body);
  });
  await new Promise<void>((resolve, reject) =>
    server.once('error', reject).listen(port, '127.0.0.1', resolve),
  );
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/`,
    close: () => new Promise((resolve) => server.close(() => resolve()).closeAllConnections()),
  };
}

/** In memory, so that nothing of the stand-in lands beside the add-in. */
async function bundlePage(source: string): Promise<Map<string, Uint8Array>> {
  const files = await bundle({
    entryPoints: ['main.ts', 'example.ts'].map((file) => path.join(source, file)),
    outdir: source,
    format: 'esm',
    // A page that draws no grid then loads none of the code for it.
    splitting: true,
    define: { 'process.env.NODE_ENV': '"production"' },
  });
  return new Map(files.map(([file, text]) => [path.basename(file), Buffer.from(text)]));
}
