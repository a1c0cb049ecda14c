import { bestBy, groupBy } from "../../method/lists";

/** Places are in points. Once a page is turned so that its text runs to the right, y grows downwards. */
export interface Letter {
  readonly text: string;
  readonly left: number;
  readonly right: number;
  /** Of its baseline. */
  readonly y: number;
  readonly size: number;
  readonly isBold: boolean;
  /** Whether a new piece of text starts with it. */
  readonly isFirst: boolean;
}

/** A ruling, or the border of a shaded box. It lies `at` one coordinate, and runs along the other. */
export interface Edge {
  readonly at: number;
  readonly from: number;
  readonly to: number;
}

/** What is printed on a page. */
export interface Ink {
  /** In the order of printing, which keeps the letters of one cell together. */
  readonly letters: readonly Letter[];
  readonly across: readonly Edge[];
  readonly down: readonly Edge[];
  /** Whether a picture or a drawing fills much of it. */
  readonly hasPicture: boolean;
}

export interface Font {
  readonly name?: string;
  readonly bold?: boolean;
  readonly fontMatrix?: readonly number[];
}

/** A page as the library lists its drawing: a code and some values for each step. */
export interface Drawing {
  readonly steps: readonly number[];
  readonly values: readonly unknown[];
  readonly codes: Readonly<Record<string, number>>;
}

type Matrix = readonly number[];
type Point = readonly [number, number];
/** The least x and y, and the greatest. */
type Box = readonly number[];
type Glyph = number | { readonly unicode: string; readonly width: number; readonly isSpace: boolean };

const SAME: Matrix = [1, 0, 0, 1, 0, 0];
const THICKEST_RULING = 3;
const SHAPES_OF_A_DRAWING = 300;
/** How many numbers follow each kind of step in a path: move, line, two kinds of curve, and close. */
const PATH_NUMBERS = [2, 2, 6, 4, 0];

function times(m: Matrix, n: Matrix): Matrix {
  const [x, y] = applied(m, n[4], n[5]);
  return [
    m[0] * n[0] + m[2] * n[1],
    m[1] * n[0] + m[3] * n[1],
    m[0] * n[2] + m[2] * n[3],
    m[1] * n[2] + m[3] * n[3],
    x,
    y,
  ];
}

function applied(m: Matrix, x: number, y: number): Point {
  return [m[0] * x + m[2] * y + m[4], m[1] * x + m[3] * y + m[5]];
}

function boxOf(points: readonly Point[]): Box {
  const box = [Infinity, Infinity, -Infinity, -Infinity];
  for (const [x, y] of points)
    box.splice(0, 4, Math.min(box[0], x), Math.min(box[1], y), Math.max(box[2], x), Math.max(box[3], y));
  return box;
}

function isInside(inner: Box, outer: Box): boolean {
  return [0, 1].every((i) => inner[i] >= outer[i] - 1 && inner[i + 2] <= outer[i + 2] + 1);
}

/** The corners of each part of a path. */
function outlinesOf(path: ArrayLike<number>, matrix: Matrix): Point[][] {
  const outlines: Point[][] = [];
  for (let at = 0; at < path.length; at += 1 + (PATH_NUMBERS[path[at]] ?? path.length)) {
    const end = at + PATH_NUMBERS[path[at]];
    if (path[at] === 0) outlines.push([]);
    const points = outlines.at(-1);
    points?.push(end === at ? points[0] : applied(matrix, path[end - 1], path[end]));
  }
  return outlines;
}

interface State {
  matrix: Matrix;
  clip: Box;
  fill: string;
  font: Font;
  size: number;
  letterSpacing: number;
  wordSpacing: number;
  stretch: number;
  leading: number;
  rise: number;
}

interface Printed {
  readonly text: string;
  readonly start: Point;
  readonly end: Point;
  /** In quarter turns. */
  readonly direction: number;
  readonly size: number;
  readonly isBold: boolean;
  readonly isFirst: boolean;
}

/** Follows the steps of a drawing, and notes where letters and straight lines land. Its methods bear the steps' names. */
class Pen {
  readonly printed: Printed[] = [];
  readonly strokes: (readonly [Point, Point])[] = [];
  shapes = 0;
  state: State;
  private readonly saved: State[] = [];
  private readonly shaded: { readonly box: Box; readonly fill: string }[] = [];
  private lineStart = SAME;
  private advance = 0;
  private isClipping = false;

