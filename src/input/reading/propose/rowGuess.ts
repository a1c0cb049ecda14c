import type { Problem } from "../../../method/problem";
import type { Meaning, Sense } from "../../lexicon/senses";
import type { Caption, RowReading } from "../reading";
import type { RowKind } from "../roles";

export interface RowsRead {
  readonly rows: readonly RowReading[];
  readonly captions: readonly Caption[];
  readonly questions: readonly Problem[];
}

/** `heading` may start a section, and the doubts name the question that a row raises. */
export type Guess = readonly [kind: RowKind | "heading", doubt?: Doubt];
export type Doubt = keyof typeof ANSWERS;

/** What else a doubtful row could be. */
export const ANSWERS = {
  "row-without-quantity": ["ignore", "line", "freight", "discount"],
  "days-or-freight": ["ignore", "freight"],
  "row-without-name": ["ignore", "more", "total"],
  "summing-line": ["total", "line"],
  "line-with-parts": ["lot", "line"],
  "optional-line": ["line", "ignore"],
  "row-under-total": ["ignore", "line"],
  "not-in-total": ["ignore", "line"],
  "tax-or-cost": ["tax", "freight"],
  "cost-or-tax": ["freight", "tax"],
  "freight-after-total": ["ignore", "freight"],
  "discount-after-total": ["ignore", "discount"],
  "total-not-reached": ["ignore"],
} as const satisfies Record<string, readonly RowKind[]>;

/** Beyond so many rows, only the last are searched for words such as Total. */
export const MOST_LABELS = 3000;

export function isTotalLabel(sense: Sense | null): boolean {
  return (
    sense?.meaning === "total" ||
    sense?.meaning === "baseline total" ||
    (sense?.meaning === "amount" && sense.known === 1)
  );
}

const ASIDES: readonly Meaning[] = [
  "aside",
  "working",
  "version",
  "performance",
  "currency",
  "figure",
  "times",
  "count",
  "detail",
  "rule",
  "brand",
  "vendor",
];

export function isAside(sense: Sense | null): boolean {
  return sense !== null && ASIDES.includes(sense.meaning);
}
