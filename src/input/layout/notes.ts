import { distinct } from "../../method/lists";
import { problem } from "../../method/problem";
import { quoted } from "../cells/cells";
import { textOf } from "../cells/names";
import type { Draft } from "./draft";
import { wordsOf } from "./ownerNames";
import { BAR_IT, conditionIn, saysOut } from "./remarkWords";
import { senseOf } from "./vocabulary";

const SCALED =
  /\b(quantit(y|ies)|volumes?|prices|rates|amounts|figures|values)( are)?( given| stated| shown| quoted)? in (\p{Sc} ?)?(thousands|millions|hundreds|cents|pence|['’]?000)/iu;
const TOTALS = /\b(prices|amounts|figures|bids)( shown| below)? are (line |extended )?(totals|extended|lump sums)\b/i;
const ON_TOP = /\b(vat|gst|tax(es)?|freight|shipping|carriage|duty|discount|rebate|surcharge)\b/i;

/** A note mostly calls a vendor by its first word. */
function mentions(note: string, vendor: string): boolean {
  const [first = "", ...rest] = wordsOf(vendor);
  const name = first.length > 3 && !senseOf(first) ? first : [first, ...rest].join(" ");
  return name !== "" && ` ${wordsOf(note).join(" ")} `.includes(` ${name} `);
}

/** What follows from ignoring a note, as the rest of a sentence. Forms are full of words on rejection and tax that name nobody. */
function outcomeOf(note: string, vendors: () => readonly string[]): string | undefined {
  if (SCALED.test(note))
    return "so the figures were taken as they stand. Say it in their headers, as in Price (cents).";
  if (TOTALS.test(note))
    return "so the figures were taken for unit prices. If they are totals, give each vendor's column the role total in Column_Roles.";
  const isOfVendor = (): boolean => vendors().some((vendor) => note !== vendor && mentions(note, vendor));
  if (saysOut(note) && isOfVendor()) return `so this vendor may still win. ${BAR_IT}`;
  return (
    conditionIn(note) ?? (ON_TOP.test(note) && isOfVendor() ? "so the prices were compared as they stand." : undefined)
  );
}

/** A title or a footnote may say what the figures mean, or that a bid is out. None is applied. */
export function reportNotes({ table, columns, problems }: Draft, lines: readonly number[]): void {
  let names: string[] | undefined;
  const vendors = (): string[] =>
    (names ??= distinct(
      columns.flatMap(({ index, role, owner }) =>
        role === "vendor"
          ? [...table.cellsAt(lines, [index])]
          : owner?.kind === "vendor"
            ? [owner.name?.cell ?? null]
            : [],
      ),
    ).map(textOf));
  const hasPrices = columns.some(({ role }) => role === "price");
  const seen = new Set(columns.flatMap(({ headers }) => headers.map(({ cell }) => cell)));
  const searched = columns.filter(({ owner }) => owner?.kind !== "vendor");
  for (const row of table.rowsBesides(lines))
    for (const { index } of searched) {
      const { cell, place } = table.entry(row, index);
      if (typeof cell !== "string" || seen.has(cell) || (!hasPrices && TOTALS.test(cell))) continue;
      seen.add(cell);
      const outcome = outcomeOf(cell, vendors);
      if (outcome) problems.push(problem("warning", `${quoted(cell)} was not used, ${outcome}`, place));
    }
}
