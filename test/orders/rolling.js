// Plans again every fortnight, as a planner would, and sets the cost of what was run beside the wheel's.
const { calendarOf, rangeOf, START } = require('./plants');
const { stepped } = require('./stepping');

const [END, SETUP_STARTS] = [4, 2];

/** The plant has steady demand. An order that is under way at the fortnight's end is finished first. */
function rolledForward(mmr, plant, weeks, handsBack = false) {
  const done = [[]];
  let open = null;
  let [start, stocks] = [START, plant.products.map(({ onHand }) => onHand)];
  for (let week = 2; week <= weeks; week += 2) {
    const products = plant.products.map((product, i) => ({ ...product, onHand: stocks[i] }));
    const [header, ...orders] = mmr.ORDERS(
      rangeOf({ products }),
      start,
      13,
      calendarOf(plant),
      done.at(-1)[0],
      open,
    );
    if (handsBack) open = [header, ...orders.filter((order) => order[SETUP_STARTS] >= START + 7 * week)];
    done.push(...orders.filter((order) => order[SETUP_STARTS] < START + 7 * week));
    start = Math.max(START + 7 * week, done.at(-1)[END] ?? 0);
    const time = (start - START) * 24;
    stocks = stepped(plant, done, { weeks, to: 0, mayRunOn: true }).products.map(({ stockAt }) =>
      stockAt(time + 1e-6),
    );
  }
  const { cost, products } = stepped(plant, done, { weeks, mayRunOn: true });
  // A day's demand under the safety stock is no reason to change an open order, but no stock may run out.
  const short = products
    .filter(
      ({ lowest, safety, weekly }) => lowest < Math.max(0, safety - (handsBack ? weekly / 7 : 0)) - 0.01,
    )
    .map(({ name }) => name);
  // The wheel holds no safety stock, so what that costs is left out.
  const safety = plant.products.reduce((sum, { safety, holding }) => sum + safety * holding * weeks, 0);
  const [[, weekly]] = mmr.WHEEL(rangeOf(plant));
  return { short, overWheel: (cost - safety) / (weekly * weeks) - 1 };
}

module.exports = { rolledForward };
