import { groupBy } from "../../method/lists";
import { textOf, type Line } from "./lines";
import { hasMoney } from "./regions";

const PAGE_NUMBER = /^(\p{L}{1,8}\.?:? ?|- ?)?\d{1,3}( ?(\/|\p{L}{1,4}) ?\d{1,3}| ?-)?$/u;

/**
 * The lines of all pages without what is printed on each of them: heads, feet and page numbers. The first head stays
 * where it is, and the first foot goes to the end, since either may name the sender.
 */
export function withoutFurniture(pages: readonly (readonly Line[])[]): Line[] {
  const keyOf = (line: Line): string => textOf(line).replace(/\d+/g, "0");
  const alike = groupBy(pages.flat(), keyOf);
  const twinsOf = (line: Line): Line[] =>
    (alike.get(keyOf(line)) ?? []).filter(({ page, y }) => page !== line.page && Math.abs(y - line.y) < 2);
  const isPageNumber = (line: Line): boolean =>
    PAGE_NUMBER.test(textOf(line)) && Number(/\d+/.exec(textOf(line))?.[0]) === line.page;
  /** From the page's edge inwards, up to a clear gap: the wrapped lines of two pages may end alike too. */
  const marginOf = (lines: readonly Line[]): Line[] => {
    const own = lines.findIndex((line) => hasMoney(line) || !(isPageNumber(line) || twinsOf(line).length > 0));
    const repeated = own < 0 ? lines : lines.slice(0, own);
    const isApart = (line: Line, i: number): boolean =>
      Math.abs((lines[i + 1]?.y ?? Infinity) - line.y) > 2 * line.size;
    return repeated.slice(0, repeated.findLastIndex(isApart) + 1);
  };
  const isFirst = (line: Line): boolean => !isPageNumber(line) && twinsOf(line).every(({ page }) => page > line.page);

  const feet: Line[] = [];
  const body = pages.flatMap((lines) => {
    const head = marginOf(lines);
    const foot = marginOf(lines.slice(head.length).reverse()).reverse();
    feet.push(...foot.filter(isFirst));
    return [...head.filter(isFirst), ...lines.slice(head.length, lines.length - foot.length)];
  });
  return [...body, ...feet];
}
