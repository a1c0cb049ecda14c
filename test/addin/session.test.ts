// The order in which the session does things, with the worker's jobs run in this process.
import { FileHost } from "../../src/addin/session/fileHost";
import { Session } from "../../src/addin/session/session";
import { currentResultOf, errorsOf, openQuestionsOf } from "../../src/addin/session/state";
import { changeOfRole, changeOfVendor } from "../../src/addin/taskpane/check/table/changes";
import { blockWith, Shown } from "../../src/addin/taskpane/check/table/shown";
import { eventually } from "../support/browser";
import { BIDS } from "../support/pane";
import { fileOf, turned } from "../support/tables";

const mockJobs = { started: [] as string[], gate: Promise.resolve() };
jest.mock("../../src/addin/worker/lane", () => {
  const jobs = jest.requireActual("../../src/addin/worker/jobs").jobsWith({});
  const logged =
    (name: string) =>
    async (...given) => {
      mockJobs.started.push(name);
      if (name === "followUp") await mockJobs.gate;
      return jobs[name](...given);
    };
  const all = Object.fromEntries(Object.keys(jobs).map((name) => [name, logged(name)]));
  return {
    Lane: class {
      run = (job) => job(all);
    },
  };
});

const RATED = {
  Tabulation: BIDS,
  Vendor_Scores: [
    ["Vendor", "Score"],
    ["Acme", 0.5],
    ["Bolt", 1],
    ["Cole", 0.5],
  ],
};

async function sessionOn(tables = { Tabulation: BIDS }) {
  const files = new FileHost();
  const writes = jest.spyOn(files, "writeResults");
  await files.open([{ name: "bids.xlsx", bytes: await fileOf(tables) }]);
  const session = new Session(files);
  let openGate;
  Object.assign(mockJobs, { started: [], gate: new Promise((resolve) => (openGate = resolve)) });
  const state = session.store.get;
  const followsUp = async () => {
    openGate();
    await eventually(() => expect(state().isFollowingUp).toBe(false));
  };
  return { session, state, writes, followsUp, sheets: () => state().finished.sheets.map(({ name }) => name) };
}

it("writes the order before it knows what a rule costs, and then adds that without leaving the user's sheet", async () => {
  const { session, state, writes, followsUp } = await sessionOn();
  await session.setSetting("Single award", "each lot");
  await session.optimize();
  const planning = () => currentResultOf(state()).planning;
  expect([planning().plans[0].cost, planning().ruleCosts, state().activity]).toEqual([440, [], null]);
  await followsUp();
  expect(planning().ruleCosts.map(({ lifted }) => lifted.cost)).toEqual([420]);
  expect(writes.mock.calls.map(([, , shown]) => shown)).toEqual(["Result Comparison", null]);
});

it("does not write what followed from a tender that has changed since", async () => {
  const { session, writes, followsUp } = await sessionOn();
  await session.setSetting("Single award", "each lot");
  await session.optimize();
  await session.setSetting("Single award", "whole tender");
  await followsUp();
  expect(writes).toHaveBeenCalledTimes(1);
});

it("reads a tender once while its cells stay the same, and keeps its plans when only the order's head changes", async () => {
  const { session, state } = await sessionOn();
  await session.refresh();
  await session.optimize();
  expect(mockJobs.started).toEqual(["check", "award"]);
  const { result, stamp } = state().finished;
  await session.setSetting("Buyer", "St Olav's");
  expect(state().checked.tender.stamp).not.toBe(stamp);
  await session.redraw();
  expect(state().finished.result.planning).toBe(result.planning);
  expect(JSON.stringify(state().finished.sheets)).toContain("St Olav's");
});

it("writes the record afresh in each run after the first that had one", async () => {
  const { session, state, sheets, followsUp } = await sessionOn();
  await session.optimize();
  expect(sheets()).not.toContain("Result Award");
  await session.explain();
  await session.setSetting("Single award", "whole tender");
  await session.optimize();
  expect(sheets()).toContain("Result Award");
  await followsUp();
  expect(state().finished.result.planning.explanation.cutsToWin.map(({ vendor }) => vendor)).toEqual(["Bolt", "Cole"]);
});

it("prices each answer to a question as taking it turns out", async () => {
  const { session, state } = await sessionOn(RATED);
  await session.optimize();
  const [{ choices }] = openQuestionsOf(state());
  const costs = await Promise.all(
    choices.map((own) => session.costAfter(state().checked, own, new AbortController().signal)),
  );
  expect([costs[0], costs[1]]).toEqual([550, 420]);
  await session.answer(choices[1]);
  const { tender, planning } = currentResultOf(state());
  const chosen = planning.plans.find(({ lambda }) => lambda === tender.settings.chosenLambda);
  expect([chosen.cost, openQuestionsOf(state())]).toEqual([420, []]);
});

it("says before any run why a points formula cannot be applied, with its remedy", async () => {
  const scores = RATED.Vendor_Scores.map(([vendor, score], i) => [vendor, i === 0 ? score : 100 * score]);
  const { session, state } = await sessionOn({ ...RATED, Vendor_Scores: scores });
  await session.setSettings({ Objective: "points", "Quality weight": "40%" });
  const errors = errorsOf(state());
  expect(errors.map(({ code }) => code)).toEqual(Array(3).fill("score-above-maximum"));
  expect(mockJobs.started).not.toContain("award");
  await session.answer(errors[0].remedies[0]);
  expect(errorsOf(state())).toEqual([]);
});

describe("a change in the table lands on the cells that are shown", () => {
  const [header, , gloves, masks, , gauze] = BIDS;
  async function tableIn(tables, index = 0) {
    const { session, state } = await sessionOn(tables);
    await session.refresh();
    const shown = () => {
      const { bids, inputs } = state().checked;
      return new Shown(blockWith(inputs, bids.tables[index].area), bids.tables[index]);
    };
    return { session, shown, bids: () => state().checked.bids };
  }

  it("where the lines run across", async () => {
    const { session, shown, bids } = await tableIn({ Tab: turned([header, gloves, masks, gauze]) });
    expect([shown().text(1, 0), shown().titleOf("columns", [6, 6])]).toEqual(["Gloves", "Row 7"]);
    await session.correct([...changeOfRole(shown(), [6, 6], "ignore"), ...changeOfVendor(shown(), [4], "Apex")]);
    expect(bids().vendors).toEqual(["Apex", "Bolt"]);
  });

  it("and on no other table of the sheet", async () => {
    const { session, shown, bids } = await tableIn({ Tab: [header, gloves, masks, [], header, gauze] }, 1);
    await session.correct(["Tab!A1:G3=table", "Tab!A5:G6=table"]);
    await session.correct(changeOfRole(shown(), [6, 6], "ignore"));
    expect(bids().tables.map(({ columns }) => columns[6].role)).toEqual(["price", "ignore"]);
  });
});
