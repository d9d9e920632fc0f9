// `npm stop`: takes the add-in out of desktop Excel, and stops the server that `npm start` left running.
import { CAN_SIDELOAD, run, SIDELOADER } from './commands.mjs';

if (CAN_SIDELOAD) run(`${SIDELOADER} stop manifest.xml`);
else console.log('Nothing is sideloaded on this system. To stop the sandbox, press Ctrl+C where it runs.');
