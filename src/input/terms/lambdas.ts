import { distinct } from "../../method/lists";
import { isNothing, type Entry } from "../cells/cells";
import { looksLikeNumber, type Figure, type Figures } from "../cells/figures";
import { LIMITS } from "../limits";
import type { Problems } from "../problems";

export const LAMBDA: Figure = { what: "lambda", kind: "measure", max: 1 };

const ELLIPSIS = "…";

/** "0, 0.5, 1" and "0; 0,5; 1" are the same list. A lone "0,5" is one number, since 5 is no lambda. */
function itemsOf(text: string): string[] {
  const spaced = text.replace(/\.{3}|…/g, ` ${ELLIPSIS} `).replace(/\s+%/g, "%");
  const commaIsDecimal =
    spaced.includes(";") || (!/\d\.\d/.test(spaced) && /\d,\d/.test(spaced) && !/^\s*[01](,[01])+\s*$/.test(spaced));
  return spaced.split(commaIsDecimal ? /,?[;\s]+/ : /[,\s]+/).filter((item) => item !== "");
}

/** Ascending, without repeats; null if none is given or one is wrong. "0, 0.1, … 1" goes on in equal steps. */
export function readLambdas(
  [first, ...after]: readonly Entry[],
  figures: Figures,
  problems: Problems,
): number[] | null {
  const entries = [first, ...after.filter(({ cell }) => looksLikeNumber(cell))].filter(({ cell }) => !isNothing(cell));
  const items = entries.flatMap(({ cell, place }) =>
    (typeof cell === "string" ? itemsOf(cell) : [cell]).map((item) => ({ cell: item, place })),
  );
  const lambdas: number[] = [];
  items.forEach((item, i) => {
    const step = lambdas[lambdas.length - 1] - lambdas[lambdas.length - 2];
    if (item.cell === ELLIPSIS && step > 0 && i + 1 < items.length) {
      const [from, to] = [lambdas[lambdas.length - 1], figures.required(items[i + 1], LAMBDA)];
      for (let n = 1; from + n * step < to - 1e-9 && n <= LIMITS.lambdas; n++)
        lambdas.push(Number((from + n * step).toFixed(10)));
    } else lambdas.push(figures.required(item, LAMBDA));
  });
  const unique = distinct(lambdas).sort((a, b) => a - b);
  if (unique.length > LIMITS.lambdas)
    problems.error(`There are more than ${LIMITS.lambdas} Lambda values. List fewer.`, first.place);
  return unique.length === 0 || unique.length > LIMITS.lambdas || unique.some(Number.isNaN) ? null : unique;
}
