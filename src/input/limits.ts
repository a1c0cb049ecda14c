export const LIMITS = {
  offers: 200_000,
  lambdas: 101,
  criteria: 100,
  curvePoints: 101,
  /** In one input range, cut to the used part of its sheet. */
  cells: 5_000_000,
  /** Read at once. */
  files: 100,
  /** Of all files together, and of each one unpacked. */
  unpackedMegabytes: 250,
  /** On all sheets of all files, with the empty ones between them. */
  cellsOfFiles: 20_000_000,
  pdfPages: 300,
  /** What one page or font of a PDF may unpack to. */
  pdfStreamMegabytes: 30,
  pdfMegabytes: 50,
  /** For any price, quantity or rating: above it, whole units and cents are no longer exact in sums. */
  figure: 1e12,
  /** Listed for each severity. The rest are counted. */
  problems: 50,
  /** Kept for a problem that stands for many. */
  cellsOfProblem: 500,
} as const;
