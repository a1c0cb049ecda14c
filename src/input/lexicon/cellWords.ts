import { isNothing, isOdd, type Cell } from "../cells/cells";
import { parseNumberText } from "../cells/numberText";
import { clausesOf, isOf, isWordFor, mentions, parsesOf, startsWith } from "./words";

const LONGEST_LABEL = 40;

/** What stands where a price belongs. `unclear` is a no-bid that the vendor may not have meant as one. */
export type PriceKind = "figure" | "free" | "none" | "unclear";

export function priceKindOf(cell: Cell): PriceKind {
  if (typeof cell === "number") return cell === 0 ? "unclear" : "figure";
  if (isOdd(cell)) return cell.text === "#N/A" ? "unclear" : "figure";
  if (typeof cell !== "string") return cell === null ? "none" : "figure";
  if (/^\d+[.,]\d+$/.test(cell)) return /[1-9]/.test(cell) ? "figure" : "unclear";
  if (isNothing(cell) || /^[\s\p{Sc}_\p{Pd}/\\]*$/u.test(cell)) return "none";
  if (!/\p{Nd}/u.test(cell) && isWordFor(cell, "no bid")) return "none";
  if (startsWith(cell, "free") && !/\d[.,]\d|\p{Sc}/u.test(cell) && !(/\d/.test(cell) && mentions(cell, "tax")))
    return "free";
  if (!/\p{Nd}/u.test(cell)) return "unclear";
  const values = parseNumberText(cell)?.values;
  return values && !(values["."] ?? values[","]) ? "unclear" : "figure";
}

/** Whether a text is one of the usual ways of giving no price. */
export function standsForPrice(text: string): boolean {
  return ["none", "free"].includes(priceKindOf(text)) || isWordFor(text, "declined", "no", "out", "gone");
}

/** Whether the words say that a bid must not win. "VAT excluded" says no such thing. */
export function saysOut(text: string): boolean {
  return clausesOf(text).some(
    (clause) =>
      // A specification may use the words for goods that are gone, so those count only at the head of a clause.
      (startsWith(clause, "gone") ||
        (mentions(clause, "out") && (isWordFor(clause, "out") || !mentions(clause, "excluding")))) &&
      !(mentions(clause, "excluding") && mentions(text, "tax", "freight")),
  );
}

/** True for a yes, false for a no, and null for anything else. */
export function verdictOf(cell: Cell): boolean | null {
  if (typeof cell !== "string") return typeof cell === "boolean" ? cell : null;
  if (/^\s*[✓✔☑]\s*$/.test(cell) || isWordFor(cell, "yes")) return true;
  return /^\s*[✗✘☐☒]\s*$/.test(cell) || isWordFor(cell, "no") ? false : null;
}

export function isDitto(cell: Cell): boolean {
  if (typeof cell !== "string" || cell.length > 16) return false;
  // In capitals and without its dashes, DO is a name.
  return (
    /^\s*(["”〃]|''|,,)\s*$/.test(cell) ||
    (!/^\p{Lu}{2,3}$/u.test(cell) && !/\d/.test(cell) && isWordFor(cell, "ditto"))
  );
}

/** Whether a line's description marks it as one that may not be meant. "Alternating mattress" does not. */
export function marksOptional(text: string): boolean {
  if (!/[(:\-–—[（：]|^\S+ (no\.? ?)?#?\d\b/i.test(text)) return false;
  const clauses = clausesOf(text.replace(/^(\S+) (no\.? ?)?#?\d\b/i, "$1:"));
  return clauses.length > 1 && clauses.some((clause) => clause.length < 40 && startsWith(clause, "optional"));
}

/** Whether a label speaks only of what is paid when, as "Deposit (50%)" and "Paid to date" do, or of rounding. */
export function isSettlement(label: string): boolean {
  return (
    label.length < LONGEST_LABEL &&
    parsesOf(label).some(
      ({ known, terms }) =>
        known === 1 &&
        terms.some((term) => isOf(term, "settlement")) &&
        terms.every((term) => isOf(term, "settlement", "amount", "total", "needed", "term", "figure", "filler")),
    )
  );
}
