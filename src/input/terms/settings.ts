import { ORDER_SETTINGS, type OrderDetails } from "../../method/orderDetails";
import type { Place } from "../../method/problem";
import { DEFAULT_SETTINGS, type Settings } from "../../method/tender";
import { settingProblem } from "../../problems/settings";
import { termsProblem } from "../../problems/terms";
import { isOdd, type Entry } from "../cells/cells";
import { describeOdd } from "../cells/oddCells";
import type { Context } from "../context";
import { LIMITS } from "../limits";
import { readWeights } from "./lambdas";
import { readLowBidTest, readPointsRules } from "./pointsSettings";
import { SettingCells, type Overrides } from "./settingCells";
import { readSettingRows, SETTING_NAMES, type SettingName, type SettingRows } from "./settingRows";

export { CHOICES } from "./choices";
export type { Overrides };

export interface SettingsRead {
  /** A setting with an error has its default. */
  readonly settings: Settings;
  /** The settings that are limits. */
  readonly clauses: readonly {
    readonly rule: "Min vendors" | "Max vendors" | "Max vendor share";
    readonly value: number;
    readonly cell: Place | null;
  }[];
  /** Each setting as it was given. One that is replaced for this run has no place. */
  readonly entries: Readonly<Record<SettingName, Entry>>;
  /** The cells that say which parts of a bid table to read. */
  readonly parts: Readonly<Record<"Bid sheets" | "Lots", Entry>>;
  /** What a needed quantity without a unit counts, where the vendors' packs leave a doubt. */
  readonly bareQuantities: "pieces" | "packs" | undefined;
  /** The value cell of each setting that the workbook has a row for. */
  readonly cells: Readonly<Partial<Record<SettingName, Place>>>;
  readonly nextRow: SettingRows["nextRow"] | null;
}

function readOrderDetails(cells: SettingCells): OrderDetails {
  const given = Object.entries(ORDER_SETTINGS).filter(([, name]) => cells.has(name));
  return Object.fromEntries(
    given.flatMap(([detail, name]) => {
      const { cell, place } = cells.entry(name);
      if (!isOdd(cell)) return [[detail, String(cell).trim()]];
      if (cell.kind === "date" && detail === "date" && /^\d{4}-/.test(cell.text)) return [[detail, cell.text]];
      cells.problems.add(termsProblem("odd-term", place, describeOdd(cell, name)));
      return [];
    }),
  );
}

function readLimits(cells: SettingCells): SettingsRead["clauses"] {
  const share = cells.figure("Max vendor share", { kind: "measure" });
  if (share !== undefined && (share === 0 || share > 1))
    cells.problems.add(settingProblem("vendor-share-out-of-range", cells.place("Max vendor share"), share));
  return (
    [
      ["Min vendors", cells.figure("Min vendors", { kind: "count" }) || undefined],
      ["Max vendors", cells.figure("Max vendors", { kind: "count", min: 1 })],
      ["Max vendor share", share === 1 ? undefined : share],
    ] as const
  ).flatMap(([rule, value]) => (value === undefined ? [] : [{ rule, value, cell: cells.place(rule) }]));
}

export function readSettings(overrides: Overrides, context: Context, isBidTable = false): SettingsRead {
  const table = context.table("Settings");
  const rows = table && readSettingRows(table, context.problems);
  const cells = new SettingCells(rows, overrides, context);
  const usual = DEFAULT_SETTINGS;
  const objective = cells.choice("Objective") ?? (isBidTable ? "best value" : "paper");
  const settings: Settings = {
    objective,
    ...readWeights(cells, objective),
    budget: cells.figure("Budget", { kind: "money", max: Infinity }) ?? null,
    weighting: cells.choice("Weighting method") ?? usual.weighting,
    scaling: cells.choice("Cost scaling") ?? usual.scaling,
    curvePoints: cells.figure("Budget curve points", { kind: "count", max: LIMITS.curvePoints }) ?? usual.curvePoints,
    solver: cells.choice("Solver") ?? usual.solver,
    timeLimit: cells.figure("Time limit", { kind: "measure", min: 0.001, max: 86_400 }) ?? usual.timeLimit,
    discountType: cells.choice("Discount type") ?? usual.discountType,
    singleAward: cells.choice("Single award") ?? usual.singleAward,
    scenario: null,
    countsTax: cells.choice("Count tax") === "yes",
    taxRate: cells.share("Tax rate") ?? null,
    discountRate: cells.share("Discount rate") ?? usual.discountRate,
    missingPrices: cells.choice("Missing prices") ?? usual.missingPrices,
    lowBidTest: readLowBidTest(cells),
    points: readPointsRules(cells, objective),
    order: readOrderDetails(cells),
  };
  return {
    settings,
    clauses: readLimits(cells),
    entries: Object.fromEntries(SETTING_NAMES.map((name) => [name, cells.entry(name)])) as SettingsRead["entries"],
    parts: { "Bid sheets": cells.entry("Bid sheets"), Lots: cells.entry("Lots") },
    bareQuantities: cells.choice("Bare quantities"),
    cells: Object.fromEntries([...(rows?.entries ?? [])].map(([name, [{ place }]]) => [name, place])),
    nextRow: rows?.nextRow ?? null,
  };
}
