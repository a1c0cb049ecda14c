import { byLevel, LEVELS, type Level } from "../method/tender";
import type { Book } from "../report/sheet";
import { bookOf, type StarterOptions } from "./inputSheet";
import { criteriaSheet, ratingsSheet } from "./levelSheets";
import { PAPER_PREFERENCES } from "./paper";
import { settingsSheet } from "./settingsSheet";
import { demandSheet, offersSheet, ruleSheets } from "./tradeSheets";

/** The names that a new tender starts from. A level without criteria is not rated. */
export interface Outline {
  readonly names: Readonly<Record<Level, readonly string[]>>;
  readonly criteria: Readonly<Record<Level, readonly string[]>>;
}

export const PAPER_CRITERIA = byLevel((level) => PAPER_PREFERENCES[level].map(([criterion]) => criterion));

export const EMPTY_OUTLINE: Outline = { names: byLevel(() => []), criteria: PAPER_CRITERIA };

export function newTender({ names, criteria }: Outline, options: StarterOptions = {}): Book {
  const hasBrands = names.brand.length > 0 || names.product.length === 0;
  const brands = hasBrands ? names.brand.map((brand) => [brand]) : [[]];
  const offers = names.product.flatMap((product) =>
    brands.flatMap((brand) => names.vendor.map((vendor) => [product, ...brand, vendor, null, "unlimited"])),
  );
  const rated = LEVELS.filter((level) => criteria[level].length > 0 && (level !== "brand" || hasBrands));
  return bookOf(
    [
      demandSheet(names.product.map((product) => [product])),
      offersSheet(offers, hasBrands),
      ...rated.flatMap((level) => [
        criteriaSheet(
          level,
          criteria[level].map((criterion) => [criterion, 1, null]),
          options,
        ),
        ratingsSheet({ level, criteria: criteria[level], items: names[level] }, options),
      ]),
      ...ruleSheets(hasBrands),
      settingsSheet({ "Cost scaling": "overall" }),
    ],
    options,
  );
}
