import { distinct, groupBy } from "../../method/lists";
import { problem } from "../../method/problem";
import { someOf } from "../../method/words";
import { quoted, type Entry } from "../cells/cells";
import { keyOf } from "../cells/names";
import type { Hints } from "./hints";
import { columnOf, type Layout, type LineRow } from "./layout";
import { onlyBlockOf, signatureIn, withBlockCalled, withoutLabel } from "./ownerNames";
import { isLotName } from "./sections";
import { looksLikeCompany } from "./vocabulary";

/** A vendor's name over its copy of the form. */
interface Signature {
  readonly row: number;
  readonly name: Entry;
}

function labelled({ table, lines }: Layout): Signature[] {
  const rows = lines.map(({ row }) => row);
  return table.rowsBesides(rows, rows.at(-1)).flatMap((row) => {
    const name = signatureIn(table, row);
    return name ? { row, name } : [];
  });
}

/** Sections that price the same quantities of the same lines differently are rival bids, and no lots. */
function headed(layout: Layout): Signature[] {
  const { table, lines, columns } = layout;
  const sections = [...groupBy(lines, ({ lot }) => lot)];
  if (sections.length < 2 || sections.some(([lot]) => lot === "" || isLotName(lot))) return [];
  const textIn = ({ row }: LineRow, ...roles: string[]): string =>
    columns.flatMap(({ index, role }) => (roles.includes(role) ? keyOf(table.cell(row, index)) : [])).join("\n");
  const copies = [...groupBy(lines, (line) => textIn(line, "product", "quantity")).values()];
  const rivals = copies.filter(
    (own) =>
      distinct(own.map(({ lot }) => lot)).length > 1 &&
      distinct(own.map((line) => textIn(line, "price", "total"))).length > 1,
  );
  if (rivals.flat().length * 2 <= lines.length) return [];
  const product = columnOf(layout, "product")?.index ?? 0;
  return sections.map(([lot, [{ row }]]) => {
    const above = table.rowsFrom(0, row).findLast((other) => table.columns.some((j) => table.cell(other, j) === lot));
    return { row, name: { cell: lot, place: table.place(above ?? row, product) } };
  });
}

/** Where the vendors' copies of one form stand under each other, a layout for each. Otherwise the layout as it is. */
export function splitStacked<Whole extends Layout>(layout: Whole, hints: Hints): Whole[] {
  if (onlyBlockOf(layout)?.name !== null) return [layout];
  const signed = labelled(layout);
  const isSigned = distinct(signed.map(({ name }) => keyOf(name.cell))).length > 1;
  const signatures = isSigned ? signed : headed(layout);
  const formOf = ({ row }: { readonly row: number }): Signature | undefined =>
    signatures.findLast((signature) => signature.row <= row);
  const forms = groupBy(layout.lines, formOf);
  if (forms.size < 2 || forms.has(undefined)) return [layout];

  const names = signatures.map(({ name }) => name);
  const isSure = isSigned || names.every(({ cell }) => looksLikeCompany(cell) || hints.vendors.has(keyOf(cell)));
  const listed = someOf(
    names.map(({ cell }) => quoted(cell)),
    "section",
  );
  const doubt = `The sections ${listed} price the same lines, so each was read as a vendor's bid. If they are lots, start each heading with the word Lot.`;
  const problems = [...layout.problems, ...(isSure ? [] : [problem("warning", doubt, names[0].place)])];
  const isSignature = (lot: string): boolean =>
    names.some(({ cell }) => keyOf(withoutLabel({ cell: lot, place: null }).cell) === keyOf(cell));
  return [...forms].map(([form, own]) => {
    const lines = own.map(({ row, lot }) => ({ row, lot: isSignature(lot) ? "" : lot }));
    const totals = layout.totals.filter((total) => formOf(total) === form);
    return withBlockCalled({ ...layout, lines, totals, problems }, (form as Signature).name, hints);
  });
}
