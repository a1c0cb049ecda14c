import { largest, sum } from "../../method/lists";
import { alignmentAt, FORMATS, INDENT, LOOKS } from "./look";
import { pageBreaksFor, paginated, ROW_HEIGHT, type Letter, type Section } from "./pages";
import type { Chart, Role, Row, Sheet, Span, Validation, Value } from "./sheet";

const MAX_ROW_HEIGHT = 400;
const MAX_COLUMN_WIDTH = 60;
const MAX_NOTE_WIDTH = 150;
const BOLD = 1.04;
const ASCII_WIDTHS = new Float64Array(128).fill(1);
for (const [letters, width] of Object.entries({ " .,;:'()-fijlrtIJ": 0.58, ABCDGHKNOPQRUVX: 1.25, "mwMW%&@": 1.7 }))
  for (const letter of letters) ASCII_WIDTHS[letter.charCodeAt(0)] = width;
const FIRST_WIDE_LETTER = 0x2e80;
const WIDEST_LETTER = 2.1;

/** In widths of a digit, erring on the wide side. Bid forms are often in capitals, which take a quarter more. */
function lengthOf(text: string): number {
  let length = 0;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    length += code < ASCII_WIDTHS.length ? ASCII_WIDTHS[code] : code >= FIRST_WIDE_LETTER ? WIDEST_LETTER : 1;
  }
  return length;
}

/** A width that shows the longest of some texts on one line, up to `most`. Longer ones wrap. */
export function widthFor(texts: readonly string[], least: number, most = MAX_COLUMN_WIDTH): number {
  return Math.max(least, Math.min(most, Math.ceil(BOLD * largest(texts.map(lengthOf))) + 2));
}

/** A width at which Excel shows an amount, and not ####. */
export function widthForAmount(amount: number, least: number, decimals = 2): number {
  return Math.max(least, Math.ceil(Math.round(amount).toString().length * 1.34) + decimals + 3);
}

function linesOf(text: string, width: number): number {
  if (text.includes("\n")) return sum(text.split("\n").map((line) => linesOf(line, width)));
  if (lengthOf(text) <= width) return 1;
  let [lines, used] = [1, 0];
  for (const length of text.split(" ").map(lengthOf)) {
    if (used > 0 && used + length > width) [lines, used] = [lines + 1, 0];
    lines += Math.max(0, Math.ceil(length / width) - 1);
    used += (length % width || width) + 0.58;
  }
  return lines;
}

function heightOf(lines: number, padding = 0): number {
  return Math.min(MAX_ROW_HEIGHT, ROW_HEIGHT * lines + padding);
}

/** Lays a sheet out from top to bottom. */
export class SheetBuilder {
  readonly charts: Chart[] = [];
  readonly validations: Validation[] = [];
  private readonly rows: Row[] = [];
  private readonly sections: Section[] = [];
  private readonly letters: Letter[] = [];
  private repeatedRow: number | undefined;
  private startsPage = false;
  private frozen = { rows: 1, columns: 0 };

  constructor(
    private readonly name: string,
    private readonly widths: readonly number[],
    title: string,
  ) {
    this.rows.push({ role: "title", cells: [title], formats: [FORMATS.words], height: 26 });
  }

  /** Those laid out so far. */
  get rowsSoFar(): readonly Row[] {
    return this.rows;
  }

  get nextRow(): number {
    return this.rows.length;
  }

  /** A text that is too long for its column wraps, and the row grows. */
  row(role: Role, cells: readonly Value[], formats: readonly string[], marks?: Row["marks"]): void {
    const { size, isBold } = role === "gap" ? LOOKS.body : LOOKS[role];
    const scale = size / LOOKS.body.size;
    const lines = this.linesIn(cells, formats, isBold ? BOLD * scale : scale);
    if (lines > 1) this.rows.push({ role, cells, formats, ...(marks && { marks }), height: heightOf(scale * lines) });
    else this.rows.push(marks ? { role, cells, formats, marks } : { role, cells, formats });
  }

  header(cells: readonly Value[], formats: readonly string[]): void {
    this.rows.push({ role: "header", cells, formats, height: heightOf(this.linesIn(cells, formats, BOLD), 4) });
  }

  /** A figure with its name on the left, and a remark across the columns on the right. */
  figure(role: Role, name: string, value: Value, format: string, remark: string): void {
    const formats = this.formatsAcross().with(1, format);
    const cells = [name, value, remark];
    const room = sum(this.widths.slice(2, formats.length));
    const weight = role !== "gap" && LOOKS[role].isBold ? BOLD : 1;
    const lines = Math.max(this.linesIn([name, value], formats), linesOf(remark, (room - 1 - INDENT) / weight));
    this.rows.push({ role, cells, formats, isMerged: formats.length > 3, mergedFrom: 2, height: heightOf(lines, 2) });
  }

