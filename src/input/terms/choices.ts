import { MISSING_PRICES } from "../../method/evaluation";
import { LOT_ORDERS, PRICE_FORMULAS } from "../../method/points";
import { settingProblem } from "../../problems/settings";
import { termsProblem } from "../../problems/terms";
import { isNothing, isOdd, quoted, type Entry } from "../cells/cells";
import { describeOdd } from "../cells/oddCells";
import type { Problems } from "../problems";

const YES_OR_NO = ["no", "yes"] as const;

export const CHOICES = {
  Objective: ["best value", "points", "paper"],
  "Weighting method": ["FBWM", "BWM"],
  "Cost scaling": ["per vendor", "overall"],
  Solver: ["auto", "yalps", "highs"],
  "Discount type": ["all units", "incremental"],
  "Single award": ["none", "each product", "each lot", "whole tender"],
  "Bare quantities": ["pieces", "packs"],
  "Count tax": YES_OR_NO,
  "Missing prices": MISSING_PRICES,
  "Price formula": PRICE_FORMULAS,
  "Lot order": LOT_ORDERS,
} as const;

function plain(text: string): string {
  return text
    .toLowerCase()
    .replace(/^\s*(each|every|per|by)\s/, "")
    .replace(/[^a-z\d]/g, "")
    .replace("supplier", "vendor")
    .replace(/^(true|y|x|1)$/, "yes")
    .replace(/^(false|n|0)$/, "no")
    .replace(/^mean$/, "average")
    .replace(/s$/, "")
    .replace(/^(item|line)$/, "product");
}

/** Undefined if the cell is empty, or has an error. */
export function readChoice<Choice extends string>(
  { cell, place }: Entry,
  name: string,
  choices: readonly Choice[],
  problems: Problems,
): Choice | undefined {
  const choice = choices.find((known) => !isOdd(cell) && plain(known) === plain(String(cell ?? "")));
  if (isOdd(cell)) problems.add(termsProblem("odd-term", place, describeOdd(cell, name)));
  else if (!choice && !isNothing(cell))
    problems.add(settingProblem("unknown-choice", place, name, quoted(cell), choices));
  return choice;
}

export function isYes(entry: Entry, name: string, problems: Problems): boolean {
  return readChoice(entry, name, YES_OR_NO, problems) === "yes";
}
