import { distinct } from "../../../method/lists";
import { isPercentage, looksLikeNumber } from "../../cells/figures";
import type { Cell } from "../../cells/cells";
import { priceKindOf, saysOut } from "../../lexicon/cellWords";
import type { Sense } from "../../lexicon/senses";
import { isWordFor, parsesOf } from "../../lexicon/words";
import { isOnly, phraseOf } from "../../pricing/charges/words";
import { proofsOf } from "../../pricing/workings";
import { CHARGES, isOneOf, type Charge, type RowKind } from "../roles";
import type { Ledger, RowFacts } from "./rowFacts";
import type { Guess } from "./rowGuess";

const MOST_UNKNOWN = 3;
const MOST_ROWS = 12;

/** The charge that a cell names by itself, as "incl. 19% VAT" and "freight extra" do. */
function chargeIn(cell: Cell): Charge | undefined {
  const phrase = typeof cell === "string" ? phraseOf(cell) : null;
  return (["tax", "freight"] as const).find(
    (charge) => phrase?.includes[charge] !== undefined && isOnly(phrase, charge, "including", "excluding", "price"),
  );
}

/** Whether statuses say that a bid is out, or that some stand while others have words that nobody knows. */
function tellsBidsApart(cells: readonly Cell[]): boolean {
  const texts = cells.filter((cell) => typeof cell === "string");
  const isUnknown = (text: string): boolean => /\p{L}{3}/u.test(text) && parsesOf(text)[0]?.known !== 1;
  return texts.some(saysOut) || (texts.some((text) => isWordFor(text, "admitted")) && texts.some(isUnknown));
}

/** "VAT number" does not. */
function namesCharge({ known, concepts }: Sense): boolean {
  return known > 0.45 && !concepts.has("number");
}

/** What a row's words say that it is, if that is a charge. */
export function chargeByWords(row: number, sense: Sense | null, facts: RowFacts): Guess | undefined {
  const { grid } = facts;
  const cells = facts.moneyColumns
    .map((column) => grid.cell(row, column))
    .filter((cell) => cell !== null && cell !== grid.cell(row, facts.product));
  const hasRate = grid.columns.some((column) => grid.hasFigure(row, column) && isPercentage(grid.entry(row, column)));
  if (cells.length === 0) return sense?.meaning === "tax" && hasRate ? ["tax"] : undefined;
  if (sense?.meaning === "status" || sense?.meaning === "rule") return tellsBidsApart(cells) ? ["status"] : undefined;
  if (sense && isOneOf(CHARGES, sense.meaning) && (facts.isPriced(row) || namesCharge(sense))) return [sense.meaning];
  if (sense?.meaning === "min order" && facts.holdsMoney(row)) return ["minimum spend"];

  // "Delivery" heads both days and money.
  if (sense?.meaning === "aside" && sense.concepts.has("freight") && !sense.concepts.has("period")) {
    const hasFigures = cells.some((cell) => looksLikeNumber(cell)) && facts.isPriced(row);
    if (facts.holdsMoney(row) || (hasFigures && cells.some((cell) => priceKindOf(cell) === "free"))) return ["freight"];
    if (hasFigures) return ["ignore", "days-or-freight"];
  }
  const named = facts.isPriced(row) ? undefined : cells.map(chargeIn).find(Boolean);
  return named && [named];
}

type Charged = readonly (readonly [row: number, charge: Charge])[];

/** Whether every vendor's figure in a row is its lines' sum with those charges, and needs each of the rows `tried`. */
function isReached(row: number, charges: Charged, tried: readonly number[], ledgers: readonly Ledger[]): boolean {
  const needed = new Set<number>();
  const stated = ledgers.filter(({ figureAt }) => figureAt(row) > 0);
  const isRight = ({ figureAt, sums, lines }: Ledger): boolean =>
    sums.some((price) => {
      const figures = charges.map(([own, charge]) => ({ charge, value: Math.abs(figureAt(own)) || 0 }));
      // A charge of 0 changes nothing, and is found left out of any total that the others reach.
      const proofs = proofsOf([figureAt(row)], { quantity: 1, price, parts: lines }, [
        { charge: "tax", value: 0 },
        ...figures,
      ]);
      charges.forEach(([own], i) => proofs[i + 1]?.steps.length && needed.add(own));
      return proofs[0]?.leftOutOf.length === 1;
    });
  return stated.length > 0 && stated.every(isRight) && tried.every((own) => needed.has(own));
}

/** Every way to take some rows for additions or deductions. */
function assignmentsOf([first, ...rest]: readonly number[]): Charged[] {
  if (first === undefined) return [[]];
  return assignmentsOf(rest).flatMap((others) =>
    (["freight", "discount"] as const).map((charge): Charged => [[first, charge], ...others]),
  );
}

/** An addition that is the same rate for every vendor is a tax. */
function isTax(row: number, total: number, ledgers: readonly Ledger[]): boolean {
  const rates = ledgers.flatMap(({ figureAt, sums }) => {
    const [figure, all] = [figureAt(row), figureAt(total)];
    return figure > 0 ? [[figure < 1 ? figure : figure / (all - figure), figure / (sums[0] ?? NaN)]] : [];
  });
  const isRound = (rate: number): boolean => Math.abs(rate * 200 - Math.round(rate * 200)) < 0.01;
  return [0, 1].some((way) => {
    const own = rates.map((both) => both[way] ?? NaN);
    return (
      own.length === ledgers.length && own.every(isRound) && distinct(own.map((rate) => rate.toFixed(3))).length === 1
    );
  });
}

/**
 * Among the rows under some lines, settles those that no word explains. A row that is the lines' sum with the charges
 * above it is a total, and the rows that it takes to get there are charges.
 */
export function chargesBySums(
  rows: readonly number[],
  kindOf: (row: number) => RowKind | "heading" | "unknown",
  ledgers: readonly Ledger[],
): Map<number, RowKind> {
  const settled = new Map<number, RowKind>();
  const charges: [number, Charge][] = [];
  let unknown: number[] = [];
  for (const row of rows.slice(0, MOST_ROWS)) {
    const kind = kindOf(row);
    // "Before VAT" and "TTC" name a tax, but no tax is as much as the bid.
    const isSum = kind === "tax" && isReached(row, charges, [], ledgers);
    if (isSum) settled.set(row, "total");
    else if (kind === "discount" || kind === "freight" || kind === "tax") charges.push([row, kind]);
    if (kind !== "unknown" && kind !== "total") continue;
    const withKnown = (more: Charged): Charged => [...charges, ...more].sort(([a], [b]) => a - b);
    const tried = unknown.length <= MOST_UNKNOWN ? assignmentsOf(unknown) : [];
    const found = tried.find((more) => isReached(row, withKnown(more), unknown, ledgers));
    for (const [own, charge] of found ?? []) {
      const proven = charge === "freight" && isTax(own, row, ledgers) ? "tax" : charge;
      settled.set(own, proven);
      charges.push([own, proven]);
    }
    if (found) unknown = [];
    if (found ?? isReached(row, withKnown([]), [], ledgers)) settled.set(row, "total");
    else if (kind === "unknown") unknown.push(row);
  }
  return settled;
}
