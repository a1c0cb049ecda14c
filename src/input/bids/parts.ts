import { distinct } from "../../method/lists";
import { choice } from "../../method/problem";
import { bidProblem } from "../../problems/bids";
import type { Problems } from "../problems";
import { shareVendors, type Found } from "./foundTable";

/** Tables of different vendors for the same lines are one part. So are all vendors' own quotes. */
export function partsOf(tables: readonly Found[]): Found[][] {
  const parts: Found[][] = [];
  const isQuote = ({ isOwn }: Found): boolean => isOwn;
  // A sheet with only the baseline goes with the part whose lines it has, wherever it stands.
  for (const table of tables.toSorted(
    (a, b) => Number(a.vendors.size === 0 || a.isOwn) - Number(b.vendors.size === 0 || b.isOwn),
  )) {
    const shared = (part: readonly Found[]): number =>
      [...table.lines].filter((line) => part.some(({ lines }) => lines.has(line))).length;
    const isOpen = (part: readonly Found[]): boolean =>
      part.every((other) => other.sheet === table.sheet || isQuote(table) || !shareVendors(table, other));
    const isAtHome = (part: readonly Found[]): boolean =>
      isQuote(table) ||
      part.some((other) => other.sheet === table.sheet) ||
      (table.vendors.size === 1 && part.every(({ vendors }) => vendors.size === 1));
    const open = parts.filter(isOpen);
    const [best] =
      open.length === 1 && isAtHome(open[0] ?? [])
        ? open
        : open.filter((part) => shared(part) > 0 || isAtHome(part)).sort((a, b) => shared(b) - shared(a));
    if (best) best.push(table);
    else parts.push([table]);
  }
  return parts.filter((part) => part.some(({ vendors }) => vendors.size > 0));
}

/** Several parts may be a base bid and its alternates, of which only the buyer knows which to award. Returns whether to read on. */
export function askForParts(parts: readonly (readonly Found[])[], problems: Problems): boolean {
  const sheetsOf = (tables: readonly Found[]): string[] => distinct(tables.map(({ sheet }) => sheet));
  const [tables, [, second]] = [parts.flat(), parts];
  if (!second) return true;
  const choices = [tables, ...parts.slice(0, 6)].map((own) =>
    choice(own === tables ? "All, each as a lot" : sheetsOf(own).join(" and "), [], {
      "Bid sheets": sheetsOf(own).join("; "),
    }),
  );
  const isRival = parts.some((part) => part.some((a) => tables.some((b) => !part.includes(b) && shareVendors(a, b))));
  if (isRival) problems.add({ ...bidProblem("which-sheets", null, sheetsOf(tables)), choices });
  else problems.add({ ...bidProblem("separate-sheets", second[0]?.layout.grid.corner, sheetsOf(tables)), choices });
  return !isRival;
}
