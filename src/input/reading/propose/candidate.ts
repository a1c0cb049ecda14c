import { bestBy, groupBy, mean } from "../../../method/lists";
import { columnLetters, type Problem } from "../../../method/problem";
import { keyOf } from "../../cells/names";
import { looksLikeFirm } from "../../lexicon/firms";
import { weighGrouping, withTotalsJoined } from "../evidence/grouping";
import { likeness } from "../evidence/likeness";
import { Extensions } from "../evidence/totals";
import type { ColumnReading } from "../reading";
import { isMoney } from "../roles";
import { assignRoles, type Parties } from "./assign";
import { isMeant, type Column, type Scene } from "./columns";
import { bidOf, sumsUnder, type Bid, type Setting } from "./fields";
import { asOne, COUNTER, groupingsOf, memberOf, type Group } from "./groups";
import { outlinesOf, shareOf, type Outline } from "./outlines";
import { ownersOf, questionsOfOwners, type Verdict } from "./owners";
import { questionsOfUnread } from "./unread";

/** One whole way to read a table's columns. */
export interface Candidate extends Setting {
  readonly columns: readonly ColumnReading[];
  /** The groups that are vendors'. */
  readonly bids: readonly Bid[];
  /** A word over the prices of a table that has only one vendor's. It may be that vendor's name. */
  readonly caption: string;
  readonly questions: readonly Problem[];
  readonly score: number;
}

/** Columns that a correction gives to a vendor are that vendor's, and take their unnamed neighbours along. */
function withGivenNames(groups: readonly Group[]): Group[] {
  const parted = groups.flatMap((group) => {
    const given = group.members.filter(({ column }) => column.pin?.name);
    const name = (
      given.find(({ column }) => column.pin && isMoney(column.pin.is)) ??
      (given.length === group.members.length ? given[0] : undefined)
    )?.column.pin?.name;
    return [...groupBy(group.members, ({ column }) => column.pin?.name || name)].map(([own, members]) => ({
      ...group,
      name: own ?? group.name,
      members,
    }));
  });
  const isGiven = ({ name }: Group): boolean =>
    parted.some((other) => keyOf(other.name) === keyOf(name) && other.members.some(({ column }) => column.pin?.name));
  return [...groupBy(parted, (group) => (isGiven(group) ? keyOf(group.name) : group)).values()].flatMap(
    ([first, ...rest]) => (first ? [{ ...first, members: [first, ...rest].flatMap(({ members }) => members) }] : []),
  );
}

function bestGrouping(rest: readonly Column[], isOwn: boolean, setting: Setting): Group[] {
  const { scene, outline, extensions } = setting;
  if (outline.vendor || isOwn) return asOne(rest);
  const groupings = groupingsOf(rest, scene)
    .slice(scene.hints.holdsPrices ? 1 : 0)
    .map((groups) => withTotalsJoined(groups, extensions));
  return withGivenNames(bestBy(groupings, (groups) => weighGrouping({ ...setting, groups })) ?? []);
}

/** Two blocks without a name, or with one, must still be told apart. */
function namesOf(groups: readonly Group[]): Map<Group, string> {
  const names = new Map<Group, string>();
  for (const group of groups) {
    const first = group.members.find(({ column }) => column.isNumeric) ?? group.members[0];
    const place = first?.column.heading.place;
    const letter = columnLetters(place?.column ?? 0);
    const numbered = group.members.find(({ field }) => COUNTER.test(field))?.field;
    const own = group.name || (groups.length > 1 ? (numbered ?? `Column ${letter}`) : "");
    names.set(group, [...names.values()].some((other) => keyOf(other) === keyOf(own)) ? `${own} (${letter})` : own);
  }
  return names;
}

/** What speaks for a whole candidate beyond its outline, the strongest first. */
function scoreOf(vendors: readonly Bid[], columns: readonly ColumnReading[], setting: Setting): number {
  const { scene, outline } = setting;
  const [first, second] = vendors;
  // Any figure times 1 is its own total, so a column of ones is the quantity and no price.
  const isOfOnes = outline.quantity !== null && outline.lines.every((row) => first?.price?.values[row] === 1);
  const arithmetic = isOfOnes
    ? -6
    : (vendors.some(({ isProved }) => isProved) ? 4 : 0) +
      (first?.price && !setting.extensions.isTrivial && sumsUnder(first.price, setting).isExtended ? 5 : 0);
  const rivalry =
    first && second
      ? 2 * mean(vendors.slice(1, 5).map(({ prices }) => likeness(first.prices ?? [], prices ?? [], outline.lines)))
      : 0;
  const firms = second ? 2 * shareOf(vendors, ({ group }) => looksLikeFirm(group.name)) : 0;
  const unexplained = scene.columns.filter(
    (column) => column.isNumeric && !column.sense && !column.pin && columns[column.index]?.role === "ignore",
  ).length;
  const isPriced = vendors.length > 0 || columns.some(({ role }) => isMoney(role));
  return outline.score + arithmetic + rivalry + firms + (isPriced ? 1 : 0) - 0.4 * Math.min(4, unexplained);
}

