// `npm start`: loads the add-in into desktop Excel where there can be one, and opens the sandbox elsewhere.
import { CAN_SIDELOAD, CERTIFICATES, run, SIDELOADER } from './commands.mjs';

if (CAN_SIDELOAD) {
  run('npm run build:addin');
  run(`${CERTIFICATES} install`);
  run(
    `${SIDELOADER} start manifest.xml desktop --app excel --no-debug ` +
      '--dev-server "node scripts/serve.mjs" --dev-server-port 3000',
  );
} else {
  console.log('Desktop Excel runs only on Windows and macOS. Starting the sandbox in its place.');
  run('npm run sandbox');
}
