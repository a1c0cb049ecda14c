import { generatedTender, packageTender, RULE_MIXES, withBindingBudget, withRules } from "../../bench/tenders";
import { valuationOf, yardstickOf } from "../../src/method/value";
import { Contenders } from "../../src/planning/explanation/contenders";
import { explain } from "../../src/planning/explanation/explain";
import { partWith, wholeOf } from "../../src/planning/explanation/parts";
import { withCut } from "../../src/planning/explanation/withCut";
import { compile } from "../../src/planning/model/compile";
import { sizeOf } from "../../src/planning/model/model";
import { mayDropOutbid } from "../../src/planning/model/outbid";
import { planAt } from "../../src/planning/planAt";
import { Run } from "../../src/planning/run";
import { plan, sharedHighs, unaided, withSettings } from "../support/tenders";

const runFor = ({ settings }) => new Run(settings, { loadHighs: sharedHighs });
const plansOf = async (tender) => (await plan(tender, { followUps: [] })).planning.plans;
const bestValue = (shape, seed, mixes = []) =>
  withSettings(
    withRules(
      generatedTender(shape, seed, false),
      mixes.flatMap((mix) => RULE_MIXES[mix]),
      seed,
    ),
    {
      objective: "best value",
      lambdas: [0, 0.8],
    },
  );

async function expectSameAsHighs(ours, tender) {
  const peers = await plansOf(withSettings(tender, { solver: "highs" }));
  expect([...ours, ...peers].map(({ status }) => status)).toEqual(Array(2 * peers.length).fill("optimal"));
  ours.forEach(({ objective }, p) => expect(Math.abs(objective / peers[p].objective - 1)).toBeLessThan(1.05e-6));
}

it.each([false, true])("leaves out the offers that are outbid, and no others (budget: %s)", async (binds) => {
  const generated = bestValue([14, 5, 30], 1);
  // Many ties, a few vendors without stock or limit, and a few prices that are weighed lower than they are paid.
  const offers = generated.offers.map((offer, at) => ({
    ...offer,
    price: Math.ceil(offer.price / 5),
    performance: Number(offer.performance.toFixed(1)),
    stock: at % 7 === 0 ? 0 : at % 211 === 0 ? Infinity : offer.stock,
    ...(at % 97 === 0 && { charges: { presentValue: -Math.ceil(offer.price / 5) / 2 } }),
  }));
  const loose = withSettings({ ...generated, offers }, { lambdas: [0, 0.5, 0.8, 1] });
  const tender = binds ? await withBindingBudget(loose, 1) : loose;
  const valuation = valuationOf(tender);
  expect(mayDropOutbid(tender, valuation)).toBe(true);
  expect(sizeOf(compile(tender, valuation, true))).toBeLessThan(offers.length / 2);
  await expectSameAsHighs(await plansOf(tender), tender);
});

it.each([
  ["by lot", true, false],
  ["by lot under a budget", true, true],
  ["by line", false, false],
])("proves packages %s without a solver, at the optimum that HiGHS finds alone", async (_, isSingleAward, binds) => {
  for (const seed of [1, 2]) {
    const generated = packageTender([8, 4, 14], seed, isSingleAward);
    const allOrNone = { ...generated.clauses.at(-seed), rule: "All or none" };
    const loose = withSettings({ ...generated, clauses: [...generated.clauses, allOrNone] }, { lambdas: [0, 0.8] });
    const tender = binds ? await withBindingBudget(loose, seed) : loose;
    await expectSameAsHighs(await unaided(tender), tender);
  }
});

it.each([
  [["Shares"]],
  [["Shares", "An amount for each vendor"]],
  [["An amount for each lot"]],
  [["Shares", "An amount for each lot", "Single award by lot"]],
])("agrees with HiGHS on %s, with a budget and without", async (mixes) => {
  const loose = bestValue([10, 5, 4], 1, mixes);
  await expectSameAsHighs(await unaided(loose), loose);
  const tight = await withBindingBudget(loose, 1);
  await expectSameAsHighs(await plansOf(tight), tight);
});

it("buys greedily by the tie rule: the lower evaluated cost, then the better offer", async () => {
  const generated = bestValue([12, 2, 5], 2, ["Shares"]);
  const offers = generated.offers.map((offer) => ({
    ...offer,
    price: Math.ceil(offer.price / 40),
    performance: Math.round(4 * offer.performance) / 4,
  }));
  const tender = withSettings({ ...generated, offers }, { lambdas: [0, 1] });
  const totals = (plans) => plans.map(({ evaluated, shortfall }) => [evaluated.toFixed(6), shortfall.toFixed(6)]);
  expect(totals(await plansOf(tender))).toEqual(totals(await plansOf(withSettings(tender, { solver: "highs" }))));
});

describe("under a budget that binds", () => {
  const prepared = async (objective) => {
    const tender = await withBindingBudget(withSettings(bestValue([8, 3, 12], 3), { objective, lambdas: [0.95] }), 3);
    return [tender, (await plansOf(tender))[0], yardstickOf(tender)];
  };
  const offersOf = ({ offers }, vendor) => new Set([...offers.keys()].filter((i) => offers[i].vendor === vendor));

  it.each(["paper", "best value"])(
    "the few offers that are kept for a stretch hold its best plans (%s)",
    async (objective) => {
      const [tender, chosen, yardstick] = await prepared(objective);
      const whole = wholeOf(tender, chosen);
      const at = (cut) => ({ tender: withCut(tender, offersOf(tender, "Vendor 2"), cut), yardstick });
      const along = new Contenders(whole, at(0), 0.95).along({ from: 0, to: 0.5, at });
      expect(along(0, 1e-6).length).toBeLessThan(tender.offers.length / 3);
      for (const [near, far] of [
        [0, 0.01],
        [0.02, 0.1],
        [0.1, 0.4],
      ]) {
        const moved = at((near + far) / 2).tender;
        const few = partWith({ ...whole, tender: moved }, along(near, far)).tender;
        const [all, kept] = await Promise.all([moved, few].map((one) => planAt(one, 0.95, runFor(one), { yardstick })));
        expect(Math.abs(kept.plan.objective / all.plan.objective - 1)).toBeLessThan(1.05e-6);
      }
    },
  );

  it("a vendor wins a little above its cut to win, and gains nothing a little below it", async () => {
    const [tender, chosen, yardstick] = await prepared("best value");
    const { cutsToWin } = await explain(
      tender,
      { weights: {}, scores: { product: {}, brand: {}, vendor: {}, offer: {} } },
      chosen,
      runFor(tender),
    );
    expect(cutsToWin.length).toBeGreaterThan(1);
    for (const { vendor, cut } of cutsToWin) {
      const after = async (share) =>
        (await planAt(withCut(tender, offersOf(tender, vendor), share), 0.95, runFor(tender), { yardstick })).plan;
      expect((await after(cut + 0.005)).awards.map((award) => award.vendor)).toContain(vendor);
      expect((await after(Math.max(0, cut - 0.005))).objective / chosen.objective).toBeGreaterThan(1 - 2e-6);
    }
  });
});
