import { bestBy, groupBy } from "../../../method/lists";
import { isPercentage } from "../../cells/figures";
import { keyOf } from "../../cells/names";
import type { ColumnReading } from "../reading";
import { isMoney, type Role } from "../roles";
import { isHinted, isMeant, type Column, type Scene } from "./columns";
import type { Bid, Setting } from "./fields";
import { holds, memberOf, type Member } from "./groups";
import { roleByHeader } from "./headerRoles";
import { holdsTotals, type Verdict } from "./owners";

/** The groups of a table, each with whose it is. */
export interface Parties extends Setting {
  readonly bids: readonly Bid[];
  readonly verdicts: ReadonlyMap<Bid, Verdict>;
  readonly vendors: readonly Bid[];
  /** Vendors that priced nothing. They are still named, so that the user is told. */
  readonly idle: readonly Bid[];
  /** Whether all columns are one group without a name. */
  readonly isSingle: boolean;
  nameOf(bid: Bid): string;
}

const OF_LINE: readonly Role[] = ["product", "lot", "max", "baseline", "baseline total", "times"];
const MAY_REPEAT: readonly Role[] = [
  "ignore",
  "detail",
  "total",
  "later year",
  "price break",
  "discount",
  "freight",
  "tax",
  "status",
];

/** The role of a column that is no vendor's. */
function roleOfLine(column: Column, setting: Setting): Role {
  return column.isNumeric && isMeant(column, "price") && column.sense?.concepts.has("list")
    ? "list price"
    : roleByHeader(memberOf(column), setting);
}

/** A block may name its vendor in each row, and give its own quantity. */
function roleInBlock(member: Member, bid: Bid, { outline, idle }: Parties): Role {
  const { column } = member;
  if (idle.includes(bid) && member === bid.group.members[0] && !bid.price) return "price";
  if (isMeant(member, "vendor") && !column.isNumeric && !outline.vendor) return "vendor";
  const isCount = (isMeant(member, "quantity") || column.text === outline.quantity?.text) && column.isNumeric;
  return isCount && column !== bid.price && column !== bid.total ? "quantity" : (bid.roles.get(column) ?? "ignore");
}

/** A quote may name the goods under Item, and give their size under Description. */
function describesToo(member: Member, { outline }: Parties): boolean {
  const { words, figures, text } = member.column;
  return isMeant(member, "product") && words > figures && !outline.vendor && text !== outline.product?.text;
}

function readingOf(member: Member, bid: Bid, parties: Parties): ColumnReading {
  const { vendors, idle, verdicts, isSingle, nameOf } = parties;
  if (isSingle) {
    const role = bid.roles.get(member.column) ?? "ignore";
    return { role: role === "ignore" && describesToo(member, parties) ? "detail" : role, vendor: "" };
  }
  if (vendors.includes(bid) || idle.includes(bid)) {
    const role = roleInBlock(member, bid, parties);
    return { role, vendor: OF_LINE.includes(role) ? "" : nameOf(bid) };
  }
  const isOfLine = bid.group.members.length === 1 || !verdicts.has(bid);
  return { role: isOfLine ? roleOfLine(member.column, parties) : "ignore", vendor: "" };
}

/** Of the buyer's own prices, the one that is the baseline. */
function baselineRoles({ scene, outline, extensions, bids, verdicts, vendors }: Parties): [Column, Role][] {
  if (scene.columns.some(({ pin }) => pin?.is === "baseline" || pin?.is === "baseline total")) return [];
  const [first, second] = vendors;
  const inside = (first && !second ? first.group.members : []).filter(
    (member) =>
      member.column.isNumeric &&
      !member.column.pin &&
      member.column !== first?.price &&
      isHinted(member, "baseline", "baseline total"),
  );
  const options = [
    ...bids
      .filter((bid) => verdicts.get(bid)?.owner === "baseline")
      .map(({ group, price, total }) => ({ price, total, said: scene.say(group.name) })),
    ...inside.map((member) =>
      isHinted(member, "baseline")
        ? { price: member.column, total: null, said: member }
        : { price: null, total: member.column, said: member },
    ),
  ];
  const { price, total, said } = bestBy(options, (own) => (own.price ? 1 : 0) - (own.said.hint?.rank ?? 0) / 4) ?? {};
  // Bids that are shares off say nothing of the baseline's size.
  const areShares =
    first?.price && outline.lines.some((row) => isPercentage(scene.grid.entry(row, first.price?.index ?? 0)));
  const { quantities } = extensions;
  const isTotal =
    price &&
    !total &&
    quantities &&
    ((areShares ? null : holdsTotals(price.values, quantities, vendors, outline.lines)) ??
      said?.sense?.meaning === "baseline total");
  const roles: [Column | null | undefined, Role][] = [
    [price, isTotal ? "baseline total" : "baseline"],
    [total, "baseline total"],
  ];
  return roles.filter((own): own is [Column, Role] => Boolean(own[0]));
}

