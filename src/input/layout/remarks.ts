import { problem } from "../../method/problem";
import { quoted } from "../cells/cells";
import { keyOf, textOf } from "../cells/names";
import type { DraftColumn } from "./draft";
import { ownersOf } from "./layout";
import type { RowView } from "./rowKinds";
import { means } from "./vocabulary";

const OUT =
  /\b(non-?\s?(responsive|responsible|compliant|conforming)|not (responsive|compliant|qualified|(meet|to) spec\w*)|disqualified|ineligible|rejected|withdrawn|withdrew|debarred|late bid)\b|(^|[([:–-])\s*(excluded|dq)\W*$/i;
const TAX = /\b(vat|gst|hst|tax(es)?|mwst)\b/i;
const CHARGE = /\b(freight|shipping|carriage|delivery|installation|dut(y|ies))\b/i;
const INCLUDED = /\b(inc|incl|inkl|included|includes|including|inclusive)\b/i;
const BAR_IT = "To bar it, give it the Status excluded in Vendor_Terms.";

/** What a remark may say that would change the award, and what to do about it. */
const CONDITIONS: readonly (readonly [RegExp, string])[] = [
  [/\ball[ -]or[ -](none|nothing)\b/i, "so this vendor may win only a part. See the setting Single award."],
  [
    /\bmin(imum|\.)? (order|spend|purchase)\b.*\d|\bmoq\b.*\d/i,
    "so the order may be smaller. Enter it as a Min order, or as a Min spend in Vendor_Terms.",
  ],
  [
    /\b(priced?|prices|quoted|sold)( is| are)? (per|by the|for a|in) (case|box|pack|carton|bag|roll|dozen|\d)/i,
    "so the price was taken to be for the line's own unit. If it is not, give this vendor a column Unit.",
  ],
];

function isOut(view: RowView, cell: string, row: number, isLine: boolean): boolean {
  const label = (): string => (isLine ? "" : view.rowAt(row).label);
  if (OUT.test(cell)) return !TAX.test(`${label()} ${cell}`) && !CHARGE.test(`${label()} ${cell}`);
  return /^\s*no?\s*$/i.test(cell) && means(label(), "rule");
}

/** The rest of a warning about a cell's words, or null if nothing hangs on them. */
function meaningOf(view: RowView, cell: string, row: number, isLine: boolean, isName: boolean): string | null {
  if (isName)
    return OUT.test(cell) ? `The vendor ${quoted(cell)} may still win, whatever its name says. ${BAR_IT}` : null;
  const out = isLine
    ? "so this offer may still win. To bar it, clear its price."
    : `so this vendor may still win. ${BAR_IT}`;
  const outcome = isOut(view, cell, row, isLine) ? out : CONDITIONS.find(([words]) => words.test(cell))?.[1];
  if (!outcome) return null;
  const label = isLine ? "" : view.rowAt(row).label;
  return `${quoted(cell)}${label && ` beside ${quoted(label)}`} was not used, ${outcome}`;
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

/** Words in a vendor's name, around its prices or beside one of them may set a condition. None is applied. */
export function reportRemarks(view: RowView, lines: readonly number[]): void {
  const { table, columns, problems } = view.draft;
  const isLine = new Set(lines);
  const others = table.rowsFrom(0).filter((row) => !isLine.has(row));
  const rowsOf = ({ role, owner, isDoubtful }: DraftColumn): number[] => [
    ...(owner?.kind === "vendor" ? others : []),
    ...(role === "vendor" || (!role && !isDoubtful) ? lines : []),
  ];
  const told = new Set<string>();
  for (const column of columns) {
    for (const row of rowsOf(column)) {
      const cell = table.cell(row, column.index);
      if (typeof cell !== "string" || cell === table.cell(row, view.product)) continue;
      const key = `${keyOf(column.owner?.name?.cell ?? null)}\n${cell}\n${isLine.has(row) || row}`;
      if (told.has(key)) continue;
      told.add(key);
      const isName = isLine.has(row) ? column.role === "vendor" : cell === column.owner?.name?.cell;
      const message = meaningOf(view, cell, row, isLine.has(row), isName);
      if (message) problems.push(problem("warning", message, table.place(row, column.index)));
    }
  }
  reportMixedTax(view, others);
}
