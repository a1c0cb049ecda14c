import { GLANCE, isSmall, sheetsToSearch } from "../input/bidSearch";
import { areaOfBlock, type Area, type Block } from "../input/cells/cells";
import { LIMITS } from "../input/limits";
import { cornerOf, inputsOf, type Inputs } from "../input/locate";
import { isResultSheet } from "../input/resultCopies";
import type { Problem } from "../method/problem";
import { excelProblem } from "../problems/excel";
import { readBlocks } from "./blocks";
import { withTrueSigns } from "./currencySigns";
import { isCellBeingEdited } from "./failures";
import { withHiddenCells } from "./hiddenCells";
import type { Inquiry } from "./inquiry";
import { survey, type Survey } from "./survey";

/** A result sheet is never searched, whatever the user has called it. A copy has no mark, and is known by its cells. */
function areasToSearch(survey: Survey): Area[] {
  const sheets = survey.sheets.flatMap(({ isVisible, mark, used }) => (isVisible && !mark && used ? used : []));
  const wanted = sheetsToSearch(
    survey,
    sheets.map(({ sheet }) => sheet),
  );
  return sheets.filter(({ sheet }) => wanted.includes(sheet));
}

function topLeftOf(area: Area): Area {
  return { ...area, height: Math.min(area.height, GLANCE.rows), width: Math.min(area.width, GLANCE.columns) };
}

function isTooLarge({ height, width }: Area): boolean {
  return height * width > LIMITS.cells;
}

/** Judging a long sheet takes most of the reader, which is therefore a download of its own. */
async function isPromising(glance: Block, blocks: Inputs["blocks"]): Promise<boolean> {
  if (isSmall(glance)) return true;
  // If it cannot be fetched, reading the sheet whole only takes longer.
  const judge = await import(/* webpackChunkName: "glance" */ "../input/glance.js").catch(() => null);
  return judge?.mayHoldBids(glance, blocks) ?? true;
}

/** Adds what takes a further look: true currency signs, and hidden and struck-through cells. */
async function inDetail(inquiry: Inquiry, blocks: readonly Block[], problems: Problem[]): Promise<Block[]> {
  const detailed: Block[] = [];
  for (const block of await withTrueSigns(inquiry, blocks)) {
    try {
      detailed.push(await withHiddenCells(inquiry, block));
    } catch (error) {
      if (isCellBeingEdited(error)) throw error;
      problems.push(excelProblem("hidden-cells-unknown", cornerOf(areaOfBlock(block)), block.sheet));
      detailed.push(block);
    }
  }
  return detailed;
}

function withOrigin(block: Block, { origins }: Survey): Block {
  const origin = origins.get(block.sheet);
  return origin
    ? { ...block, file: origin.file, ...(origin.decimalMark && { decimalMark: origin.decimalMark }) }
    : block;
}

/** A survey without the sheets of the user's own that are merely called like an input, such as a converter's Table 1. */
export async function surveyInputs(inquiry: Inquiry): Promise<Survey> {
  const surveyed = await survey(inquiry);
  if (!surveyed.found.some(({ kind }) => kind === "sheet")) return surveyed;
  const glances = await readBlocks(
    inquiry,
    surveyed.found.map(({ area }) => topLeftOf(area)),
  );
  const { blocks } = inputsOf(surveyed, glances.blocks, []);
  return { ...surveyed, found: surveyed.found.filter(({ kind, input }) => kind !== "sheet" || input in blocks) };
}

export async function readInputs(inquiry: Inquiry, survey: Survey, wanted: ReadonlySet<string>): Promise<Inputs> {
  const { found, origins } = survey;
  const searched = areasToSearch(survey);
  const areas = [...found.map(({ area }) => area), ...searched.map(topLeftOf)];
  const first = await readBlocks(inquiry, areas);
  const blocks = Object.fromEntries(found.map(({ input }, i) => [input, first.blocks[i]]));
  // The reader gets every quote, so that it can name one in which it finds nothing.
  const promising: Area[] = [];
  for (const [i, area] of searched.entries()) {
    const glance = first.blocks[found.length + i];
    if (isResultSheet(glance.rows)) continue;
    if (wanted.has(area.sheet) || origins.has(area.sheet) || (await isPromising(glance, blocks))) promising.push(area);
  }
  const whole = await readBlocks(
    inquiry,
    promising.filter((area) => !isTooLarge(area)),
  );
  const problems = promising
    .filter(isTooLarge)
    .map((area) => excelProblem("sheet-too-large", cornerOf(area), area.sheet, LIMITS.cells));
  if (!first.areMergesKnown || !whole.areMergesKnown) problems.push(excelProblem("merges-unknown", cornerOf(areas[0])));
  const read = await inDetail(inquiry, [...first.blocks.slice(0, found.length), ...whole.blocks], problems);
  const all = read.map((block) => withOrigin(block, survey));
  const inputs = inputsOf(survey, all.slice(0, found.length), all.slice(found.length));
  return { ...inputs, problems: [...(inputs.problems ?? []), ...problems] };
}
