// Every reservation of a small network, tried one by one. It shares only the demand families with the code under test.
import { distributionOf } from '../demand/families.js';

const sum = (values) => values.reduce((a, b) => a + b, 0);
export const product = (lists) =>
  lists.reduce((heads, list) => heads.flatMap((head) => list.map((item) => [...head, item])), [[]]);
const upTo = (most) => Array.from({ length: Math.floor(most + 1e-9) + 1 }, (_, count) => count);

/** The legs of a lane in `smallNetwork`, where every leg meets at B. */
const legsOf = ({ legs }, { from, to }) =>
  legs.filter((leg) => [leg.from, leg.to].some((end) => end !== 'B' && (end === from || end === to)));
const kmOf = (network, lane) => sum(legsOf(network, lane).map(({ km }) => km));

export function fits(network, counts) {
  const { wagons, legs, lanes } = network;
  const over = (leg) =>
    sum(lanes.map((lane, at) => (legsOf(network, lane).includes(leg) ? sum(counts[at]) : 0)));
  return (
    wagons.every(
      ({ fleet }, type) => sum(lanes.map((lane, at) => lane.turnaround * counts[at][type])) <= fleet,
    ) &&
    legs.every((leg) => over(leg) <= (leg.maxWagons ?? Infinity)) &&
    lanes.every((lane, at) => sum(counts[at]) <= (lane.maxWagons ?? Infinity))
  );
}

/** What no price changes about a mix of wagons on a lane. */
function trainsOf(network, lane, mix) {
  const trains = product(mix.map(upTo)).map((train) =>
    sum(train.map((n, type) => n * network.wagons[type].capacity)),
  );
  const levels = [...new Set<number>(trains)].sort((a, b) => a - b);
  return { mix, levels, km: kmOf(network, lane), demand: distributionOf(lane.demand) };
}

function moneyOf(network, lane, { mix, levels, km, demand }, { fees, rate }, shipper) {
  const [t, rho, factor] = [lane.truckRate * shipper.truckRate, rate * km, shipper.demand];
  const { survival, limitedMean } = demand;
  const theta = shipper.dispatch === 'cheapest' ? rho / t : 0;
  let [run, volume] = [0, 0];
  for (let j = 1; j < levels.length && theta < 1; j++) {
    const w = levels[j] - levels[j - 1];
    const a = levels[j - 1] + theta * w;
    const chance = survival((a / factor) * (1 + 1e-14));
    run += w * chance;
    volume += theta * w * chance + factor * (limitedMean(levels[j] / factor) - limitedMean(a / factor));
  }
  const onWagons = (price) =>
    lane.turnaround * sum(network.wagons.map((wagon, type) => mix[type] * price(wagon)));
  const paid = rho * run + onWagons(({ name }) => fees[name]);
  return {
    saving: t * volume - paid,
    profit: paid - network.haulCost * km * run - onWagons(({ cost }) => cost),
  };
}

/** Gives what a shipper does under a tariff: its best reservation, and the least profit of those it may take. */
export function oracleOf(network) {
  const mixes = network.lanes.map(({ turnaround }) =>
    product(network.wagons.map(({ fleet }) => upTo(fleet / turnaround))),
  );
  const plans = product(mixes.map((list) => [...list.keys()])).filter((plan) =>
    fits(
      network,
      plan.map((mix, lane) => mixes[lane][mix]),
    ),
  );
  const trains = network.lanes.map((lane, at) => mixes[at].map((mix) => trainsOf(network, lane, mix)));
  const wagonsIn = plans.map((plan) => sum(plan.map((mix, lane) => sum(mixes[lane][mix]))));
  return (tariff, shipper = { truckRate: 1, demand: 1, dispatch: network.dispatch }, indifference = 0) => {
    const money = network.lanes.map((lane, at) =>
      trains[at].map((each) => moneyOf(network, lane, each, tariff, shipper)),
    );
    const all = plans.map((plan, at) => ({
      saving: plan.reduce((total, mix, lane) => total + money[lane][mix].saving, 0),
      profit: plan.reduce((total, mix, lane) => total + money[lane][mix].profit, 0),
      wagons: wagonsIn[at],
    }));
    const bill =
      shipper.truckRate *
      shipper.demand *
      sum(network.lanes.map((lane) => lane.truckRate * distributionOf(lane.demand).mean));
    const most = all.reduce((best, { saving }) => Math.max(best, saving), 0);
    const within = (share) => all.filter(({ saving }) => saving >= most - (share + 1e-12) * bill);
    const [best] = within(0).sort((a, b) => a.wagons - b.wagons || a.profit - b.profit);
    const worst =
      indifference === 0
        ? best.profit
        : within(indifference).reduce((least, { profit }) => Math.min(least, profit), Infinity);
    return { ...best, worst };
  };
}

/** Every tariff of the grid, up to prices that nobody pays. */
export function everyTariff({ wagons, fee, rate }) {
  const prices = ({ min, max, step }, highest) =>
    min === max
      ? [min]
      : upTo((max ?? highest) / step)
          .map((index) => Number((index * step).toFixed(6)))
          .filter((price) => price >= min);
  return product([prices(rate, 1.7), ...wagons.map(() => prices(fee, 45))]).map(([rate, ...fees]) => ({
    rate,
    fees: Object.fromEntries(wagons.map(({ name }, type) => [name, fees[type]])),
  }));
}
