import { distinct } from "../../../method/lists";
import { choice, type Problem } from "../../../method/problem";
import { readingProblem } from "../../../problems/reading";
import { correctColumn } from "../where";
import type { Candidate } from "./candidate";
import { isHinted, type Column } from "./columns";
import { labelOf, sumsUnder } from "./fields";
import type { Outline } from "./outlines";

const CLOSE = 2.2;

const isProved = ({ bids }: Pick<Candidate, "bids">): boolean => bids.some((bid) => bid.isProved);

/** Where a candidate with another quantity or other bidders is close, only the buyer can tell. */
export function questionsOfOutline(best: Candidate, all: readonly Candidate[]): Problem[] {
  const { scene } = best;
  const kinds = [
    ["quantity", "which-quantity", "Each line counts once"],
    ["vendor", "which-vendor-column", "No column names the vendors"],
    ["product", "which-product-column", "No column does"],
  ] as const satisfies readonly (readonly [keyof Outline, string, string])[];
  return kinds.flatMap(([part, code, none]) => {
    const own = best.outline[part];
    const close = all.filter(
      ({ score, outline, bids }) =>
        outline[part] !== own &&
        !(part === "quantity" && isProved(best) && !isProved({ bids }) && !scene.hints.products) &&
        score > best.score - (part === "product" ? 0.4 : CLOSE) &&
        (part === "product"
          ? best.outline.vendor && outline.vendor === best.outline.vendor
          : outline.product === best.outline.product),
    );
    const isSame = (other: Column | null): boolean =>
      part === "quantity" &&
      own !== null &&
      other !== null &&
      best.outline.lines.every((row) => Object.is(own.values[row], other.values[row]));
    const isVendors = (other: Column | null): boolean =>
      other !== null && (best.columns[other.index]?.vendor ?? "") !== "" && best.columns[other.index]?.role === part;
    const others = distinct(close.map(({ outline }) => outline[part])).filter(
      (other) => !isSame(other) && !isVendors(other),
    );
    // A quantity that no word and no sum bears out is a guess, even without a rival.
    const isUnbacked =
      part === "quantity" &&
      own &&
      !own.pin &&
      !isHinted(own, "quantity", "unit") &&
      !best.bids.some((bid) => bid.isProved || (bid.price && sumsUnder(bid.price, best).isExtended));
    if (own?.pin || (others.length === 0 && !isUnbacked)) return [];
    const columns = distinct([own, ...others, ...(isUnbacked ? [null] : [])]).slice(0, 4);
    const named = columns.flatMap((column) => column ?? []);
    const choices = columns.map((column) =>
      column
        ? choice(labelOf(column), [correctColumn(scene, column.index, part)])
        : choice(
            none,
            named.map(({ index }) => correctColumn(scene, index, "ignore")),
          ),
    );
    return [{ ...readingProblem(code, named[0]?.heading.place, own?.text ?? null), choices }];
  });
}
