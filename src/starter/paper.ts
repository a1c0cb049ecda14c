// The case study of C. Z. Radulescu and M. Radulescu, Sensors 2023, 23(2), 764, doi 10.3390/s23020764.
import type { Level } from "../method/tender";

export type Preference = readonly [criterion: string, bestToOthers: number, othersToWorst: number | null];

/** Tables 1 to 6. */
export const PAPER_PREFERENCES: Readonly<Record<Level, readonly Preference[]>> = {
  product: [
    ["SMD type quality", 1, 9],
    ["Communication capacity with a IoT platform", 3, 7],
    ["SMD type comfort", 9, 1],
    ["SMD type safety", 5, 5],
    ["SMD type price", 2, 8],
  ],
  brand: [
    ["Brand reputation", 2, 8],
    ["Brand financial status", 9, 1],
    ["Experience with brand", 2, 8],
    ["Market analysis", 4, 6],
    ["Technical ability and flexibility", 5, 5],
    ["Quality management system certification", 5, 5],
    ["Brand experience in SMD type", 1, 9],
  ],
  vendor: [
    ["Delivery cost", 2, 8],
    ["Payment terms", 5, 5],
    ["Warranty", 2, 8],
    ["On-time delivery", 4, 6],
    ["Capacity", 9, 1],
    ["Training after purchasing", 5, 5],
    ["Transport quality", 7, 3],
    ["Digitalisation", 6, 4],
    ["Reputation", 1, 9],
  ],
};

export const PAPER_NAMES: Readonly<Record<Level, readonly string[]>> = {
  product: ["D1", "D2", "D3", "D4", "D5"],
  brand: ["B1", "B2", "B3"],
  vendor: ["V1", "V2", "V3", "V4", "V5"],
};

/** Table 7. */
export const PAPER_RATINGS = [
  [8, 9, 8, 7, 9],
  [9, 9, 7, 8, 8],
  [8, 8, 8, 6, 8],
  [7, 8, 7, 8, 7],
  [10, 9, 7, 7, 7],
];

/** Table 8. The ratings behind these are not printed. */
export const PAPER_SCORES = { brand: [0.836, 1, 0.909], vendor: [0.839, 0.905, 0.94, 0.907, 0.846] };

/** Table 10. */
export const PAPER_DEMAND = [
  [183, 200],
  [97, 125],
  [100, 130],
  [132, 145],
  [125, 135],
];

/** Table 11: a row for each product and brand, a column for each vendor. */
export const PAPER_STOCK = [
  [45, 30, 25, 35, 25],
  [55, 90, 50, 20, 15],
  [100, 105, 90, 100, 117],
  [45, 87, 65, 90, 47],
  [97, 90, 105, 80, 105],
  [120, 100, 115, 100, 110],
  [70, 70, 75, 65, 80],
  [95, 60, 97, 40, 0],
  [145, 100, 200, 100, 150],
  [60, 40, 65, 47, 40],
  [50, 0, 100, 80, 80],
  [100, 70, 95, 70, 125],
  [54, 55, 60, 67, 65],
  [67, 75, 87, 85, 77],
  [123, 100, 90, 130, 110],
];

/** Table 12, laid out as the stock. */
export const PAPER_PRICES = [
  [25, 23, 20, 24, 27],
  [27, 25, 22, 24, 26],
  [23, 25, 23, 25, 25],
  [100, 95, 97, 98, 95],
  [90, 90, 110, 95, 97],
  [110, 100, 97, 94, 90],
  [94, 95, 100, 99, 95],
  [89, 89, 99, 95, 97],
  [89, 87, 95, 97, 97],
  [200, 220, 215, 217, 210],
  [210, 210, 217, 215, 220],
  [250, 240, 255, 210, 219],
  [110, 99, 100, 97, 99],
  [100, 100, 105, 99, 100],
  [105, 98, 97, 100, 110],
];
