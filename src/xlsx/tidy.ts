import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { isDateFormat, isTellingFormat } from "../input/cells/formats";

/** A workbook that the library reads right, and the number formats behind the stand-ins that it was given. */
export interface Tidied {
  readonly bytes: Uint8Array;
  /** Only those that say something about their figures. */
  readonly formats: ReadonlyMap<string, string>;
}

const ENTITIES: Readonly<Record<string, string>> = { quot: '"', amp: "&", lt: "<", gt: ">", apos: "'" };
const PERCENT_FORMATS = ["0%", "0.00%"];

function unescaped(text: string): string {
  return text.replace(/&(#x?)?(\w+);/g, (whole, sign: string | undefined, name: string) =>
    sign ? String.fromCodePoint(parseInt(name, sign === "#" ? 10 : 16) & 0x1fffff) : (ENTITIES[name] ?? whole),
  );
}

function attributeOf(element: string, name: string): string {
  return new RegExp(`[\\s:]${name}=(["'])(.*?)\\1`).exec(element)?.[2] ?? "";
}

/** The library adds a text's phonetic reading to its value. */
function withoutPhonetics(xml: string): string {
  return xml.replace(/<((?:\w+:)?rPh)\b[^>]*[^/]>.*?<\/\1>/gs, "");
}

function tidySheet(xml: string): string {
  return (
    withoutPhonetics(xml)
      // The library counts formatted empty cells, and gives up if they lie far apart.
      .replace(/<((?:\w+:)?c) [^>]*?\br="[^>]*?(?:\/>|><\/\1>)/g, "")
      // It takes a text formula that was saved without its result for an empty text.
      .replace(/ t="str"(?=[^>]*><((?:\w+:)?f)\b[^>]*?(?:\/>|>[^<]*<\/\1>)<\/)/g, "")
  );
}

/** Puts right, before the library sees it, what it would misread or refuse. */
export function tidied(file: Uint8Array): Tidied {
  const parts = unzipSync(file, {
    filter: ({ name }) => /\.(xml|rels)$/i.test(name) && !/\/(drawings|charts|pivot\w+|externalLinks)\//.test(name),
  });
  const change = (wanted: RegExp, edit: (xml: string) => string): void => {
    for (const name of Object.keys(parts).filter((part) => wanted.test(part)))
      parts[name] = strToU8(edit(strFromU8(parts[name])));
  };

  // It looks for cells on a chart's own sheet.
  const relations = Object.keys(parts)
    .filter((name) => /workbook\d*\.xml\.rels$/i.test(name))
    .flatMap((name) => strFromU8(parts[name]).match(/<(\w+:)?Relationship\b[^>]*>/g) ?? []);
  const otherSheets = relations
    .filter((relation) => /(chart|dialog|macro)sheet$/i.test(attributeOf(relation, "Type")))
    .map((relation) => attributeOf(relation, "Id"));
  change(/workbook\d*\.xml$/i, (xml) =>
    xml.replace(/<((?:\w+:)?sheet)\s[^>]*>(<\/\1>)?/g, (sheet) =>
      otherSheets.includes(attributeOf(sheet, "id")) ? "" : sheet,
    ),
  );

  // It takes the letters of a currency for those of a date.
  const formats = new Map<string, string>();
  change(/styles\d*\.xml$/i, (xml) => {
    if (/<(\w+:)?xf\s[^>]*numFmtId="(9|10)"/.test(xml.slice(xml.indexOf("cellXfs"))))
      for (const format of PERCENT_FORMATS) formats.set(format, format);
    return xml.replace(/(<(?:\w+:)?numFmt\s[^>]*?formatCode=")([^"]*)/g, (whole, start: string, code: string) => {
      const format = unescaped(code);
      if (isDateFormat(format)) return whole;
      const standIn = isTellingFormat(format) ? `0.${"#".repeat(formats.size + 1)}` : "0";
      if (standIn !== "0") formats.set(standIn, format);
      return start + standIn;
    });
  });
  change(/sharedStrings\d*\.xml$/i, withoutPhonetics);
  change(/worksheets\/[^/]*\.xml$/i, tidySheet);
  return { bytes: zipSync(parts, { level: 0 }), formats };
}
