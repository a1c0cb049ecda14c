import { cellProblem } from "../../problems/cells";
import { distance } from "fastest-levenshtein";
import { bestBy } from "../../method/lists";
import { addressOf, type Place } from "../../method/problem";
import { isBlank, isOdd, quoted, type Cell, type Entry } from "./cells";

import { remembering } from "./remembering";
import type { Problems } from "../problems";

/** A name as one cell spells it. Names with the same key are the same name. */
export interface Name {
  readonly text: string;
  readonly key: string;
  readonly place: Place | null;
}

type Spelling = Pick<Name, "text" | "key">;

const spellAnyhow = remembering((typed): Spelling => {
  const text = typed
    .normalize("NFC")
    .replace(/[\u200b\ufeff]/g, "")
    .replace(/\s+/g, " ")
    .trim();
  const key = text
    .normalize("NFKC")
    .toUpperCase()
    .toLowerCase()
    .replace(/[\s\p{Cf}]/gu, "")
    .replace(/[‘’]/g, "'")
    .replace(/\p{Pd}/gu, "-");
  return { text, key };
});

/** Short texts repeat. A catalogue's long ones do not, and are too many to be worth remembering. */
const LONGEST_REPEATED = 20;
const UNTIDY = /[^ -~]|^ | $| {2}/;

const isPlain = (cell: string): boolean => cell.length > LONGEST_REPEATED && !UNTIDY.test(cell);

export function spellingOf(cell: Cell): Spelling {
  if (typeof cell === "string" && isPlain(cell)) return { text: cell, key: cell.toLowerCase().replaceAll(" ", "") };
  return spellAnyhow(
    cell === null || isOdd(cell) ? "" : typeof cell === "boolean" ? String(cell).toUpperCase() : String(cell),
  );
}

export function textOf(cell: Cell | undefined): string {
  return typeof cell === "string" && isPlain(cell) ? cell : spellingOf(cell ?? null).text;
}

export function keyOf(cell: Cell): string {
  return spellingOf(cell).key;
}

export function nameAt({ cell, place }: Entry): Name {
  const { text, key } = spellingOf(cell);
  return { text, key, place };
}

/** Null, with an error, if the cell holds no name. */
export function readName(entry: Entry, what: string, problems: Problems): Name | null {
  const { cell, place } = entry;
  if (isOdd(cell)) problems.add(cellProblem("odd-cell", place, cell, `${what}'s name`));
  else if (isBlank(cell)) problems.add(cellProblem("name-missing", place, what));
  else return nameAt(entry);
  return null;
}

export function nearest<T extends Spelling>({ key }: Spelling, names: Iterable<T>): T | undefined {
  return bestBy(names, (name) => -distance(key, name.key));
}

/** Close enough to be a typing slip. "Item 4" is no slip for "Item 5". */
export function isSlipOf(a: Spelling, b: Spelling): boolean {
  const sameDigits = a.key.replace(/\D/g, "") === b.key.replace(/\D/g, "");
  const [edits, length] = [distance(a.key, b.key), Math.max(a.key.length, b.key.length)];
  const isSwap = edits === 2 && length > 4 && [...a.key].sort().join("") === [...b.key].sort().join("");
  return sameDigits && (isSwap || edits <= Math.min(2, Math.floor(length / 4)));
}

/** The same for names that differ only in punctuation, accents, plurals or the order of their words. */
export function looseKeyOf({ text }: Spelling): string {
  const words = text
    .normalize("NFKD")
    .toLowerCase()
    .replace(/\p{M}/gu, "")
    .match(/\p{L}+|\d+(?:[.,]\d+)?/gu) ?? [text];
  return words
    .map((word) => word.replace(",", ".").replace(/(?<=\p{L}{3})(e?s|e)$/u, ""))
    .sort()
    .join(" ");
}

export function withAddress({ text, place }: Name): string {
  return quoted(text) + (place ? ` (${addressOf(place)})` : "");
}

export interface Lack {
  /** Such as "vendor". */
  readonly what: string;
  /** The input that lacks the name, and the names that it has. */
  readonly input: string;
  readonly has: ReadonlyMap<string, Name>;
  /** Whether one of those is matched elsewhere. One that is not may be the misspelt one. */
  readonly isMatched?: (key: string) => boolean;
}

export function reportLack(name: Name, { what, input, has, isMatched }: Lack, problems: Problems): void {
  const closest = problems.isFull ? undefined : nearest(name, has.values());
  problems.add(cellProblem("name-not-listed", name.place, input, what, name.text, closest && withAddress(closest)));
  if (closest && isMatched?.(closest.key) === false && isSlipOf(name, closest))
    problems.add(cellProblem("name-not-used", closest.place, closest.text, withAddress(name)));
}

/** By key. A name that stands twice is an error at its second place. */
export function byUniqueName<T extends { readonly name: Name }>(
  items: Iterable<T>,
  input: string,
  problems: Problems,
): Map<string, T> {
  const unique = new Map<string, T>();
  for (const item of items) {
    const first = unique.get(item.name.key);
    if (!first) unique.set(item.name.key, item);
    else problems.add(cellProblem("name-twice", item.name.place, withAddress(first.name), input));
  }
  return unique;
}

/** The first spelling of each name, by key. */
export function firstSpellings(names: Iterable<Name>): Map<string, Name> {
  const first = new Map<string, Name>();
  for (const name of names) if (name.key !== "" && !first.has(name.key)) first.set(name.key, name);
  return first;
}

export function namesOf(items: ReadonlyMap<string, { readonly name: Name }>): Map<string, Name> {
  return new Map([...items].map(([key, { name }]) => [key, name]));
}
