/** A volume this little over a whole number of tanks is rounding, as in 2.1 / 0.3, and takes no further tank. */
const BRIM = 1 + 1e-14;

/** The most that fits in `tanks` tanks. */
export function brimVolume(tanks: number, tankCapacity: number): number {
  return tanks * tankCapacity * BRIM;
}

/** ⌈D/κ⌉ */
export function tanksNeeded(volume: number, tankCapacity: number): number {
  return Math.ceil(volume / (tankCapacity * BRIM));
}
