import { describeOffer } from "../../method/tender";
import { isBlank, isOdd, type Entry } from "../cells/cells";
import { LEVEL_WORDS, mentionsTotal, PRODUCT_AND_BRAND, says } from "../layout/headers";
import { goodsReader, labelsIn, type Goods } from "../layout/labels";
import type { Fields, List } from "../layout/list";
import { readName, type Name } from "../cells/names";
import type { Problems } from "../problems";

export interface OfferNames extends Goods {
  readonly vendor: Name;
}

export function offerKey({ product, brand, vendor }: OfferNames): string {
  return `${product.key}\n${brand.key}\n${vendor.key}`;
}

export function describeNames({ product, brand, vendor }: OfferNames): string {
  return describeOffer({ product: product.text, brand: brand.text, vendor: vendor.text });
}

type NameKey = "product" | "brand" | "vendor";

export const NAME_FIELDS: Fields<NameKey> = {
  product: { title: "Product", words: [...PRODUCT_AND_BRAND, ...LEVEL_WORDS.product], required: true, isText: true },
  brand: { title: "Brand", words: LEVEL_WORDS.brand, isText: true },
  vendor: { title: "Vendor", words: LEVEL_WORDS.vendor, required: true, isText: true },
};

/** Reads the product, brand and vendor of a list's rows. A row gives null if it is a subtotal or has an error. */
export function offerNamesIn<Key extends string>(
  list: List<Key | NameKey>,
  products: ReadonlySet<string>,
  problems: Problems,
): (row: number) => OfferNames | null {
  const { table, rows } = list;
  const [productColumn, brandColumn, vendorColumn] = [
    list.columnOf("product") as number,
    list.columnOf("brand"),
    list.columnOf("vendor") as number,
  ];
  const labelAt = labelsIn(
    table,
    rows,
    [productColumn, vendorColumn, ...(brandColumn === undefined ? [] : [brandColumn])],
    problems,
  );
  const goodsOf = goodsReader({
    products,
    labels: brandColumn === undefined ? rows.map((row) => table.cell(row, productColumn)) : null,
    headerNamesBoth: says(table.cell(list.headerRow, productColumn), PRODUCT_AND_BRAND),
  });

  return (row) => {
    const [own, ownVendor] = [table.cell(row, productColumn), table.cell(row, vendorColumn)];
    if ((mentionsTotal(own) && isBlank(ownVendor)) || (mentionsTotal(ownVendor) && isBlank(own))) return null;
    const label = labelAt(row, productColumn);
    const brand: Entry = brandColumn === undefined ? { cell: null, place: null } : labelAt(row, brandColumn);
    const product = readName(label, "product", problems);
    const vendor = readName(labelAt(row, vendorColumn), "vendor", problems);
    if (isOdd(brand.cell)) return readName(brand, "brand", problems) as null;
    return product && vendor && { ...goodsOf(product, label.cell, brand), vendor };
  };
}
