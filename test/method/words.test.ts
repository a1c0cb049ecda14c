import fc from "fast-check";
import { allOf, compareNames, formatDecimals, formatShare, oneOf } from "../../src/method/words";

const figures = fc.oneof(
  fc.double(),
  fc.double({ min: -1e7, max: 1e7 }),
  fc.tuple(fc.integer(), fc.nat(7)).map(([digits, places]) => Number(`${digits}5e-${places}`)),
  fc.constantFrom(0, -0, 1.005, 0.00005, 999.99995, -0.00001),
);

it.each([
  [0, 0],
  [2, 2],
  [0, 4],
  [2, 4],
])("writes %i to %i decimals as Intl does", (least, most) => {
  const { format } = new Intl.NumberFormat("en", { minimumFractionDigits: least, maximumFractionDigits: most });
  fc.assert(
    fc.property(figures, (value) => void expect(formatDecimals(value, least, most)).toBe(format(value))),
    { numRuns: 2000, seed: 1 },
  );
});

it("writes shares and lists as Intl does", () => {
  const { format } = new Intl.NumberFormat("en", { style: "percent", maximumFractionDigits: 2 });
  fc.assert(
    fc.property(figures, (value) => void expect(formatShare(value)).toBe(format(value))),
    { numRuns: 2000, seed: 1 },
  );
  for (const words of [[], ["a"], ["a", "b"], ["a", "b", "c"]]) {
    expect(allOf(words)).toBe(new Intl.ListFormat("en-GB").format(words));
    expect(oneOf(words)).toBe(new Intl.ListFormat("en-GB", { type: "disjunction" }).format(words));
  }
});

it("orders names as Intl does", () => {
  const { compare } = new Intl.Collator("en", { numeric: true });
  const names = fc.string({ unit: fc.constantFrom(..."aAbBz0129 .-&äÅ٣"), maxLength: 5 });
  fc.assert(
    fc.property(names, names, names, (start, a, b) => {
      expect(Math.sign(compareNames(start + a, start + b))).toBe(compare(start + a, start + b));
    }),
    { numRuns: 5000, seed: 1 },
  );
});
