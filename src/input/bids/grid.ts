import { isBlank, isOdd, type Entry } from "../cells/cells";
import { Figures } from "../cells/figures";
import { layoutOf } from "../layout/gridLayout";
import { ASIDE, isTotalLabel, mentionsTotal, says } from "../layout/headers";
import { goodsReader, labelsIn, type Goods } from "../layout/labels";
import { byUniqueName, keyOf, namesOf, readName, reportLack, type Name } from "../cells/names";
import type { OfferNames } from "./offerNames";
import type { Problems } from "../problems";
import type { Table } from "../layout/table";

/** A row for each product and brand, and a column for each vendor. */
export interface Grid {
  readonly table: Table;
  readonly rows: ReadonlyMap<string, Goods & { readonly name: Name; readonly row: number }>;
  readonly vendors: ReadonlyMap<string, { readonly name: Name; readonly column: number }>;
  readonly figures: Figures;
}

/** Product and brand as one name. */
function nameOfGoods({ product, brand }: Goods): Name {
  return {
    text: brand.text ? `${product.text} · ${brand.text}` : product.text,
    key: `${product.key}\n${brand.key}`,
    place: brand.key ? brand.place : product.place,
  };
}

export function readGrid(grid: Table, products: ReadonlySet<string>, problems: Problems): Grid | null {
  const layout = layoutOf(grid, products);
  if (!layout || layout.vendorColumns.length === 0) {
    problems.error(
      `${grid.name} needs a header with the vendors' names, and a row for each product and brand. See that the range includes both.`,
      grid.corner,
    );
    return null;
  }
  const { table, productColumn, brandColumn, vendorColumns, headerNamesBoth } = layout;
  const labelColumns = brandColumn === undefined ? [productColumn] : [productColumn, brandColumn];
  const isSummary = (row: number): boolean => {
    const [label, brand] = [
      table.cell(row, productColumn),
      brandColumn === undefined ? null : table.cell(row, brandColumn),
    ];
    if (isTotalLabel(brand)) return true;
    return (
      !products.has(keyOf(label)) &&
      (isTotalLabel(label) ||
        says(label, ASIDE) ||
        (brandColumn !== undefined && mentionsTotal(label) && isBlank(brand)))
    );
  };
  const rows = layout.rows.filter((row) => !isSummary(row));
  const labelAt = labelsIn(table, rows, labelColumns, problems);
  const goodsOf = goodsReader({
    products,
    labels: brandColumn === undefined ? rows.map((row) => table.cell(row, productColumn)) : null,
    headerNamesBoth,
  });

  const named = rows.flatMap((row) => {
    const label = labelAt(row, productColumn);
    const brand: Entry = brandColumn === undefined ? { cell: null, place: null } : labelAt(row, brandColumn);
    const isEmpty = vendorColumns.every((column) => isBlank(table.cell(row, column)));
    // Without figures or a brand, a row in a grid with brands is a heading or a note.
    if (isEmpty && isBlank(brand.cell) && (brandColumn !== undefined || isBlank(label.cell))) return [];
    const product = readName(label, "product", problems);
    if (!product || (isOdd(brand.cell) && !readName(brand, "brand", problems))) return [];
    const goods = goodsOf(product, label.cell, brand);
    return isEmpty && !products.has(goods.product.key) ? [] : [{ ...goods, name: nameOfGoods(goods), row }];
  });
  const vendors = vendorColumns.flatMap((column) => {
    const name = readName(table.entry(layout.vendorRow, column), "vendor", problems);
    return name ? [{ name, column }] : [];
  });
  return {
    table,
    rows: byUniqueName(named, table.name, problems),
    vendors: byUniqueName(vendors, table.name, problems),
    figures: new Figures(() => table.cellsAt(rows, vendorColumns), problems),
  };
}

/** Each offer's cell in a grid, joined by name. Null, with an error, where the grid lacks the row or the column. */
export function entriesFor(grid: Grid, offers: readonly OfferNames[], problems: Problems): (Entry | null)[] {
  const goods = offers.map(nameOfGoods);
  const reported = new Set<string>();
  const lackOf = (
    what: string,
    has: ReadonlyMap<string, { readonly name: Name }>,
    wanted: readonly Name[],
  ): ((name: Name) => void) => {
    const keys = new Set(wanted.map(({ key }) => key));
    const lack = {
      what,
      input: grid.table.name,
      has: namesOf(has),
      isMatched: (key: string): boolean => keys.has(key),
    };
    return (name) => {
      if (!reported.has(name.key)) reportLack(name, lack, problems);
      reported.add(name.key);
    };
  };
  const reportRow = lackOf("row", grid.rows, goods);
  const reportVendor = lackOf(
    "vendor",
    grid.vendors,
    offers.map(({ vendor }) => vendor),
  );

  return offers.map(({ vendor }, i) => {
    const [row, column] = [grid.rows.get(goods[i].key)?.row, grid.vendors.get(vendor.key)?.column];
    if (row === undefined) reportRow(goods[i]);
    if (column === undefined) reportVendor(vendor);
    return row === undefined || column === undefined ? null : grid.table.entry(row, column);
  });
}
