// Invented plants with stock and a forecast, for the tests and the benchmark. Rates are by the hour and the week.
const { randomSource } = require('../support/tables');

/** Monday 4 January 2027. */
const START = 46391;
const WEEKDAYS = ['Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday'];
const [FIRST_HOUR, DAILY_HOURS] = [6, 16];
const MACHINE_COST = 180;

/**
 * `load` is the share of two shifts that making takes, and `stock` about the weeks of demand on hand. `peak` is
 * [first week, last week, factor], from 0. With `forecastWeeks` of 0, demand is steady. `closed` counts days from the start.
 */
function stockedPlant(options) {
  const {
    seed,
    count,
    load,
    stock = 2,
    peak,
    families = 0,
    limits = true,
    closed = [],
    forecastWeeks = 40,
  } = options;
  const between = randomSource(seed);
  const products = Array.from({ length: count }, (_, i) => {
    const weekly = Math.round((200 * count * between(0.7, 1.3)) / (i + 1) ** 0.9);
    const multiple = limits && i % 4 !== 3 ? 6 * Math.ceil(weekly / 80) : 0;
    const safety = i % 3 === 1 ? Math.round(weekly * between(0.1, 0.5)) : 0;
    const factor = (week) => (peak && week >= peak[0] && week <= peak[1] ? peak[2] : 1);
    return {
      name: `P${i + 1}`,
      family: families ? `F${i % families}` : undefined,
      weekly,
      forecast: Array.from({ length: forecastWeeks }, (_, week) =>
        Math.round(weekly * factor(week) * between(0.75, 1.25)),
      ),
      rate: between(0.6, 1.6),
      setup: between(0.4, 2) * Math.min(1, 14 / count),
      changeover: families ? 2 * Math.min(1, 5 / families) : 0,
      holding: between(0.01, 0.08),
      onHand: safety + Math.round(weekly * stock * between(0.2, 1.4) * (i + 1) ** 0.3),
      safety,
      multiple,
      least: limits && i % 5 === 2 ? weekly : 0,
      most: limits && i % 7 === 0 ? 25 * Math.max(multiple, Math.ceil(weekly / 15)) : 0,
    };
  });
  const hours = products.reduce((sum, { weekly, rate }) => sum + weekly / rate, 0);
  const speed = hours / (load * WEEKDAYS.length * DAILY_HOURS);
  return { closed, products: products.map((one) => ({ ...one, rate: one.rate * speed })) };
}

/** Each product sells 24 a day, and is made at 10 an hour after a setup of an hour. */
const smallPlant = (...changes) => ({
  closed: [],
  products: changes.map((change, i) => ({
    ...{ name: `P${i + 1}`, weekly: 168, forecast: [], rate: 10, setup: 1, holding: 0.5 },
    ...{ onHand: 200, safety: 0, multiple: 0, least: 0, most: 0 },
    ...change,
  })),
});

/**
 * Just the stock for a wheel of four weeks that takes `load` of the machine. Each product is a family, and the wheel's
 * changeovers are quick, but so are some others.
 */
function plantedLine(seed, count, load) {
  const between = randomSource(seed);
  const products = Array.from({ length: count }, (_, i) => {
    const after = Array.from({ length: count }, (_, from) =>
      from === i ? 0 : (from + 1) % count === i ? between(0.2, 0.6) : between(0.5, 4),
    );
    return {
      ...smallPlant({}).products[0],
      ...{ name: `W${(i * 7919) % 1009}`, index: i, after, weekly: Math.round(between(200, 2000)) },
      ...{ rate: between(0.6, 1.6), setup: between(0.1, 0.4), holding: between(0.01, 0.08) },
    };
  });
  const setupOf = ({ setup, after }, i) => setup + after.at(i - 1);
  const sum = (of) => products.reduce((all, one, i) => all + of(one, i), 0);
  const speed = sum(({ weekly, rate }) => (4 * weekly) / rate) / (320 * load - sum(setupOf));
  let hours = 0;
  const stocked = products.map((one, i) => {
    hours += setupOf(one, i);
    const days = 7 * Math.floor(hours / 80) + Math.floor((hours % 80) / 16) + 1;
    hours += (4 * one.weekly) / (one.rate * speed);
    const more = Object.fromEntries(
      products.map(({ name }, from) => [`Changeover after ${name} (hours)`, one.after[from]]),
    );
    return { ...one, rate: one.rate * speed, onHand: Math.ceil((one.weekly * days) / 7), more };
  });
  return { closed: [], products: stocked };
}

/** The plant with defects, rework and a bought share for every other product, and perhaps a retailer. */
function withLosses({ products, closed }, isShipped) {
  const lossy = (product, i) => {
    const [defects, scrap, failures, reworkRate] = [0.12, i % 3 ? 0.3 : 1, 0.2, product.rate / 2];
    const share = i % 2 ? 0 : 0.3;
    const more = {
      'Defect rate': defects,
      'Scrap share': scrap,
      'Rework failure share': failures,
      'Rework rate (per hour)': reworkRate,
      'Outsourced share': share,
      'Unit cost': 10,
      'Supplier unit cost': 11,
      'Supplier order cost': 40,
      ...(isShipped && { 'Retailer holding cost (per week)': 2 * product.holding, 'Shipment cost': 30 }),
    };
    return { ...product, defects, scrap, failures, reworkRate, share, isShipped, more };
  };
  return { closed, products: products.map(lossy) };
}

const isoDate = (date) => new Date((date - 25569) * 864e5).toISOString().slice(0, 10);

/** `more` adds columns to a product's row. */
function rangeOf({ products }) {
  const records = products.map((one) => ({
    Product: one.name,
    'Demand (per week)': one.weekly,
    'Production rate (per hour)': one.rate,
    'Setup time (hours)': one.setup,
    'Machine cost (per hour)': MACHINE_COST,
    'Holding cost (per week)': one.holding,
    'Hours per year': 52 * WEEKDAYS.length * DAILY_HOURS,
    'Stock on hand': one.onHand,
    'Safety stock': one.safety,
    'Lot multiple': one.multiple,
    'Min lot': one.least,
    'Max lot': one.most,
    ...(one.family && { Family: one.family, 'Family changeover (hours)': one.changeover }),
    ...one.more,
    ...Object.fromEntries(one.forecast.map((units, week) => [isoDate(START + 7 * week), units])),
  }));
  const headers = [...new Set(records.flatMap(Object.keys))];
  return [headers, ...records.map((record) => headers.map((header) => record[header] ?? ''))];
}

function calendarOf({ closed }) {
  return [
    ['Day', 'From', 'Hours'],
    ...WEEKDAYS.map((day) => [day, FIRST_HOUR / 24, DAILY_HOURS]),
    ...closed.map((day) => [START + day, '', 0]),
  ];
}

/** Whether the machine works in an hour, counted from the start. */
function isOpen({ closed }, hour) {
  const day = Math.floor(hour / 24);
  return (
    day % 7 < WEEKDAYS.length &&
    hour % 24 >= FIRST_HOUR &&
    hour % 24 < FIRST_HOUR + DAILY_HOURS &&
    !closed.includes(day)
  );
}

module.exports = {
  calendarOf,
  isOpen,
  MACHINE_COST,
  plantedLine,
  rangeOf,
  smallPlant,
  START,
  stockedPlant,
  withLosses,
};
