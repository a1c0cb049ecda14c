import { LIMITS } from "../input/limits";
import type { SettingName } from "../input/terms/settingRows";
import { CHOICES } from "../input/terms/settings";
import { distinct } from "../method/lists";
import { DEFAULT_SETTINGS } from "../method/tender";
import { FORMATS } from "../report/sheets/look";
import type { Value } from "../report/sheets/sheet";
import { atLeast, between, choiceOf, type Check, type InputSheet } from "./inputSheet";

type SettingRow = readonly [fallback: Value, note: string, check?: Check];

const { lambdas, scaling, weighting, curvePoints, solver, timeLimit, discountType } = DEFAULT_SETTINGS;

const ROWS: Partial<Record<SettingName, SettingRow>> = {
  Budget: [null, "The most that a plan may cost. Empty means no limit.", atLeast(0)],
  "Lambda values": [
    lambdas.join("; "),
    "Lambda (λ) is the weight on quality. There is a plan for each: 0 looks at price alone, 1 at quality alone.",
  ],
  "Chosen lambda": [
    null,
    "The plan to order: 0.3 is a weight of 30% on quality. Empty means the one nearest 0.5.",
    between(0, 1),
  ],
  "Weighting method": [weighting, "BWM also needs Others to worst.", choiceOf(CHOICES["Weighting method"])],
  "Cost scaling": [
    scaling,
    "Only for the paper's objective. Overall compares true prices, and per vendor is the paper's way.",
    choiceOf(CHOICES["Cost scaling"]),
  ],
  "Budget curve points": [curvePoints, "0 turns the budget curve off.", between(0, LIMITS.curvePoints, "whole")],
  Solver: [solver, "Leave at auto unless you compare solvers.", choiceOf(CHOICES.Solver)],
  "Time limit": [timeLimit, "Seconds for the whole run.", atLeast(1)],
  "Min vendors": [null, "Buy from at least this many vendors.", atLeast(0, "whole")],
  "Max vendors": [null, "Buy from at most this many vendors.", atLeast(1, "whole")],
  "Max vendor share": [null, "The most of any one product that one vendor supplies, such as 60%.", between(0, 1)],
  "Discount type": [
    discountType,
    "Incremental gives the new price only from that unit on.",
    choiceOf(CHOICES["Discount type"]),
  ],
  Objective: [
    null,
    "Best value weighs quality in money. Points follows a published formula. Paper is the study's own.",
    choiceOf(CHOICES.Objective),
  ],
  "Single award": [
    null,
    "Gives each product, each lot or the whole tender to one vendor.",
    choiceOf(CHOICES["Single award"]),
  ],
  "Quality weight": [null, "Quality's share of the whole, such as 40%."],
  "Price formula": [null, "How a price becomes points.", choiceOf(CHOICES["Price formula"])],
  "Zero at": [null, "Under linear: this many times the lowest price gets no points."],
  "Quality out of": [null, "The most that a bid can score, or best."],
  "Lot order": [null, "Who wins where limits keep the leaders from all winning.", choiceOf(CHOICES["Lot order"])],
  "Bare quantities": [null, "What a quantity without a unit counts.", choiceOf(CHOICES["Bare quantities"])],
  "Count tax": [null, "Yes compares and costs prices with their tax.", choiceOf(CHOICES["Count tax"])],
  "Missing prices": [null, "What stands in for a line that a bid lacks.", choiceOf(CHOICES["Missing prices"])],
  "Low bid test": [null, "Deviation, or such as 20% below baseline or 15% below mean."],
  Scenario: [null, "The scenario of Award Rules that the order follows."],
  "Bid sheets": [null, "The sheets to read, with ; between them."],
  Lots: [null, "The lots to plan, with ; between them. Empty means all."],
};

/** The settings that `values` has, after the `listed` ones at their defaults. */
export function settingsSheet(values: Partial<Record<SettingName, Value>>, listed: readonly SettingName[]): InputSheet {
  const names = distinct([...listed, ...Object.keys(values)]) as SettingName[];
  return {
    title: "Settings",
    inputs: ["Settings"],
    help: "Every setting is optional: an empty value means the default. For one that is not listed, add a row with its name.",
    columns: ["Setting", "Value", "Notes"].map((title) => ({
      title,
      format: FORMATS.words,
      ...(title === "Notes" && { width: 82 }),
    })),
    rows: names.map((name) => [name, values[name] ?? ROWS[name]?.[0] ?? null, ROWS[name]?.[1] ?? ""]),
    rowChecks: names.map((name) => ROWS[name]?.[2]),
  };
}
