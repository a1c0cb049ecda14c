const MAX_REMEMBERED = 50_000;

/** A long table repeats few texts, and working each out anew would be most of the reader's work. */
export function remembering<T>(compute: (text: string) => T): (text: string) => T {
  const known = new Map<string, T>();
  return (text) => {
    let value = known.get(text);
    if (value === undefined) {
      if (known.size >= MAX_REMEMBERED) known.clear();
      known.set(text, (value = compute(text)));
    }
    return value;
  };
}
