import { groupBy } from "../../method/lists";
import { keyOf } from "../cells/names";
import { CLASHES, clashes, DIFFERS } from "./agreement";
import { claimsOf, grant, LEAST_LIKELY, LEAST_LIKELY_IN_A_CATALOGUE, MARGIN, standsOut, type Claim } from "./claims";
import type { Fit } from "./fit";
import { LineIndex } from "./lineIndex";
import { Vocabulary, type Profile } from "./profile";
import { descriptionOf, type OwnRow, type Wording } from "./wording";

/**
 * What became of a row. `likely` is taken and asked. `contradicts` has a line's code and another size.
 * `other size` is worded like a line but for its size, and `unknown` is like no line that is still open.
 */
export type Outcome = "sure" | "likely" | "contradicts" | "other size" | "unknown";

export interface Verdict {
  readonly outcome: Outcome;
  readonly line: number | null;
  readonly candidates: readonly number[];
}

const LEAST_OTHER_SIZE = 0.3;
/** A table with more rows than this, beyond twice the lines, is a catalogue. */
const MOST_SPARE_ROWS = 30;
/** In a longer table, the share of rows that are much like a line shows whether it answers the need. */
const FEWEST_ROWS_TO_TELL = 100;
/** Two firms may well both have an article 1001. */
const SHORTEST_TELLING_CODE = 6;
const MOST_CANDIDATES = 3;
const NONE: readonly never[] = [];

/** Without case, punctuation, or the zeros that pad a GTIN. */
export function codeKey(code: string): string {
  return (/[^ -~]/.test(code) ? code.normalize("NFKC") : code)
    .toLowerCase()
    .replace(/[^\p{L}\d]/gu, "")
    .replace(/^0+(?=\d+$)/, "");
}

/** Matches vendors' tables to one list of lines. */
export class Matcher {
  private readonly byName: Map<string, number[]>;
  private readonly byCode = new Map<string, number[]>();
  private readonly profiles: (Profile | undefined)[] = [];
  private index: LineIndex | undefined;

  constructor(
    readonly lines: readonly Wording[],
    readonly vocabulary = new Vocabulary(),
  ) {
    this.byName = groupBy(lines.keys(), (line) => keyOf(lines[line]?.text ?? ""));
    lines.forEach(({ codes }, line) => {
      for (const key of new Set(codes.map(codeKey)))
        if (key) this.byCode.set(key, [...(this.byCode.get(key) ?? []).slice(0, 20), line]);
    });
  }

  /** By its text, or else by its code. */
  lineCalled(name: string): number | undefined {
    return (this.byName.get(keyOf(name)) ?? this.byCode.get(codeKey(name)))?.[0];
  }

  profileOf(line: number): Profile {
    return (this.profiles[line] ??= this.vocabulary.profileOf(descriptionOf(this.lines[line])));
  }

  /** Tables that are worded like the lines never need it. */
  private get words(): LineIndex {
    return (this.index ??= new LineIndex(this.lines.map((_, line) => this.profileOf(line))));
  }

  private linesWithCode({ codes }: Wording): readonly number[] {
    if (this.byCode.size === 0) return NONE;
    const found = codes.map((code) => this.byCode.get(codeKey(code)) ?? NONE).filter(({ length }) => length > 0);
    return found.sort((a, b) => a.length - b.length)[0] ?? NONE;
  }

  /** A vendor may say more than the line does, but name no other size. */
  private hasSameDetails(line: number, row: Wording): boolean {
    const wording = this.lines[line];
    if (!wording.details && !row.details) return true;
    if (keyOf(descriptionOf(wording)) === keyOf(descriptionOf(row))) return true;
    if (descriptionOf(wording) !== wording.text) return false;
    return !clashes(this.profileOf(line), this.vocabulary.profileOf(row.details ?? ""));
  }

  /** Of lines with one text, the one with the row's code or quantity, or else the first that the table has not had. */
  private lineNamedLike(row: OwnRow, taken: ReadonlySet<number>): number | undefined {
    const called = (own: Wording): number[] | undefined =>
      own.text === "" ? undefined : this.byName.get(keyOf(own.text))?.filter((line) => this.hasSameDetails(line, own));
    // A quote may have the line's name under Item, and say more under Description.
    const named = called(row) ?? (row.details ? called({ ...row, text: row.details, details: row.text }) : undefined);
    if (!named || named.length === 1) return named?.[0];
    const coded = this.linesWithCode(row);
    const open = named.filter((line) => !taken.has(line));
    return (
      named.find((line) => coded.includes(line)) ??
      open.find((line) => this.lines[line]?.quantity === row.quantity) ??
      open[0] ??
      named[0]
    );
  }

