import type { Inputs } from "./input/locate";
import type { Guesser } from "./input/reading/choose";
import { readTender, type Reading } from "./input/readTender";
import type { Overrides } from "./input/terms/settings";
import { digestOf } from "./method/digest";
import { distinct } from "./method/lists";
import { questionsIn, type Problem } from "./method/problem";
import type { Tender } from "./method/tender";
import { budgetRangeWithoutRules } from "./planning/budgetRange";
import type { BudgetRange } from "./planning/plan";
import { refusalsUnderPoints } from "./planning/points/refusals";
import { budgetTooLow } from "./planning/refusals";
import { stampOf } from "./report/record/stamp";

export interface Stamps {
  /** Changes if the plans could. */
  readonly planStamp: string;
  /** Changes if the result sheets could: also with the head of an order, and with the questions that are open. */
  readonly stamp: string;
}

/** All that can be said of a workbook without a search. */
export interface Check extends Omit<Reading, "checked"> {
  /** The tender itself, so that planning need not read it again. */
  readonly read: Reading["checked"];
  /** Null while the workbook cannot be read as a tender. */
  readonly tender:
    | (Stamps & {
        readonly products: number;
        readonly vendors: number;
        readonly offers: number;
        /** Null under award rules. */
        readonly budgetRange: BudgetRange | null;
      })
    | null;
}

export function stampsOf(read: NonNullable<Reading["checked"]>, problems: readonly Problem[]): Stamps {
  const planStamp = stampOf(read);
  const questions = questionsIn(problems).map(({ code }) => code);
  return { planStamp, stamp: digestOf([planStamp, JSON.stringify([read.tender.settings.order, questions])]) };
}

/** Why no search could find a plan. */
function refusalsOf(tender: Tender, budgetRange: BudgetRange | null): Problem[] {
  const ofFormula = tender.settings.objective === "points" ? refusalsUnderPoints(tender) : [];
  const ofBudget = budgetRange && budgetTooLow(tender, budgetRange.min);
  return [...ofFormula, ...(ofBudget ? [ofBudget] : [])];
}

export function check(inputs: Inputs, overrides: Overrides = {}, guesser?: Guesser): Check {
  const { checked: read, ...reading } = readTender(inputs, overrides, guesser);
  if (!read) return { ...reading, read, tender: null };
  const { products, offers } = read.tender;
  const budgetRange = budgetRangeWithoutRules(read.tender);
  const problems = [...refusalsOf(read.tender, budgetRange), ...reading.problems];
  return {
    ...reading,
    read,
    problems,
    tender: {
      ...stampsOf(read, problems),
      products: products.length,
      vendors: distinct(offers.map(({ vendor }) => vendor)).length,
      offers: offers.length,
      budgetRange,
    },
  };
}