function guessedRoles(parties: Parties): Map<Column, ColumnReading> {
  const { bids, vendors, outline } = parties;
  const roles = new Map(
    bids.flatMap((bid) => bid.group.members.map((member) => [member.column, readingOf(member, bid, parties)] as const)),
  );
  const shared = vendors.flatMap(({ group, roles: own }) => [...own].filter(([column]) => !holds(group, column)));
  for (const [column, role] of [...shared, ...baselineRoles(parties)]) roles.set(column, { role, vendor: "" });
  for (const role of ["product", "quantity", "vendor"] as const) {
    const column = outline[role];
    if (column && roles.get(column)?.role !== role) roles.set(column, { role, vendor: "" });
  }
  return roles;
}

/** Column_Roles goes by headers, so it calls a wide table's vendor `vendor`, and its `price` fits the estimate's block too. */
function isSettledByVerdict(column: Column, guessed: ColumnReading, { verdicts, outline }: Parties): boolean {
  const { pin } = column;
  if (!pin || pin.source) return false;
  if (pin.is === "vendor") return column.isNumeric || column !== outline.vendor;
  return (
    isMoney(pin.is) &&
    !isMoney(guessed.role) &&
    [...verdicts].some(([{ group }, { owner }]) => !group.isLone && owner !== "vendor" && holds(group, column))
  );
}

/** What a correction says goes before the guess. Where it names nobody, the column stays with its block. */
function corrected(column: Column, guessed: ColumnReading, parties: Parties): ColumnReading {
  const { scene, vendors, nameOf } = parties;
  const { pin } = column;
  if (!pin || isSettledByVerdict(column, guessed, parties)) return { ...guessed, isGiven: pin !== undefined };
  const home = vendors.filter(({ group }) => holds(group, column)).map(nameOf)[0] ?? "";
  const isHomeGiven = scene.columns.some((other) => other.pin && keyOf(other.pin.name) === keyOf(home));
  const isSeries = pin.is === "price" && (guessed.role === "later year" || guessed.role === "price break");
  return {
    role: isSeries ? guessed.role : pin.is,
    vendor: OF_LINE.includes(pin.is) ? "" : pin.name || (isMoney(pin.is) || !isHomeGiven ? home : ""),
    isGiven: true,
    ...(pin.manner && { manner: pin.manner }),
  };
}

function claimOf({ pin, sense, figures, words }: Column): number {
  if (pin) return 100 + pin.order;
  return sense ? -sense.rank - (figures + words === 0 ? 5 : 0) : -3;
}

/** Of the columns that could be the line's one code, unit or lot, the best keeps the role. */
function withoutRivals(readings: readonly ColumnReading[], { columns }: Scene): ColumnReading[] {
  const single = columns.filter(({ index }) => !MAY_REPEAT.includes(readings[index]?.role ?? "ignore"));
  const rivals = groupBy(single, ({ index }) => `${readings[index]?.role}\n${keyOf(readings[index]?.vendor ?? "")}`);
  const losers = [...rivals.values()].flatMap((same) =>
    same.filter((own) => own !== bestBy(same, claimOf)).map(({ index }) => index),
  );
  return readings.map((own, index) =>
    losers.includes(index) ? { role: "ignore", vendor: "", isGiven: own.isGiven } : own,
  );
}

/** The role of each column, and whose it is. */
export function assignRoles(parties: Parties): ColumnReading[] {
  const { scene } = parties;
  const guessed = guessedRoles(parties);
  return withoutRivals(
    scene.columns.map((column) => corrected(column, guessed.get(column) ?? { role: "ignore", vendor: "" }, parties)),
    scene,
  );
}
