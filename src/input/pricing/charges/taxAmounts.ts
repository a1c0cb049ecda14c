import { HALF_CENT } from "../workings";

/** What an amount of tax shows. */
export interface TaxShown {
  readonly rate: number;
  /** Whether the rate is a usual one, and not just what the division gives. */
  readonly isRound: boolean;
  /** Undefined if the amount fits prices both with and without it, or neither. */
  readonly isInPrice?: boolean;
  /** Whether it is seen to leave the freight out. */
  readonly sparesFreight: boolean;
}

export const HIGHEST_USUAL_RATE = 0.3;
/** Rates go in whole percent, and in some countries in halves or tenths. */
const RATE_STEPS = [100, 200, 1000];

export interface TaxBase {
  readonly goods: number;
  readonly freight: number;
  /** The share of the amount by which rounding may have changed it. */
  readonly slack: number;
  /** The rate in its label. */
  readonly stated?: number;
  readonly isInPrice?: boolean;
}

/** The share of an amount that rounding may be, where it is the sum of so many parts. */
export function roundingIn(amount: number, parts = 1): number {
  return (HALF_CENT * (parts + 0.2) + (Number.isInteger(amount) && amount >= 100 ? 0.5 : 0)) / amount;
}

/** The rate that gives an amount: on the goods with or without their freight, and added to them or held in them. */
export function taxShownBy(amount: number, { goods, freight, slack, stated, isInPrice }: TaxBase): TaxShown {
  const readings = (isInPrice === undefined ? [false, true] : [isInPrice]).flatMap((isHeld) =>
    (freight > 0 ? [goods + freight, goods] : [goods]).map((base, i) => ({
      exact: amount / (isHeld ? base - amount : base),
      isHeld,
      sparesFreight: i > 0,
    })),
  );
  const roundings = [
    ...(stated === undefined ? [] : [(): number => stated]),
    ...RATE_STEPS.map(
      (steps) =>
        (exact: number): number =>
          Math.round(exact * steps) / steps,
    ),
  ];
  for (const rounded of roundings) {
    // Nearly any amount is some tenths of a percent, so only a usual rate can show that the prices hold it.
    const fitting = readings
      .filter(
        ({ isHeld, exact }) => isInPrice || !isHeld || (rounded !== roundings.at(-1) && exact <= HIGHEST_USUAL_RATE),
      )
      .filter(({ exact }) => Math.abs(exact - rounded(exact)) <= exact * (1 + exact) * slack);
    const [first] = fitting;
    if (!first) continue;
    const isSure = fitting.every(({ isHeld }) => isHeld === first.isHeld);
    const { sparesFreight } = first;
    return { rate: rounded(first.exact), isRound: true, isInPrice: isSure ? first.isHeld : undefined, sparesFreight };
  }
  return { rate: stated ?? readings[0]?.exact ?? 0, isRound: false, sparesFreight: false };
}