  /** A header and its rows. Returns a function that gives a column's cells. */
  table(
    headers: readonly Value[],
    formats: readonly string[],
    body: readonly (readonly Value[])[],
    role: Role = "body",
  ): (column: number) => Span {
    this.header(headers, formats);
    const top = this.nextRow;
    for (const cells of body) this.row(role, cells, formats);
    return (left) => ({ top, left, height: body.length, width: 1 });
  }

  /** Sentences across the sheet. Excel does not fit a merged row to its text, so the height is reckoned here. */
  note(text: string, role: "note" | "warning" | "body" = "note"): void {
    const formats = this.formatsAcross();
    const [density, lineHeight] = role === "body" ? [1, ROW_HEIGHT] : [1.1, 13.5];
    const lines = linesOf(text, density * sum(this.widths.slice(0, formats.length)));
    this.rows.push({
      role,
      cells: [text],
      formats,
      isMerged: formats.length > 1,
      height: Math.min(MAX_ROW_HEIGHT, lineHeight * lines + 3),
    });
  }

  /** A text with its name on the left. `leastHeight` leaves room to write by hand. */
  detail(name: string, text: string | null, leastHeight = 0): void {
    const formats = this.formatsAcross();
    const room = sum(this.widths.slice(1, formats.length)) - 1;
    const height = heightOf(Math.max(this.linesIn([name], formats), linesOf(text ?? "", room)), 2);
    this.rows.push({
      role: "body",
      cells: [name, text],
      formats,
      isMerged: formats.length > 2,
      mergedFrom: 1,
      height: Math.max(height, leastHeight),
    });
  }

  heading(text: string, columns = this.widths.length): void {
    this.startSection();
    this.rows.push(this.headingRow(text, columns));
  }

  /** Starts the pages of one reader, each of which will bear this name. Rows may then move, so nothing may point at one. */
  letter(name: string): void {
    this.letters.push({ start: this.nextRow, continued: this.headingRow(`${name}, continued`) });
    this.gap();
    this.rows.push(this.headingRow(name));
  }

  /** Within a letter, the rows that `add` lays out are printed on one page with the row above them. */
  keptTogether(add: () => void): void {
    const start = this.nextRow;
    add();
    for (let row = start; row < this.nextRow; row++) this.rows[row] = { ...this.rows[row], isKept: true };
  }

  gap(rows = 1): void {
    for (let row = 0; row < rows; row++) this.rows.push({ role: "gap", cells: [], formats: [] });
  }

  /** What follows is printed on one page, if it fits on one. */
  startBlock(): void {
    this.sections.push({ start: this.nextRow, hasOwnPage: this.startsPage });
    this.startsPage = false;
  }

  /** The same, after an empty row. */
  startSection(): void {
    this.startBlock();
    this.gap();
  }

  /** The next section or heading is printed on a new page. */
  endPage(): void {
    this.startsPage = true;
  }

  /** Freezes the rows down to the next one, which is to be the header. */
  freezeThroughNextRow(columns = 0): void {
    this.frozen = { rows: this.nextRow + 1, columns };
  }

  /** Only the next row repeats on printed pages, and not all the frozen ones. */
  repeatNextRow(): void {
    this.repeatedRow = this.nextRow;
  }

  build(): Sheet {
    const { name, widths, rows, frozen, repeatedRow, charts, validations } = this;
    const printed = { widths, rows, frozen, repeatedRow };
    const pages =
      this.letters.length > 0
        ? paginated(printed, this.letters)
        : { pageBreaks: pageBreaksFor(printed, this.sections) };
    return { name, ...printed, charts, validations, ...pages };
  }

  private headingRow(text: string, columns = this.widths.length): Row {
    const formats = Array<string>(columns).fill(FORMATS.words);
    const lines = linesOf(text, sum(this.widths.slice(0, columns)) / 1.15);
    return { role: "heading", cells: [text], formats, isMerged: columns > 1, height: heightOf(1.1 * lines, 2.5) };
  }

  private linesIn(cells: readonly Value[], formats: readonly string[], weight = 1): number {
    let lines = 1;
    for (let column = 0; column < cells.length; column++) {
      const cell = cells[column];
      if (typeof cell !== "string") continue;
      const room = this.widths[column] - 1 - (alignmentAt(formats, column) === "indented" ? INDENT : 0);
      lines = Math.max(lines, linesOf(cell, room / weight));
    }
    return lines;
  }

  /** For as many columns as a sentence can span and still be read without scrolling. */
  private formatsAcross(): string[] {
    let reach = 0;
    return this.widths
      .filter((width, column) => (reach += width) <= MAX_NOTE_WIDTH || column === 0)
      .map(() => FORMATS.words);
  }
}
