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

async function appendSetting(
  context: Excel.RequestContext,
  name: SettingName,
  value: Edit["value"],
  next: NonNullable<SettingsRead["nextRow"]>,
): Promise<void> {
  const source = (await locate(context)).found.find(({ input }) => input === "Settings");
  const area = source?.wholeArea;
  const mustGrow = area !== undefined && !contains(area, next.value);
  const isTaken = (await contentsOf(context, [next.name, next.value])).some((content) => content !== "");
  if (isTaken || (mustGrow && !source?.item && next.isAcross))
    throw new Refusal(`Settings has no room for ${name}. Add it to that table in the sheet.`);
  if (mustGrow && source?.item) {
    const grown = {
      ...area,
      height: Math.max(area.height, next.value.row - area.top + 1),
      width: Math.max(area.width, next.value.column - area.left + 1),
    };
    source.item.formula = `=${quotedSheet(area.sheet)}!${referenceTo(grown)}`;
  } else if (mustGrow && source) context.workbook.tables.getItem(source.name).rows.add();
  await editCells(context, [
    { place: next.name, value: name },
    { place: next.value, value },
  ]);
}

/** Writes a setting to its cell, adding its row, or the Settings sheet, if there is none. */
export async function editSetting(
  context: Excel.RequestContext,
  name: SettingName,
  value: Edit["value"],
  { cells, nextRow }: SettingsRead,
): Promise<void> {
  const place = cells[name];
  if (place) return editCells(context, [{ place, value }]);
  if (nextRow) return appendSetting(context, name, value, nextRow);
  const { found, broken, sheets } = await locate(context);
  if (broken.includes("Settings") || found.some(({ input }) => input === "Settings")) {
    throw new Refusal(
      "Settings is empty or cannot be read. Give it the headers Setting and Value, or remove its name.",
    );
  }
  // One name would end the reading of all inputs by their sheets' names.
  const isReadBySheets = found.some(({ kind }) => kind === "sheet");
  const starter: Starter = (options) => ({
    ...bookOf([settingsSheet({ [name]: value })], options),
    ...(isReadBySheets && { names: [] }),
  });
  await addBook(context, starter, sheets);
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
