declare module 'jstat' {
  const jStat: {
    /** Good to about 1e-10, and the one that `lowRegGamma` divides by. */
    gammaln(x: number): number;
    /** Good to the last digit. */
    loggam(x: number): number;
    lowRegGamma(shape: number, x: number): number;
    erfc(x: number): number;
    erfcinv(p: number): number;
  };
  export default jStat;
}
