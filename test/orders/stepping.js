// Carries out a list of orders hour by hour, with none of the product's code. Times are hours from START.
const { isOpen, MACHINE_COST, START } = require('./plants');

const WEEK = 168;
const SLACK = 1e-4;

/** Gives the working hours up to a time, and the last time with some hours worked. */
function timesheet(plant, weeks) {
  const sums = [0];
  for (let hour = 0; hour < (weeks + 30) * WEEK; hour++) sums.push(sums[hour] + isOpen(plant, hour));
  const worked = (time) => sums[Math.floor(time)] + isOpen(plant, Math.floor(time)) * (time % 1);
  const timeAt = (hours) => {
    const hour = sums.findIndex((sum) => sum > hours) - 1;
    return hour + hours - sums[hour];
  };
  return { worked, timeAt };
}

const weekDemand = ({ forecast, weekly }, week) => forecast[week] ?? weekly;

function demanded(product, time) {
  let units = 0;
  for (let week = 0; week * WEEK < time; week++)
    units += weekDemand(product, week) * Math.min(1, time / WEEK - week);
  return units;
}

function setupOf(product, before) {
  if (product.after) return product.setup + (before ? product.after[before.index] : 0);
  return product.setup + (before && before.family !== product.family ? product.changeover : 0);
}

/** A run's working hours, and the good units that it has given after some of them. */
function outputOf({ rate, defects = 0, scrap = 0, reworkRate, failures = 0, isShipped }, made, bought) {
  const reworked = made * defects * (1 - scrap);
  const [uptime, rework] = [made / rate, reworked ? reworked / reworkRate : 0];
  const share = (hours, length) => (length ? Math.min(1, Math.max(0, hours / length)) : 0);
  const asMade = (hours) =>
    made * (1 - defects) * share(hours, uptime) + reworked * (1 - failures) * share(hours - uptime, rework);
  const hours = uptime + rework;
  return {
    hours,
    after: (worked) => (worked >= hours - 1e-6 ? asMade(hours) + bought : isShipped ? 0 : asMade(worked)),
  };
}

function runsOf(plant, worked, [, ...rows], running, mayRunOn) {
  const named = new Map(plant.products.map((product) => [product.name, product]));
  let before = { product: named.get(running), finish: 0 };
  return rows.map(([name, , ...figures], i) => {
    const product = named.get(name);
    const times = figures.slice(0, 3).map((date) => Math.max(0, (date - START) * 24));
    const [setupStart, start, finish] = times.map(worked);
    const [made, bought] = figures.slice(3);
    const output = outputOf(product, made, bought);
    const runsOn = product === before.product && (i === 0 || (mayRunOn && start - setupStart < SLACK));
    const setup = runsOn ? 0 : setupOf(product, before.product);
    const multiples = made / (product.multiple || 1);
    const faults = {
      'the machine is not free': setupStart < before.finish - SLACK,
      'its setup takes the wrong time': Math.abs(start - setupStart - setup) > SLACK,
      'its run takes the wrong time': Math.abs(finish - start - output.hours) > SLACK,
      'it is no whole multiple': Math.abs(multiples - Math.round(multiples)) > 1e-9,
      'it breaks a lot limit': !(made > 0 && made >= product.least && made <= (product.most || Infinity)),
    };
    const fault = Object.keys(faults).find((text) => faults[text]);
    if (fault) throw new Error(`Order ${i + 1}, of ${name}: ${fault}`);
    before = { product, times, start, finish, setup, output };
    return before;
  });
}

/**
 * Throws unless the machine can carry out the orders. Returns their cost from hour `from` to `to`, and for each
 * product its stock at any time, its lowest stock, and the units × days that it is under its safety stock and under 0.
 * Where the list joins several plans, a run `mayRunOn` from one of its own product with no setup.
 */
function stepped(plant, list, { weeks = 13, running, mayRunOn, from = 0, to = weeks * WEEK } = {}) {
  if (!Array.isArray(list)) throw new Error(list.message);
  const { worked } = timesheet(plant, weeks);
  const runs = runsOf(plant, worked, list, running, mayRunOn);
  let cost = runs.reduce(
    (sum, { times: [time], setup }) => sum + (time >= from && time < to ? setup * MACHINE_COST : 0),
    0,
  );
  const products = plant.products.map((product) => {
    const own = runs.filter((run) => run.product === product);
    const supplied = (time) =>
      own.reduce((sum, { start, output }) => sum + output.after(worked(time) - start), 0);
    const stockAt = (time) => product.onHand + supplied(time) - demanded(product, time);
    const edges = own
      .flatMap(({ times }) => [times[1], times[2] - SLACK])
      .filter((time) => time >= from && time < to);
    let [lowest, low, out] = [Math.min(stockAt(to), ...edges.map(stockAt)), 0, 0];
    for (let hour = from; hour < to; hour++) {
      const stock = stockAt(hour);
      cost += (Math.max(0, stock) * product.holding) / WEEK;
      lowest = Math.min(lowest, stock);
      low += Math.max(0, product.safety - stock) / 24;
      out += Math.max(0, -stock) / 24;
    }
    return { ...product, stockAt, lowest, low, out };
  });
  const short = products.filter(({ lowest, safety }) => lowest < safety - 0.01).map(({ name }) => name);
  return { cost, products, short, runs };
}

/** The rival: each product netted in its economic lot, and the lots placed backwards from when they are due. */
function plainOrders(plant, weeks = 13) {
  const { worked, timeAt } = timesheet(plant, weeks);
  const lots = plant.products.flatMap((product) => {
    const { weekly, rate, setup, holding, least, most } = product;
    const step = product.multiple || 1;
    const ideal = Math.sqrt((2 * setup * MACHINE_COST * weekly) / holding);
    const made =
      step *
      Math.min(
        Math.max(1, Math.round(ideal / step), Math.ceil(least / step)),
        Math.floor((most || Infinity) / step),
      );
    const own = [];
    let stock = product.onHand - product.safety;
    for (let hour = 0; hour < (weeks + 6) * WEEK; hour++) {
      const used = weekDemand(product, Math.floor(hour / WEEK)) / WEEK;
      for (stock -= used; stock < 0; stock += made) own.push({ product, made, due: worked(hour) });
      // The lot must have made by now all that demand has taken from it, though a weekend may cut its run.
      const last = own.at(-1);
      if (last) last.due = Math.min(last.due, worked(hour) - (made - stock) / rate);
    }
    return own;
  });
  lots.sort((a, b) => a.due + a.made / a.product.rate - b.due - b.made / b.product.rate);
  let limit = Infinity;
  for (let i = lots.length - 1; i >= 0; i--) {
    const lot = lots[i];
    lot.setup = setupOf(lot.product, lots[i - 1]?.product);
    lot.start = Math.min(lot.due, limit - lot.made / lot.product.rate) - lot.setup;
    limit = lot.start;
  }
  let free = 0;
  const rows = lots.map(({ product, made, setup, start }) => {
    const begin = Math.max(free, start);
    free = begin + setup + made / product.rate;
    return [
      product.name,
      '',
      ...[begin, begin + setup, free].map((hours) => START + timeAt(hours) / 24),
      made,
      0,
    ];
  });
  return [[], ...rows.filter(([, , date]) => date < START + 7 * weeks)];
}

module.exports = { plainOrders, stepped };
