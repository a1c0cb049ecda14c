import { isWordFor } from "../lexicon/words";
import { measureOf } from "./measures";
import { remembering } from "./remembering";

/** What a unit's text says. Units of one kind convert by their sizes. */
export interface Unit {
  readonly text: string;
  /** PIECES, a kind of measure, a package without a count, or the word itself if it is none that we know. */
  readonly kind: string;
  readonly size: number;
  /** Whether it is sold only whole. */
  readonly isPackage: boolean;
  /** The word for its outermost package, such as "box". "" if there is none. */
  readonly container: string;
  readonly isKnown: boolean;
}

export const PIECES = "pieces";

const PIECE =
  /^(ea|each|eaches|pcs?|pce|pieces?|units?|u|un|items?|nos?|nr|number|ct|count|st|stk|stck|stuck|pza|pz|s|tab(let)?s?|cap(sule)?s?|vials?|amp(o?ule)?s?|sheets?|tests?|doses?|sachets?)$/;
const COUNTS: readonly (readonly [RegExp, number])[] = [
  [/^(dz|dzn|doz|dozens?|dutzend)$/, 12],
  [/^(gross|grs)$/, 144],
  [/^(pr|prs|pairs?|paar)$/, 2],
  [/^hundreds?$/, 100],
  [/^(thousands?|mille)$/, 1000],
];
const CONTAINERS: Readonly<Record<string, RegExp>> = {
  box: /^(bx|bxs|box|boxes|boite|caja|schachtel)$/,
  case: /^(cs|ca|cse|cases?)$/,
  carton: /^(ctn|ctns|cartons?|karton)$/,
  pack: /^(pk|pks|pck|pak|pkgs?|pkts?|packs?|packets?|packages?|packung|ve|vpe)$/,
  bag: /^(bg|bags?|sacks?|beutel)$/,
  pallet: /^(plt|pallets?|palette)$/,
  bundle: /^(bdl|bundles?)$/,
  sleeve: /^(slv|sleeves?)$/,
  tray: /^trays?$/,
  crate: /^crates?$/,
  strip: /^(strips?|blisters?)$/,
  ream: /^reams?$/,
  roll: /^(rl|rolls?|rolle|reels?|coils?)$/,
  bottle: /^(bt|btl|bottles?|flasche)$/,
  tube: /^tubes?$/,
  can: /^(cans?|tins?|canisters?|jerrycans?)$/,
  jar: /^(jars?|tubs?|jugs?|pails?|buckets?)$/,
  drum: /^(drums?|barrels?|cylinders?|ibc|totes?)$/,
  kit: /^kits?$/,
  set: /^sets?$/,
};
/** These are things to buy themselves, so "Case of 12" holds twelve of them. A case may hold twelve boxes or twelve pieces. */
const GOODS = ["ream", "roll", "bottle", "tube", "can", "jar", "kit", "set"];
const FILLER = /^(of|per|x|a|de|zu|je|with|containing|in|qty)$/;
const MAX_LENGTH = 60;

const containerOf = remembering((word): string => {
  const named = Object.keys(CONTAINERS).find((name) => CONTAINERS[name].test(word));
  return named ?? (isLexiconWord(word, "pack") ? "pack" : "");
});

const isPiece = remembering((word): boolean => PIECE.test(word) || isLexiconWord(word, "piece"));

/** A measure's sign may be another language's word. */
function isLexiconWord(word: string, concept: "pack" | "piece"): boolean {
  return !/^[a-z]{1,2}$/.test(word) && !measureOf(word) && isWordFor(word, concept);
}