  constructor(
    private readonly fonts: ReadonlyMap<string, Font>,
    private readonly page: Box,
    private readonly names: ReadonlyMap<number, string>,
  ) {
    const spacing = { letterSpacing: 0, wordSpacing: 0, stretch: 1, leading: 0, rise: 0 };
    this.state = { matrix: SAME, clip: page, fill: "#000000", font: {}, size: 0, ...spacing };
  }

  readonly steps: Readonly<Record<string, ((...values: never[]) => unknown) | undefined>> = {
    save: () => this.save(),
    restore: () => this.restore(),
    transform: (...matrix: number[]) => (this.state.matrix = times(this.state.matrix, matrix)),
    paintFormXObjectBegin: (matrix: Matrix | null) => this.save({ matrix: times(this.state.matrix, matrix ?? SAME) }),
    paintFormXObjectEnd: () => this.restore(),
    // What was typed into a form's fields is drawn like this.
    beginAnnotation: (_id: string, _box: Box, place: Matrix, matrix: Matrix) =>
      this.save({ matrix: times(place, matrix), clip: this.page, letterSpacing: 0, wordSpacing: 0, stretch: 1 }),
    endAnnotation: () => this.restore(),
    setFillRGBColor: (color: string) => (this.state.fill = color),
    setGState: (entries: [string, [string, number]][]) =>
      entries.forEach(([key, font]) => key === "Font" && this.setFont(...font)),
    setFont: (id: string, size: number) => this.setFont(id, size),
    setCharSpacing: (spacing: number) => (this.state.letterSpacing = spacing),
    setWordSpacing: (spacing: number) => (this.state.wordSpacing = spacing),
    setHScale: (percent: number) => (this.state.stretch = percent / 100),
    setLeading: (leading: number) => (this.state.leading = leading),
    setTextRise: (rise: number) => (this.state.rise = rise),
    beginText: () => this.startLine(SAME),
    setTextMatrix: (matrix: Matrix) => this.startLine(matrix),
    moveText: (x: number, y: number) => this.moveText(x, y),
    setLeadingMoveText: (x: number, y: number) => this.moveText(x, -(this.state.leading = -y)),
    nextLine: () => this.moveText(0, -this.state.leading),
    showText: (glyphs: readonly Glyph[]) => this.print(glyphs),
    clip: () => (this.isClipping = true),
    eoClip: () => (this.isClipping = true),
    constructPath: (paint: number, [path]: [ArrayLike<number> | null]) =>
      this.draw(this.names.get(paint) ?? "", outlinesOf(path ?? [], this.state.matrix)),
  };

  private save(changes: Partial<State> = {}): void {
    this.saved.push(this.state);
    this.state = { ...this.state, ...changes };
  }

  private restore(): void {
    this.state = this.saved.pop() ?? this.state;
  }

  private setFont(id: string, size: number): void {
    Object.assign(this.state, { font: this.fonts.get(id) ?? {}, size });
  }

  private startLine(matrix: Matrix): void {
    [this.lineStart, this.advance] = [matrix, 0];
  }

  private moveText(x: number, y: number): void {
    this.startLine(times(this.lineStart, [1, 0, 0, 1, x, y]));
  }

