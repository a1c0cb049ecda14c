import { distinct } from "../../../method/lists";
import { textOf } from "../../cells/names";
import { isUnit } from "../../cells/units";
import { saysOut } from "../../lexicon/cellWords";
import { mentions } from "../../lexicon/words";
import { at, isSerial } from "../evidence/arithmetic";
import { CHARGES, isOneOf, type Role } from "../roles";
import type { Column, Scene } from "./columns";

import type { Member } from "./groups";
import { shareOf, type Outline } from "./outlines";

const WORD_AMONG_OTHERS = /^\p{L}{5,} .* |\p{Ll}{4} \p{L}/u;

/** The role that a column's header and cells give it, where it is no price. */
export function roleByHeader(
  member: Member,
  { scene, outline }: { readonly scene: Scene; readonly outline: Outline },
): Role {
  const { column, sense, hint } = member;
  const { isNumeric, words, figures, sample } = column;
  const isWords = words > figures;
  const meaning =
    sense?.meaning ??
    (hint &&
    hint.known > 0.45 &&
    !mentions(column.text, "date") &&
    isOneOf([...CHARGES, "code", "unit", "lot"], hint.meaning)
      ? hint.meaning
      : undefined);
  const holdsUnits = isWords && shareOf(distinct(sample), isUnit) > 0.6;
  switch (meaning) {
    case undefined:
      if (isNumeric && isSerial(column.values, outline.lines) && column.index < (outline.product?.index ?? 0))
        return "code";
      return holdsUnits && Math.abs(column.index - (outline.quantity?.index ?? -9)) === 1 ? "unit" : "ignore";
    case "product":
      // "Item" beside "Description" numbers the lines.
      return sense?.rank === 1 &&
        column.index < (outline.product?.index ?? 0) &&
        (isNumeric || sample.every((text) => /\d/.test(text) && !WORD_AMONG_OTHERS.test(text)))
        ? "code"
        : "ignore";
    case "code":
    case "lot":
    case "brand":
    case "currency":
    case "detail":
    case "version":
      return isNumeric && meaning === "brand" ? "ignore" : meaning;
    case "unit":
    case "pack size":
    case "price per":
      return isWords || figures === 0
        ? meaning === "unit" || holdsUnits
          ? "unit"
          : "ignore"
        : meaning === "unit"
          ? hasCounts(column, scene)
            ? "unit"
            : "ignore"
          : meaning;
    case "price":
      return holdsUnits ? "unit" : isWords && sense?.concepts.has("tax") ? "tax" : "ignore";
    case "aside":
      // "Delivery" heads both days and money, and only money has cents.
      return sense?.concepts.has("freight") &&
        !sense.concepts.has("period") &&
        outline.lines.some((row) => at(column.values, row) % 1 > 0)
        ? "freight"
        : "ignore";
    case "status":
    case "rule":
      return distinct(outline.lines.map((row) => scene.grid.words(row, column.index))).some(saysOut)
        ? "status"
        : "ignore";
    case "stock":
    case "discount":
    case "freight":
    case "tax":
    case "minimum spend":
      return words + figures > 0 && (figures > 0 || meaning !== "freight" || sample.some((text) => /\d/.test(text)))
        ? meaning
        : "ignore";
    case "max":
    case "min order":
    case "units per pack":
    case "from quantity":
    case "performance":
      return isNumeric ? meaning : "ignore";
    case "quantity":
      return isNumeric && sense?.concepts.has("min") ? "min order" : "ignore";
    default:
      return "ignore";
  }
}

/** "25 kg" or "100 pcs" under Unit. */
function hasCounts({ index }: Column, { grid, data }: Scene): boolean {
  return data.some((row) => /\p{L}/u.test(textOf(grid.cell(row, index))));
}
