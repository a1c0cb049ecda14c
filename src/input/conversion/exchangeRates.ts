import { quoted } from "../cells/cells";
import type { Rate } from "../cells/currencies";
import { byUniqueName, nameAt } from "../cells/names";
import { currencyCalled } from "../cells/numberText";
import type { Context } from "../context";
import { wording } from "../layout/headers";
import { readList } from "../layout/list";
import { WORDS } from "../layout/vocabulary";

const FIELDS = {
  currency: {
    title: "Currency",
    words: [...WORDS.currency, ...wording("code|from")],
    required: true,
    isText: true,
    isKey: true,
  },
  rate: {
    title: "Rate",
    words: wording("(exchange|fx|conversion)? rates?|fx|kurs", "value|worth|factor"),
    required: true,
  },
};

export function readExchangeRates(context: Context): Rate[] {
  const { problems } = context;
  const table = context.table("Exchange_Rates");
  const list = table && readList(table, FIELDS, context, { holdsTerms: true });
  if (!list) return [];
  const rows = list.rows.flatMap((row) => {
    const [{ cell, place }, entry] = [list.entry(row, "currency"), list.entry(row, "rate")];
    const currency = typeof cell === "string" ? currencyCalled(cell) : "";
    if (!currency) problems.error(`${quoted(cell)} is no currency. Enter its code, such as EUR or USD.`, place);
    const value = list.figures.optional(entry, { what: "rate", kind: "measure" });
    if (value === 0)
      problems.error(`The rate cannot be 0. Enter what one ${currency} is worth in your own currency.`, entry.place);
    return currency
      ? [{ name: nameAt({ cell: currency, place }), currency, value: value === 0 ? NaN : value, place: entry.place }]
      : [];
  });
  const rates = [...byUniqueName(rows, table.name, problems).values()];
  if (rates.length > 0 && !rates.some(({ value }) => value === 1))
    problems.error(
      "No currency in Exchange_Rates has the rate 1. Give that rate to your own, in which the results will be.",
      rates[0].place,
    );
  return rates;
}
