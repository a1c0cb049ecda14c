import { remembering } from "../cells/remembering";
import { CONCEPTS, type Concept } from "./concepts";
import { LEXICONS } from "./lexicons";

/** A word or phrase of a text that a lexicon knows. */
export interface Term {
  /** A word may mean several things: "Amount", or "Inc". */
  readonly concepts: readonly Concept[];
}

/** A text, as one language reads it. English words may stand among that language's. */
export interface Parse {
  readonly language: string;
  readonly terms: readonly Term[];
  /** The share of its letters that the terms cover. Figures do not count. */
  readonly known: number;
}

type Languages = ReadonlyMap<string, readonly Concept[]>;

/** What a phrase means in one language, and all else that it was listed for before. */
interface Use {
  readonly language: string;
  readonly concept: Concept;
  readonly earlier: Use | undefined;
}

interface Entries {
  /** By the `openingOf` some letters: the length of the longest phrase that may start so. */
  readonly longest: Uint8Array;
  readonly whole: Map<string, Use>;
  readonly stems: Map<string, Use>;
}

const MAX_TEXT = 160;
const MAX_PHRASE = 40;
const MAX_ENDING = 4;
const MIN_JOINED = 3;
const MOST_WORDS = 4;
/** A letter of a script in which words need no spaces between them. */
export const UNSPACED = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Hangul}ー]/u;
const PLAIN_LETTERS: Readonly<Record<string, string>> = {
  ß: "ss",
  ı: "i",
  đ: "d",
  ł: "l",
  ø: "o",
  ى: "ي",
  ة: "ه",
  ـ: "",
};

