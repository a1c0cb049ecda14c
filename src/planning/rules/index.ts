import { clausesOf, type Clause, type Tender } from "../../method/tender";
import type { Formulation } from "../mip/formulation";
import { discounts } from "./discounts";
import { fixedCost } from "./fixedCost";
import { minOrder, packSize } from "./lots";
import type { Rule, RuleName } from "./rule";
import type { Tally } from "../model/tally";
import { maxVendors, minVendors } from "./vendorCount";
import { maxSpend, maxUnits, minSpend } from "./vendorLimits";
import { maxVendorShare } from "./vendorShare";
import { excludedVendor, requiredVendor } from "./vendorStatus";

// In order of formulation: prices come before the rules on spend, and upper limits last, to use a vendor's switch.
const RULES: { readonly [Name in RuleName]: Rule<Name> } = {
  Discounts: discounts,
  "Fixed cost": fixedCost,
  "Min vendors": minVendors,
  "Max vendors": maxVendors,
  "Max vendor share": maxVendorShare,
  "Required vendor": requiredVendor,
  "Excluded vendor": excludedVendor,
  "Min order": minOrder,
  "Pack size": packSize,
  "Min spend": minSpend,
  "Max spend": maxSpend,
  "Max units": maxUnits,
};

export function rulesIn({ clauses }: Tender): RuleName[] {
  const used = new Set(clauses.map(({ rule }) => rule));
  return (Object.keys(RULES) as RuleName[]).filter((rule) => used.has(rule));
}

export function constrain<Name extends RuleName>(model: Formulation, rule: Name): void {
  RULES[rule].constrain(model, clausesOf(model.tender, rule));
}

export function describeClause(clause: Clause, tender: Tender): string {
  return (RULES[clause.rule as RuleName] as Rule<RuleName>).describe(clause as Clause<RuleName>, tender);
}

export function breaks(clause: Clause, bought: Tally): boolean {
  return (RULES[clause.rule as RuleName] as Rule<RuleName>).isBroken?.(clause as Clause<RuleName>, bought) ?? false;
}

/** Whether a clause forbids anything, as opposed to changing a price. */
export function restricts({ rule }: Clause): boolean {
  return "isBroken" in RULES[rule as RuleName];
}
