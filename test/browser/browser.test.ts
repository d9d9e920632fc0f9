// The suites run as one file, to share a browser: starting one takes longer than most of their tests.
import { readdirSync } from 'node:fs';
import path from 'node:path';

const SUITES = path.join(__dirname, 'suites');
for (const file of readdirSync(SUITES)) jest.requireActual(path.join(SUITES, file));
