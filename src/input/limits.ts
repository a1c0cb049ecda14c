export const LIMITS = {
  offers: 200_000,
  lambdas: 101,
  criteria: 100,
  curvePoints: 101,
  /** In one input range, cut to the used part of its sheet. */
  cells: 5_000_000,
  unpackedMegabytes: 250,
  /** For any price, quantity or rating: above it, whole units and cents are no longer exact in sums. */
  figure: 1e12,
  /** Listed for each severity. The rest are counted. */
  problems: 50,
  /** Kept for a problem that stands for many. */
  cellsOfProblem: 500,
} as const;
