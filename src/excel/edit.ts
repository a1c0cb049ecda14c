import { contains } from "../input/cells/cells";
import type { InputName } from "../input/inputNames";
import type { SettingName } from "../input/terms/settingRows";
import type { SettingsRead } from "../input/terms/settings";
import { addressOf, quotedSheet, type Place } from "../method/problem";

import { referenceTo, referenceToColumns } from "../report/references";
import { bookOf } from "../starter/inputSheet";
import { settingsSheet } from "../starter/settingsSheet";
import { asTyped } from "./drawCells";
import { Refusal } from "./failures";
import { cellAt } from "./ranges";
import { locate } from "./sources";
import { addBook, type Starter } from "./starter";

export interface Edit {
  readonly place: Place;
  readonly value: string | number | null;
}

export async function selectCell(context: Excel.RequestContext, place: Place): Promise<void> {
  const sheet = context.workbook.worksheets.getItem(place.sheet);
  sheet.visibility = "Visible";
  sheet.activate();
  cellAt(context, place).select();
  await context.sync();
}

async function contentsOf(context: Excel.RequestContext, places: readonly Place[]): Promise<string[]> {
  const cells = places.map((place) => cellAt(context, place).load("formulas"));
  await context.sync();
  return cells.map(({ formulas }) => String(formulas[0][0]));
}

/** Writes what the user set in the pane, but never over a formula. */
export async function editCells(context: Excel.RequestContext, edits: readonly Edit[]): Promise<void> {
  const formula = (
    await contentsOf(
      context,
      edits.map(({ place }) => place),
    )
  ).findIndex((content) => content.startsWith("="));
  if (formula >= 0)
    throw new Refusal(
      `${addressOf(edits[formula].place)} holds a formula, which would be lost. Change it in the sheet.`,
    );
  for (const { place, value } of edits) cellAt(context, place).values = [[asTyped(value)]];
  await context.sync();
}

/** Writes to empty cells next to an input's own, and makes its name or its table take them in. */
export async function appendCells(
  context: Excel.RequestContext,
  input: InputName,
  edits: readonly Edit[],
): Promise<void> {
  const places = edits.map(({ place }) => place);
  const source = (await locate(context)).found.find((other) => other.input === input);
  const area = source?.wholeArea;
  const mustGrow = area !== undefined && places.some((place) => !contains(area, place));
  const isBeside = area !== undefined && places.some(({ column }) => column >= area.left + area.width);
  const isTaken = (await contentsOf(context, places)).some((content) => content !== "");
  if (isTaken || (isBeside && !source?.item))
    throw new Refusal(`${input} has no room for ${edits[0].value}. Add it to that table in the sheet.`);
  if (mustGrow && source?.item) {
    const grown = {
      ...area,
      height: Math.max(area.height, ...places.map(({ row }) => row - area.top + 1)),
      width: Math.max(area.width, ...places.map(({ column }) => column - area.left + 1)),
    };
    source.item.formula = `=${quotedSheet(area.sheet)}!${referenceTo(grown)}`;
  } else if (mustGrow && source) context.workbook.tables.getItem(source.name).rows.add();
  await editCells(context, edits);
}

/** Adds inputs to the tender, each on a sheet of its own. */
export async function addInputs(context: Excel.RequestContext, starter: Starter): Promise<void> {
  const { found, broken, sheets } = await locate(context);
  const present: string[] = [...broken, ...found.map(({ input }) => input)];
  const taken = starter({}).names.find(({ name }) => present.includes(name));
  if (taken) throw new Refusal(`${taken.name} is empty or cannot be read. Give it its headers, or remove it.`);
  // One name would end the reading of all inputs by their sheets' names.
  const isReadBySheets = found.some(({ kind }) => kind === "sheet");
  await addBook(context, (options) => ({ ...starter(options), ...(isReadBySheets && { names: [] }) }), sheets);
}

/** Writes a setting to its cell, adding its row, or the Settings sheet, if there is none. */
export function editSetting(
  context: Excel.RequestContext,
  name: SettingName,
  value: Edit["value"],
  { cells, nextRow }: SettingsRead,
): Promise<void> {
  const place = cells[name];
  if (place) return editCells(context, [{ place, value }]);
  if (!nextRow) return addInputs(context, (options) => bookOf([settingsSheet({ [name]: value }, [])], options));
  return appendCells(context, "Settings", [
    { place: nextRow.name, value: name },
    { place: nextRow.value, value },
  ]);
}

const SPARE_COLUMNS = 20;

/** Makes the selected cells an input. */
export async function nameSelection(context: Excel.RequestContext, input: InputName): Promise<string> {
  const { found, broken } = await locate(context);
  const selection = context.workbook.getSelectedRange().load("address,rowCount,columnCount");
  await context.sync();
  const existing = found.find((source) => source.input === input && source.kind !== "sheet");
  if (existing || broken.includes(input)) {
    throw new Refusal(
      `The name ${existing?.name ?? input} is already in use. To point it at other cells, change it in Formulas > Name Manager.`,
    );
  }
  if (selection.rowCount < 2 || selection.columnCount < 2)
    throw new Refusal("Select the whole table first, with its header.");
  const { names } = context.workbook;
  // Once there is a name, sheets no longer count as inputs, so those that did get names too.
  for (const { kind, input: name, area } of found) {
    if (kind === "sheet" && name !== input)
      names.add(name, `=${referenceToColumns({ name, sheet: area.sheet, columns: area.width + SPARE_COLUMNS })}`);
  }
  names.add(input, selection);
  await context.sync();
  return selection.address;
}
