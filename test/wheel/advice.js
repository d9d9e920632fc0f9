// Plants whose limits are too tight, and a planner who does just what a refusal says.
const { edited, randomSource, toRange } = require('../support/tables');
const { longTail } = require('./plants');

/** A plant by the week, with some of each kind of limit, and WHEEL's options. */
function tightPlant(count, seed) {
  const between = randomSource(seed);
  const sometimes = (chance, value) => (between(0, 1) < chance ? value : '');
  const limited = (chance) => (between(0, 1) < 0.5 ? 0 : chance);
  const [ofMin, ofMax, ofCycle] = [0.4, 0.25, 0.4].map(limited);
  const range = edited(toRange(longTail(count, between(0.6, 0.93), seed)), {
    'Setup time': (days) => days / 10,
    'Min lot': (_, __, { Demand }) => sometimes(ofMin, Math.round(Demand * between(2, 14))),
    'Max lot': (_, __, { Demand }) => sometimes(ofMax, Math.round(Demand * between(1.5, 12))),
    'Max cycle': () => sometimes(ofCycle, Math.round(between(1, 10))),
  });
  const options = {
    'Max load': sometimes(0.3, Math.round(between(70, 98)) / 100),
    Period: sometimes(0.6, between(0, 1) < 0.7 ? 1 : 2),
    'Max length': sometimes(0.5, Math.round(between(2, 12))),
  };
  return { range: range.with(0, range[0].with(1, 'Demand (per week)')), options };
}

const STEP =
  /^(?:(?:raise|lower) (each )?(M\w+ \w+)(?: of (.+?))? (?:by ([\d.]+)%, )?to (?:at \w+ )?([\d.]+)(%| \w+)?(?: \(.*\))?|leave out (.+)|clear the (.+) column)$/i;

function afterStep({ range, options }, step, byPercent) {
  const [, each, limit, product, rise, figure, unit, option, column] = STEP.exec(step);
  if (option) return { range, options: { ...options, [option]: '' } };
  if (column) return { range: edited(range, { [column]: '' }), options };
  const valueFor = (now) => (rise && byPercent ? now * (1 + rise / 100) : figure / (unit === '%' ? 100 : 1));
  if (limit in options) return { range, options: { ...options, [limit]: valueFor(options[limit]) } };
  const loosest = limit === 'Min lot' ? Math.min : Math.max;
  const change = (now, _, { Product }) =>
    now && (each || Product === product) ? loosest(now, valueFor(now)) : now;
  return { range: edited(range, { [limit]: change }), options };
}

/** The plant after each remedy in a message's last sentence: by its figures, and by its percentages. */
function remedied(plant, message) {
  const remedies = /\. ((?:Raise|Lower|Leave|Clear) .*)\.$/.exec(message)[1].split(', or ');
  return remedies.flatMap((remedy) =>
    (remedy.includes('%,') ? [false, true] : [false]).map((byPercent) =>
      remedy.split(' and ').reduce((changed, step) => afterStep(changed, step, byPercent), plant),
    ),
  );
}

module.exports = { remedied, tightPlant };
