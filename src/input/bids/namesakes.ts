import { groupBy } from "../../method/lists";
import { quoted } from "../cells/cells";
import { withAddress, type Name } from "../cells/names";
import type { Problems } from "../problems";

const LEGAL_FORM = /([\s,]+(inc|incorporated|llc|ltd|limited|plc|corp|corporation|co|company|gmbh|pvt|pty)\.?)+$/i;

/** One vendor under two spellings cannot win a lot, and counts twice in every limit. */
export function reportNamesakes(vendors: readonly Name[], problems: Problems): void {
  const stemOf = ({ text }: Name): string =>
    text
      .replace(LEGAL_FORM, "")
      .toLowerCase()
      .replace(/[\s.,]/g, "");
  for (const [first, ...others] of groupBy(vendors, stemOf).values())
    for (const { text, place } of others)
      problems.warning(
        `${quoted(text)} and ${withAddress(first)} were read as two vendors. If they are one, spell both alike.`,
        place,
      );
}
