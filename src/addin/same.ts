/** Whether two pieces of plain data are equal throughout. */
export function isSame(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true;
  if (typeof a !== "object" || typeof b !== "object" || !a || !b) return false;
  if (Array.isArray(a) && Array.isArray(b)) {
    for (let i = 0; i < a.length; i++) if (a[i] !== b[i] && !isSame(a[i], b[i])) return false;
    return a.length === b.length;
  }
  const [own, other] = [a, b].map((value) => Object.entries(value));
  return isSame(own, other);
}
