import type { Cell } from "../../input/cells/cells";
import { dateCell } from "../../input/cells/serialDates";
import { ORIGIN_NAME, parseOrigin } from "../../input/origin";
import { numberCell, SheetCollector, type FileBook, type Look, type NamedRange, type OpenFile } from "../book";
import type { Container } from "../container";
import { parseCells, parseReference } from "../references";
import type { XmlCursor } from "../xml";
import { formatNumbered } from "./numberFormats";
import { joinedRuns, type Run, type StyledText } from "./runs";

/** What all sheets of a workbook share. */
interface Shared {
  readonly strings: readonly StyledText[];
  readonly looks: readonly Look[];
  readonly countsFrom1904: boolean;
}

const PLAIN: Look = {};
/** Nearly every cell of a large sheet: a number or a shared text. One pattern reads it in half the time of the cursor. */
const USUAL_CELL = /<c r="([A-Z]{1,3})(\d+)"(?: s="(\d+)")?(?: t="([sn])")?><v>([-\d.E]+)<\/v><\/c>/y;

/** In a file, _x000D_ stands for the character with that code. */
function decoded(text: string): string {
  const whole = text.includes("_x")
    ? text.replace(/_x([\da-f]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)))
    : text;
  return whole.includes("\r") ? whole.replace(/\r+\n?/g, "\n") : whole;
}

/** A shared or inline string, without its phonetic reading. */
function readText(xml: XmlCursor): StyledText {
  const runs: Run[] = [];
  let font: Omit<Run, "text"> = {};
  for (const { depth } = xml; xml.next(depth);) {
    if (xml.name === "t") runs.push({ text: decoded(xml.text()), ...font });
    else if (xml.name === "rPh") xml.skip();
    else if (xml.name === "r") font = {};
    else if (xml.name === "rPr") font = { isStruck: false };
    else if (xml.name === "strike") font = { ...font, isStruck: xml.isOn("val", true) };
    else if (xml.name === "vertAlign") font = { ...font, isRaised: xml.attribute("val") === "superscript" };
  }
  return runs.length === 1 ? runs[0] : joinedRuns(runs);
}

function readStrings(xml: XmlCursor): StyledText[] {
  const strings: StyledText[] = [];
  while (xml.next()) if (xml.name === "si") strings.push(readText(xml));
  return strings;
}

function readLooks(xml: XmlCursor): Look[] {
  const formats = new Map<number, string>();
  const struckFonts: boolean[] = [];
  const looks: Look[] = [];
  let list = "";
  while (xml.next()) {
    if (xml.depth === 2) list = xml.name;
    const path = `${list} ${xml.name}`;
    if (path === "numFmts numFmt") formats.set(Number(xml.attribute("numFmtId")), xml.attribute("formatCode") ?? "");
    else if (path === "fonts font") struckFonts.push(false);
    else if (path === "fonts strike") struckFonts[struckFonts.length - 1] = xml.isOn("val", true);
    else if (path === "cellXfs xf") {
      const format = formatNumbered(Number(xml.attribute("numFmtId")), formats);
      looks.push({ format, isStruck: struckFonts[Number(xml.attribute("fontId"))] });
    }
  }
  return looks;
}

function valueOf(type: string | undefined, stored: string, look: Look, shared: Shared): Cell {
  if (type === "str" || type === "inlineStr") return decoded(stored);
  if (type === "e") return { kind: "error", text: stored };
  if (type === "b") return stored === "1" || stored === "true";
  if (type === "d")
    return dateCell(new Date(`${stored.includes("-") ? "" : "1899-12-30T"}${stored.replace(/Z$/, "")}Z`));
  const number = Number(stored);
  return Number.isFinite(number) ? numberCell(number, look, shared.countsFrom1904) : stored;
}

function sharedText(number: string, { strings }: Shared): StyledText {
  const text = strings[Number(number)];
  if (!text) throw new Error("A cell points at a text that is missing.");
  return text;
}

function putText(sheet: SheetCollector, row: number, column: number, text: StyledText, look: Look): void {
  sheet.put(row, column, text.text, text.isStruck === undefined ? look : text);
}

function readCell(xml: XmlCursor, sheet: SheetCollector, row: number, column: number, shared: Shared): void {
  const type = xml.attribute("t");
  const look = shared.looks[Number(xml.attribute("s") ?? 0)] ?? PLAIN;
  let stored: string | undefined;
  let formula: string | undefined;
  let text: StyledText | undefined;
  for (const { depth } = xml; xml.next(depth);) {
    if (xml.name === "v") stored = xml.text();
    else if (xml.name === "f") formula = xml.text();
    else if (xml.name === "is") text = readText(xml);
  }
  if (type !== "str" && stored?.trim() === "") stored = undefined;
  if (type === "s" && stored !== undefined) text = sharedText(stored, shared);
  if (text) putText(sheet, row, column, text, look);
  else if (stored !== undefined) sheet.put(row, column, valueOf(type, stored, look, shared), look);
  else if (formula !== undefined) sheet.put(row, column, { kind: "unsaved", text: `=${formula}` });
}

