/** Neumaier's compensated sum, so that a cost does not depend on the order of its lines. */
export function sum(values: Iterable<number>): number {
  let total = 0;
  let lost = 0;
  for (const value of values) {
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
  return Array.from({ length }, (_, index) => index);
}

export function distinct<T>(values: Iterable<T>): T[] {
  return [...new Set(values)];
}

/** Groups in order of first appearance. Map.groupBy needs Node 21. */
export function groupBy<T, Key>(values: Iterable<T>, keyOf: (value: T) => Key): Map<Key, T[]> {
  const groups = new Map<Key, T[]>();
  for (const value of values) {
    const key = keyOf(value);
    const group = groups.get(key);
    if (group) group.push(value);
    else groups.set(key, [value]);
  }
  return groups;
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
