import { oneOf } from "../../method/words";
import { bidProblem } from "../../problems/bids";
import { areaOfBlock, overlap, type Block } from "../cells/cells";
import { keyOf } from "../cells/names";
import type { Context } from "../context";
import { isWithdrawal } from "../corrections/stored";
import { rangeOf } from "./choose";
import { formatCorrection, parseCorrection, type Correction } from "./correction";
import { axisOf, cellOf, isTable, splitManner, touches } from "./pins";
import type { TableReading } from "./reading";
import { CAPTIONS, isOneOf, ROLES, ROW_KINDS } from "./roles";

const WORDS = ["table", "table across", ...new Set([...ROLES, ...ROW_KINDS]), "no bid"];

/** What is wrong with a correction whatever the table is, as the rest of a sentence. */
function faultOf(correction: Correction, block: Block): string | undefined {
  const { rows, columns } = correction.where;
  const { is } = splitManner(correction.is);
  if (!WORDS.includes(is)) return `there is no such thing as "${correction.is}". Enter ${oneOf(WORDS)}.`;
  if (!rows && !columns)
    return is === "ignore" || isTable(correction) ? undefined : "a whole sheet can only be a table, or ignored.";
  if (is === "no bid" && !(rows && columns)) return 'only cells, such as D7, can be "no bid".';
  const whole = areaOfBlock(block);
  return is === "ignore" || overlap(rangeOf(correction, whole), whole)
    ? undefined
    : `sheet ${block.sheet} has nothing there.`;
}

/** All the corrections, each with its sheet's name as the workbook spells it. Those with a fault get an error instead. */
export function readCorrections(
  blocks: readonly Block[],
  stored: readonly Correction[],
  { inputs, problems }: Context,
): Correction[] {
  const typed = (inputs.corrections ?? []).flatMap((text) => {
    const correction = parseCorrection(text);
    if (!correction) problems.add(bidProblem("correction-unreadable", null, text));
    return correction && !isWithdrawal(correction, inputs) ? [correction] : [];
  });
  const sheets = new Map(blocks.map((block) => [keyOf(block.sheet), block]));
  const names = [...sheets.values()].map(({ sheet }) => sheet);
  return [...stored, ...typed].flatMap((correction) => {
    const { where, cell } = correction;
    const block = where.sheet === "" && sheets.size === 1 ? blocks[0] : sheets.get(keyOf(where.sheet));

    const fault = block && faultOf(correction, block);
    if (!block)
      problems.add(bidProblem("correction-without-sheet", cell, formatCorrection(correction), where.sheet, names));
    else if (fault) problems.add(bidProblem("correction-misfit", cell, formatCorrection(correction), fault));
    return block && !fault ? [{ ...correction, where: { ...where, sheet: block.sheet } }] : [];
  });
}

/** A correction that lands in no table, or says of a row what only a column can be, has no effect. */
export function reportIdle(
  corrections: readonly Correction[],
  tables: readonly TableReading[],
  { problems }: Context,
): void {
  for (const correction of corrections) {
    const { where, is, cell } = correction;
    if (isTable(correction) || is === "ignore") continue;
    const touched = tables.filter(({ area }) => touches(where, area));
    const isOfCell = is === "no bid" || (cellOf(where) !== null && isOneOf(CAPTIONS, is));
    const fault =
      touched.length === 0
        ? "it lies in no table. Give the table's range too, or remove it."
        : isOfCell || touched.some((table) => axisOf(correction, table))
          ? undefined
          : `only a table's ${isOneOf(ROLES, splitManner(is).is) ? "columns" : "rows"} can be that. If each line is a column, give the range as "table across".`;
    if (fault) problems.add(bidProblem("correction-misfit", cell, formatCorrection(correction), fault));
  }
}
