import { problem } from "../../method/problem";
import { quoted } from "../cells/cells";
import { keyOf, textOf } from "../cells/names";
import type { DraftColumn } from "./draft";
import { ownersOf } from "./layout";
import { reportNotes } from "./notes";
import { remarksOnOffers } from "./offerRemarks";
import { vendorPrices } from "./priceColumns";
import { BAR_IT, conditionIn, saysOut, TAX } from "./remarkWords";
import type { RowView } from "./rowKinds";
import { means } from "./vocabulary";

const INCLUDED = /\b(inc|incl|inkl|included|includes|including|inclusive)\b/i;
const ROWS_SEARCHED = 500;

function doubtOfName(name: string): string | null {
  return saysOut(name) ? `The vendor ${quoted(name)} may still win, whatever its name says. ${BAR_IT}` : null;
}

/** `label` is what the remark's row is called. */
function doubtOfRemark(words: string, label: string): string | null {
  const isOut = saysOut(words, label) || (/^\s*no?\s*$/i.test(words) && means(label, "rule"));
  const outcome = isOut ? `so this vendor may still win. ${BAR_IT}` : conditionIn(words);
  return outcome ? `${quoted(words)}${label && ` beside ${quoted(label)}`} was not used, ${outcome}` : null;
}

/** Prices with tax cannot be compared with prices without it. */
function reportMixedTax(view: RowView, others: readonly number[]): void {
  const { table, columns, problems, settled } = view.draft;
  const vendors = ownersOf({ columns: settled }).filter(({ kind }) => kind === "vendor");
  const taxed = columns.flatMap(({ index, role, owner }) => {
    if (role !== "price" || owner?.kind !== "vendor") return [];
    const row = others.find((other) => {
      const text = textOf(table.cell(other, index));
      return INCLUDED.test(text) && !/\bnot\b/i.test(text) && TAX.test(`${text} ${view.rowAt(other).label}`);
    });
    return row === undefined ? [] : [table.place(row, index)];
  });
  const message = "These prices include tax, but not every vendor's are said to. They were compared as they stand.";
  if (taxed.length > 0 && taxed.length < vendors.length) problems.push(problem("warning", message, taxed[0]));
}

const AT_THE_VENDORS = /\b(exw|ex[ -]?works|fca|fob (origin|shipping point|factory)|freight (extra|collect))\b/i;
const DELIVERED = /\b(dap|ddp|dpu|cif|cip|cpt|cfr|delivered|fob dest(ination)?|freight (included|prepaid))\b/i;

/** A price at the vendor's gate cannot be compared with a delivered one. */
function reportMixedDelivery({ draft }: RowView, others: readonly number[]): void {
  const { table, columns, problems } = draft;
  const isLanded = ({ sense }: DraftColumn): boolean => sense?.meaning === "price" && sense.rank === 0;
  const prices = vendorPrices(draft);
  if (prices.length > 0 && prices.every(isLanded)) return;
  const searched = columns.filter(({ role, owner }) => role !== "product" && owner?.kind !== "baseline");
  const rows = [...table.rowsFrom(0).slice(0, ROWS_SEARCHED), ...others.slice(-ROWS_SEARCHED)];
  const [collected, delivered] = [AT_THE_VENDORS, DELIVERED].map((terms) => {
    for (const row of rows)
      for (const { index } of searched) {
        const cell = table.cell(row, index);
        if (typeof cell === "string" && terms.test(cell)) return table.entry(row, index);
      }
    return undefined;
  });
  if (!collected || !delivered || collected.cell === delivered.cell) return;
  const message = `Prices that are ${quoted(collected.cell)} were compared as they stand with those that are ${quoted(delivered.cell)}. To count the freight, add a column called Landed price.`;
  problems.push(problem("warning", message, collected.place));
}

/** Words in a vendor's name, around its prices or beside one of them may set a condition. None is applied. */
export function reportRemarks(view: RowView, lines: readonly number[]): void {
  const { table, columns, problems, settled, hints } = view.draft;
  const isLine = new Set(lines);
  const others = table.rowsBesides(lines);
  const told = new Set<string>();
  for (const { index, role, owner, heading } of columns) {
    for (const row of [...(owner?.kind === "vendor" ? others : []), ...(role === "vendor" ? lines : [])]) {
      const cell = table.cell(row, index);
      if (typeof cell !== "string" || cell === table.cell(row, view.product)) continue;
      if (cell === heading.cell && cell !== owner?.name?.cell) continue;
      const key = `${keyOf(owner?.name?.cell ?? null)}\n${cell}\n${isLine.has(row) || row}`;
      if (told.has(key)) continue;
      told.add(key);
      const isName = isLine.has(row) || cell === owner?.name?.cell;
      const message = isName ? doubtOfName(cell) : doubtOfRemark(cell, view.rowAt(row).label);
      if (message) problems.push(problem("warning", message, table.place(row, index)));
    }
  }
  problems.push(...remarksOnOffers({ table, columns: settled }, lines, hints));
  reportNotes(view.draft, lines);
  reportMixedTax(view, others);
  reportMixedDelivery(view, others);
}