function plainOf(text: string): string {
  return text
    .replace(/[#№]|\bn[°º]/gi, " no ")
    .normalize("NFKD")
    .toLowerCase()
    .replace(/[\u0300-\u036f\u064b-\u0655]|['’](?=s\b)/g, "")
    .replace(/[ßıđłøىةـ]/g, (letter) => PLAIN_LETTERS[letter] ?? letter)
    .normalize("NFC");
}

/** A text's words and figures, without case, accents or punctuation. */
export function wordsOf(text: string): string[] {
  return plainOf(text).match(/[\p{L}\p{M}]+|\d+/gu) ?? [];
}

let entries: Entries | undefined;

const OPENING = 3;
const OPENINGS = 2 ** 16;

/** A number for the three letters at a place. Few openings share one. */
function openingOf(letters: string, at: number): number {
  return (letters.charCodeAt(at) * 1369 + letters.charCodeAt(at + 1) * 37 + letters.charCodeAt(at + 2)) % OPENINGS;
}

/** Every run waits for this, so a language's phrases are made plain all at once. */
function entriesOfAll(): Entries {
  const all: Entries = { longest: new Uint8Array(OPENINGS), whole: new Map(), stems: new Map() };
  for (const [language, { words }] of Object.entries(LEXICONS)) {
    const lists = plainOf(CONCEPTS.map((concept) => words[concept] ?? "").join("|"))
      .replace(/[^\p{L}\p{M}\d,*|]+/gu, "")
      .split("|");
    CONCEPTS.forEach((concept, at) => {
      for (const phrase of lists[at]?.split(",") ?? []) {
        const isStem = phrase.endsWith("*");
        const key = isStem ? phrase.slice(0, -1) : phrase;
        const index = isStem ? all.stems : all.whole;
        if (key !== "") index.set(key, { language, concept, earlier: index.get(key) });
        if (key.length < OPENING) continue;
        const opening = openingOf(key, 0);
        all.longest[opening] = Math.max(all.longest[opening] ?? 0, Math.min(key.length, MAX_PHRASE));
      }
    });
  }
  return all;
}

const gathered = new Map<Use, Languages>();

/** The concepts of a phrase, by language. A stem is a whole word too, in the languages that have both. */
function languagesOf(last: Use, stem?: Use): Languages {
  const known = gathered.get(last);
  if (known) return known;
  const languages = new Map<string, readonly Concept[]>();
  for (let use: Use | undefined = last; use; use = use.earlier)
    languages.set(use.language, [use.concept, ...(languages.get(use.language) ?? [])]);
  for (const [language, concepts] of stem ? languagesOf(stem) : [])
    if (languages.has(language)) languages.set(language, [...(languages.get(language) ?? []), ...concepts]);
  gathered.set(last, languages);
  return languages;
}

interface Hit {
  readonly end: number;
  readonly languages: Languages;
  /** Whether it starts or ends inside a word. */
  readonly isJoined: boolean;
}

/** For each letter, the phrases that start there. `edges` tells where words start and end. */
function hitsIn(letters: string, edges: readonly boolean[]): Hit[][] {
  const { longest, whole, stems } = (entries ??= entriesOfAll());
  return Array.from(letters.split(""), (_, start) => {
    const hits: Hit[] = [];
    const most = Math.max(OPENING - 1, longest[openingOf(letters, start)] ?? 0);
    for (let end = Math.min(letters.length, start + most); end > start; end--) {
      const key = letters.slice(start, end);
      const [exact, stem] = [whole.get(key), stems.get(key)];
      const isJoined = !edges[start] || !edges[end];
      if (exact && (!isJoined || key.length >= MIN_JOINED))
        hits.push({ end, languages: languagesOf(exact, stem), isJoined });
      const wordEnd = stem ? edges.indexOf(true, end) : -1;
      if (stem && wordEnd - end <= MAX_ENDING)
        hits.push({ end: wordEnd, languages: languagesOf(stem), isJoined: !edges[start] });
    }
    return hits;
  });
}

interface Path {
  readonly covered: number;
  readonly terms: readonly Term[];
  readonly own: number;
}

/** The terms that cover the most letters, and of those the fewest. A word is covered whole or not at all. */
function bestPath(letters: string, edges: readonly boolean[], hits: readonly Hit[][], language: string): Path {
  const joins = LEXICONS[language]?.joinsWords === true;
  const paths: (Path | undefined)[] = [];
  paths[letters.length] = { covered: 0, terms: [], own: 0 };
  for (let at = letters.length - 1; at >= 0; at--) {
    let best = edges[at] ? paths[edges.indexOf(true, at + 1)] : undefined;
    for (const { end, languages, isJoined } of hits[at] ?? []) {
      const own = languages.get(language);
      const [concepts, rest] = [own ?? (isJoined ? undefined : languages.get("en")), paths[end]];
      if (!concepts || !rest || (isJoined && !joins)) continue;
      const covered = rest.covered + letters.slice(at, end).replace(/\d/g, "").length;
      if (!best || covered > best.covered || (covered === best.covered && rest.terms.length + 1 < best.terms.length))
        best = { covered, terms: [{ concepts }, ...rest.terms], own: rest.own + (own ? 1 : 0) };
    }
    paths[at] = best;
  }
  return paths[0] ?? { covered: 0, terms: [], own: 0 };
}

/** How each language that knows a word of the text reads it, the fullest reading first. */
export const parsesOf = remembering((text): readonly Parse[] => {
  const words = wordsOf(text.slice(0, MAX_TEXT));
  const letters = words.join("");
  const edges = words.flatMap((word) =>
    word.split("").map((letter, i) => i === 0 || UNSPACED.test(letter) || UNSPACED.test(word.charAt(i - 1))),
  );
  edges.push(true);
  const hits = hitsIn(letters, edges);
  const count = letters.replace(/\d/g, "").length;
  const heard = new Set(hits.flat().flatMap(({ languages }) => [...languages.keys()]));
  return Object.keys(LEXICONS)
    .filter((language) => heard.has(language))
    .flatMap((language) => {
      const { covered, terms, own } = bestPath(letters, edges, hits, language);
      return own > 0 ? [{ language, terms, known: count > 0 ? covered / count : 0 }] : [];
    })
    .sort((a, b) => b.known - a.known || a.terms.length - b.terms.length);
});

/** Whether a word of the text means one of the concepts, in the languages that read the text best. */
export function mentions(text: string, ...concepts: Concept[]): boolean {
  const parses = parsesOf(text);
  return parses.some(
    ({ known, terms }) =>
      known === parses[0]?.known && terms.some((term) => concepts.some((concept) => term.concepts.includes(concept))),
  );
}

/** Whether the whole text is a word or phrase for one of the concepts, in any language. Filler words may go with it. */
export function isWordFor(text: string, ...concepts: Concept[]): boolean {
  const isWanted = (term: Term): boolean => concepts.some((concept) => term.concepts.includes(concept));
  return parsesOf(text).some(
    ({ known, terms }) =>
      known === 1 && terms.some(isWanted) && terms.every((term) => isWanted(term) || term.concepts.includes("filler")),
  );
}

/** Whether the text starts with a word or phrase for one of the concepts, in any language. */
export function startsWith(text: string, ...concepts: Concept[]): boolean {
  const words = wordsOf(text.slice(0, MAX_PHRASE)).slice(0, MOST_WORDS);
  return words.some((_, i) => isWordFor(words.slice(0, i + 1).join(" "), ...concepts));
}

/** The parts of a text between brackets, dashes and the marks that end a clause. */
export function clausesOf(text: string): string[] {
  return text
    .split(/[()[\]:;,!*（）：，]|\.\s|\s[-–—]\s|[–—]/)
    .map((clause) => clause.trim())
    .filter(Boolean);
}

export function isOf(term: Term, ...concepts: readonly Concept[]): boolean {
  return term.concepts.some((own) => concepts.includes(own));
}
