import type { Place } from "../../method/problem";
import { contains, isBlank, isOdd, type Area, type Block } from "../cells/cells";
import type { Concept } from "../lexicon/concepts";
import { isWordFor } from "../lexicon/words";
import { hasLegalForm, isLabelFor, isName } from "./firmNames";

/** One statement around a table: a line of a cell, with the label that stands before, beside or over it. */
export interface Statement {
  /** "" if it has none. */
  readonly label: string;
  readonly text: string;
  readonly place: Place;
  readonly isBelow: boolean;
}

const MOST_ROWS = 40;
const ROWS_OF_A_FOOT = 12;
const MOST_COLUMNS = 40;
const LABELLED = /^([^:：]{1,40}?)\s*[:：]\s*(?!\/\/|\d\d\b(?![-/. ]))(.+)$/;
const LABELS: readonly Concept[] = [
  "sender",
  "addressee",
  "vendor",
  "date",
  "round",
  "contact",
  "brand",
  "term",
  "name",
];

const endsInColon = (text: string): boolean => /[:：]$/.test(text);
const isLabel = (text: string): boolean =>
  endsInColon(text) ||
  (!/\d/.test(text) && isWordFor(text, ...LABELS, "bid", "number", "ours", "note") && isLabelFor(text, ...LABELS));

interface Piece {
  readonly text: string;
  readonly place: Place;
}

function piecesAround({ sheet, top, left, rows, file }: Block, table: Area): Piece[] {
  const end = table.top + table.height;
  const near = [
    [table.top - MOST_ROWS, Math.min(end, table.top + MOST_ROWS)],
    [end, end + MOST_ROWS],
    // The foot of a printed page comes last, however long the terms are.
    [Math.max(end + MOST_ROWS, top + rows.length - ROWS_OF_A_FOOT), file?.isPdf ? Infinity : 0],
  ] as const;
  const pieces: Piece[] = [];
  // A label's colon may stand with its value, or in a column of its own.
  const add = (text: string, place: Place): void => {
    const last = pieces.at(-1);
    const isColon = /^[:：]/.test(text) && last?.place.row === place.row;
    if (isColon) pieces[pieces.length - 1] = { ...last, text: `${last.text}:` };
    const own = isColon ? text.slice(1).trim() : text;
    if (own !== "") pieces.push({ text: own, place });
  };
  for (const [from, to] of near) {
    for (let row = Math.max(top, from); row < Math.min(to, top + rows.length); row++) {
      const cells = rows[row - top] ?? [];
      cells.slice(0, MOST_COLUMNS).forEach((cell, at) => {
        const place = { sheet, row, column: left + at };
        // A merged cell's value stands in each of its cells.
        if (isBlank(cell) || contains(table, place) || (at > 0 && cell === cells[at - 1])) return;
        const lines = (isOdd(cell) ? cell.text : String(cell ?? "")).split(/\n| [·•|] | {3,}|\t/);
        for (const line of lines) if (line.trim() !== "") add(line.replace(/\s+/g, " ").trim(), place);
      });
    }
  }
  return pieces;
}

/** "Name" and "Company" do not say whose, and take the heading over them, such as "Customer details". */
function underHeading(statement: Statement, before: readonly Statement[]): Statement {
  const { label, place } = statement;
  const namesParty = (text: string): boolean => isLabelFor(text, "sender", "addressee");
  if (!isLabelFor(label, "name", "vendor") || namesParty(label)) return statement;
  const headings = before.filter(
    (other) => other.text === "" && namesParty(other.label) && [1, 2].includes(place.row - other.place.row),
  );
  const [heading] = [0, 1, -1].flatMap((shift) =>
    headings.filter((other) => other.place.column === place.column - shift),
  );
  return heading ? { ...statement, label: heading.label } : statement;
}

/** Whether a party's name stands under its label, although there is a text beside that too. */
function headsBlock({ text, place }: Piece, beside: Piece, below: Piece): boolean {
  if (!isLabelFor(text, "sender", "addressee") || hasLegalForm(beside.text)) return false;
  const isApart = beside.place.column > place.column + 1 || !endsInColon(text);
  return hasLegalForm(below.text) && (isApart || !isName(beside.text));
}

/** In reading order. */
export function statementsAround(block: Block, table: Area): Statement[] {
  const pieces = piecesAround(block, table);
  const labels = new Map<Piece, string>();
  const statements: Statement[] = [];
  pieces.forEach((piece, at) => {
    const { text, place } = piece;
    const isBelow = place.row >= table.top + table.height;
    const [, label, value] = LABELLED.exec(text) ?? [];
    if (label && value) return void statements.push({ label, text: value, place, isBelow });
    if (labels.has(piece) || !isLabel(text))
      return void statements.push({ label: labels.get(piece) ?? "", text, place, isBelow });
    const later = pieces.slice(at + 1, at + MOST_COLUMNS);
    const beside =
      later[0]?.place.row === place.row && !/[:：]/.test(later[0].text.replace(/\d:\d/g, "")) && !isLabel(later[0].text)
        ? later[0]
        : undefined;
    const under = later.find((other) => other.place.row === place.row + 1 && other.place.column === place.column);
    const below = under && !isLabel(under.text) && !LABELLED.test(under.text) ? under : undefined;
    const named = beside && below && headsBlock(piece, beside, below) ? below : (beside ?? below);
    const own = text.replace(/\s*[:：]$/, "");
    if (named) labels.set(named, own);
    // Across a gap, the label may as well head what stands under it.
    if (!named || named.place.column > place.column + 1) statements.push({ label: own, text: "", place, isBelow });
  });
  return statements.map((statement, at) => underHeading(statement, statements.slice(Math.max(0, at - 4), at)));
}
