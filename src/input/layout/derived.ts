import { largest, mean, median, smallest, sum } from "../../method/lists";

/** A column's numbers in the rows that are compared. NaN where it has none. */
export type Series = readonly number[];

export interface Derivation {
  /** Such as "the lowest of the prices". */
  readonly how: string;
  /** The rows in which the agreement could not be had by chance. */
  readonly evidence: number;
  /** Whether it holds in every row, and not just in nearly all. */
  readonly isExact: boolean;
}

interface Formula {
  readonly how: string;
  /** NaN if it has no value in this row. */
  valueAt(row: number): number;
  /** How far its operands lie apart. Where they are all alike, any column like them would agree. */
  spreadAt(row: number): number;
  /** Whether its value is one of its operands, and so needs no rounding. */
  readonly isPicked?: boolean;
}

const span = (values: readonly number[]): number => largest(values) - smallest(values);
const ranked =
  (place: number) =>
  (values: readonly number[]): number =>
    values.toSorted((a, b) => a - b)[place] ?? NaN;

const STATISTICS: readonly (readonly [string, (values: readonly number[]) => number, isPicked?: boolean])[] = [
  ["the lowest of the prices", smallest, true],
  ["the highest of the prices", largest, true],
  ["the mean of the prices", mean],
  ["the spread of the prices", span],
  ["the sum of the prices", sum],
  ["the median of the prices", median],
  ["the second lowest of the prices", ranked(1), true],
  ["the third lowest of the prices", ranked(2), true],
];

function onceEachRow<T>(compute: (row: number) => T): (row: number) => T {
  const known: T[] = [];
  return (row) => (known[row] ??= compute(row));
}

function statisticsOf(run: readonly Series[]): Formula[] {
  const pricesAt = onceEachRow((row) => run.map((series) => series[row]).filter((price) => price > 0));
  const spreadAt = onceEachRow((row) => (pricesAt(row).length > 1 ? span(pricesAt(row)) : 0));
  return STATISTICS.map(([how, of, isPicked]) => ({
    how,
    valueAt: onceEachRow((row) => (pricesAt(row).length > 0 ? of(pricesAt(row)) : NaN)),
    spreadAt,
    isPicked,
  }));
}

function* combinationsOf(operands: readonly Formula[], quantities: Series | null): Generator<Formula> {
  const formula = (how: string, valueAt: Formula["valueAt"]): Formula => ({
    how,
    valueAt,
    spreadAt: (row) => Math.abs(valueAt(row)),
  });
  for (const a of operands) {
    if (quantities) {
      const times = formula("a price times the quantity", (row) => a.valueAt(row) * quantities[row]);
      yield { ...times, spreadAt: (row): number => (quantities[row] === 1 ? 0 : times.spreadAt(row)) };
    }
    for (const b of operands.filter((other) => other !== a)) {
      const less = (row: number): number => a.valueAt(row) - b.valueAt(row);
      yield formula("a difference of prices", less);
      yield formula("a difference of prices", (row) => Math.abs(less(row)));
      yield formula("a difference of prices", (row) => (100 * less(row)) / b.valueAt(row));
      yield formula("a ratio of prices", (row) => a.valueAt(row) / b.valueAt(row));
      yield formula("a ratio of prices", (row) => less(row) / b.valueAt(row));
      if (quantities) yield formula("a difference of totals", (row) => less(row) * quantities[row]);
    }
  }
}

function agreement(series: Series, formula: Formula): Derivation | null {
  let [evidence, misses] = [0, 0];
  const allowed = Math.floor(series.length / 10);
  for (let row = 0; row < series.length; row++) {
    const value = series[row];
    const expected = formula.valueAt(row);
    if (Number.isNaN(value) ? !(expected > 0) : value === 0 && Number.isNaN(expected)) continue;
    const rounding = formula.isPicked ? 1e-9 * value : 0.00501;
    if (Math.abs(value - expected) <= rounding) evidence += Number(formula.spreadAt(row) > 10 * rounding);
    else if (++misses > allowed) return null;
  }
  return evidence > 0 ? { how: formula.how, evidence, isExact: misses === 0 } : null;
}

/** Beyond this many neighbours, runs of columns start and end only near the edges. */
const NEAR = 8;

/** Runs of two or more neighbours. A formula over the vendors covers one, and does not stand inside it. */
function runsIn(side: readonly Series[]): Series[][] {
  const starts = side.slice(0, NEAR).map((_, start) => start);
  const ends = starts.map((skipped) => side.length - skipped);
  return starts.flatMap((start) => ends.flatMap((end) => (end - start > 1 ? [side.slice(start, end)] : [])));
}

export interface Neighbours {
  readonly left: readonly Series[];
  readonly right: readonly Series[];
  readonly baseline: Series | null;
  readonly quantities: Series | null;
}

export function isTwinOf(series: Series, other: Series): boolean {
  return series.every((value, row) => Object.is(value, other[row]));
}

/** The best-founded way in which a column follows from its neighbours, or null. */
export function derivationOf(series: Series, { left, right, baseline, quantities }: Neighbours): Derivation | null {
  const statistics = [...runsIn(left), ...runsIn(right)].map(statisticsOf);
  const single = [
    ...left.slice(0, NEAR),
    ...left.slice(NEAR).slice(-NEAR),
    ...right.slice(0, NEAR),
    ...(baseline ? [baseline] : []),
  ];
  const operands = [
    ...single.map((other): Formula => ({ how: "", valueAt: (row) => other[row], spreadAt: () => 0 })),
    ...[left, right].filter(({ length }) => length > 1).flatMap((side) => statisticsOf(side).slice(0, 3)),
  ];
  let best: Derivation | null = null;
  const worth = ({ evidence, isExact }: Derivation): number => (isExact ? evidence : 0.5);
  for (const formula of [...statistics.flat(), ...combinationsOf(operands, quantities)]) {
    const found = agreement(series, formula);
    if (found && (!best || worth(found) > worth(best))) best = found;
  }
  return best;
}

/** Whether it counts 1, 2, 3 …, perhaps starting again. With `anyStep`, also 10, 20, 30 …. */
export function numbersRows(series: Series, anyStep: boolean): boolean {
  const step = series[1] - series[0];
  const steps = series.slice(1).map((value, row) => value - series[row]);
  return (
    (anyStep ? step > 0 && Number.isInteger(step) : step === 1 && Number.isInteger(series[0])) &&
    steps.every((other, row) => other === step || series[row + 1] === series[0]) &&
    steps.filter((other) => other === step).length * 2 > steps.length
  );
}
