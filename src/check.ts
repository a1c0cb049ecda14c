import type { Inputs } from "./input/locate";
import { readTender, type Reading } from "./input/readTender";
import type { Overrides } from "./input/terms/settings";
import { digestOf } from "./method/digest";
import { distinct } from "./method/lists";
import { budgetRangeWithoutRules } from "./planning/budgetRange";
import type { BudgetRange } from "./planning/plan";
import { budgetTooLow } from "./planning/refusals";
import type { Result } from "./report/result";

/** All that can be said of a workbook without a search. */
export interface Check extends Omit<Reading, "checked"> {
  /** Null while the workbook cannot be read as a tender. */
  readonly tender: {
    readonly stamp: string;
    readonly products: number;
    readonly vendors: number;
    readonly offers: number;
    /** Null under award rules. */
    readonly budgetRange: BudgetRange | null;
  } | null;
}

/** Differs between two workbooks if their results could differ, but not if a table has only moved. */
export function stampOf({ tender, assessment }: Pick<Result, "tender" | "assessment">): string {
  return digestOf([
    JSON.stringify([tender, assessment], (key, value: unknown) =>
      key === "cell" || key === "cells" || key === "maxCell" ? undefined : value,
    ),
  ]);
}

export function check(inputs: Inputs, overrides: Overrides = {}): Check {
  const { checked, ...reading } = readTender(inputs, overrides);
  if (!checked) return { ...reading, tender: null };
  const { products, offers } = checked.tender;
  const budgetRange = budgetRangeWithoutRules(checked.tender);
  const refusal = budgetRange && budgetTooLow(checked.tender, budgetRange.min);
  return {
    ...reading,
    problems: refusal ? [refusal, ...reading.problems] : reading.problems,
    tender: {
      stamp: stampOf(checked),
      products: products.length,
      vendors: distinct(offers.map(({ vendor }) => vendor)).length,
      offers: offers.length,
      budgetRange,
    },
  };
}
