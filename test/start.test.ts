// `npm start` as on a Mac, in a folder of its own. npm and Microsoft's tools are stand-ins that only log their calls,
// and the server is a plain one on a spare port.
import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import path from 'node:path';

const describeWithShell = process.platform === 'win32' ? describe.skip : describe;
const AS_MAC = 'data:text/javascript,Object.defineProperty(process,"platform",{value:"darwin"})';
const TOOLS = {
  'office-addin-dev-certs': ['ensureCertificatesAreInstalled'],
  'office-addin-debugging': ['startDebugging', 'stopDebugging'],
};

describeWithShell('npm start', () => {
  let folder: string;
  const inFolder = (...parts: string[]) => path.join(folder, ...parts);
  const calls = () => readFileSync(inFolder('calls'), 'utf8');

  function script(name: string) {
    const options = { cwd: folder, env: { PATH: inFolder('bin'), HOME: folder } };
    return new Promise<{ status: unknown; errors: string }>((resolve) =>
      execFile(process.execPath, ['--import', AS_MAC, `scripts/${name}.mjs`], options, (error, _, errors) =>
        resolve({ status: error?.code ?? 0, errors }),
      ),
    );
  }

  /** Each function logs its call. The named one then throws, as Microsoft's do. */
  function installTools(failing?: string) {
    for (const [tool, functions] of Object.entries(TOOLS)) {
      const source = functions.map(
        (name) => `exports.${name} = async () => {
          require('fs').appendFileSync('calls', '${name}\\n');
          if (${name === failing}) throw new Error('Declined.');
        };`,
      );
      mkdirSync(inFolder('node_modules', tool), { recursive: true });
      writeFileSync(inFolder('node_modules', tool, 'index.js'), source.join(''));
    }
  }

  /** Takes a spare port, and points the add-in's server at it. */
  async function occupyPort() {
    const other = createServer().listen(0, '127.0.0.1');
    await once(other, 'listening');
    const { port } = other.address() as { port: number };
    writeFileSync(
      inFolder('scripts/serve.mjs'),
      `import { createServer } from 'node:http';
       import { listenInBackground } from './background-server.mjs';
       listenInBackground(() => createServer((_, response) => response.end(String(process.pid))), ${port});`,
    );
    return { port, release: () => once(other.close(), 'close') };
  }

  beforeEach(() => {
    folder = mkdtempSync(path.join(tmpdir(), 'mmr-start-'));
    cpSync('scripts', inFolder('scripts'), { recursive: true });
    for (const name of ['bin', 'dist']) mkdirSync(inFolder(name));
    writeFileSync(inFolder('bin/npm'), '#!/bin/sh\necho npm $1 >> calls\n', { mode: 0o755 });
    installTools();
  });
  afterEach(() => rmSync(folder, { recursive: true }));

  test('says that the port is taken, and does not open Excel', async () => {
    const { port, release } = await occupyPort();
    const result = await script('start');
    await release();
    expect(result).toEqual({
      status: 1,
      errors: expect.stringMatching(`did not start: .* using port ${port}`),
    });
    expect(calls()).not.toMatch(/Debugging/);
  });

  test.each([
    ['start', 'ensureCertificatesAreInstalled', 'certificate for localhost was not installed'],
    ['start', 'startDebugging', 'not loaded into Excel'],
    ['stop', 'stopDebugging', 'not taken out of Excel'],
  ])('npm %s ends where %s fails, with no server left', async (command, failing, problem) => {
    const { port, release } = await occupyPort();
    await release();
    installTools(failing);
    expect(await script(command)).toEqual({
      status: 1,
      errors: expect.stringMatching(`${problem}.*: Declined`),
    });
    expect(calls()).toMatch(new RegExp(`${failing}\n$`));
    await expect(fetch(`http://127.0.0.1:${port}`)).rejects.toThrow();
  });

  test('names a missing certificate', async () => {
    expect(await script('start')).toEqual({
      status: 1,
      errors: expect.stringMatching(/did not start: .*localhost\.crt/),
    });
  });

  test('reports a server that ends without a word', async () => {
    writeFileSync(inFolder('scripts/serve.mjs'), 'process.exit(3);');
    expect(await script('start')).toEqual({
      status: 1,
      errors: expect.stringMatching(/ended before it listened/),
    });
  });

  test('leaves the server running, replaces it when run again, and npm stop ends it', async () => {
    const { port, release } = await occupyPort();
    await release();
    const served = async () => (await fetch(`http://127.0.0.1:${port}`)).text();

    expect(await script('start')).toEqual({ status: 0, errors: '' });
    expect(calls()).toBe('npm run\nensureCertificatesAreInstalled\nstartDebugging\n');
    const first = await served();
    expect(await script('start')).toEqual({ status: 0, errors: '' });
    expect(await served()).not.toBe(first);

    expect(await script('stop')).toEqual({ status: 0, errors: '' });
    expect(calls()).toMatch(/stopDebugging\n$/);
    await expect(served()).rejects.toThrow();
  });
});
