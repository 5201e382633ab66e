import { createRandom, standardNormal } from '../index.js';

/** How a synthetic history's level moves, in logarithms. */
export const DRIFTS = {
  steady: {},
  spells: { spell: 0.2 },
  wandering: { wander: 0.01 },
  'spells and wandering': { spell: 0.15, wander: 0.015 },
  trending: { trend: 0.25 },
  shifting: { shift: 0.3 },
};

/** Synthetic daily volumes of about 100, with quiet Sundays. A spell fades in about three weeks; a shift comes about yearly. */
export function driftingHistory(seed, days, { spell = 0, wander = 0, trend = 0, shift = 0 }) {
  const random = createRandom('drifting history', seed);
  const slope = (trend * standardNormal(random)) / 365;
  let [level, busy] = [0, spell * standardNormal(random)];
  return Array.from({ length: days }, (_, day) => {
    level +=
      slope + wander * standardNormal(random) + (random() < 1 / 365 ? shift * standardNormal(random) : 0);
    busy = 0.95 * busy + spell * Math.sqrt(1 - 0.95 ** 2) * standardNormal(random);
    return (day % 7 ? 100 : 60) * Math.exp(level + busy + 0.35 * standardNormal(random));
  });
}
