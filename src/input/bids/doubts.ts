import { distinct, groupBy } from "../../method/lists";
import { choice, type Choice, type Place, type Problem } from "../../method/problem";
import type { Offer } from "../../method/tender";
import { bidProblem } from "../../problems/bids";
import { keyOf, type Name } from "../cells/names";
import { means } from "../lexicon/senses";
import { isWordFor, wordsOf } from "../lexicon/words";
import type { Problems } from "../problems";
import { positionOf, type Layout } from "../reading/layout";
import { correctCell, correctColumn, correctRows, correctTable } from "../reading/where";
import type { Found } from "./foundTable";
import { correcting, countOf, isGiven, type Voiced } from "./lines";
import type { OfferRecord } from "./records";

/** A vendor's name without its legal form, and without what only says which of its bids this is. */
function stemOf(text: string): string {
  const words = wordsOf(text).filter((word, i) => i === 0 || !isWordFor(word, "legal form"));
  const isOccasion = (word: string, i: number): boolean =>
    /^20\d\d$/.test(word) ||
    (word === "r" && /^\d$/.test(words[i + 1] ?? "")) ||
    isWordFor(word, "round", "revised", "past", "list", "price", "bid", "year") ||
    (/^\d$/.test(word) && /^r$|^rev|^round/.test(words[i - 1] ?? ""));
  const end = words.findLastIndex((word, i) => !isOccasion(word, i));
  return (end < 0 ? words : words.slice(0, end + 1)).join("");
}

/** For two blocks of columns. Null if either vendor has none. */
function choicesOfColumns(first: Name, other: Name, layouts: readonly Layout[]): Choice[] | null {
  const said = ({ key, text }: Name, isKept: boolean): string[] =>
    layouts.flatMap(({ reading, columns }) =>
      columns
        .filter(({ vendor, role }) => keyOf(vendor) === key && (role === "price" || role === "total"))
        .map(({ index, role }) =>
          isKept ? correctColumn(reading, index, role, text) : correctColumn(reading, index, "ignore"),
        ),
    );
  if (said(first, true).length === 0 || said(other, true).length === 0) return null;
  return [
    choice("Two vendors", [...said(first, true), ...said(other, true)]),
    choice(`Only ${other.text} counts`, [...said(first, false), ...said(other, true)]),
    choice(`Only ${first.text} counts`, [...said(first, true), ...said(other, false)]),
  ];
}

/** For a vendor with a table of its own, which then is a further round. Null if it has none. */
function choicesOfTables(first: Name, other: Name, layouts: readonly Layout[]): Choice[] | null {
  const isOthers = ({ reading }: Layout): boolean => keyOf(reading.vendor) === other.key;
  const under = (name: Name): string[] =>
    layouts.map((layout) => correctTable(layout.reading, isOthers(layout) ? name.text : layout.reading.vendor));
  return layouts.some(isOthers)
    ? [choice("Two vendors", under(other)), choice(`Both are ${first.text}`, under(first))]
    : null;
}

/** One vendor under two names cannot win a lot, counts twice in every limit, and may win at a price that has lapsed. */
export function askNamesakes(vendors: readonly Name[], tables: readonly Found[], problems: Problems): void {
  const layouts = tables.map(({ layout }) => layout);
  const isGivenName = ({ key }: Name): boolean =>
    tables.some(
      ({ guess, layout }) =>
        keyOf(guess.reading.vendor) === key ||
        layout.columns.some((column) => column.isGiven && keyOf(column.vendor) === key),
    );
  // A second block under one name has its column's letters after it.
  const keys = new Set(vendors.map(({ key }) => key));
  const bareOf = (text: string): string => {
    const bare = text.replace(/ \([A-Z]{1,3}\)$/, "");
    return keys.has(keyOf(bare)) ? bare : text;
  };
  for (const [first, ...others] of groupBy(vendors, ({ text }) => stemOf(bareOf(text))).values())
    for (const other of others.filter((name) => !isGivenName(name))) {
      const found = bidProblem("one-vendor-twice", other.place, other.text, first);
      const choices = choicesOfTables(first, other, layouts) ?? choicesOfColumns(first, other, layouts);
      problems.add(choices ? { ...found, choices } : found);
    }
}

/** Vendors' own codes differ on most lines of a long table. Where they differ on few, they are the buyer's, and name other goods. */
export function askOfCodes(lines: readonly (readonly Voiced[])[], problems: Problems): void {
  const shared = lines
    .map((rows) => rows.filter(({ code, layout }) => code !== "" && layout.column("vendor")))
    .filter(({ length }) => length > 1)
    .map((rows) => [...groupBy(rows, ({ code }) => keyOf(code)).values()].sort((a, b) => b.length - a.length));
  const differing = shared.filter(({ length }) => length > 1);
  if (2 * differing.length > shared.length) return;
  for (const [usual, ...rest] of differing) {
    const [odd, all] = [rest.flat(), [usual, ...rest].flat()];
    if (all.every(isGiven)) continue;
    const { product, code } = odd[0];
    const choices = [
      choice("One line", correcting(all, "line")),
      choice("Leave out the other code", [...correcting(usual, "line"), ...correcting(odd, "ignore")]),
    ];
    problems.group(
      { ...bidProblem("rivals-differ", product.place, product.text, code, usual[0].code), choices },
      "code",
    );
  }
}

