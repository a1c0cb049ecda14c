import { groupBy } from "../../method/lists";
import { keyOf } from "../cells/names";
import { firmIn, looksLikeFirm } from "../lexicon/firms";
import { means, senseOf } from "../lexicon/senses";
import { occasionOf } from "../quotes/fileName";
import { letterheadOf, type Letterhead } from "../quotes/letterhead";
import type { Hints } from "../reading/hints";
import type { TableReading } from "../reading/reading";
import { blockNameOf, fileOf, foundOf, isInPdf, type Found } from "./foundTable";

const DEFAULT_NAME =
  /^(sheet|tabelle|feuil|hoja|foglio|blad|planilha|arkusz|list|sayfa|foaie|лист|аркуш|工作表|シート|table|page|data|scan|(bid )?tab(ulation)?)\W*\d*\W*$/i;

const ROWS_OF_A_LETTERHEAD = 8;

const isEstimate = (name: string): boolean => means(name, "baseline", "baseline total");

/** The last row of the header, counted from the table's top. */
function headerRowOf({ guess, layout }: Found): number {
  const firstLine = layout.lines[0]?.row ?? 0;
  return Math.max(
    0,
    guess.reading.rows.findLastIndex(({ kind }, row) => kind === "header" && row < firstLine),
  );
}

function letterheadAround(table: Found, isOneOfSeveral: boolean): Letterhead | null {
  const { reading, block, grid } = table.guess;
  if (reading.isAcross) return null;
  const first = headerRowOf(table);
  const last = Math.max(
    table.layout.lines.at(-1)?.row ?? 0,
    reading.rows.findLastIndex(({ kind }) => kind === "total"),
  );
  return letterheadOf(isOneOfSeveral ? grid.block : block, {
    ...reading.area,
    top: reading.area.top + first,
    height: last - first + 1,
  });
}

function firstSenderIn(sheet: string, all: readonly Found[]): string | undefined {
  const own = all.filter((table) => table.sheet === sheet && table.isOwn);
  return own.flatMap((table) => letterheadAround(table, true)?.sender?.text ?? [])[0];
}

/** The last words over the header. */
function titleOf(table: Found): string | undefined {
  const { grid, reading } = table.guess;
  const above = [...reading.rows.keys()].slice(0, headerRowOf(table));
  return grid.columns
    .flatMap((column) => above.map((row) => grid.words(row, column)))
    .filter(Boolean)
    .map(firmIn)
    .at(-1);
}

/** One firm at the head of several vendors' sheets is the buyer. */
function headsOthers(sender: string, table: Found, all: readonly Found[]): boolean {
  const heads = ({ guess }: Found): boolean =>
    guess.block.rows.slice(0, ROWS_OF_A_LETTERHEAD).some((cells) => cells.includes(sender));
  const isInName = keyOf(table.sheet).includes(keyOf(sender).slice(0, 4));
  return !isInName && !isInPdf(table) && all.some((other) => other !== table && heads(other));
}

/** "Sheet1" and "Quotation" name no vendor, but "Quotation 2" and "Bid A" tell vendors apart. */
function saysNothing(sheet: string): boolean {
  return DEFAULT_NAME.test(sheet) || (senseOf(sheet) !== null && !isEstimate(sheet) && !/\d|\s\p{Lu}$/u.test(sheet));
}

function asBaseline({ columns, ...reading }: TableReading): TableReading {
  return {
    ...reading,
    vendor: "",
    columns: columns.map((column) => {
      if (column.role === "price") return { ...column, role: "baseline" };
      return column.role === "total" ? { ...column, role: "baseline total" } : column;
    }),
  };
}

/** A table of one vendor, under the name of the firm that sent it, or else of its sheet. */
export function withVendor(table: Found, all: readonly Found[], hints: Hints): Found {
  const { guess, sheet } = table;
  const { reading, caption } = guess;
  const isOneOfSeveral =
    reading.sharesSheet === true && all.filter((other) => other.sheet === sheet && other.isOwn).length > 1;
  const letterhead = letterheadAround(table, isOneOfSeveral);
  if (reading.vendor !== "") return { ...table, letterhead };
  const isNamed = looksLikeFirm(sheet) || hints.vendors.has(keyOf(sheet));
  const isBlank = isOneOfSeveral || saysNothing(sheet);
  const isSoleCaption = caption !== "" && all.every((other) => other === table || other.guess.caption !== caption);
  const isSender = (sender: string): boolean =>
    fileOf(table) === undefined
      ? isBlank || (!isNamed && all.length === 1)
      : !(isNamed && headsOthers(sender, table, all));
  const nameOf = (): string => {
    const block = blockNameOf(table);
    const isSoleBlock = block !== "" && all.every((other) => other === table || blockNameOf(other) !== block);
    if (isSoleBlock && (caption !== "" || !isNamed) && all.some(({ vendors }) => vendors.size > 1)) return block;
    if (letterhead?.sender && isSender(letterhead.sender.text)) return letterhead.sender.text;
    // Over a PDF's table stands a title, or the end of the table before.
    if (isInPdf(table)) return (isOneOfSeveral ? firstSenderIn(sheet, all) : undefined) ?? sheet;
    if (isBlank && isSoleCaption) return caption;
    return (isOneOfSeveral ? titleOf(table) : undefined) ?? sheet;
  };
  const vendor = nameOf();
  const isBaseline = !isNamed && !hints.vendors.has(keyOf(vendor)) && isEstimate(vendor) && all.length > 1;
  return foundOf(guess, isBaseline ? asBaseline(reading) : { ...reading, vendor }, letterhead);
}

/** Sheets called "Acme" and "Acme round 2" are one vendor's. */
export function withRoundsJoined(tables: readonly Found[]): Found[] {
  const firmOf = ({ sheet }: Found): string => occasionOf(sheet).rest;
  const bySheet = tables.filter(
    ({ isOwn, guess, layout, sheet }) => isOwn && guess.reading.vendor === "" && layout.reading.vendor === sheet,
  );
  const rounds = groupBy(
    bySheet.filter((table) => !saysNothing(firmOf(table))),
    (table) => keyOf(firmOf(table)),
  );
  const joined = new Set([...rounds.values()].filter(({ length }) => length > 1).flat());
  return tables.map((table) =>
    joined.has(table)
      ? foundOf(table.guess, { ...table.layout.reading, vendor: firmOf(table) }, table.letterhead)
      : table,
  );
}
