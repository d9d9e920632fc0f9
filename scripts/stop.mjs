// `npm stop`: stops the server that `npm start` left running, and takes the add-in out of desktop Excel.
import { stopServer } from './background-server.mjs';
import { CAN_SIDELOAD, orStop, tool } from './commands.mjs';

await stopServer();
if (CAN_SIDELOAD) {
  await orStop('The add-in was not taken out of Excel', () =>
    tool('office-addin-debugging').stopDebugging('manifest.xml'),
  );
} else {
  console.log('Nothing is sideloaded on this system. To stop the sandbox, press Ctrl+C where it runs.');
}
