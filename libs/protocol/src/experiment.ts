/**
 * Figures worked out by `scripts/fit-shippers.ts` from the five main full-service treatments of the
 * expedited-shipping experiment (MIT licence, © 2022 Jaime Andrés Castañeda). Each person ordered for 30 rounds
 * against demand that was uniform on 1 to 100.
 */
export const EXPERIMENT = {
  authors: 'Villa, Castañeda and Urrea',
  source: 'github.com/jacasta2/expedited_shipping',
  people: 161,
  meanDemand: 50.5,
  /** `order` is the mean order, and `spread` the standard deviation of people's own means. */
  treatments: [
    { optimum: 25, people: 34, order: 41.17, spread: 13.39 },
    { optimum: 50, people: 32, order: 45.63, spread: 16.98 },
    { optimum: 75, people: 32, order: 49.39, spread: 12.25 },
    { optimum: 83.33, people: 32, order: 66.55, spread: 9.94 },
    { optimum: 90, people: 31, order: 68.75, spread: 10.1 },
  ],
  habit: { pull: 0.63, spread: 0.47, noise: 0.51, chasing: 0.07 },
};

/** How an unaided shipper orders. `spread` and `noise` are in standard deviations of demand. */
export interface OrderingHabit {
  /** How far the average person moves from the optimum toward mean demand. */
  pull: number;
  /** How far one person's usual order lies from the average person's. */
  spread: number;
  /** How far one order lies from that person's usual one. */
  noise: number;
  /** How much of the last demand's surprise goes into the next order. */
  chasing: number;
}