/** The columns that the outline leaves. Where each block has a quantity, the first block's is one of them. */
function restOf({ scene: { grid, header, columns }, outline: { product, quantity, vendor } }: Setting): Column[] {
  const startsBlock = ({ row: own, index }: Column): boolean =>
    header.some((row) => row < own && grid.words(row, index) && grid.cell(row, index) !== grid.cell(row, index - 1));
  const isInBlock =
    quantity &&
    !vendor &&
    !quantity.pin &&
    startsBlock(quantity) &&
    columns.some((other) => other !== quantity && other.text === quantity.text);
  const taken = [product, vendor, isInBlock ? null : quantity];
  return columns.filter(
    (column) => !taken.includes(column) && (column.figures + column.words > 0 || column.text !== "" || column.pin),
  );
}

function isIdle({ group, price }: Bid, { hints, say }: Scene): boolean {
  return (
    group.name !== "" &&
    !say(group.name).sense &&
    group.members.every(({ column }) => column.figures + column.words === 0) &&
    (price !== null || hints.holdsPrices === true || looksLikeFirm(group.name))
  );
}

/** Over the only prices of a table, a word may be a mere caption. */
function isSurelyNamed({ group }: Bid, { hints }: Scene): boolean {
  return (
    group.members.some(({ column }) => column.pin?.name) ||
    hints.holdsPrices === true ||
    looksLikeFirm(group.name) ||
    hints.vendors.has(keyOf(group.name))
  );
}

function partiesOf(groups: readonly Group[], setting: Setting): Parties & { readonly caption: string } {
  const { scene } = setting;
  const names = namesOf(groups);
  const shared = groups
    .filter(({ isLone, members }) => isLone && members.length === 1)
    .flatMap(({ members }) => members.map(({ column }) => memberOf(column)))
    .filter((member) => isMeant(member, "times", "tax", "discount", "units per pack", "pack size"));
  const bids = groups.map((group) => bidOf(group, names.get(group) ?? "", shared, setting));
  const isSingle = groups.length === 1 && groups[0]?.name === "";
  const verdicts = isSingle
    ? new Map<Bid, Verdict>(
        bids.filter(({ price, total }) => price ?? total).map((bid) => [bid, { owner: "vendor", margin: 9 }]),
      )
    : ownersOf(bids, setting);
  const vendors = bids.filter((bid) => verdicts.get(bid)?.owner === "vendor");
  const idle = bids.filter((bid) => !verdicts.has(bid) && isIdle(bid, scene));
  const [only] = vendors.length === 1 ? vendors : [];
  const isCaption = only && !isSingle && idle.length === 0 && !isSurelyNamed(only, scene);
  const overPrice = isSingle && only?.price && !only.price.hint ? only.price.text : "";
  return {
    ...setting,
    bids,
    verdicts,
    vendors,
    idle,
    isSingle,
    nameOf: ({ group }) => (isCaption ? "" : (names.get(group) ?? "")),
    caption: isCaption ? only.group.name : overPrice,
  };
}

/** `isOwn` says that a correction gives the whole table to one vendor. */
function candidateOf(outline: Outline, scene: Scene, isOwn: boolean): Candidate {
  const setting: Setting = { scene, outline, extensions: new Extensions(outline) };
  const groups = bestGrouping(restOf(setting), isOwn, setting);
  const parties = partiesOf(groups, setting);
  const { vendors, verdicts, isSingle, nameOf, caption } = parties;
  const columns = assignRoles(parties);
  const questions = [
    ...vendors.flatMap((bid) => bid.questions),
    ...(isSingle ? [] : questionsOfOwners(verdicts, nameOf, setting)),
    ...questionsOfUnread(columns, parties),
  ];
  // A long table has room for only one price in a row.
  const crowding = outline.vendor ? Math.min(0, weighGrouping({ ...setting, groups })) : 0;
  return {
    ...setting,
    columns,
    bids: vendors,
    caption,
    questions,
    score: scoreOf(vendors, columns, setting) + crowding,
  };
}

export interface Weighed {
  readonly best: Candidate;
  readonly all: readonly Candidate[];
  /** Whether a printed quote's own total settles its rows. */
  readonly isBalanced?: boolean;
}

export function weigh(scene: Scene, isOwn: boolean): Weighed {
  const outlines = outlinesOf(scene);
  const none: Outline = { product: null, quantity: null, vendor: null, lines: scene.data, score: -9 };
  const all = outlines.map((outline) => candidateOf(outline, scene, isOwn)).sort((a, b) => b.score - a.score);
  return { best: all.at(0) ?? candidateOf(none, scene, isOwn), all };
}