  private print(glyphs: readonly Glyph[]): void {
    const { font, size, stretch, letterSpacing, wordSpacing, rise, clip } = this.state;
    const matrix = times(this.state.matrix, this.lineStart);
    const sign = Math.sign(size * stretch);
    const turns = Math.atan2(matrix[1] * sign, matrix[0] * sign) / (Math.PI / 2);
    // A slanted text is a stamp or a watermark.
    const direction = Math.abs(turns - Math.round(turns)) < 0.1 ? (Math.round(turns) + 4) % 4 : -1;
    const [unit, height] = [font.fontMatrix?.[0] ?? 0.001, Math.abs(size) * Math.hypot(matrix[2], matrix[3])];
    const isBold = font.bold === true || /bold|black|heavy/i.test(font.name ?? "");
    // Its bullets and boxes have the codes of letters. Some programs print one for a currency sign that they lack.
    const isOrnament = /dingbats|wingdings/i.test(font.name ?? "");
    let isFirst = true;
    for (const glyph of glyphs) {
      if (typeof glyph === "number") {
        this.advance -= (glyph * size * stretch) / 1000;
        continue;
      }
      const start = applied(matrix, this.advance, rise);
      const width = glyph.width * unit * size + (glyph.isSpace ? wordSpacing : 0);
      // Wide spacing is how some programs jump to the next column, so only a little of it belongs to the letter.
      const end = applied(matrix, this.advance + (width + Math.min(letterSpacing, size / 4)) * stretch, rise);
      this.advance += (width + letterSpacing) * stretch;
      if (direction >= 0 && height > 0 && !isOrnament && isInside([...start, ...start], clip))
        this.printed.push({ text: glyph.unicode, start, end, direction, size: height, isBold, isFirst });
      isFirst = false;
    }
  }

  private draw(paint: string, outlines: readonly (readonly Point[])[]): void {
    const { clip, fill } = this.state;
    if (this.isClipping) {
      const box = boxOf(outlines.flat());
      this.state.clip = clip.map((end, i) => (i < 2 ? Math.max(end, box[i]) : Math.min(end, box[i])));
      this.isClipping = false;
    }
    if (paint === "endPath") return;
    for (const points of outlines) {
      this.shapes++;
      const box = boxOf(points);
      const [left, bottom, right, top] = box;
      const [x, y] = [(left + right) / 2, (bottom + top) / 2];
      if (top - bottom <= THICKEST_RULING)
        this.strokes.push([
          [left, y],
          [right, y],
        ]);
      else if (right - left <= THICKEST_RULING)
        this.strokes.push([
          [x, bottom],
          [x, top],
        ]);
      else if (/stroke/i.test(paint) || this.isVisibleShade(box, fill))
        points.forEach((point, i) => this.strokes.push([point, points[(i + 1) % points.length]]));
    }
  }

  /** Word shades each line of a shaded cell once more. */
  private isVisibleShade(box: Box, fill: string): boolean {
    const under = this.shaded.slice(-50).findLast((other) => isInside(box, other.box));
    this.shaded.push({ box, fill });
    return fill !== (under?.fill ?? "#ffffff");
  }
}

/** `page` is the box of the paper. */
export function inkOf({ steps, values, codes }: Drawing, fonts: ReadonlyMap<string, Font>, page: Box): Ink {
  const names = new Map(Object.entries(codes).map(([name, code]) => [code, name]));
  const pen = new Pen(fonts, page, names);
  let pictured = 0;
  steps.forEach((step, i) => {
    pen.steps[names.get(step) ?? ""]?.(...((values[i] ?? []) as never[]));
    // Of a picture that was left out, only the frame that was set up for it remains.
    const [a, b, c, d] = pen.state.matrix;
    if (step === codes.transform && (steps[i + 1] ?? codes.restore) === codes.restore)
      pictured += Math.abs(a * d - b * c);
  });

  const upright = bestBy(groupBy(pen.printed, ({ direction }) => direction).values(), ({ length }) => length) ?? [];
  const [cos, sin] = [
    [1, 0],
    [0, 1],
    [-1, 0],
    [0, -1],
  ][upright[0]?.direction ?? 0];
  const turned = ([x, y]: Point): Point => [x * cos + y * sin, x * sin - y * cos];
  const letters = upright.map(({ text, start, end, size, isBold, isFirst }): Letter => {
    const [left, y] = turned(start);
    return { text, left, right: turned(end)[0], y, size, isBold, isFirst };
  });
  const boxes = pen.strokes.map((ends) => boxOf(ends.map(turned)));
  const edges = (along: 0 | 1): Edge[] =>
    boxes
      .filter((box) => box[3 - along] - box[1 - along] < 1 && box[2 + along] - box[along] > THICKEST_RULING)
      .map((box) => ({ at: box[1 - along], from: box[along], to: box[2 + along] }));
  const hasPicture = pictured > ((page[2] - page[0]) * (page[3] - page[1])) / 4 || pen.shapes > SHAPES_OF_A_DRAWING;
  return { letters, across: edges(0), down: edges(1), hasPicture };
}
