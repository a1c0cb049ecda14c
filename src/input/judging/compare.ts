import type { Place } from "../../method/problem";
import { counted } from "../../method/words";
import type { Problems } from "../problems";

const TOLERANCE = 0.002 + 1e-12;

export interface Comparison {
  readonly name: string;
  readonly given: number;
  readonly computed: number;
  readonly place: Place | null;
}

/** Warns if figures that the workbook states differ from those that were used instead. */
export function compareGiven(what: string, pairs: readonly Comparison[], problems: Problems): void {
  const [first, ...others] = pairs.filter(({ given, computed }) => Math.abs(given - computed) > TOLERANCE);
  if (!first) return;
  const more = others.length > 0 ? ` The same goes for ${counted(others.length, "other")}.` : "";
  problems.warning(
    `The ${what} of ${first.name} is given as ${first.given.toFixed(3)}, but the other tables make it ${first.computed.toFixed(3)}, which was used.${more}`,
    first.place,
  );
}
