import { indices } from "../../method/lists";
import type { Place } from "../../method/problem";
import { areaOfBlock, isBlank, type Block, type Cell, type Entry } from "../cells/cells";

/** A block, seen as it lies or turned over its diagonal, so that one reader serves tables laid down and across. */
export class Table {
  readonly height: number;
  readonly width: number;

  constructor(
    /** The input's name, for messages. */
    readonly name: string,
    readonly block: Block,
    readonly isTurned = false,
  ) {
    const { height, width } = areaOfBlock(block);
    [this.height, this.width] = isTurned ? [width, height] : [height, width];
  }

  /** As it lies first, so that it wins a tie. */
  get bothWays(): [Table, Table] {
    return [this, new Table(this.name, this.block, !this.isTurned)];
  }

  get columns(): number[] {
    return indices(this.width);
  }

  get corner(): Place {
    return this.place(0, 0);
  }

  /** The rows that hold anything, up to but not including `end`. Only the first are looked for if `most` is given. */
  rowsFrom(first: number, end = this.height, most = Infinity): number[] {
    const rows: number[] = [];
    for (let row = Math.max(0, first); row < Math.min(end, this.height) && rows.length < most; row++)
      if (!this.isEmptyRow(row)) rows.push(row);
    return rows;
  }

  isEmptyRow(row: number): boolean {
    for (let column = 0; column < this.width; column++) if (!isBlank(this.cell(row, column))) return false;
    return true;
  }

  /** A part of a table that is not turned, up to but not including `end`. */
  rowsBetween(first: number, end?: number): Table {
    const { top, rows, formats } = this.block;
    return new Table(this.name, {
      ...this.block,
      top: top + first,
      rows: rows.slice(first, end),
      formats: formats?.slice(first, end),
    });
  }

  cell(row: number, column: number): Cell {
    return (this.isTurned ? this.block.rows[column]?.[row] : this.block.rows[row]?.[column]) ?? null;
  }

  format(row: number, column: number): string | null {
    const { formats } = this.block;
    return (this.isTurned ? formats?.[column]?.[row] : formats?.[row]?.[column]) ?? null;
  }

  place(row: number, column: number): Place {
    const { sheet, top, left } = this.block;
    return this.isTurned
      ? { sheet, row: top + column, column: left + row }
      : { sheet, row: top + row, column: left + column };
  }

  entry(row: number, column: number): Entry {
    return { cell: this.cell(row, column), place: this.place(row, column), format: this.format(row, column) };
  }

  /** A note merged across the table shows one text in every column. */
  isBanner(row: number): boolean {
    const text = this.cell(row, 0);
    return (
      typeof text === "string" &&
      this.cell(row, 1) === text &&
      /\p{L}/u.test(text) &&
      this.columns.every((column) => this.cell(row, column) === text)
    );
  }

  *cellsAt(rows: readonly number[], columns: readonly number[]): Generator<Cell> {
    for (const row of rows) for (const column of columns) yield this.cell(row, column);
  }
}
