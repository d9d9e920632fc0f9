import { spawn } from 'node:child_process';
import { once } from 'node:events';
import path from 'node:path';

test('the sandbox script serves the pane on loopback, with the local office.js and none of its telemetry', async () => {
  const script = spawn(process.execPath, [path.resolve(__dirname, '../../scripts/sandbox.mjs')], {
    env: { ...process.env, PORT: '0' },
  });
  const closed = once(script, 'close');
  try {
    const [url] = /http:\/\/127\.0\.0\.1:\d+\//.exec(String(await once(script.stdout, 'data')));
    const text = async (file) => (await fetch(url + file)).text();
    expect(await text('')).toContain('This is not Excel.');
    expect(await text('addin/taskpane.html')).toContain('src="/office/office.js"');
    expect(await text('addin/taskpane.html')).not.toContain('microsoft.com');
    for (const file of ['office/telemetry/oteljs_agave.js', 'addin/..%2F..%2Fpackage.json', 'package.json']) {
      expect(await text(file)).toBe('Not found');
    }
  } finally {
    script.kill();
    await closed;
  }
});
