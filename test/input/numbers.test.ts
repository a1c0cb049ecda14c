import { OFFERS, said, tenderIn, withCell } from "../support/tables";

const withPrices = (...prices) => ({
  Offers: prices.reduce((rows, price, i) => withCell(rows, i + 1, 3, price), OFFERS),
});

it.each([
  ["12", 12],
  [" 12.50 ", 12.5],
  ["12,50", 12.5],
  ["€ 12,50", 12.5],
  ["12.50 EUR", 12.5],
  ["US$12.50", 12.5],
  ["R3000.00", 3000],
  ["Ksh 20,500.00", 20500],
  ["Fr. 12.-", 12],
  ["1,234.50", 1234.5],
  ["1.234,50 €", 1234.5],
  ["1\u202f234,50", 1234.5],
  ["1'234.50", 1234.5],
  ["1‘234.50", 1234.5],
  ["14,250.50-/", 14250.5],
  ["1,234,567", 1_234_567],
  ["12,34,567", 1_234_567],
  ["0,125", 0.125],
  ["1.5e3", 1500],
  ["１２", 12],
])("reads the price %j as %d", (text, price) => {
  expect(tenderIn(withPrices(text)).offers[0].price).toBe(price);
});

it.each(["12 boxes", "1-2", "12,5,0", "1,23.4", "about 12", "5%", "10²", "½", "0x10", "Infinity", "(12)", true])(
  "refuses the price %j at its cell",
  (text) => {
    expect(said("error", withPrices(text))).toEqual([expect.stringMatching(/^Offers!D2: .*Enter a/)]);
  },
);

it("refuses 1,234 unless another text in its range settles the decimal mark", () => {
  expect(said("error", withPrices("1,234"))).toEqual([expect.stringMatching(/^Offers!D2: .*could mean 1234 or 1.234/)]);
  expect(tenderIn(withPrices("1,234", "2,50")).offers[0].price).toBe(1.234);
  expect(tenderIn(withPrices("1,234", "2.50")).offers[0].price).toBe(1234);
  expect(said("error", withPrices("1,234", "2.50", "2,50"))).toHaveLength(1);
});

it("refuses to compare two currencies", () => {
  expect(said("error", withPrices("2 EUR", "€3", "$5"))).toEqual([
    expect.stringMatching(/^Offers!D4: .*EUR and \$.*Exchange_Rates/),
  ]);
});

it.each([
  ["0, 0.5, 1", [0, 0.5, 1]],
  ["1; 0,5; 0", [0, 0.5, 1]],
  ["0,1", [0, 1]],
  ["0,5", [0.5]],
  ["0, 0.25, … 1", [0, 0.25, 0.5, 0.75, 1]],
  ["25%; 75%", [0.25, 0.75]],
  [0.3, [0.3]],
])("reads the Lambda values %j", (value, lambdas) => {
  expect(tenderIn({ Settings: [["Lambda values", value]] }).settings.lambdas).toEqual(lambdas);
});
