import { bestBy } from "../../method/lists";
import { ORDER_SETTINGS } from "../../method/orderDetails";
import type { Place } from "../../method/problem";
import { settingProblem } from "../../problems/settings";
import { isBlank, quoted, type Entry } from "../cells/cells";
import { ASIDE, headerKey, isTotalLabel, MAX, MIN, rankOf, says, wording, type Wording } from "../tables/headers";
import { isSlipOf, nearest, spellingOf } from "../cells/names";
import type { Problems } from "../problems";
import type { Table } from "../tables/table";

const VENDORS = "(number of|no of)? (vendors|suppliers)";
const WORDS = {
  Objective: wording("objective"),
  "Bid sheets": wording("bids? sheets?"),
  Lots: wording("lots"),
  Budget: wording(`(total|${MAX})? budget (limit|cap)?`),
  "Lambda values": wording("(lambda|λ)s? (values?|list)?"),
  "Chosen lambda": wording("(chosen|selected) (lambda|λ)"),
  "Weighting method": wording("weighting (method)?|weights? method|method"),
  "Cost scaling": wording("(cost|price)? scaling"),
  "Budget curve points": wording("(budget)? curve points"),
  Solver: wording("solver"),
  "Time limit": wording("time limit (in)? (seconds|secs?|s)?"),
  "Min vendors": wording(`${MIN}${VENDORS}`),
  "Max vendors": wording(`${MAX}${VENDORS}`),
  "Max vendor share": wording(`${MAX}((vendor|supplier)? share|share per (vendor|supplier))`),
  "Discount type": wording("discounts? (type|kind)"),
  "Single award": wording("single (award|source|sourcing|vendor|supplier)|award by"),
  Scenario: wording("(chosen|selected)? scenario"),
  "Bare quantities": wording("bare quantities"),
  "Count tax": wording("(count|include) (tax|vat)"),
  "Tax rate": wording("(tax|vat) rate"),
  "Discount rate": wording("discount(ing)? rate"),
  "Missing prices": wording("missing prices?"),
  "Quality weight": wording("(quality|technical) weight(ing)?|weight (of|for) quality"),
  "Price formula": wording("(price|points) formula"),
  "Zero at": wording("zero (points)? at"),
  "Best price": wording("best price"),
  "Quality out of": wording("(quality|scores?) out of"),
  "Points decimals": wording("points? decimals"),
  "Lot order": wording("lots? order|order of (the)? lots"),
  "Tie goes to": wording("ties? go(es)? to"),
  "Low bid test": wording("(abnormally)? low bids? test"),
  Buyer: wording("buyers? (name)?"),
  "Tender name": wording("tender (name|title)"),
  "Tender reference": wording("tender (reference|ref|number|no)"),
  "Order date": wording("order date|date of (the)? order"),
  "Order number": wording("(order|po) (number|no)"),
  "Deliver to": wording("(deliver|ship) to|delivery address"),
  "Order terms": wording("(order|payment) terms"),
} as const satisfies Record<string, Wording>;

export type SettingName = keyof typeof WORDS;
export const SETTING_NAMES = Object.keys(WORDS) as SettingName[];

const TEXTS: readonly SettingName[] = ["Lambda values", "Tie goes to", ...Object.values(ORDER_SETTINGS)];

/** Such a value says nothing about the decimal mark of the others. */
export function isTextSetting(name: SettingName): boolean {
  return TEXTS.includes(name);
}

const NAME_HEADER = wording("settings?|parameters?|options?|name|key");
const VALUE_HEADER = wording("values?");

export function settingCalled(label: Entry["cell"]): SettingName | undefined {
  const key = headerKey(label);
  return SETTING_NAMES.find((name) => rankOf(key, WORDS[name]) >= 0);
}

export function describeUnknownSetting(label: Entry["cell"]): string {
  return `There is no setting called ${quoted(label)}. The nearest is "${nearest(spellingOf(label), SETTING_NAMES.map(spellingOf))?.text}".`;
}

export interface SettingRows {
  /** A setting's value, and the cells after it, which only Lambda values uses. */
  readonly entries: ReadonlyMap<SettingName, readonly Entry[]>;
  /** Where a further setting and its value would go. */
  readonly nextRow: { readonly name: Place; readonly value: Place; readonly isAcross: boolean };
}

/** Settings are known by their names, so the header is optional. */
export function readSettingRows(settings: Table, problems: Problems): SettingRows {
  const candidates = settings.bothWays.flatMap((table) => table.columns.map((column) => ({ table, column })));
  const { table, column: nameColumn } = bestBy(candidates, ({ table: side, column }) => {
    const cells = [...side.cellsAt(side.rowsFrom(0), [column])];
    const hasBothHeaders = cells.some((cell) => says(cell, VALUE_HEADER));
    return (
      cells.filter(settingCalled).length + (cells.some((cell) => says(cell, NAME_HEADER)) && !hasBothHeaders ? 1.5 : 0)
    );
  }) as (typeof candidates)[number];
  const rows = table.rowsFrom(0).filter((row) => !table.isBanner(row));
  const headerRow = rows.findLast((row) => says(table.cell(row, nameColumn), NAME_HEADER)) ?? -1;
  const valueColumn =
    table.columns.find((column) => says(table.cell(headerRow, column), VALUE_HEADER)) ?? nameColumn + 1;
  const valueColumns = [
    valueColumn,
    ...table.columns.filter(
      (column) => column > valueColumn && column !== nameColumn && isBlank(table.cell(headerRow, column)),
    ),
  ];

  const entries = new Map<SettingName, Entry[]>();
  for (const row of rows) {
    const { cell: label, place } = table.entry(row, nameColumn);
    const name = settingCalled(label);
    const hasValue = !isBlank(table.cell(row, valueColumn));
    if (name && entries.has(name)) problems.add(settingProblem("setting-twice", place, name));
    else if (name)
      entries.set(
        name,
        valueColumns.map((column) => ({
          ...table.entry(row, column),
          ...((name === "Budget" || name === "Best price") && { headers: [{ cell: label, place }] }),
        })),
      );
    else if (row <= headerRow || isTotalLabel(label) || says(label, ASIDE)) continue;
    else if (isBlank(label) && hasValue) problems.add(settingProblem("unnamed-setting", table.place(row, valueColumn)));
    else if (hasValue || SETTING_NAMES.some((known) => isSlipOf(spellingOf(known), spellingOf(label))))
      problems.add(settingProblem("unknown-setting", place, describeUnknownSetting(label)));
  }
  const next = (table.rowsFrom(0).at(-1) ?? 0) + 1;
  return {
    entries,
    nextRow: { name: table.place(next, nameColumn), value: table.place(next, valueColumn), isAcross: table.isTurned },
  };
}
