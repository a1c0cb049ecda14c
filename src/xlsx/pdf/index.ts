import { sum } from "../../method/lists";
import { someOf } from "../../method/words";
import { fileProblem } from "../../problems/files";
import { SheetCollector, typedCell, Unreadable, type FileBook, type FileSheet, type OpenFile } from "../book";
import { readPages } from "./document";
import { withoutFurniture } from "./furniture";
import { gridOf } from "./grid";
import { linesOf, mirrored, type Line } from "./lines";
import { decimalMarkIn, healed, isRightToLeft, nameOver, unwrapped } from "./text";
import { withTypedRulings } from "./typedRulings";

/** A scanner may stamp a few words on its picture. */
const LETTERS_OF_A_STAMP = 60;

/** The lines of all pages as one sheet. */
export function sheetOf(pages: readonly (readonly Line[])[], file: OpenFile): FileSheet {
  const sheet = new SheetCollector("", file);
  const texts = pages.flat().flatMap(({ phrases }) => phrases.map(({ text }) => text));
  const lines = withoutFurniture(pages);
  const isTurned = texts.filter(isRightToLeft).length * 3 > texts.filter((text) => /\p{L}/u.test(text)).length * 2;
  gridOf(isTurned ? lines.map(mirrored) : lines).forEach((cells, row) =>
    cells.forEach((cell, column) => {
      if (!cell?.phrases.length) return;
      const { phrases, width = 1 } = cell;
      // A price that was struck out may have its successor beside it.
      const standing = phrases.filter(({ isStruck }) => !isStruck);
      const texts = (standing.length > 0 ? standing : phrases).map((phrase) => phrase.text);
      const text = width > 1 ? nameOver(texts) : healed(unwrapped(texts));
      sheet.put(row, column, typedCell(text), { isStruck: standing.length === 0 });
      if (width > 1) sheet.merge(row, column, 1, width);
    }),
  );
  const decimalMark = decimalMarkIn(texts);
  return { ...sheet.finish(), ...(decimalMark && { decimalMark }) };
}

export async function readPdf(file: OpenFile): Promise<FileBook> {
  const pages = await readPages(file, (ink, number) => {
    const shown = ink.letters.filter(({ text }) => text !== " ");
    // A font that does not say which letters its shapes are gives control codes and signs.
    const unknown = shown.filter(({ text }) => /[^\P{Cc}\t\n\r]|[\p{Co}\ufffd]/u.test(text)).length;
    const isScan = ink.hasPicture && shown.length < LETTERS_OF_A_STAMP;
    return { number, lines: linesOf(withTypedRulings(ink), number), letters: shown.length, unknown, isScan };
  });
  if (pages.every(({ isScan, letters }) => isScan || letters === 0))
    throw new Unreadable(fileProblem("file-picture", null, file.name));
  if (sum(pages.map(({ unknown }) => unknown)) > sum(pages.map(({ letters }) => letters)) / 5)
    throw new Unreadable(fileProblem("pdf-garbled", null, file.name));
  const scans = pages.filter(({ isScan }) => isScan).map(({ number }) => String(number));
  return {
    sheets: [
      sheetOf(
        pages.map(({ lines }) => lines),
        file,
      ),
    ],
    problems:
      scans.length > 0 ? [fileProblem("pdf-pages-scanned", null, file.name, someOf(scans, "page"), scans.length)] : [],
  };
}
