import type { Entry } from "../cells/cells";
import { textOf } from "../cells/names";
import { currencyCalled } from "../cells/numberText";
import type { Column, Layout } from "./layout";
import { onlyBlockOf } from "./ownerNames";
import { means } from "./vocabulary";

const STATEMENT =
  /\b(?:currency\s*[:=–-]|(?:prices|rates|amounts|values|figures)(?: are| to be| must be)?(?: quoted| given| stated)? in)\s*(us dollars?|[^\s,.;()]+)/i;

/**
 * Adds to the headers of a vendor's prices the currency that is stated for them elsewhere: in a row called Currency,
 * or, on one vendor's form, in words such as "All prices in EUR".
 */
export function withStatedCurrencies<Whole extends Layout>(layout: Whole): Whole {
  const { table, columns, lines } = layout;
  const found = table.rowsBesides(lines.map(({ row }) => row)).flatMap((row) => {
    const label = table.columns.find((column) => means(table.cell(row, column), "currency")) ?? Infinity;
    return table.columns.flatMap((column) => {
      const text = textOf(table.cell(row, column));
      const currency = currencyCalled(STATEMENT.exec(text)?.[1] ?? (column > label ? text : ""));
      return currency ? [{ column, entry: { cell: currency, place: table.place(row, column) } }] : [];
    });
  });
  if (found.length === 0) return layout;
  const isForm = onlyBlockOf(layout) !== undefined && found.every(({ entry }) => entry.cell === found[0].entry.cell);
  const statedFor = ({ owner }: Column): Entry | undefined =>
    found.find(({ column }) => (isForm ? owner?.kind === "vendor" : owner?.name && columns[column].owner === owner))
      ?.entry;
  return {
    ...layout,
    columns: columns.map((column) => {
      const stated = ["price", "total"].includes(column.role) ? statedFor(column) : undefined;
      return stated ? { ...column, headers: [...column.headers, stated] } : column;
    }),
  };
}
