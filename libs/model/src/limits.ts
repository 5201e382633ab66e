/** What a scenario may hold. The bounds keep every result finite and accurate, and every solver quick. */
export const MODEL_LIMITS = {
  maxBogies: 2000,
  days: 3660,
  /** Over all the parts of one demand. */
  empiricalValues: 50_000,
  mixtureDepth: 4,
  /** Over all the levels of one demand. */
  mixtureParts: 100,
  weight: { min: 0, max: 1e12 },
  volume: { min: 0, max: 1e12 },
  /** A tank's capacity, a scale or a standard deviation. */
  size: { min: 1e-9, max: 1e12 },
  mu: { min: -20, max: 27 },
  sigma: { min: 1e-6, max: 5 },
  /** Gamma's shape, and beta's alpha and beta. */
  shape: { min: 0.01, max: 100_000 },
  weibullShape: { min: 0.1, max: 10_000 },
  truckRate: { min: 1e-9, max: 1e9 },
  /** A fee, rate, cost or saving. */
  money: { min: 0, max: 1e15 },
  step: { min: 1e-10, max: 1e12 },
  stepDecimals: 10,
  /** Steps from zero to the highest rate a shipper could accept. */
  rateSteps: 1e8,
  /** Steps from zero to the highest fee a shipper could accept. Beyond it, doubles blur neighbouring fees. */
  feeSteps: 1e13,
  nameLength: 120,
  labelLength: 24,
} as const;

/** What one analysis may be asked for. */
export const ANALYSIS_LIMITS = {
  /** On a frontier or a sweep. */
  points: 201,
  shippers: 20,
  runs: 100_000,
  /** Runs × days. */
  simulatedDays: 20_000_000,
  /** The coefficient of variation of a daily rate. */
  volatility: 2,
  /** How far a tornado moves each figure, as a share of it. */
  swing: { min: 0.0001, max: 0.9 },
  demandScale: { min: 0.001, max: 1000 },
} as const;
