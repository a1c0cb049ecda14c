import { reviseCorrections } from "../../excel/corrections";
import { freeSheetName } from "../../excel/ranges";
import type { Edit, Snapshot, Starter } from "../../excel/workbook";
import { areaOfBlock, contains, type Block } from "../../input/cells/cells";
import type { Revision } from "../../input/corrections/changes";
import { correctionListIn } from "../../input/corrections/list";
import type { InputName } from "../../input/inputNames";
import type { Inputs } from "../../input/locate";
import type { SettingName } from "../../input/terms/settingRows";
import type { Overrides } from "../../input/terms/settings";
import { isFormula, type Book, type Sheet } from "../../report/sheets/sheet";
import { correctionsSheet } from "../../starter/additions";
import { bookOf } from "../../starter/inputSheet";
import type { GivenFile } from "../../xlsx/open";
import { Lane } from "../worker/lane";
import type { Host } from "./editing";

function withCell(block: Block, { place, value }: Edit): Block {
  const rows = [...block.rows];
  const [row, column] = [place.row - block.top, place.column - block.left];
  while (rows.length <= row) rows.push([]);
  const length = Math.max(rows[row].length, column + 1);
  rows[row] = Array.from({ length }, (_, j) => (j === column ? value : (rows[row][j] ?? null)));
  return { ...block, rows };
}

function blockOf({ name, rows }: Sheet): Block {
  const values = rows.map(({ cells }) => cells.map((cell) => (isFormula(cell) ? null : cell)));
  return { sheet: name, top: 0, left: 0, rows: values };
}

/** A workbook that was opened in a browser. The file is never changed, so edits last only as long as the page. */
export class FileHost implements Host {
  name = "";
  overrides: Overrides = {};
  private inputs: Inputs = { blocks: {} };
  private given: readonly GivenFile[] = [];
  /** The inputs that were added or changed on the page. */
  private edited: Inputs["blocks"] = {};
  private readonly lane = new Lane();

  /** Of the files that are open. */
  get names(): string[] {
    return this.given.map(({ name }) => name);
  }

  close(): void {
    [this.name, this.inputs, this.overrides, this.given, this.edited] = ["", { blocks: {} }, {}, [], {}];
  }

  /** Several files are read as one workbook, which is called after the first. */
  async open(files: readonly GivenFile[]): Promise<void> {
    [this.inputs, this.name, this.given] = [await this.inputsIn(files), files[0].name, files];
  }

  /** Reads further files with those that are open. What was set on the page stays. */
  async add(more: readonly GivenFile[]): Promise<void> {
    const given = [...this.given, ...more];
    const fresh = await this.inputsIn(given);
    [this.inputs, this.given] = [{ ...fresh, blocks: { ...fresh.blocks, ...this.edited } }, given];
  }

  /** For a file that is made from this one. */
  nameFor(what: "results" | "corrections"): string {
    return this.name.replace(/(\.\w{3,4})?$/, `-${what}.xlsx`);
  }

  /** With what they are recognised by, so that they follow their cells in a later copy of the file. */
  fileOfCorrections(): Promise<Uint8Array> {
    const listed = correctionListIn(this.inputs.blocks.Corrections)?.rows ?? [];
    const rows = listed.map(({ where, is, name, anchor }) => [where, is, name || null, anchor || null]);
    return this.fileOf(bookOf([correctionsSheet(rows)], {}));
  }

  /** They take the place of those that are there. */
  async loadCorrections(file: GivenFile): Promise<void> {
    const { Corrections } = (await this.inputsIn([file])).blocks;
    if (!Corrections || !correctionListIn(Corrections)) throw new Error(`${file.name} holds no corrections.`);
    const sheet = this.inputs.blocks.Corrections?.sheet ?? this.freeName(Corrections.sheet);
    this.put([["Corrections", { ...Corrections, sheet }]]);
  }

  fileOf(book: Book): Promise<Uint8Array> {
    return this.lane.run((jobs) => jobs.writeFile(book));
  }

  read(): Promise<Snapshot> {
    return Promise.resolve({ inputs: this.inputs, resultsStamp: null, hasRecord: false });
  }

  /** The results wait in the session until the user downloads them. */
  writeResults(): Promise<string[]> {
    return Promise.resolve([]);
  }

  editSetting(name: SettingName, value: string | number | null): Promise<void> {
    this.overrides = { ...this.overrides, [name]: value };
    return Promise.resolve();
  }

  correct(revision: Revision): Promise<void> {
    return reviseCorrections(this, this.inputs, revision);
  }

  /** Two inputs may share cells, as criteria and preferences do. */
  editCells(edits: readonly Edit[]): Promise<void> {
    for (const edit of edits) {
      const holders = Object.entries(this.inputs.blocks).filter(([, block]) =>
        contains(areaOfBlock(block), edit.place),
      );
      this.put(holders.map(([name, block]) => [name, withCell(block, edit)]));
    }
    return Promise.resolve();
  }

  appendCells(input: InputName, edits: readonly Edit[]): Promise<void> {
    this.put([[input, edits.reduce(withCell, this.inputs.blocks[input] as Block)]]);
    return Promise.resolve();
  }

  addInputs(starter: Starter): Promise<void> {
    const { sheets, names } = starter({ sheetName: (title) => this.freeName(title) });
    this.put(names.map(({ name, sheet }) => [name, blockOf(sheets.find((own) => own.name === sheet) as Sheet)]));
    return Promise.resolve();
  }

  private async inputsIn(files: readonly GivenFile[]): Promise<Inputs> {
    const inputs = await this.lane.run((jobs) => jobs.readFiles(files));
    if (Array.isArray(inputs)) throw new Error(inputs.map(({ message }) => message).join(" "));
    return inputs;
  }

  private freeName(title: string): string {
    return freeSheetName(
      title,
      [...Object.values(this.inputs.blocks), ...(this.inputs.sheets ?? [])].map(({ sheet }) => sheet),
    );
  }

  private put(blocks: readonly [string, Block][]): void {
    this.edited = { ...this.edited, ...Object.fromEntries(blocks) };
    this.inputs = { ...this.inputs, blocks: { ...this.inputs.blocks, ...this.edited } };
  }
}
