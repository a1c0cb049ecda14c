import type { Block, Cell } from "../input/cells/cells";
import { looksLikeNumber } from "../input/cells/figures";

const DELIMITERS = ["\t", ";", ","];
const ROWS_JUDGED = 200;
const ERRORS = /^#(N\/A|REF!|VALUE!|DIV\/0!|NAME\?|NUM!|NULL!|NV|WERT!|BEZUG!)$/;
// What Windows-1252 has from 0x80 on. Some runtimes decode it as Latin-1, which has no euro sign.
const WINDOWS = "€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ";

function decoded(bytes: Uint8Array): string {
  const [first, second] = bytes;
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0))
    return new TextDecoder("utf-16le").decode(bytes);
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0))
    return new TextDecoder("utf-16be").decode(bytes);
  const text = new TextDecoder("utf-8").decode(bytes);
  // Text in a code page is hardly ever valid UTF-8 by chance, so a stray byte among valid letters does not make it one.
  const [broken, valid] = [/\uFFFD/g, /[^\p{ASCII}\uFFFD]/gu].map((letters) => text.match(letters)?.length ?? 0);
  if (broken <= valid || first === 0xef) return text;
  return new TextDecoder("windows-1252")
    .decode(bytes)
    .replace(/[\x80-\x9f]/g, (mark) => WINDOWS[mark.charCodeAt(0) - 0x80]);
}

function isBinary(text: string): boolean {
  const start = text.slice(0, 10_000);
  return (start.match(/[^\P{Cc}\t\n\f\v]/gu)?.length ?? 0) > start.length / 50;
}

/** Only whole numbers are taken as numbers. What a decimal mark means is for the whole table to show, and a code keeps its zeros. */
function cellOf(field: string): Cell {
  if (field === "") return null;
  if (/^(0|[1-9]\d{0,14})$/.test(field)) return Number(field);
  if (ERRORS.test(field)) return { kind: "error", text: field === "#NV" ? "#N/A" : field };
  return /^="(.*)"$/s.exec(field)?.[1] ?? field;
}

/** The first row that spills a figure past the width of the header and of most others, or −1. */
function splitRowIn(rows: readonly (readonly string[])[]): number {
  const filled = rows.filter(({ length }) => length > 2);
  const usual = filled[0]?.length;
  if (filled.filter(({ length }) => length === usual).length * 2 <= filled.length) return -1;
  return rows.findIndex((row) => row.slice(usual).some(looksLikeNumber));
}

/** The cells of a .csv or .tsv file, what is wrong with it, or null if it is no such file. */
export async function readDelimited(bytes: Uint8Array, sheet: string): Promise<Block | string | null> {
  const whole = decoded(bytes)
    .replace(/\r\n?/g, "\n")
    .replace(/\p{Cc}+$/u, "");
  if (/^\s*(<|[{[]\s*["{[]|%PDF)/.test(whole) || isBinary(whole)) return null;
  const { default: papa } = await import("papaparse");
  // Excel's own way of naming the delimiter.
  const [hint = "", named] = /^"?sep=(.)"?\n/i.exec(whole) ?? [];
  const text = whole.slice(hint.length);
  // A title may hold commas, and so may every price between semicolons.
  const widthBy = (delimiter: string): number => {
    const rows = papa.parse<string[]>(text, { delimiter, preview: ROWS_JUDGED, skipEmptyLines: true }).data;
    return rows.filter(({ length }) => length > 1).length * 2 >= rows.length
      ? Math.max(...rows.map(({ length }) => length))
      : 0;
  };
  const delimiter =
    named ?? DELIMITERS.find((mark) => widthBy(mark) > 2) ?? DELIMITERS.find((mark) => widthBy(mark) > 1);
  if (!delimiter) return null;
  const { data, errors } = papa.parse<string[]>(text, { delimiter, newline: "\n" });
  const open = errors.find(({ type }) => type === "Quotes");
  if (open)
    return `Row ${(open.row ?? 0) + 1} of the file has a quotation mark that is not closed or not doubled. Mend it, or open the file in Excel and save it again.`;
  const split = splitRowIn(data);
  if (split >= 0)
    return `Row ${split + 1} of the file has more fields than the others, so its figures may stand in the wrong columns. Put quotation marks around each name or figure that holds a "${delimiter}".`;
  return {
    sheet,
    top: 0,
    left: 0,
    rows: data.map((row) => row.map(cellOf)),
    ...(delimiter === "," && { decimalMark: "." }),
  };
}
