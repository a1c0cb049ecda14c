import { isUnit } from "../../cells/units";
import { isUnitLabel } from "../../tables/headers";
import { bestBy, distinct, groupBy, sum } from "../../../method/lists";
import { isOdd, type Cell, type Entry } from "../../cells/cells";
import { keyOf, textOf } from "../../cells/names";
import { firmIn, isPlaceholder, looksLikeContact, looksLikeFirm } from "../../lexicon/firms";
import { means, senseOf, type Meaning } from "../../lexicon/senses";
import { isHinted, isMeant, type Column, type Said, type Scene } from "./columns";

/** A column in a group, with what its header says once the group's name is taken out. */
export interface Member extends Said {
  readonly column: Column;
  readonly field: string;
}

/** The columns of one vendor, of the baseline or of the buyer's working. Or a column on its own. */
export interface Group {
  /** The cell that names it. */
  readonly head: Entry | null;
  /** "" if nothing does. */
  readonly name: string;
  readonly members: readonly Member[];
  /** Whether its columns' own headers name it. */
  readonly isLone: boolean;
}

export function holds({ members }: Group, wanted: Column): boolean {
  return members.some(({ column }) => column === wanted);
}

export function memberOf(column: Column): Member {
  return { column, field: column.text, sense: column.sense, hint: column.hint };
}

/** All columns are one vendor's, as in its own quote or in a long table. */
export function asOne(columns: readonly Column[]): Group[] {
  return [{ head: null, name: "", members: columns.map(memberOf), isLone: false }];
}

/** The word over a column's header, which may stand only over the first of several. */
function captionOver({ index, row }: Column, { grid, header, columns, say }: Scene): string {
  const above = header.findLast((own) => own < row);
  if (above === undefined) return "";
  for (let at = index; (columns[at]?.row === row && columns[at]?.words === 0) || columns[at]?.isNumeric; at--) {
    const text = textOf(grid.words(above, at));
    const { sense, hint } = say(text);
    if (text !== "") return sense || isHinted({ sense, hint }, "price", "total") ? text : "";
  }
  return "";
}

const FIELDS: readonly Meaning[] = [
  "price",
  "total",
  "amount",
  "quantity",
  "stock",
  "brand",
  "unit",
  "discount",
  "freight",
  "tax",
  "aside",
  "later year",
  "min order",
  "units per pack",
  "pack size",
  "currency",
  "status",
  "performance",
];

/** A longer text is prose, and trying each way to part it would take seconds. */
const LONGEST_HEADER = 150;

/** A header parted into a name and a field. */
interface Split {
  readonly name: string;
  readonly field: string;
  readonly isNameFirst: boolean;
}

