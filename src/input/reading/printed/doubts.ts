// What the columns of a quote that adds up still leave open.
import { choice, type Problem } from "../../../method/problem";
import { readingProblem } from "../../../problems/reading";
import { at, comesTo, isNear } from "../evidence/arithmetic";
import type { Candidate } from "../propose/candidate";
import { isHinted, isMeant, type Column } from "../propose/columns";
import { labelOf } from "../propose/fields";
import type { Role } from "../roles";
import { correctColumn } from "../where";
import { linesOf, withRole } from "./columns";
import type { Ledger } from "./ledger";
import type { Posted } from "./postings";
import { isWrittenAsMoney } from "./totals";

/** Where several columns add up to a total each, and no header says which is the price, only the buyer can tell. */
export function doubtsOfColumn({ scene }: Candidate, ledger: Ledger, all: readonly Ledger[]): Problem[] {
  const ledgers = [ledger, ...all.filter(({ goods, quantities }) => !quantities && !isNear(goods, ledger.goods))];
  const [own, ...others] = ledgers.flatMap(({ column }) => scene.columns[column] ?? []);
  const rivals = others.filter(({ index }) =>
    linesOf(ledger).every(({ entry }) => isWrittenAsMoney(scene.grid, entry.row, index)),
  );
  if (!own || rivals.length === 0 || scene.pins.columns.size > 0 || isHinted(own, "price", "total", "amount"))
    return [];
  const columns = [own, ...rivals];
  const only = (chosen: Column): string[] =>
    scene.columns
      .filter((column) => columns.includes(column) || (column.isNumeric && !isMeant(column, "quantity", "code")))
      .map((column) => correctColumn(scene, column.index, column === chosen ? "total" : "ignore"));
  const choices = columns.map((column) => choice(labelOf(column), only(column)));
  return [{ ...readingProblem("which-amounts", own.heading.place, own.text), choices }];
}

/** A price that does not give its amount is a slip or misread, unless a round discount or a pack lies between them. */
export function doubtsOfAmounts(candidate: Candidate, ledger: Ledger): Problem[] {
  const { scene, outline } = candidate;
  const [[price], total] = [withRole(candidate, "price"), scene.columns[ledger.column]];
  if (!price || !total || price === total || !isHinted(price, "price") || price.pin || total.pin) return [];
  const isExplained = ({ entry: { row, amount } }: Posted): boolean => {
    const whole = at(price.values, row) * (at(outline.quantity?.values ?? [], row) || 1);
    const [share, pack] = [Math.round((200 * amount) / whole) / 200, Math.round(whole / amount)];
    return !(whole > 0) || (share <= 1 && (comesTo(whole, share, amount) || comesTo(amount, pack, whole)));
  };
  const as = ({ index }: Column, role: Role): string => correctColumn(scene, index, role);
  const choices = [
    choice("The totals", [as(price, "ignore"), as(total, "total")]),
    choice("The unit prices", [as(price, "price"), as(total, "ignore")]),
  ];
  const odd = linesOf(ledger).find((line) => !isExplained(line));
  return odd
    ? [{ ...readingProblem("amount-differs", scene.grid.place(odd.entry.row, total.index), price.text), choices }]
    : [];
}
