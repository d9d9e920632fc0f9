// `npm start`: loads the add-in into desktop Excel where there can be one, and opens the sandbox elsewhere.
import { startServer, stopServer } from './background-server.mjs';
import { CAN_SIDELOAD, orStop, run, tool } from './commands.mjs';

if (CAN_SIDELOAD) {
  run('npm run build:addin');
  await orStop('The certificate for localhost was not installed, and Excel needs it', () =>
    tool('office-addin-dev-certs').ensureCertificatesAreInstalled(),
  );
  await orStop("The add-in's server did not start", () => startServer('scripts/serve.mjs'));
  await orStop('The add-in was not loaded into Excel', async () => {
    try {
      await tool('office-addin-debugging').startDebugging('manifest.xml', {
        appType: 'desktop',
        app: 'excel',
        enableDebugging: false,
        enableLiveReload: false,
      });
    } catch (error) {
      await stopServer();
      throw error;
    }
  });
  console.log('Serving the add-in at https://localhost:3000 until you run npm stop.');
} else {
  console.log('Desktop Excel runs only on Windows and macOS. Starting the sandbox in its place.');
  run('npm run sandbox');
}
