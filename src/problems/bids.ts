import { quoted, type Cell } from "../input/cells/cells";
import { addressOf, type Place } from "../method/problem";
import { allOf, counted, formatMoney, formatNumber, someOf } from "../method/words";
import { catalogue, error, notice, warning } from "./catalogue";

interface Named {
  readonly text: string;
  readonly place: Place | null;
}

const MOST_NAMED = 5;
const MOST_LISTED = 12;

const located = ({ text, place }: Named): string => quoted(text) + (place ? ` (${addressOf(place)})` : "");
const some = (names: readonly string[], noun: string): string => someOf(names.map(quoted), noun, MOST_NAMED);
const plural = (names: readonly unknown[], one: string, many: string): string => (names.length > 1 ? many : one);

/** About the bids as a whole: which tables hold them, how their rows make lines, and how those meet Demand. */
export const bidProblem = catalogue({
  "no-bid-table": error((list?: string) =>
    list === undefined
      ? "No bid table was found: nothing here speaks of prices. If there is one, point it out by giving its range as a table, and its columns their roles."
      : `Sheet ${list} lists what is needed, but no prices were found. Add the vendors' quotes, or enter each vendor's prices under its name.`,
  ),
  "no-demand": error(
    () => "The workbook has no Demand. Make a table with the columns Product, Min and Max, and name it Demand.",
  ),
  "no-offers": error(
    () =>
      "The workbook has no offers. Add the vendors' quotes, or make a table with the columns Product, Vendor and Price, and name it Offers.",
  ),
  "no-prices": error((table: string) => `${table} holds no price yet. Enter the unit price of each offer.`),
  "too-many-offers": error(
    (table: string, count: number, limit: number) =>
      `${table} has ${formatNumber(count)} offers, and the limit is ${formatNumber(limit)}. Split the tender by product.`,
  ),
  "offers-and-prices": error(
    () => "Offers and Prices both give the prices. Keep one of the two, and remove the other's name.",
  ),
  "given-twice": error(
    (input: string) => `${input} is given twice: as a column of Offers and as a range. Remove one of the two.`,
  ),
  "grid-without-header": error(
    (grid: string) =>
      `${grid} needs a header with the vendors' names, and a row for each product and brand. See that the range includes both.`,
  ),
  "columns-no-vendors": notice(
    (grid: string, headers: readonly Cell[]) =>
      `In ${grid}, these columns were read as no vendors: ${allOf(headers.map(quoted))}.`,
  ),
  "offered-twice": error(
    (offer: string, other: Place | null) =>
      `${offer} is offered twice: here${other ? ` and at ${addressOf(other)}` : ""}. Remove one, or put a quantity price in Discounts.`,
  ),
  "bids-read": notice((description: string) => description),
  "vendors-without-prices": notice(
    (names: readonly string[]) =>
      `${some(names, "vendor")} priced nothing, and ${plural(names, "was", "were")} left out.`,
  ),

  "correction-unreadable": error(
    (text: string) =>
      `${quoted(text)} is no correction. Write it as WHERE=IS or WHERE=IS:NAME, such as D:D=price:Acme.`,
  ),
  "correction-without-sheet": error(
    (text: string, sheet: string, sheets: readonly string[]) =>
      `The correction ${quoted(text)} names ${sheet ? `the sheet ${sheet}, which holds no prices or is not there` : "no sheet"}. ${sheets.length > 0 ? `Start it with one of ${someOf(sheets, "sheet")}, followed by "!".` : "Remove it."}`,
  ),
  "correction-misfit": error(
    (text: string, fault: string) => `The correction ${quoted(text)} cannot be used: ${fault}`,
  ),
  "unknown-role": error((role: Cell, roles: string) => `There is no role ${quoted(role)}. Enter ${roles}.`),
  "role-without-header": error(() => "The column's header is missing beside this role."),
  "two-roles": error((header: string) => `${quoted(header)} has two roles in Column_Roles. Remove one.`),
  "role-not-used": warning(
    (header: string, nearest: string | undefined) =>
      `No column is called ${quoted(header)}, so this role was not used.${nearest ? ` The nearest header is ${quoted(nearest)}.` : ""}`,
  ),

  "which-sheets": error(
    (sheets: readonly string[]) =>
      `The sheets ${allOf(sheets)} hold different bids from the same vendors. Which should be awarded? The setting Bid sheets holds the answer.`,
  ),
  "separate-sheets": warning(
    (sheets: readonly string[]) =>
      `The sheets ${someOf(sheets, "sheet")} have no line in common. Which should be awarded?`,
  ),
  "table-not-read": warning(
    (sheet: string, why: string) => `A table on sheet ${sheet} was not read, since ${why}. Does it hold a bid?`,
  ),
  "table-passed-over": notice((why: string) => `This table was not read, since ${why}.`),
  "file-without-bids": warning(
    (file: string) => `No prices and no list of needs were found in ${file}. If it is a quote, point out its table.`,
  ),
  "not-among": error(
    (what: string, name: string, names: readonly string[]) =>
      `There is no ${what} called ${quoted(name)}. ${names.length > 0 ? `There ${plural(names, "is", "are")} ${allOf(names.slice(0, MOST_LISTED).map(quoted))}${names.length > MOST_LISTED ? ", and more" : ""}.` : "There is none, so clear this setting."}`,
  ),
  "one-vendor": warning(
    (vendor: string) => `Only one vendor was found, ${quoted(vendor)}, so nothing was compared. Is that all?`,
  ),
  "no-rivals": warning(
    () => "No line has offers from two vendors, so nothing was compared, and every row is bought. Is that right?",
  ),
  "no-quantities": warning(() => "No quantities were found, so each line counts once. Is that right?"),
  "pdf-unproved": warning(
    (files: readonly string[]) =>
      `The lines read from ${someOf(files, "file", MOST_NAMED)} do not add up to a total printed there, so one may be missing or misread. Do they match the PDF?`,
  ),
  "pdf-several-tables": warning(
    (file: string, count: number) =>
      `${file} has ${count} tables of prices from one vendor, which may be versions of one quote. Are all to be bought?`,
  ),
  "optional-lots": warning(
    (lots: readonly string[]) =>
      `The order includes ${some(lots, "lot")}. Should ${plural(lots, "it", "they")} be bought?`,
  ),
  "one-vendor-twice": warning(
    (name: string, other: Named) =>
      `${quoted(name)} and ${located(other)} were read as two vendors. If they are one, earlier prices may win, and it counts twice in every limit.`,
  ),
  "hidden-cells": warning(
    (isOfLine: boolean) =>
      `${isOfLine ? "Hidden or filtered rows are bought" : "Hidden prices may win"}. Do they count?`,
  ),
  "struck-cells": warning(
    (isOfLine: boolean) =>
      `${isOfLine ? "Lines that are struck through are bought" : "Prices that are struck through may win"}. Do they count?`,
  ),

  "lines-out-of-step": error(
    (here: Cell, line: Cell) =>
      `${quoted(here)} stands in the row of ${quoted(line)}. List the lines in the same order for each vendor, or give each vendor's columns as a table of its own.`,
  ),
  "line-without-name": error(() => "The line's name is missing. Enter it, or say what the row is."),
  "quantity-not-given": warning(
    (names: readonly string[]) =>
      `${some(names, "line")} ${plural(names, "is", "are")} priced without a quantity, and ${plural(names, "was", "were")} left out. Is that right?`,
  ),
  "which-volume": warning(
    (names: readonly string[]) =>
      `${some(names, "line")} ${plural(names, "is", "are")} priced at several quantities. Which is needed?`,
  ),
  "repeated-quantities": warning(
    (names: readonly string[]) =>
      `Each vendor lists ${some(names, "line")} several times, with different quantities. Which are needed?`,
  ),
  "repeated-line": warning(
    (names: readonly string[]) =>
      `Each vendor lists ${some(names, "line")} several times. How often should ${plural(names, "it", "each")} be bought?`,
  ),
  "rivals-differ": warning(
    (line: string, here: Cell, there: Cell) =>
      `${quoted(line)} is ${quoted(here)} here and ${quoted(there)} in a rival's row. Are they one line?`,
  ),
  "lines-alike": warning(
    (here: string, there: string) =>
      `${quoted(here)} has only one bidder, who has no price for ${quoted(there)}. Both were bought. Are they one line?`,
  ),
  "nothing-matched": error(
    () => "No row of the quotes was found to be a line that is needed. Say which line each row is an offer for.",
  ),
  "which-round": warning(
    (vendor: string, first: string, second: string) =>
      `${vendor} priced the same lines in ${first} and in ${second}. Which is the later offer?`,
  ),
  "unit-of-price": warning(
    (line: string, usual: Cell, other: Cell) =>
      `The quantity of ${line} was taken to be in ${quoted(usual)}, and the price here to be for ${quoted(other)}.`,
  ),
  "freight-as-line": warning(
    (line: string) =>
      `${quoted(line)} is bought as a line of its own, so it may go to a vendor that supplies nothing else.`,
  ),
  "read-as-no-bid": warning(
    (cell: Cell, vendor: string, count: number) =>
      `${quoted(cell)} from ${vendor} was read as no bid${count > 1 ? `, and so ${count > 2 ? "were" : "was"} ${counted(count - 1, "more cell")}` : ""}. If it is meant to be free, enter the word included.`,
  ),
  "line-total-differs": warning(
    (vendor: string, printed: number, worked: number) =>
      `This total of ${vendor} is ${formatMoney(printed)}, but the quantity times the unit price is ${formatMoney(worked)}. The unit price was used.`,
  ),
  "total-differs": warning(
    (vendor: string, printed: number, added: number) =>
      `This total of ${vendor} is ${formatMoney(printed)}, but the lines that were read add up to ${formatMoney(added)}. See that no line is missing or misread.`,
  ),

  "demand-empty": error(() => "Demand lists no product. Add a row for each product to buy."),
  "demand-wish": warning(
    (header: Cell) =>
      `The column ${quoted(header)} of Demand was not used, so any offer may win. Clear the prices that must not, or add a rule.`,
  ),
  "demand-note": notice((name: string) => `${quoted(name)} in Demand was taken for a note or a total.`),
  "demand-without-quantity": error(
    (name: string) => `The quantity of ${name} is missing. Enter how many units to buy, or 0.`,
  ),
  "nothing-needed": error(
    () => "Demand asks for nothing that is offered. Enter how many units of each product to buy.",
  ),
  "offers-left-out": notice(
    (names: readonly string[]) =>
      `Demand does not list ${someOf(names, "product", MOST_NAMED)}, so those offers were left out.`,
  ),
  "offer-nearly-needed": warning(
    (name: string, meant: Named) => `${quoted(name)} was left out. If it is ${located(meant)}, spell both alike.`,
  ),
  "not-offered": warning((name: string) => `Nobody offers ${name}, so none is bought.`),
  "no-supply": error(
    (name: string) => `No vendor has a price for ${name}, so its supply is 0. Enter a price, or set its Min to 0.`,
  ),
  "not-awarded": warning(
    (names: readonly string[]) =>
      `Nobody priced ${some(names, "line")}, so ${plural(names, "it is", "they are")} not awarded.`,
  ),
  "short-supply": error(
    (name: string, min: number, unit: string, supply: number) =>
      `${name} needs at least ${formatNumber(min)} ${unit}, but all vendors together can supply ${formatNumber(supply)}. Lower the Min, or add stock.`,
  ),
  "table-13-differs": warning(
    (stated: number, product: Cell, supply: number) =>
      `Table_13 gives ${formatNumber(stated)} for ${quoted(product)}, but its stock adds up to ${formatNumber(supply)}. The stock was used.`,
  ),
});