/** NaN for 1,000 l or 1.000 l, where the mark may be either. */
function numberOf(token: string, countsPieces: boolean): number {
  if (/^[1-9]\d{0,2}([.,']\d{3})+$/.test(token))
    return countsPieces || /,000/.test(token) ? Number(token.replace(/\D/g, "")) : NaN;
  return Number(token.replace(",", "."));
}

function parse(text: string): Unit {
  const plain = text
    .normalize("NFKD")
    .toLowerCase()
    .replace(/[\u0300-\u036f^]/g, "")
    .normalize("NFC");
  const squashed = plain.replace(/[\s.()]/g, "");
  const unknown: Unit = {
    text,
    kind: squashed.replace(/s$/, ""),
    size: 1,
    isPackage: false,
    container: "",
    isKnown: false,
  };
  const whole = measureOf(squashed);
  if (whole) return { ...unknown, ...whole, isKnown: true };
  if (text.length > MAX_LENGTH || text.includes("%")) return unknown;

  const tokens: string[] =
    plain.replace(/(?<=\d) (?=000\b)/g, "").match(/(?:c?m|ft|yd)[23](?!\d)|[\p{L}\p{M}]+|\d+(?:[.,']\d+)*|\//gu) ?? [];
  const numbers = tokens.filter((token) => /^\d/.test(token));
  const words = tokens.filter((token) => !/^[\d/]/.test(token) && !FILLER.test(token));
  const containers = words.flatMap((word) => containerOf(word) || []);
  const multiples = words.flatMap((word) => COUNTS.find(([spelling]) => spelling.test(word))?.[1] ?? []);
  const rest = words.filter(
    (word) => !containerOf(word) && !isPiece(word) && !COUNTS.some(([spelling]) => spelling.test(word)),
  );
  const measure = rest.length > 0 ? measureOf(rest.join("")) : null;
  // In "Box of 100 gloves" the last word only names the goods.
  const namesGoods =
    rest.length === 1 &&
    rest[0].length > 3 &&
    rest[0] === tokens.at(-1) &&
    containers.length > 0 &&
    numbers.length === 1;
  const count = [...numbers.map((token) => numberOf(token, !measure)), ...multiples].reduce((a, b) => a * b, 1);
  if (tokens.length === 0 || !(count > 0) || (rest.length > 0 && !measure && !namesGoods)) return unknown;

  const container = containers[0] ?? "";
  const known = { ...unknown, container, isKnown: true };
  if (measure) {
    if (container && numbers.length < containers.length) return unknown;
    return {
      ...known,
      kind: measure.kind,
      size: count * measure.size,
      isPackage: container !== "" || numbers.length > 1,
    };
  }
  if (!Number.isInteger(count)) return unknown;
  const isPlural = (word: string | undefined): boolean =>
    word !== undefined && /^\p{L}{3,}s$/u.test(word) && containerOf(word) !== "";
  const counts = numbers.length + Number(numbers.length === 0 && multiples.length > 0);
  const counted = tokens.findLast(
    (token, i) =>
      /^\d/.test(tokens[i - 1] ?? "") &&
      containerOf(token) &&
      (isPlural(token) || containers.length > 1 || count === 1),
  );
  if (container && (counts < containers.length || (counts === 1 && counted))) {
    // "Box", "2 boxes" and "Case of 10 boxes" do not say how many pieces they hold.
    if (counts > 0 && !counted) return unknown;
    return { ...known, kind: containerOf(counted ?? "") || container, size: count, isPackage: count > 1 };
  }
  return { ...known, kind: PIECES, size: count, isPackage: count > 1 && tokens[0] !== "per" };
}

export const unitOf = remembering((text) => parse(text.trim()));

export function isUnit(text: string): boolean {
  return unitOf(text).isKnown;
}

/** Such as "box". */
export function lacksCount({ kind }: Unit): boolean {
  return Object.hasOwn(CONTAINERS, kind);
}

/** How many of `wanted` one of `unit` holds. NaN if that cannot be known. */
export function sizeIn(unit: Unit, wanted: Unit): number {
  const holdsThem =
    unit.kind === PIECES && unit.size > 1 && GOODS.includes(wanted.kind) && unit.container !== wanted.kind;
  return unit.kind === wanted.kind || holdsThem ? Number((unit.size / wanted.size).toPrecision(14)) : NaN;
}
