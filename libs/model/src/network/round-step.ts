import { tidy } from '../numbers.js';

export const powerOfTenUpTo = (value: number): number =>
  Number(`1e${tidy(value).toExponential().split('e')[1]}`);
