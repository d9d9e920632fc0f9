// Starts the longest test files first. Without timings from an earlier run, jest would go by their size.
const { default: Sequencer } = require('@jest/test-sequencer');

const LONGEST = /browser\.test|main-path|update\.test|watch\.test|recalculation/;

module.exports = class extends Sequencer {
  sort(tests) {
    return super.sort(tests).sort((one, other) => LONGEST.test(other.path) - LONGEST.test(one.path));
  }
};
