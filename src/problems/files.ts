import { counted, formatNumber } from "../method/words";
import { catalogue, error, notice, warning } from "./catalogue";

const SAVE_AS = "Open it in Excel and save it as an Excel Workbook (.xlsx).";
const COPY_OUT = "Copy the tender's sheets into a workbook of their own.";
const ASK_AGAIN = "Ask for it as a spreadsheet or as a PDF with text, or type its lines into a sheet.";

/** The first value is the file's name, where the problem is with one file. */
export const fileProblem = catalogue({
  "no-files": error(() => "No file was given."),
  "too-many-files": error(
    (count: number, most: number) => `There are ${formatNumber(count)} files, and the limit is ${most} at once.`,
  ),
  "files-too-large": error(
    (file: string, megabytes: number, most: number) =>
      `With ${file}, there are ${formatNumber(megabytes)} MB to read, and the limit is ${most} MB.`,
  ),
  "file-unpacks-too-large": error(
    (file: string, megabytes: number, most: number) =>
      `${file} unpacks to ${formatNumber(megabytes)} MB, and the limit is ${most} MB. ${COPY_OUT}`,
  ),
  "too-many-cells": error(
    (file: string, most: number) =>
      `With ${file}, the sheets span more than ${formatNumber(most)} cells, which is the limit. Clear the stray cells far from the tables. Or ${COPY_OUT.toLowerCase()}`,
  ),
  "file-empty": error((file: string) => `${file} is empty. Save or download it again.`),
  "file-damaged": error((file: string) => `${file} is cut short or damaged. Save or download it again.`),
  "file-password": error(
    (file: string) =>
      `${file} is encrypted with a password. Open it in the program that made it, remove the password, and save a copy.`,
  ),
  "file-kind-unknown": error(
    (file: string) =>
      `${file} is not an .xlsx, .xls, .xlsb or .ods workbook, a PDF, or a table in a .csv or .tsv file. Copy its table into Excel, and save it as an Excel Workbook (.xlsx).`,
  ),
  "file-too-old": error((file: string) => `${file} is a workbook of Excel 95 or earlier. ${SAVE_AS}`),
  "file-picture": error((file: string) => `${file} is a scan or a photo, and has no text to read. ${ASK_AGAIN}`),
  "file-twice": warning((file: string, first: string) =>
    file === first
      ? `${file} was given twice, and was read once.`
      : `${file} is the same file as ${first}, and was read once.`,
  ),
  "file-without-cells": warning((file: string) => `${file} has nothing on its visible sheets, and was not used.`),
  "file-not-used": warning(
    (file: string, other: string) =>
      `${file} was not used, because ${other} is a whole tender with its own prices. Add the file's offers to that tender, or leave one of the two out.`,
  ),
  "file-names-unseen": warning(
    (file: string, names: string) =>
      `${file} names ranges for ${names}, which cannot be seen in this kind of workbook, so its sheets were read by their names and headers. ${SAVE_AS}`,
  ),
  "file-encoding-guessed": notice(
    (file: string, encoding: string) =>
      `${file} does not say how its letters are encoded, and was read as ${encoding}. If its names look wrong, save it from Excel as CSV UTF-8.`,
  ),
  "csv-open-quote": error(
    (file: string, row: number) =>
      `Row ${row} of ${file} has a quotation mark that is not closed or not doubled. Mend it, or open the file in Excel and save it again.`,
  ),
  "csv-shifted-row": error(
    (file: string, row: number, delimiter: string) =>
      `Row ${row} of ${file} has more fields than the others, so its figures may stand in the wrong columns. Put quotation marks around each name or figure that holds a "${delimiter}".`,
  ),
  "pdf-too-dense": error(
    (name: string, most: number) =>
      `A page of ${name} would unpack to over ${most} MB, which no quote needs. Ask for it again, or as a spreadsheet.`,
  ),
  "pdf-too-long": error(
    (file: string, pages: number, most: number) =>
      `${file} has ${counted(pages, "page")}, and the limit is ${most}. Print the pages with the prices to a PDF of their own.`,
  ),
  "pdf-garbled": error(
    (file: string) => `${file} shows letters that cannot be copied out of it, like a scan. ${ASK_AGAIN}`,
  ),
  "pdf-pages-scanned": warning(
    (file: string, pages: string, count: number) =>
      `In ${file}, ${count === 1 ? `page ${pages} is a picture` : `pages ${pages} are pictures`} without text to read, like a scan. Any prices there are missing.`,
  ),
});
