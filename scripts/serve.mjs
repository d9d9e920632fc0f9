// Serves dist/addin at the manifest's address, to this computer only, with office-addin-dev-certs' certificate.
import { readFileSync } from 'node:fs';
import { createServer } from 'node:https';
import { homedir } from 'node:os';
import path from 'node:path';
import { serveFolder } from './serve-folder.mjs';

const credential = (name) => readFileSync(path.join(homedir(), '.office-addin-dev-certs', name));
const tls = { cert: credential('localhost.crt'), key: credential('localhost.key') };

createServer(tls, serveFolder('dist/addin'))
  .on('error', (error) => {
    console.error(`Could not serve the add-in on port 3000: ${error.message}`);
    process.exitCode = 1;
  })
  .listen(3000, '127.0.0.1', () => console.log('Serving the add-in at https://localhost:3000'));
