import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { serveFolder } from '../scripts/serve-folder.mjs';

const server = createServer(serveFolder('dist/addin'));
const get = (path: string) => fetch(`http://127.0.0.1:${(server.address() as any).port}${path}`);

beforeAll(() => once(server.listen(0, '127.0.0.1'), 'listening'));
afterAll(() => once(server.close(), 'close'));

test('the development server gives the metadata to Excel on the web, whatever query it adds', async () => {
  const response = await get('/functions.json?_host_Info=Excel');
  expect(response.headers.get('content-type')).toBe('application/json');
  expect(response.headers.get('access-control-allow-origin')).toBe('*');
  expect(await response.text()).toBe(readFileSync('dist/addin/functions.json', 'utf8'));
});

test.each(['/', '/missing.js', '/..%2F..%2Fpackage.json'])('it has nothing at %s', async (path) => {
  expect((await get(path)).status).toBe(404);
});