function isHidden(xml: XmlCursor, size: string): boolean {
  return xml.isOn("hidden") || Number(xml.attribute(size)) === 0;
}

/** Of an address, or of its letters. */
function columnOf(address: string): number {
  let letters = 0;
  for (let at = 0; address.charCodeAt(at) > 64; at++) letters = letters * 26 + (address.charCodeAt(at) & 31);
  return letters - 1;
}

function readSheet(xml: XmlCursor, sheet: SheetCollector, shared: Shared): void {
  let [row, column] = [-1, -1];
  for (;;) {
    const usual = xml.take(USUAL_CELL);
    if (usual) {
      const look = shared.looks[Number(usual[3] ?? 0)] ?? PLAIN;
      column = columnOf(usual[1]);
      row = Number(usual[2]) - 1;
      if (usual[4] === "s") putText(sheet, row, column, sharedText(usual[5], shared), look);
      else sheet.put(row, column, valueOf("n", usual[5], look, shared), look);
    } else if (!xml.next()) return;
    else if (xml.name === "c") {
      // A cell without an address follows the one before it.
      const address = xml.attribute("r");
      column = address ? columnOf(address) : column + 1;
      if (address) row = Number(address.replace(/^[a-z]+/i, "")) - 1;
      readCell(xml, sheet, row, column, shared);
    } else if (xml.name === "row") {
      row = Number(xml.attribute("r") ?? row + 2) - 1;
      column = -1;
      if (isHidden(xml, "ht")) sheet.hiddenRows.push(row);
    } else if (xml.name === "col") {
      if (isHidden(xml, "width")) sheet.hideColumns(Number(xml.attribute("min")) - 1, Number(xml.attribute("max")) - 1);
    } else if (xml.name === "mergeCell") {
      const area = parseCells(sheet.name, xml.attribute("ref") ?? "");
      if (area) sheet.merges.push(area);
    } else if (xml.depth === 2 && !["sheetData", "cols", "mergeCells"].includes(xml.name)) xml.skip();
  }
}

function readTable(xml: XmlCursor, sheet: string): NamedRange {
  xml.next();
  const reference = xml.attribute("ref") ?? "";
  const area = parseCells(sheet, reference);
  return {
    kind: "table",
    name: xml.attribute("displayName") ?? xml.attribute("name") ?? "",
    area: area ? { ...area, height: area.height - Number(xml.attribute("totalsRowCount") ?? 0) } : reference,
  };
}

export function readXlsx(file: OpenFile, container: Container, main: string): FileBook {
  const relations = container.relationsOf(main);
  const listed: { name: string; id?: string; state?: string }[] = [];
  const ranges: NamedRange[] = [];
  // Add quotes notes on each sheet which file it came from.
  const origins = new Map<number, ReturnType<typeof parseOrigin>>();
  let countsFrom1904 = false;
  for (const xml = container.xml(main); xml.next();) {
    const name = decoded(xml.attribute("name") ?? "");
    if (xml.name === "workbookPr") countsFrom1904 ||= xml.isOn("date1904");
    else if (xml.name === "sheet") listed.push({ name, id: xml.attribute("id"), state: xml.attribute("state") });
    else if (xml.name === "definedName") {
      const reference = xml.text();
      if (name === ORIGIN_NAME) origins.set(Number(xml.attribute("localSheetId")), parseOrigin(reference));
      else ranges.push({ kind: "name", name, area: parseReference(reference) ?? reference });
    }
  }
  const readAll = <T>(kind: string, read: (xml: XmlCursor) => T[]): T[] => {
    const part = relations.find((relation) => relation.kind === kind)?.part ?? `xl/${kind}.xml`;
    return container.has(part) ? read(container.xml(part)) : [];
  };
  const shared = {
    strings: readAll("sharedStrings", readStrings),
    looks: readAll("styles", readLooks),
    countsFrom1904,
  };
  const sheets = listed.flatMap(({ name, id, state = "visible" }, position) => {
    const relation = relations.find((other) => other.id === id);
    if (!relation && id) throw new Error(`The sheet ${name} is missing.`);
    // Charts, dialogs and macros have sheets too.
    if (relation?.kind !== "worksheet") return [];
    const sheet = new SheetCollector(name, file);
    readSheet(container.xml(relation.part), sheet, shared);
    for (const { kind, part } of container.relationsOf(relation.part))
      if (kind === "table" && container.has(part)) ranges.push(readTable(container.xml(part), name));
    return [{ ...sheet.finish(state === "hidden" || state === "veryHidden"), ...origins.get(position) }];
  });
  return { sheets, ranges };
}
