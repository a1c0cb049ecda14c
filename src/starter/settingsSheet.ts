import { LIMITS } from "../input/limits";
import type { SettingName } from "../input/terms/settingRows";
import { CHOICES } from "../input/terms/settings";
import { DEFAULT_SETTINGS } from "../method/tender";
import { FORMATS } from "../report/look";
import type { Value } from "../report/sheet";
import { atLeast, between, choiceOf, type Check, type InputSheet } from "./inputSheet";

/** Every setting, at its default unless `values` has another. */
export function settingsSheet(values: Partial<Record<SettingName, Value>>): InputSheet {
  const { lambdas, scaling, weighting, curvePoints, solver, timeLimit, discountType } = DEFAULT_SETTINGS;
  const settings: Partial<Record<SettingName, readonly [Value, string, Check?]>> = {
    Budget: [null, "The most that a plan may cost. Empty means no limit.", atLeast(0)],
    "Lambda values": [lambdas.join("; "), "One plan for each: 0 looks at cost alone, 1 at performance alone."],
    "Chosen lambda": [null, "The plan in Result Order. Empty means the one nearest 0.5.", between(0, 1)],
    "Weighting method": [weighting, "BWM also needs Others to worst.", choiceOf(CHOICES["Weighting method"])],
    "Cost scaling": [
      scaling,
      "Overall compares true prices. Per vendor is the paper's way.",
      choiceOf(CHOICES["Cost scaling"]),
    ],
    "Budget curve points": [curvePoints, "0 turns the budget curve off.", between(0, LIMITS.curvePoints, "whole")],
    Solver: [solver, "Leave at auto unless you compare solvers.", choiceOf(CHOICES.Solver)],
    "Time limit": [timeLimit, "Seconds for the whole run.", atLeast(1)],
    "Min vendors": [null, "Buy from at least this many vendors.", atLeast(0, "whole")],
    "Max vendors": [null, "Buy from at most this many vendors.", atLeast(1, "whole")],
    "Max vendor share": [null, "The most of any one product that one vendor supplies, such as 60%.", between(0, 1)],
    "Discount type": [
      discountType,
      "Incremental gives the new price only from that unit on.",
      choiceOf(CHOICES["Discount type"]),
    ],
  };
  return {
    title: "Settings",
    inputs: ["Settings"],
    help: "Every setting is optional: an empty value means the default.",
    columns: ["Setting", "Value", "Notes"].map((title) => ({ title, format: FORMATS.words })),
    rows: Object.entries(settings).map(([name, [value, note]]) => [name, values[name as SettingName] ?? value, note]),
    rowChecks: Object.values(settings).map(([, , check]) => check),
  };
}
