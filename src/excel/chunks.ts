import type { Area } from "../input/cells/cells";
import { codeOf } from "./failures";
import { rangeAt } from "./ranges";

// Excel on the web takes at most 5 MB in a request or a reply.
const CELLS_PER_READ = 50_000;
const BYTES_PER_WRITE = 2_000_000;

interface Piece {
  readonly index: number;
  readonly area: Area;
}

/** The next rows to read, from as many areas as fit. */
function nextPieces(areas: readonly Area[], rowsRead: readonly number[], cells: number): Piece[] {
  const pieces: Piece[] = [];
  let room = cells;
  areas.forEach((area, index) => {
    const height = Math.min(
      area.height - rowsRead[index],
      Math.max(pieces.length === 0 ? 1 : 0, Math.floor(room / area.width)),
    );
    if (height <= 0) return;
    pieces.push({ index, area: { ...area, top: area.top + rowsRead[index], height } });
    room -= height * area.width;
  });
  return pieces;
}

/** Loads properties of whole areas in few round trips, and returns each area's rows as `rowsOf` makes them. */
export async function readInChunks<T>(
  context: Excel.RequestContext,
  areas: readonly Area[],
  properties: string[],
  rowsOf: (range: Excel.Range) => T[][],
): Promise<T[][][]> {
  const rows = areas.map((): T[][] => []);
  const readNext = async (cells: number): Promise<T[][][]> => {
    const pieces = nextPieces(
      areas,
      rows.map(({ length }) => length),
      cells,
    );
    if (pieces.length === 0) return rows;
    const ranges = pieces.map(({ area }) => rangeAt(context, area).load(properties));
    try {
      await context.sync();
    } catch (error) {
      // Long texts make a chunk larger than its number of cells suggests.
      if (codeOf(error) === "ResponsePayloadSizeLimitExceeded" && cells > 1) return readNext(Math.floor(cells / 4));
      throw error;
    }
    pieces.forEach(({ index }, i) => rowsOf(ranges[i]).forEach((row) => rows[index].push(row)));
    return readNext(cells);
  };
  return readNext(CELLS_PER_READ);
}

/** Sends queued writes whenever the next would make the request too large. */
export class WriteBudget {
  static readonly MAX_BYTES = BYTES_PER_WRITE / 2;
  private bytes = 0;

  constructor(private readonly context: Excel.RequestContext) {}

  /** Call it before queueing that many bytes. */
  async reserve(bytes: number): Promise<void> {
    if (this.bytes + bytes > BYTES_PER_WRITE) {
      await this.context.sync();
      this.bytes = 0;
    }
    this.bytes += bytes;
  }
}
