import { groupBy } from "../../method/lists";
import { isNothing } from "../cells/cells";
import { keyOf, textOf, type Name } from "../cells/names";
import { detailKey, mayBeVendors } from "../layout/details";
import type { Datum } from "./records";

/** A row's size, strength or site. */
interface Detailed {
  readonly details: readonly Datum[];
}

function headerOfDetail({ headers }: Datum): string {
  return keyOf(headers?.at(-1)?.cell ?? null);
}

/** Gives a row's details in those columns that differ within one of the groups. */
export function tellingDetails(groups: readonly (readonly Detailed[])[]): (row: Detailed) => string[] {
  const telling = new Set(
    groups.flatMap((own) =>
      own[0].details
        .filter(({ cell }, d) => own.some(({ details }) => detailKey(details[d]?.cell ?? null) !== detailKey(cell)))
        .map(headerOfDetail),
    ),
  );
  return ({ details }) =>
    details.filter((own) => telling.has(headerOfDetail(own)) && !isNothing(own.cell)).map(({ cell }) => textOf(cell));
}

/** The filled cells of a line's rows, by column. */
export function detailsByColumn(rows: readonly Detailed[]): Map<string, Datum[]> {
  const filled = rows.flatMap(({ details }) => details).filter(({ cell }) => !isNothing(cell));
  return groupBy(filled, headerOfDetail);
}

/** What all rows agree on and the line's name does not say, as in "Strength: 500 mg". */
export function agreedDetails(rows: readonly Detailed[], name: Name): string {
  const named = /\(([^()]*)\)$/.exec(name.text)?.[1].split(", ").map(detailKey) ?? [];
  return [...detailsByColumn(rows)]
    .filter(([header, [first, ...rest]]) => {
      const key = detailKey(first.cell);
      return !mayBeVendors(header) && !named.includes(key) && rest.every(({ cell }) => detailKey(cell) === key);
    })
    .map(([, [{ cell, headers }]]) => `${textOf(headers?.at(-1)?.cell ?? null)}: ${textOf(cell)}`)
    .join("; ");
}
