// Starts the longest test files first. Without timings from an earlier run, jest would go by their size.
const { default: Sequencer } = require('@jest/test-sequencer');

/** From long to longest. */
const LONG = [/properties|links|docs|report|recalculation|wheel/, /taskpane|released/, /browser\.test/];
const rank = ({ path }) => LONG.findLastIndex((pattern) => pattern.test(path));

module.exports = class extends Sequencer {
  sort(tests) {
    return super.sort(tests).sort((one, other) => rank(other) - rank(one));
  }
};