/** Freight that stands as a line could go to a vendor that delivers nothing. */
export function reportChargeLines(lines: readonly (readonly Voiced[])[], problems: Problems): void {
  for (const rows of lines) {
    const [row] = rows;
    if (
      !row ||
      countOf(row) !== 1 ||
      row.product.text.length > 40 ||
      !means(row.product.text, "freight") ||
      rows.every(isGiven) ||
      rows.flatMap(({ offers }) => offers).length < 2
    )
      continue;
    problems.group({
      ...bidProblem("freight-as-line", row.product.place, row.product.text),
      remedies: [choice("Count it as each vendor's freight", correcting(rows, "freight"))],
    });
  }
}

interface Veil {
  readonly how: "hidden" | "struck";
  readonly place: Place;
  readonly keep: readonly string[];
  readonly drop: readonly string[];
  /** Whether it covers a whole line, which is bought whoever wins. */
  readonly isOfLine: boolean;
}

function veilsIn({ grid, reading, columns, column: columnOf }: Layout): (price: Place) => Veil | undefined {
  const { hiddenRows = [], hiddenColumns = [], struck = [] } = grid.block;
  const [lines, across] = (grid.isTurned ? [hiddenColumns, hiddenRows] : [hiddenRows, hiddenColumns]).map(
    (own) => new Set(own),
  );
  const crossed = new Set(struck.map((place) => positionOf(grid, place).join()));
  return (place) => {
    const [row, index] = positionOf(grid, place);
    const [own, kind, column] = [reading.rows[row], reading.rows[row]?.kind ?? "line", columns[index]];
    if (!own || !column) return undefined;
    const [down, along] = grid.isTurned ? [place.column, place.row] : [place.row, place.column];
    const ofRow = {
      place,
      keep: correctRows(reading, [row], kind),
      drop: correctRows(reading, [row], "ignore"),
      isOfLine: !columnOf("vendor"),
    };
    if (!own.isGiven && lines?.has(down)) return { ...ofRow, how: "hidden" };
    if (!own.isGiven && crossed.has(`${row},${columnOf("product")?.index}`)) return { ...ofRow, how: "struck" };
    const block = columns.filter(
      (other) => other.vendor === column.vendor && (other.role === "price" || other.role === "total"),
    );
    if (!column.isGiven && across?.has(along) && block.every(({ index: other }) => across.has(along - index + other)))
      return {
        how: "hidden",
        place: column.heading.place ?? place,
        keep: [correctColumn(reading, index, column.role, column.vendor)],
        drop: block.map((other) => correctColumn(reading, other.index, "ignore")),
        isOfLine: false,
      };
    return !own.isGiven && !column.isGiven && crossed.has(`${row},${index}`)
      ? { ...ofRow, how: "struck", drop: [correctCell(place, "no bid")], isOfLine: false }
      : undefined;
  };
}

/** Hidden and struck-through prices count, and are asked about if they can win. Under rules or ratings any may. */
export function questionsOfVeiled(
  layouts: readonly Layout[],
  records: readonly OfferRecord[],
  offers: readonly Offer[],
  isByPrice: boolean,
): Problem[] {
  const finders = layouts
    .filter(({ grid: { block } }) => block.hiddenRows?.length || block.hiddenColumns?.length || block.struck?.length)
    .map((layout) => [layout.grid.block.sheet, veilsIn(layout)] as const);
  if (finders.length === 0) return [];
  const lowest = new Map<string, number>();
  for (const { product, price } of offers) lowest.set(product, Math.min(price, lowest.get(product) ?? Infinity));
  const veils = records.flatMap(({ price: { place } }, i) => {
    const veil = place && finders.flatMap(([sheet, find]) => (sheet === place.sheet ? (find(place) ?? []) : []))[0];
    const offer = offers[i];
    return veil && offer && (veil.isOfLine || !isByPrice || offer.price === lowest.get(offer.product)) ? [veil] : [];
  });
  return [...groupBy(veils, ({ how, isOfLine }) => `${how} ${isOfLine}`).values()].flatMap(([first, ...rest]) => {
    if (!first) return [];
    const all = [first, ...rest];
    const choices = [
      choice("Yes, they count", distinct(all.flatMap(({ keep }) => keep))),
      choice("No, leave them out", distinct(all.flatMap(({ drop }) => drop))),
    ];
    return [
      {
        ...bidProblem(first.how === "hidden" ? "hidden-cells" : "struck-cells", first.place, first.isOfLine),
        cells: distinct(all.map(({ place }) => place)).slice(0, 200),
        choices,
      },
    ];
  });
}
