import { distinct, groupBy } from "../../../method/lists";
import { choice, type Problem } from "../../../method/problem";
import { readingProblem } from "../../../problems/reading";
import { keyOf } from "../../cells/names";
import { looksLikeFirm } from "../../lexicon/firms";
import { means, senseOf } from "../../lexicon/senses";
import { startsWith } from "../../lexicon/words";
import type { Caption, RowReading } from "../reading";
import type { RowKind } from "../roles";
import { correctCell, correctRows } from "../where";
import type { Candidate } from "./candidate";
import type { Scene } from "./columns";
import type { RowFacts } from "./rowFacts";
import type { RowsRead } from "./rowGuess";

/** A heading, and the lines under it. */
interface Section {
  readonly row: number;
  readonly lines: number[];
}

type Kinds = readonly (RowKind | "heading")[];

const OR = /^\W*or\W*$/i;

function isNote(text: string): boolean {
  return /^[(*•\p{Ll}-]|[.;]$/u.test(text) || text.length > 120 || means(text.split(":")[0] ?? "", "aside");
}

function sectionsIn(kinds: Kinds, facts: RowFacts, isGiven: (row: number) => boolean): Section[] {
  const sections: Section[] = [];
  kinds.forEach((kind, row) => {
    const isHeading =
      kind === "lot" ||
      (kind === "heading" &&
        !isGiven(row) &&
        (!isNote(facts.label(row)) || looksLikeFirm(facts.label(row))) &&
        !OR.test(facts.label(row)));
    if (isHeading) sections.push({ row, lines: [] });
    else if (kind === "line") sections.at(-1)?.lines.push(row);
  });
  return sections;
}

/** The cell of a heading that holds a name, and not a label such as "Supplier:". */
function nameIn(row: number, { grid }: RowFacts): number | undefined {
  const worded = grid.columns.filter((column) => grid.words(row, column) !== "");
  const unknown = worded.filter((column) => !senseOf(grid.cell(row, column)));
  return unknown.toSorted((a, b) => grid.words(row, b).length - grid.words(row, a).length)[0] ?? worded.at(-1);
}

/** Each heading gives the line that the bidders under it priced. */
function lineCaptions(sections: readonly Section[], facts: RowFacts): Caption[] {
  const { grid } = facts;
  return sections.flatMap(({ row }): Caption[] => {
    const after = (meaning: "quantity" | "unit"): number | undefined =>
      grid.columns.find((column) => means(grid.cell(row, column - 1), meaning) && !grid.isEmpty(row, column));
    const name = nameIn(row, facts);
    const quantity =
      after("quantity") ?? grid.columns.find((column) => column > (name ?? 0) && grid.hasFigure(row, column));
    const cells = [
      [name, "product"],
      [facts.hasQuantities ? undefined : quantity, "quantity"],
      [after("unit"), "unit"],
    ] as const;
    return cells.flatMap(([column, role]) => (column === undefined ? [] : [{ place: grid.place(row, column), role }]));
  });
}

/** Whether the sections price the same lines at other prices, as vendors' forms under each other do. */
function areRivals(sections: readonly Section[], facts: RowFacts): boolean {
  const lines = sections.flatMap((section) => section.lines);
  const same = [...groupBy(lines, (row) => keyOf(facts.text(row, facts.product))).values()].filter(
    ({ length }) => length > 1,
  );
  const pricesAt = (row: number): string => facts.moneyColumns.map((column) => facts.grid.figure(row, column)).join();
  return same.flat().length >= 0.6 * lines.length && same.some((rows) => distinct(rows.map(pricesAt)).length > 1);
}

/** The headings that name vendors: all of them, or those that stand over the lots' headings. */
function vendorsAmong(headings: readonly Section[], { grid }: RowFacts, { hints }: Scene): Section[] {
  const namesVendor = ({ row }: Section): boolean =>
    grid.columns.some(
      (column) =>
        looksLikeFirm(grid.cell(row, column)) ||
        hints.vendors.has(keyOf(grid.cell(row, column))) ||
        startsWith(grid.words(row, column), "vendor"),
    );
  const direct = headings.filter(({ lines }) => lines.length > 0);
  const upper = headings.filter((heading) => heading.lines.length === 0 && namesVendor(heading));
  if (direct.every(namesVendor)) return direct;
  return upper.length > 1 && (upper[0]?.row ?? 0) < (direct[0]?.row ?? 0) ? upper : [];
}

function vendorCaptions(sections: readonly Section[], facts: RowFacts): Caption[] {
  return sections.map(({ row }) => ({ place: facts.grid.place(row, nameIn(row, facts) ?? 0), role: "vendor" }));
}

function askOfSections(sections: readonly Section[], facts: RowFacts, scene: Scene): Problem {
  const [rows, captions] = [sections.map(({ row }) => row), vendorCaptions(sections, facts)];
  return {
    ...readingProblem(
      "sections-or-vendors",
      captions[0]?.place,
      rows.map((row) => facts.label(row)),
    ),
    choices: [
      choice("Vendors", [
        ...correctRows(scene, rows, "ignore"),
        ...captions.map(({ place }) => correctCell(place, "vendor")),
      ]),
      choice("Lots of one vendor", correctRows(scene, rows, "lot")),
    ],
  };
}

/** A row that says only "or" may make alternatives of the lines around it. */
function askOfEither(kinds: Kinds, facts: RowFacts, scene: Scene): Problem[] {
  const either = kinds.flatMap((kind, row) =>
    kind === "heading" &&
    !scene.pins.rows.has(row) &&
    kinds[row - 1] === "line" &&
    kinds[row + 1] === "line" &&
    OR.test(facts.label(row))
      ? [row]
      : [],
  );
  const without = (step: number): string[] =>
    correctRows(
      scene,
      either.flatMap((row) => [row, row + step]),
      "ignore",
    );
  return either.slice(0, 1).map((row) => ({
    ...readingProblem("either-or", scene.grid.place(row, Math.max(0, facts.product))),
    choices: [
      choice("Both", without(0)),
      choice("Only the line above", without(1)),
      choice("Only the line below", without(-1)),
    ],
  }));
}

/** What the headings are: lots, the lines of a table of bidders, or the vendors of a table without any. */
export function sectionsOf(kinds: Kinds, facts: RowFacts, { scene, columns }: Candidate): RowsRead {
  const { pins, hints } = scene;
  const isOpen = ({ row }: Section): boolean => !pins.rows.has(row);
  const headings = sectionsIn(kinds, facts, (row) => pins.rows.has(row));
  // Of several headings in a row, the last starts the section.
  const sections = headings.filter(({ lines, row }) => lines.length > 0 || kinds[row] === "lot");
  const open = sections.filter(isOpen);
  const rows = kinds.map((kind): RowReading => ({ kind: kind === "heading" ? "ignore" : kind, name: "" }));
  if (facts.product < 0 && facts.vendor >= 0 && (open.length > 1 || scene.heads.length > 0))
    return { rows, captions: lineCaptions(open, facts), questions: [] };

  const mayNameVendors =
    open.length > 1 &&
    facts.vendor < 0 &&
    facts.moneyColumns.length > 0 &&
    columns.every(({ vendor }) => vendor === "");
  const vendors = mayNameVendors ? vendorsAmong(headings.filter(isOpen), facts, scene) : [];
  // A quote that stands among others, or was printed, is one vendor's.
  const isOneVendors = hints.hasOtherSheets || scene.grid.block.file?.isPdf;
  if (mayNameVendors && vendors.length === 0 && !isOneVendors && areRivals(open, facts))
    return { rows, captions: vendorCaptions(open, facts), questions: [askOfSections(open, facts, scene)] };

  let lot = "";
  for (const { row } of sections.filter((section) => !vendors.includes(section))) {
    const text = facts.label(row);
    // "Theatres (continued)" goes on with Theatres.
    lot = lot !== "" && text.startsWith(lot) && /^\s*[(–-]\D*$/.test(text.slice(lot.length)) ? lot : text;
    rows[row] = { kind: "lot", name: lot };
  }
  return { rows, captions: vendorCaptions(vendors, facts), questions: askOfEither(kinds, facts, scene) };
}
