import { remembering } from "../cells/remembering";
import { UNSPACED } from "../lexicon/words";
import { lexemes, plainText, soundOf, stemOf, type Lexeme } from "./lexemes";

/** The smallest part of a description. A model is a maker's designation, such as KX-TG4321B or FFP2. */
export interface Atom {
  readonly type: "number" | "word" | "mark" | "model";
  /** A word's stem, or a model without its punctuation. */
  readonly text: string;
  /** NaN unless it is a number. */
  readonly value: number;
  /** A number such as 1.250, which is read as thousands but may be decimals. */
  readonly isVague: boolean;
  readonly lexeme: Lexeme;
  /** Whether no space stands before it. */
  readonly isGlued: boolean;
}

const UNKNOWN: Lexeme = {};
const PARTS =
  /(?<![\d./])[1357]\/(?:2|4|8|16)(?![\d.,/])|\d+(?:[.,]\d+|'\d{3})*|(?<![\p{L}\d])[.,]\d+|[\p{L}\p{M}]+|[^.]/gu;
const BETWEEN_PIECES = new RegExp(`(${UNSPACED.source}+|[\\s;()[\\]]|,(?!\\d)|(?<!\\d),)`, "u");
/** As in 10CMX4M and 21GX1. */
const GLUED_TIMES = /(?<=\d(?:m?g|ga|[cm]?m|in|ft|ml|cc|fr|ch|мм|см|мл)|^m\d\d?)x(?=\d)/g;
const PLAIN_MODEL = /^[A-Z]{2,4}\d{5,}$/;
const LONGEST_UNSPACED_WORD = 12;

function atom(type: Atom["type"], text: string, isGlued: boolean, value = NaN, isVague = false): Atom {
  const lexeme = (type !== "number" && lexemes().byStem.get(text)) || UNKNOWN;
  return { type, text, value, isVague, lexeme, isGlued };
}

export function wholeAtom(type: "word" | "model", text: string): Atom {
  return atom(type, text, false);
}

function numberAtom(text: string, isGlued: boolean): Atom {
  const [above, below] = text.split("/");
  if (below) return atom("number", text, isGlued, Number(above) / Number(below));
  if (/^[1-9]\d{0,2}([.,']\d{3})+$/.test(text))
    return atom("number", text, isGlued, Number(text.replace(/\D/g, "")), /^\d+[.,](?![05]00)\d+$/.test(text));
  return atom("number", text, isGlued, Number(text.replace(/[.,'](?=.*[.,])/g, "").replace(",", ".")));
}

/** Scripts without spaces are cut at the known words, and the rest into overlapping pairs of letters. */
function unspacedWords(run: string): string[] {
  const words: string[] = [];
  let rest = "";
  const flush = (): void => {
    if (rest.length === 1) words.push(rest);
    for (let at = 0; at + 1 < rest.length; at++) words.push(rest.slice(at, at + 2));
    rest = "";
  };
  for (let at = 0; at < run.length;) {
    let length = Math.min(LONGEST_UNSPACED_WORD, run.length - at);
    while (length > 0 && !lexemes().byStem.has(run.slice(at, at + length))) length--;
    // One known letter inside a longer word is a part of that word.
    const isWord = length > 1 || (length === 1 && (run.length <= 2 || at === 0 || at === run.length - 1));
    if (isWord) {
      flush();
      words.push(run.slice(at, at + length));
    } else rest += run.charAt(at);
    at += isWord ? length : 1;
  }
  flush();
  return words;
}

const SHORTEST_IN_A_COMPOUND = 6;
const LONGEST_COMPOUND = 40;

/** Nitrilhandschuhe are two words. */
function partsOf(stem: string): string[] {
  const isKnown = (part: string): boolean =>
    part.length >= SHORTEST_IN_A_COMPOUND && lexemes().byStem.get(stemOf(part))?.means !== undefined;
  if (lexemes().byStem.has(stem) || stem.length > LONGEST_COMPOUND) return [stem];
  // A known word has other spellings, and "uncuffed" denies them all.
  const denied = /^(?:un|non)(.{4,})/.exec(stem)?.[1];
  if (denied !== undefined && lexemes().byStem.has(denied)) return ["non", denied];
  for (let cut = 4; cut <= stem.length - SHORTEST_IN_A_COMPOUND; cut++) {
    const [start, end] = [stem.slice(0, cut), stem.slice(cut)];
    if (isKnown(end)) return [...partsOf(stemOf(start)), stemOf(end)];
  }
  for (let cut = stem.length - SHORTEST_IN_A_COMPOUND; cut >= SHORTEST_IN_A_COMPOUND; cut--)
    if (isKnown(stem.slice(0, cut))) return [stemOf(stem.slice(0, cut)), soundOf(stem.slice(cut))];
  return [soundOf(stem)];
}

function split(piece: string, isGlued: boolean): Atom[] {
  return (piece.match(PARTS) ?? []).flatMap((part, at) => {
    const glued = isGlued || at > 0;
    if (/\d/.test(part)) return numberAtom(part, glued);
    return /\p{L}/u.test(part)
      ? partsOf(stemOf(part)).map((stem, next) => atom("word", stem, glued || next > 0))
      : atom("mark", part, glued);
  });
}

/** Large packs hold round numbers, so "Case 5811" is none. */
export function isPackCount(figure: number): boolean {
  return Number.isInteger(figure) && figure > 0 && (figure < 1000 || figure % 50 === 0);
}

export function isGauge(figure: number): boolean {
  return figure >= 14 && figure <= 34;
}

function isModel(piece: string, atoms: readonly Atom[]): boolean {
  if (!/\d/.test(piece)) return false;
  if (!/\p{L}/u.test(piece)) return /^(?!\d+000$)\d{5,}$|^(?=.{7})\d+(-\d+)+$/.test(piece);
  const hasUnit = atoms.some(
    ({ type, text, lexeme }, at) =>
      atoms[at - 1]?.type === "number" && lexeme.measure && (type === "mark" || text.length > 1),
  );
  if (/^[a-z]{1,2}(?!\d+00)\d{4}/.test(piece)) return true;
  if (/\d(mg|mcg|μg|ml|iu|mm|cm|kg|gb|fr|%)(?![a-z\d])/.test(piece)) return false;
  // No size has so many digits, unless it is round.
  if (!hasUnit && /(?<![\d.,])(?!\d+00(?!\d))(\d{5}|\d{4}-?[a-z]{3,})/.test(piece)) return true;
  return atoms.some(({ type, text, lexeme }, at) => {
    if (type !== "word") return false;
    const [before, after] = [atoms[at - 1], atoms[at + 1]];
    if (before?.type === "number")
      return !(lexeme.measure ?? lexeme.container ?? lexeme.isPiece) && text !== "x" && text.length < 6;
    if (lexeme.measure && before?.text === "/") return false;
    if (lexeme.leads === "weight") return !isGauge(after?.value ?? NaN) && after?.type === "number";
    if (after?.type === "number")
      return (
        !(lexeme.leads ?? (at === 0 && isPackCount(after.value) ? lexeme.container : undefined)) &&
        text !== "x" &&
        (text.length < 9 || at > 0)
      );
    return after?.text === "-" && atoms[at + 2]?.type === "number" && text.length < 5 && lexeme === UNKNOWN;
  });
}

function parseChunk(chunk: string): readonly Atom[] {
  const pieces = plainText(chunk).replace(GLUED_TIMES, " x ").split(BETWEEN_PIECES);
  return pieces
    .filter((piece) => piece.trim() !== "")
    .flatMap((piece, at) => {
      if (UNSPACED.test(piece)) return unspacedWords(piece).map((word) => atom("word", word, at > 0));
      if (/^\d/.test(piece) && lexemes().byStem.has(piece)) return atom("word", piece, at > 0);
      const atoms = split(piece, at > 0);
      if (!isModel(piece.replace(/^#|\.$/g, ""), atoms)) return atoms;
      const model = atom("model", piece.replace(/[^\p{L}\d]/gu, ""), at > 0);
      return model.lexeme.means ? atom("word", model.text, at > 0) : model;
    });
}

const atomsOfChunk = remembering(parseChunk);

/** A phrase such as "extra large" becomes one atom. */
export function atomsOf(text: string): Atom[] {
  const atoms: Atom[] = [];
  for (const chunk of text.split(" ")) {
    // A catalogue has each article number once, and they would crowd out what is worth remembering.
    for (const next of PLAIN_MODEL.test(chunk) ? [wholeAtom("model", chunk.toLowerCase())] : atomsOfChunk(chunk)) {
      const last = atoms.length - 1;
      const from = last > 0 && (atoms[last]?.text === "-" || atoms[last]?.text === "/") ? last - 1 : last;
      const first = from < 0 ? undefined : atoms[from];
      const lexeme = first?.lexeme.phrases?.get(next.text);
      if (first && lexeme) atoms.splice(from, 2, { ...first, text: first.text + next.text, lexeme });
      else atoms.push(next);
    }
  }
  return atoms;
}
