import type { Limit, Named } from "../../method/limit";
import type { Place } from "../../method/problem";

export const RULE_COLUMNS = ["Limit", "At least", "At most", "Vendor", "Within", "Scenario"] as const;
export type RuleColumn = (typeof RULE_COLUMNS)[number];

/** Null where Award_Rules has no such column. */
export type RuleCells = Readonly<Record<RuleColumn, Place | null>>;

export interface RuleRow {
  /** Null if the row has an error, or limits nothing. */
  readonly limit: Limit | null;
  /** `cells.Limit` is the cell of the row's clause and of its RuleCost. */
  readonly cells: RuleCells;
}

/** The buyer's rules as they were read, and the names that they may use. Plain data, for the pane to show and edit. */
export interface TermsFound {
  readonly rules: readonly RuleRow[];
  /** Where a further rule would go. Null if the workbook has no Award_Rules. */
  readonly nextRule: RuleCells | null;
  readonly scenarios: readonly string[];
  readonly vendors: readonly string[];
  readonly groups: readonly Named[];
  readonly lots: readonly Named[];
  readonly products: readonly string[];
}

export const NO_TERMS_FOUND: TermsFound = {
  rules: [],
  nextRule: null,
  scenarios: [],
  vendors: [],
  groups: [],
  lots: [],
  products: [],
};
