import { distinct } from "../../method/lists";
import { choice } from "../../method/problem";
import { bidProblem } from "../../problems/bids";
import { mentions } from "../lexicon/words";
import type { Problems } from "../problems";
import { byQuote, fileOf, hasQuantities, isInPdf, isSummary, type Found } from "./foundTable";
import { correcting, isGiven, type Voiced } from "./lines";
import type { Proved } from "./printedTotals";
import type { OfferRecord } from "./records";
import { giving } from "./tables";

/** What only the whole reading leaves open. Giving the tables closes each of these. */
export function askOfWhole(
  read: readonly Found[],
  need: Found | null,
  checks: readonly Proved[],
  offers: readonly OfferRecord[],
  hasNeeds: boolean,
  problems: Problems,
): void {
  const open = read.filter(({ guess }) => !guess.isGiven);
  const confirm = (label: string): ReturnType<typeof giving>[] => [giving(label, [...read, need])];
  const uncounted = open.find((table) => !hasQuantities(table) && !isSummary(table) && table.vendors.size > 0);
  if (uncounted && !hasNeeds && !read.some(hasQuantities))
    problems.add({
      ...bidProblem("no-quantities", uncounted.layout.grid.corner),
      choices: confirm("Yes, one of each"),
    });
  const [first] = offers;
  if (open[0] && first && offers.every(({ vendor }) => vendor.key === first.vendor.key))
    problems.add({
      ...bidProblem("one-vendor", first.vendor.place, first.vendor.text),
      choices: confirm("Yes, order from this one"),
    });
  else if (
    open[0] &&
    !hasNeeds &&
    offers.length > 2 &&
    distinct(offers.map(({ product }) => product.key)).length === offers.length
  )
    problems.add({
      ...bidProblem("no-rivals", open[0].layout.grid.corner),
      choices: confirm("Yes, buy each from its vendor"),
    });
  const unproved = open.filter((table) => isInPdf(table) && !(checks[read.indexOf(table)]?.isComplete ?? false));
  if (unproved[0])
    problems.add({
      ...bidProblem(
        "pdf-unproved",
        unproved[0].layout.grid.corner,
        distinct(unproved.map((table) => fileOf(table) ?? "")),
      ),
      choices: confirm("Yes, I have checked"),
    });
  askOfVersions(read, need, checks, problems);
}

/** Each of a vendor's tables may add up, and still be only another version of its quote. */
function askOfVersions(
  read: readonly Found[],
  need: Found | null,
  checks: readonly Proved[],
  problems: Problems,
): void {
  const printed = read.filter(
    (table, i) => !table.guess.isGiven && isInPdf(table) && table.vendors.size === 1 && !checks[i].isPartOfWhole,
  );
  const tables = byQuote(printed).find(({ length }) => length > 1) ?? [];
  const others = [...read.filter((table) => !tables.includes(table)), need];
  if (tables[1])
    problems.add({
      ...bidProblem("pdf-several-tables", tables[1].layout.grid.corner, fileOf(tables[1]) ?? "", tables.length),
      choices: [
        giving("Yes, all of them", [...tables, ...others]),
        ...tables.map((table, i) => giving(`No, only table ${i + 1}`, [table, ...others])),
      ],
    });
}

export function askOfLots(lots: ReadonlyMap<string, readonly (readonly Voiced[])[]>, problems: Problems): void {
  const optional = [...lots]
    .filter(([name, lines]) => mentions(name, "optional") && !lines.flat().every(isGiven))
    .map(([name]) => name);
  const [first] = optional;
  if (first === undefined || lots.size === optional.length) return;
  const rows = optional.flatMap((name) => lots.get(name)?.flat() ?? []);
  const choices = [
    choice("Yes, all lots", correcting(rows, "line")),
    choice("No, leave them out", correcting(rows, "ignore")),
  ];
  problems.add({ ...bidProblem("optional-lots", rows[0]?.product.place, optional), choices });
}
