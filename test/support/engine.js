// Left to itself, Node 20 spends a sixth of the run compiling code that is soon thrown away, as each test file loads
// its own. Later versions have other flags.
if (process.versions.node.startsWith('20.'))
  require('node:v8').setFlagsFromString('--interrupt-budget=1000000 --no-flush-bytecode');
