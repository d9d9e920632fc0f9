// Product tables as records and as ranges. The tests and the benchmark share it.
const { readFileSync } = require('node:fs');
const path = require('node:path');
const { uniformFloat64 } = require('pure-rand/distribution/uniformFloat64');
const { xoroshiro128plus } = require('pure-rand/generator/xoroshiro128plus');

const MONTHS = 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split(' ');

const toRange = (records) => [Object.keys(records[0]), ...records.map(Object.values)];
const toRecords = ([header, ...rows]) =>
  rows.map((row) => Object.fromEntries(header.map((name, i) => [name, row[i]])));
const labelled = (range) => Object.fromEntries(range.map(([name, value]) => [name, value]));
const column = (values) => values.map((value) => [value]);
const steps = (low, high, count) =>
  Array.from({ length: count }, (_, i) => low + ((high - low) * i) / (count - 1));

function readCsv(file) {
  const lines = readFileSync(path.join(__dirname, '../..', file), 'utf8')
    .trim()
    .split('\n');
  return lines
    .filter((line) => !line.startsWith('#'))
    .map((line) => line.split(',').map((cell) => (Number.isNaN(Number(cell)) ? cell : Number(cell))));
}

/** Table 2 of the paper, with no period in its headers. */
function paper() {
  const [header, ...rows] = readCsv('examples/paper.csv');
  return [header.map((name) => name.replace(' (per year)', '')), ...rows];
}

/** Sets or adds columns. Each value is a constant, or (old, index, record) => new. Undefined removes the column. */
function edited(range, changes) {
  const edit = (record, i) => {
    const changed = Object.entries(changes).map(([name, value]) => [
      name,
      typeof value === 'function' ? value(record[name], i, record) : value,
    ]);
    return Object.fromEntries(
      Object.entries({ ...record, ...Object.fromEntries(changed) }).filter(
        ([, value]) => value !== undefined,
      ),
    );
  };
  return toRange(toRecords(range).map(edit));
}

const withoutRetailer = (range) =>
  edited(range, { 'Retailer holding cost': undefined, 'Shipment cost': undefined });

/** A seeded source of numbers between two ends, with four significant digits as in a real table. */
function randomSource(seed) {
  const generator = xoroshiro128plus(seed);
  generator.jump();
  return (low, high) => Number((low + (high - low) * uniformFloat64(generator)).toPrecision(4));
}

/** A varied table with the paper's columns. Making everything would take about `load` of the machine. */
function randomTable(count, seed, load = 0.7) {
  const between = randomSource(seed);
  return toRange(
    Array.from({ length: count }, (_, i) => {
      const demand = Math.round(between(500, 6000));
      const unitCost = between(20, 200);
      const speed = (demand * count) / load;
      return {
        Product: `Item ${i + 1}`,
        Demand: demand,
        'Production rate': Math.round(speed * between(1, 2.2)),
        'Setup cost': between(2000, 20000),
        'Unit cost': unitCost,
        'Holding cost': between(5, 40),
        'Retailer holding cost': between(20, 90),
        'Shipment cost': between(300, 3000),
        'Unit shipping cost': between(0, 1),
        'Outsourced share': between(0.05, 0.8),
        'Supplier order cost': between(500, 6000),
        'Supplier unit cost': Number((unitCost * between(1.05, 1.6)).toFixed(2)),
        'Max defect rate': between(0, 0.3),
        'Rework rate': Math.round(speed * between(0.25, 0.6)),
        'Rework cost': between(5, 60),
        'Rework holding cost': between(5, 50),
        'Scrap share': between(0, 0.3),
        'Rework failure share': between(0, 0.3),
        'Disposal cost': between(0, 40),
      };
    }),
  );
}

module.exports = {
  column,
  edited,
  labelled,
  MONTHS,
  paper,
  randomSource,
  randomTable,
  readCsv,
  steps,
  toRange,
  toRecords,
  withoutRetailer,
};