  /** Null if the code is only a coincidence. */
  private judgeCode(row: OwnRow, profile: Profile, fits: readonly Fit[]): Verdict | null {
    const coded = this.linesWithCode(row);
    if (coded.length === 0) return null;
    const [fit, next] = coded.map((line) => this.words.fit(line, profile)).sort((a, b) => b.rank - a.rank);
    if (!fit) return null;
    const isTelling = row.codes.some(
      (code) => codeKey(code).length >= SHORTEST_TELLING_CODE && this.byCode.has(codeKey(code)),
    );
    const rival = fits.find(({ line }) => line !== fit.line);
    const isContested =
      rival !== undefined && rival.agreement < DIFFERS && rival.rank > Math.max(0.5, fit.rank + MARGIN);
    if (!isTelling && (isContested || (next && fit.score < LEAST_LIKELY))) return null;
    const others = fits.map(({ line }) => line).filter((line) => line !== fit.line);
    if (fit.agreement === CLASHES) return { outcome: "contradicts", line: null, candidates: [fit.line, ...others] };
    const isBorneOut = isTelling || row.text === "" || fit.score >= LEAST_LIKELY;
    const isOnly = !next || (fit.saysTheSame && !next.saysTheSame);
    const isSure = isBorneOut && isOnly && !isContested && fit.agreement < DIFFERS;
    return { outcome: isSure ? "sure" : "likely", line: fit.line, candidates: others };
  }

  isCatalogue(rows: readonly unknown[]): boolean {
    return rows.length > 2 * this.lines.length + MOST_SPARE_ROWS;
  }

  /** One vendor's table. `settled` gives the line that the buyer chose for a row. */
  match(rows: readonly OwnRow[], settled: (row: OwnRow) => number | undefined): Verdict[] {
    const taken = new Set<number>();
    const claims: Claim[] = [];
    const fitsOf = new Map<number, readonly Fit[]>();
    let alike = 0;
    const verdicts = rows.map((row, at): Verdict => {
      const line = settled(row) ?? this.lineNamedLike(row, taken);
      if (line !== undefined) {
        taken.add(line);
        return { outcome: "sure", line, candidates: NONE };
      }
      const profile = this.vocabulary.profileOf(descriptionOf(row), this.words.spelt);
      const fits = this.words.fitsOf(profile);
      const byCode = this.judgeCode(row, profile, fits);
      if (typeof byCode?.line === "number") taken.add(byCode.line);
      if (byCode) return byCode;
      const own = claimsOf(at, profile, fits);
      // Most rows of a catalogue claim no line, and nothing more is kept of them.
      if (own.length > 0) fitsOf.set(at, fits);
      claims.push(...own);
      if ((fits[0]?.rank ?? 0) >= LEAST_LIKELY_IN_A_CATALOGUE) alike++;
      return verdictOf(undefined, fits);
    });
    const isMostlyOther = rows.length > FEWEST_ROWS_TO_TELL && taken.size + alike < rows.length / 4;
    const granted = grant(this.isCatalogue(rows) || isMostlyOther ? claims.filter(standsOut) : claims, taken);
    for (const [at, claim] of granted) verdicts[at] = verdictOf(claim, fitsOf.get(at) ?? NONE);
    return verdicts;
  }

  /** The first few of these lines that nothing in the row's sizes or words rules out. */
  possibleAmong(row: Wording, lines: Iterable<number>): number[] {
    const profile = this.vocabulary.profileOf(descriptionOf(row));
    return [...lines].filter((line) => !clashes(this.profileOf(line), profile)).slice(0, MOST_CANDIDATES);
  }
}

function verdictOf(claim: Claim | undefined, fits: readonly Fit[]): Verdict {
  const others = claim ? fits.filter((fit) => fit !== claim.fit) : fits;
  const candidates = others.slice(0, MOST_CANDIDATES).map(({ line }) => line);
  if (claim) return { outcome: claim.isSure ? "sure" : "likely", line: claim.fit.line, candidates };
  const isOtherSize = fits.some(({ agreement, score }) => agreement === CLASHES && score >= LEAST_OTHER_SIZE);
  return { outcome: isOtherSize ? "other size" : "unknown", line: null, candidates };
}
