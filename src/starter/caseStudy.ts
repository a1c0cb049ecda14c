import { inputOf } from "../input/inputNames";
import { LEVELS, type Tender } from "../method/tender";
import { capitalised } from "../method/words";
import { FORMATS } from "../report/sheets/look";
import { SheetBuilder } from "../report/sheets/builder";
import type { Book, Sheet } from "../report/sheets/sheet";
import { atLeast, bookOf, nameColumn, type InputColumn, type InputSheet, type StarterOptions } from "./inputSheet";
import { criteriaSheet, ratingsSheet } from "./levelSheets";
import {
  PAPER_DEMAND,
  PAPER_NAMES,
  PAPER_PREFERENCES,
  PAPER_PRICES,
  PAPER_RATINGS,
  PAPER_SCORES,
  PAPER_STOCK,
} from "./paper";
import { settingsSheet } from "./settingsSheet";
import { demandSheet, money, units } from "./tradeSheets";

const SOURCE = "Radulescu and Radulescu, Sensors 2023, 23(2), 764";
const SPARE_VENDORS = 20;

function gridSheet(
  title: "Prices" | "Stock",
  help: string,
  figures: readonly number[][],
  column: (vendor: string) => InputColumn,
): InputSheet {
  const goods = PAPER_NAMES.product.flatMap((product) => PAPER_NAMES.brand.map((brand) => [product, brand]));
  const columns = [nameColumn("Product"), nameColumn("Brand"), ...PAPER_NAMES.vendor.map(column)];
  return {
    title,
    inputs: [title],
    help,
    columns,
    rows: goods.map((names, i) => [...names, ...figures[i]]),
    namedColumns: columns.length + SPARE_VENDORS,
  };
}

function scoresSheet(level: "brand" | "vendor"): InputSheet {
  return {
    title: `${capitalised(level)} Scores`,
    inputs: [inputOf(level, "Scores")],
    help: `The paper prints these scores (its Table 8) but not the ratings behind them, so the ${level} weights do not change them.`,
    columns: [nameColumn(capitalised(level)), { title: "Score", format: FORMATS.score, check: atLeast(0), width: 24 }],
    rows: PAPER_NAMES[level].map((name, i) => [name, PAPER_SCORES[level][i]]),
  };
}

export const CASE_STUDY_TERMS = [
  ["D1 to D5", "The five kinds of device that the hospital buys. They are the products."],
  ["SMD", "Sensor-based medical device. The paper calls a product an SMD type."],
  ["B1 to B3", "The three brands in which each device is offered."],
  ["V1 to V5", "The five vendors."],
  ["Score", "How well a product, brand or vendor meets its weighted criteria, from 0 to 1."],
  ["Performance", "What an offer is worth apart from its price, made of the scores of its product, brand and vendor."],
  [
    "λ (lambda)",
    "The weight on performance. At 0 the cost alone decides, and at 1 performance alone. There is a plan for each λ.",
  ],
  ["S1", "The least that a plan can cost. No budget below it can be met."],
  ["S2", "The most that a plan can cost. A budget above it limits nothing."],
  [
    "Cost scaling",
    "The paper divides each price by its vendor's highest, so its plan for cost alone is not quite the cheapest. Overall scaling compares true prices.",
  ],
  [
    "FBWM",
    "The flexible best-worst method. It finds weights from how many times more the top criterion matters than each other one.",
  ],
  ["SAW", "Simple additive weighting. It adds up the ratings, each times its criterion's weight, to give a score."],
];

/** By the names of its products, brands and vendors, so also after its figures were changed. */
export function isCaseStudy({ offers }: Tender): boolean {
  return offers.every((offer) => LEVELS.every((level) => PAPER_NAMES[level].includes(offer[level])));
}

function aboutSheet({ sheetName = (title): string => title }: StarterOptions): Sheet {
  const sheet = new SheetBuilder(sheetName("About"), [16, 90], "The case study");
  sheet.note(
    `A hospital's tender from ${SOURCE}. The other sheets hold the paper's figures. Choose Optimize to plan it.`,
  );
  sheet.gap();
  sheet.freezeThroughNextRow();
  sheet.table(["Term", "Meaning"], [FORMATS.words, FORMATS.words], CASE_STUDY_TERMS);
  return sheet.build();
}

/** A hospital's tender for five kinds of sensor-based medical device (SMD), with the paper's own cost scaling. */
export function caseStudy(given: StarterOptions = {}): Book {
  const options = { ...given, isRelative: true };
  const { sheets, names } = bookOf(
    [
      demandSheet(PAPER_NAMES.product.map((product, i) => [product, ...PAPER_DEMAND[i]])),
      gridSheet("Prices", `The price of one unit at each vendor. Table 12 of ${SOURCE}.`, PAPER_PRICES, money),
      gridSheet("Stock", `How many units each vendor can supply. Table 11 of ${SOURCE}.`, PAPER_STOCK, (vendor) =>
        units(vendor),
      ),
      criteriaSheet("product", PAPER_PREFERENCES.product, options),
      ratingsSheet(
        {
          level: "product",
          criteria: PAPER_PREFERENCES.product.map(([criterion]) => criterion),
          items: PAPER_NAMES.product,
          ratings: PAPER_RATINGS,
        },
        options,
      ),
      ...(["brand", "vendor"] as const).flatMap((level) => [
        criteriaSheet(level, PAPER_PREFERENCES[level], options),
        scoresSheet(level),
      ]),
      settingsSheet({ "Cost scaling": "per vendor", Objective: "paper" }, [
        "Budget",
        "Lambda values",
        "Chosen lambda",
        "Weighting method",
      ]),
    ],
    options,
  );
  return { sheets: [aboutSheet(given), ...sheets], names };
}