/** The ways to part "Acme - unit price" or "Price (Acme)". After a dash, the field may be any word. */
function splitsOf({ text }: Column, scene: Scene): Split[] {
  const tidy = (part: string): string => part.replace(/^[\s:,(/–-]+|[\s:,(/–-]+$/g, "").replace(/^([^(]*)\)$/, "$1");
  const isField = (field: string): boolean => field.length > 2 && isMeant(scene.say(field), ...FIELDS);
  const isName = (name: string): boolean =>
    name !== "" && !means(name, "price", "total", "amount", "unit", "quantity") && !isUnitLabel(name) && !isUnit(name);
  return [...text.matchAll(/[\s:(/–-]+/g)].flatMap(({ index, 0: gap }) => {
    const [head, tail] = [tidy(text.slice(0, index)), tidy(text.slice(index))];
    const isDashed =
      /^\s[-–]\s$/.test(gap) &&
      !scene.say(tail).hint &&
      !looksLikeFirm(tail) &&
      scene.columns.filter((other) => other.text.endsWith(gap + tail)).length > 1;
    return [
      ...(isName(head) && (isField(tail) || isDashed) ? [{ name: head, field: tail, isNameFirst: true }] : []),
      ...(isName(tail) && isField(head) ? [{ name: tail, field: head, isNameFirst: false }] : []),
    ];
  });
}

/** "Price Brothers" is one name, unless the field or the name stands elsewhere too. The split that most others share counts. */
function usualSplit(column: Column, splits: ReadonlyMap<Column, readonly Split[]>): Split | undefined {
  const own = splits.get(column) ?? [];
  const others = own.length > 0 ? [...splits].filter(([other]) => keyOf(other.text) !== keyOf(column.text)) : [];
  const supportOf = ({ name, field, isNameFirst }: Split): number =>
    sum(
      others.map(([{ text }, theirs]) => {
        const sharing = theirs.filter(
          (other) => keyOf(other.field) === keyOf(field) || keyOf(other.name) === keyOf(name),
        );
        return keyOf(text) === keyOf(name) || sharing.some((other) => other.isNameFirst === isNameFirst)
          ? 1
          : sharing.length > 0
            ? 0.1
            : 0;
      }),
    );
  return bestBy(
    own.filter((split) => supportOf(split) > 0),
    (split) => Math.min(2, supportOf(split)) + split.field.length / 1000,
  );
}

/** Each header is a name, or holds one. Columns with one name are one group. */
export function byHeadings(columns: readonly Column[], scene: Scene): Group[] {
  // What stands in brackets is no name if the same header comes again.
  const mayHoldName = ({ sense, text, index }: Column): boolean =>
    text.length <= LONGEST_HEADER &&
    (!sense || (text.includes("(") && scene.columns.every((other) => other.index === index || other.text !== text)));
  const splits = new Map(columns.map((column) => [column, mayHoldName(column) ? splitsOf(column, scene) : []]));
  const named = columns.map((column) => {
    const split = usualSplit(column, splits);
    const caption = split?.field ?? captionOver(column, scene);
    const field = isPlaceholder(caption) && !means(caption, "price") ? "" : caption;
    return { name: firmIn(split?.name ?? column.heading.cell), member: { column, field, ...scene.say(field) } };
  });
  const isName = ({ name, member }: (typeof named)[number]): boolean =>
    name !== "" && !(member.column.sense && member.field === "");
  return [...groupBy(named, (own) => (isName(own) ? keyOf(own.name) : own.member.column.index)).values()].map(
    (same) => ({
      head: same[0]?.member.column.heading ?? null,
      name: same[0]?.name ?? "",
      members: same.map(({ member }) => member),
      isLone: true,
    }),
  );
}

/** How well a text does as a vendor's name. */
function asName(cell: Cell, scene: Scene): number {
  const text = typeof cell === "string" ? cell : "";
  if (!/[\p{L}]/u.test(text)) return -9;
  if (scene.hints.vendors.has(keyOf(firmIn(text))) || looksLikeFirm(firmIn(text))) return 3;
  if (isPlaceholder(text)) return -0.5;
  if (means(text, "baseline", "baseline total")) return 2;
  return senseOf(text) ? -1 : looksLikeContact(text.split("\n")[0] ?? "") ? -3 : 1;
}

/** Names each block by the row of the header that names the blocks best, and else by another. */
function named(blocks: readonly (readonly Column[])[], scene: Scene): Group[] {
  const { grid, header } = scene;
  const textAt = (row: number, block: readonly Column[]): Entry | undefined =>
    block
      .filter((column) => column.row > row || (column.row < 0 && row < scene.anchor))
      .map(({ index }) => grid.entry(row, index))
      .find(({ cell }) => textOf(cell) !== "" && !isOdd(cell));
  const first = blocks[0]?.[0]?.index ?? 0;
  const rows = header
    .map((row) => {
      const texts = blocks
        .map((block) => textAt(row, block)?.cell)
        .map((cell) => (typeof cell === "string" ? cell : ""));
      const labels = grid.columns.slice(0, first).map((column) => grid.words(row, column));
      const label = labels.some((text) => means(text, "vendor"))
        ? 1
        : labels.some((text) => means(text, "aside"))
          ? -3
          : 0;
      const own = distinct(texts.filter((text) => text !== "" && !labels.includes(text)));
      // One word over all the blocks is a caption.
      const isCaption = own.length === 1 && texts.filter(Boolean).length > 1;
      return {
        row,
        score: isCaption || own.length === 0 ? -Infinity : sum(own.map((text) => asName(text, scene) + label)),
      };
    })
    .filter(({ score }) => score > -Infinity)
    .sort((a, b) => b.score - a.score);
  return blocks.map((block): Group => {
    const heads = rows.flatMap(({ row }) => textAt(row, block) ?? []);
    const head =
      heads.find(
        ({ cell }) => asName(cell, scene) > 0 || (isMeant(scene.say(textOf(cell)), "working") && heads.length === 1),
      ) ?? bestBy(heads, ({ cell }) => asName(cell, scene));
    const isName = head && (asName(head.cell, scene) > -3 || typeof head.cell === "number");
    return {
      head: isName ? head : null,
      name: isName ? firmIn(head.cell) : "",
      members: block.map(memberOf),
      isLone: false,
    };
  });
}

function withLoneColumns(blocks: readonly (readonly Column[])[], columns: readonly Column[], scene: Scene): Group[] {
  const taken = new Set(blocks.flat());
  const groups = [
    ...named(blocks, scene),
    ...byHeadings(
      columns.filter((column) => !taken.has(column)),
      scene,
    ),
  ];
  return groups.sort((a, b) => (a.members[0]?.column.index ?? 0) - (b.members[0]?.column.index ?? 0));
}

/** Each word in a row of the header starts a block, which runs up to the next. */
function underRow(row: number, columns: readonly Column[], scene: Scene): Column[][] {
  const { grid } = scene;
  const blocks: Column[][] = [];
  let open: Column[] | null = null;
  for (const column of columns) {
    const [text, before] = [textOf(grid.cell(row, column.index)), textOf(grid.cell(row, column.index - 1))];
    const isRepeated = columns.some((other) => other !== column && keyOf(other.text) === keyOf(column.text));
    const isOwn =
      isRepeated ||
      (column.sense !== null && !isMeant(column, "working", "baseline", "baseline total") && blocks.length === 1);
    if (column.row >= 0 && column.row <= row) open = null;
    else if (text !== "" && text !== before) blocks.push((open = [column]));
    else if (
      open &&
      open.at(-1)?.index === column.index - 1 &&
      (text !== "" || (isOwn && !open.some(({ text: own }) => own === column.text && own !== "")))
    )
      open.push(column);
    else open = null;
  }
  return blocks;
}

/** A block ends where one of its headers comes again. */
function byRepeats(columns: readonly Column[], keyIn: (column: Column) => string): Column[][] {
  const counts = groupBy(columns, keyIn);
  const blocks: Column[][] = [];
  for (const column of columns) {
    const [key, open] = [keyIn(column), blocks.at(-1)];
    if (key === "" ? !open || column.figures === 0 : (counts.get(key)?.length ?? 0) < 2) continue;
    if (!open || (key !== "" && open.some((other) => keyIn(other) === key))) blocks.push([column]);
    else open.push(column);
  }
  return blocks;
}

/** What tells "Quote 2" or "Quote B" from the quote beside it. */
export const COUNTER = /\s*#?\d\d?$|\s[A-F]$/;

/** The ways in which the columns could fall into groups. */
export function groupingsOf(columns: readonly Column[], scene: Scene): Group[][] {
  const unnumbered = (column: Column): string =>
    keyOf(isMeant(column, "later year") ? column.text : column.text.replace(COUNTER, ""));
  const cuts = [
    ...scene.header
      .slice(0, -1)
      .toReversed()
      .map((row) => underRow(row, columns, scene)),
    byRepeats(columns, ({ text }) => keyOf(text)),
    byRepeats(columns, unnumbered),
  ].filter((blocks) => blocks.some((block) => block.some(({ isNumeric }) => isNumeric)));
  const unique = new Map(
    cuts.map((blocks) => [blocks.map((block) => block.map(({ index }) => index).join()).join(" "), blocks]),
  );
  return [
    asOne(columns),
    ...[...unique.values()].map((blocks) => withLoneColumns(blocks, columns, scene)),
    byHeadings(columns, scene),
  ];
}
