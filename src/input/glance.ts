import { GLANCE, isSmall } from "./bidSearch";
import { areaOfBlock, overlap, type Block, type Cell } from "./cells/cells";
import { isCorrected } from "./corrections/stored";
import type { Inputs } from "./locate";
import { guessesIn } from "./reading/choose";
import { STANDING } from "./reading/propose/standing";
import { blockWithin } from "./reading/grid";
import { GivenRoles } from "./reading/givenRoles";

/** A sheet without the cells of the other inputs, which may stand beside its bid table. */
export function withoutInputs(sheet: Block, blocks: Inputs["blocks"]): Block {
  const taken = Object.values(blocks).flatMap((block) =>
    block.sheet === sheet.sheet ? (overlap(areaOfBlock(block), areaOfBlock(sheet)) ?? []) : [],
  );
  if (taken.length === 0) return sheet;
  const rows = sheet.rows.map((cells, i): readonly Cell[] => {
    const own = taken.filter(({ top, height }) => sheet.top + i >= top && sheet.top + i < top + height);
    const isTaken = (j: number): boolean =>
      own.some(({ left, width }) => sheet.left + j >= left && sheet.left + j < left + width);
    return own.length > 0 ? cells.map((cell, j) => (isTaken(j) ? null : cell)) : cells;
  });
  return { ...sheet, rows };
}

/** Whether a sheet is worth reading whole, by its top left. `blocks` are the named inputs, which may steer the search. */
export function mayHoldBids(sheet: Block, blocks: Inputs["blocks"]): boolean {
  if (isSmall(sheet) || isCorrected(sheet.sheet, blocks) || blocks.Column_Roles) return true;
  const glance = blockWithin(sheet, {
    sheet: sheet.sheet,
    top: sheet.top,
    left: sheet.left,
    height: GLANCE.rows,
    width: GLANCE.columns,
  });
  const hints = {
    roles: new GivenRoles(),
    products: blocks.Demand ? new Set<string>() : null,
    vendors: new Set<string>(),
    criterionIn: (): undefined => undefined,
  };
  const guesses = guessesIn({ block: withoutInputs(glance, blocks), name: sheet.sheet, corrections: [], hints }, false);
  return guesses.some(({ standing, isNeed }) => standing > STANDING.none || isNeed);
}
