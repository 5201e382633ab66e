import { networkResponse, priceLaneByLane, priceOneTariff } from '@raildeal/model';
import { largeNetwork } from '../../libs/model/src/testing/networks.js';
import { figure, millisecondsOf, range, report } from './measure.js';

const ROUND_PRICES = {
  fee: { min: 100, max: 3100, step: 100 },
  rate: { min: 0.0003, max: 0.0015, step: 0.0001 },
};

/** Synthetic networks of 20 lanes and 3 wagon types. `plenty` scales the fleets and the legs' limits. */
const CASES = [
  { changes: ROUND_PRICES, plenty: 1 },
  { changes: { ...ROUND_PRICES, dispatch: 'cheapest' }, plenty: 3 },
  { changes: { dispatch: 'cheapest' }, plenty: 0.6 },
  { changes: {}, plenty: 3 },
];

export async function network() {
  const [responses, lanes, tariffs, gaps] = [[], [], [], []];
  for (const [seed, { changes, plenty }] of CASES.entries()) {
    const unlimited = largeNetwork(seed, changes, { plenty });
    const network = { ...unlimited, lanes: unlimited.lanes.map((lane) => ({ ...lane, maxWagons: 20 })) };
    for (const step of range(10)) {
      const fees = { small: 100 + 150 * step, medium: 100 + 240 * step, large: 100 + 330 * step };
      responses.push(
        await millisecondsOf(() => networkResponse(network, { fees, rate: 0.0011 - 0.00005 * step })),
      );
    }
    lanes.push(await millisecondsOf(() => priceLaneByLane(network)));
    tariffs.push(
      await millisecondsOf(async () => {
        const { best, bound } = await priceOneTariff(network);
        gaps.push(`${figure(100 * (bound / best.railroadProfit - 1), 1)}%`);
      }),
    );
  }
  const slowest = (name: string, times: number[], limit: number) =>
    report(
      `Network of 20 lanes, slowest of ${times.length}: ${name}`,
      `${figure(Math.max(...times) / 1000, 2)} s`,
      Math.max(...times) < 1000 * limit,
    );
  slowest('a response', responses, 1);
  slowest('lane by lane', lanes, 10);
  slowest('one tariff, best and safe', tariffs, 60);
  report('Network of 20 lanes: proven ceiling over the best tariff found', gaps.join(', '));
}
