/** Neumaier's compensated sum, so that a cost does not depend on the order of its lines. */
export function sum(values: ArrayLike<number>): number {
  let total = 0;
  let lost = 0;
  for (let at = 0; at < values.length; at++) {
    const value = values[at];
    const next = total + value;
    lost += Math.abs(total) >= Math.abs(value) ? total - next + value : value - next + total;
    total = next;
  }
  return Number.isFinite(total) ? total + lost : total;
}

export function mean(values: readonly number[]): number {
  return sum(values) / values.length;
}

// Math.max(...values) overflows the stack on a large tender.
export function largest(values: readonly number[]): number {
  return values.reduce((most, value) => Math.max(most, value), -Infinity);
}

export function smallest(values: readonly number[]): number {
  return values.reduce((least, value) => Math.min(least, value), Infinity);
}

/** 0, 1, … length − 1. */
export function indices(length: number): number[] {
  const all: number[] = [];
  for (let index = 0; index < length; index++) all.push(index);
  return all;
}

export function distinct<T>(values: Iterable<T>): T[] {
  return [...new Set(values)];
}

/** Groups in order of first appearance. Map.groupBy needs Node 21. */
export function groupBy<T, Key>(values: Iterable<T>, keyOf: (value: T) => Key): Map<Key, T[]> {
  const groups = new Map<Key, T[]>();
  let last: Key | undefined;
  let group: T[] | undefined;
  // Before a loop is optimised, an iterator costs more than the rest of it.
  const list: readonly T[] = Array.isArray(values) ? values : [...values];
  for (let at = 0; at < list.length; at++) {
    const value = list[at];
    const key = keyOf(value);
    // Members of a group mostly stand together.
    if (key !== last || !group) group = groups.get((last = key));
    if (group) group.push(value);
    else groups.set(key, (group = [value]));
  }
  return groups;
}

const MOST_PICKED = 5;

/** Takes the values in a stable order for as long as `take` wants more. The first few are found without sorting. */
export function takeInOrder<T>(values: readonly T[], order: (a: T, b: T) => number, take: (value: T) => boolean): void {
  const left = values.slice();
  for (let count = 0; count < MOST_PICKED && left.length > 0; count++) {
    let first = 0;
    for (let at = 1; at < left.length; at++) if (order(left[at], left[first]) < 0) first = at;
    if (!take(left[first])) return;
    for (let at = first + 1; at < left.length; at++) left[at - 1] = left[at];
    left.pop();
  }
  left.sort(order).every(take);
}

/** The first of the values with the highest score. */
export function bestBy<T>(values: Iterable<T>, scoreOf: (value: T) => number): T | undefined {
  let best: T | undefined;
  let bestScore = -Infinity;
  for (const value of values) {
    const score = scoreOf(value);
    if (score > bestScore) [best, bestScore] = [value, score];
  }
  return best;
}

/** NaN if there are none. */
export function median(values: readonly number[]): number {
  const sorted = new Float64Array(values).sort();
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** The sets into which `links` join some members, each link joining all that it lists. */
export function connected<T>(members: readonly T[], links: Iterable<readonly T[]>): T[][] {
  const leaders = new Map<T, T>();
  const leaderOf = (member: T): T => {
    let leader = member;
    while (leaders.has(leader)) leader = leaders.get(leader) as T;
    for (let at = member; at !== leader;) {
      const next = leaders.get(at) as T;
      leaders.set(at, leader);
      at = next;
    }
    return leader;
  };
  for (const link of links) {
    for (const member of link) {
      const [own, first] = [leaderOf(member), leaderOf(link[0])];
      if (own !== first) leaders.set(own, first);
    }
  }
  return [...groupBy(members, leaderOf).values()];
}
