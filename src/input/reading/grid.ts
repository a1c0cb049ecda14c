import { areaOfBlock, isBlank, overlap, type Area, type Block, type Cell } from "../cells/cells";
import type { DecimalMark } from "../cells/numberText";
import { figureIn } from "../cells/quantityText";
import { Table } from "../tables/table";

/** The cells of an area of a block. */
export function blockWithin(block: Block, area: Area): Block {
  const { top, left, height, width } = overlap(area, areaOfBlock(block)) ?? { ...area, height: 0, width: 0 };
  const [down, across] = [top - block.top, left - block.left];
  const cut = <Row extends readonly unknown[] | undefined>(rows: readonly Row[]): Row[] =>
    rows
      .slice(down, down + height)
      .map((row) =>
        row && (across > 0 || row.length > width) ? (row.slice(across, across + width) as unknown as Row) : row,
      );
  return { ...block, top, left, rows: cut(block.rows), formats: block.formats && cut(block.formats) };
}

/** A table with its numbers read once, for guessing. Nothing here reports a fault. */
export class Grid extends Table {
  private readonly byColumn: (Float64Array | undefined)[] = [];
  private mark: DecimalMark | undefined;

  /** NaN where a cell is no number. */
  figures(column: number): Float64Array {
    let values = this.byColumn[column];
    if (!values) {
      this.byColumn[column] = values = new Float64Array(this.height);
      for (let row = 0; row < this.height; row++) values[row] = this.figureOf(this.cell(row, column));
    }
    return values;
  }

  figure(row: number, column: number): number {
    return this.figures(column)[row] ?? NaN;
  }

  hasFigure(row: number, column: number): boolean {
    return !Number.isNaN(this.figure(row, column));
  }

  /** "" unless the cell holds words. */
  words(row: number, column: number): string {
    const cell = this.cell(row, column);
    if (typeof cell !== "string" || isBlank(cell)) return "";
    // A header must not cost the reading of its whole column.
    return Number.isNaN(this.byColumn[column]?.[row] ?? this.figureOf(cell)) ? cell : "";
  }

  isEmpty(row: number, column: number): boolean {
    return isBlank(this.cell(row, column));
  }

  private figureOf(cell: Cell): number {
    if (typeof cell !== "string") return typeof cell === "number" && Number.isFinite(cell) ? cell : NaN;
    const { ".": withPoint, ",": withComma } = figureIn(cell)?.values ?? {};
    if (withPoint === undefined || withComma === undefined || withPoint === withComma)
      return withPoint ?? withComma ?? NaN;
    return (this.mark ??= this.usualMark()) === "." ? withPoint : withComma;
  }

  private usualMark(): DecimalMark {
    let commas = 0;
    for (const row of this.block.rows)
      for (const cell of row) {
        const values = typeof cell === "string" ? figureIn(cell)?.values : undefined;
        if (values) commas += Number("," in values) - Number("." in values);
      }
    return commas === 0 ? (this.block.decimalMark ?? ".") : commas > 0 ? "," : ".";
  }
}
