import type { Weighing } from "./assessment";
import { bwm } from "./bwm";
import { consistency } from "./consistency";
import { fbwm, rescaled } from "./fbwm";
import { mean } from "./lists";
import type { Settings } from "./tender";

/** All that a level's preferences give. BWM is computed wherever it can be, to stand beside FBWM. */
export function weigh(
  bestToOthers: readonly number[],
  othersToWorst: readonly number[] | null,
  method: Settings["weighting"],
): Weighing {
  const flexible = fbwm(bestToOthers);
  const linear = othersToWorst && bwm({ bestToOthers, othersToWorst });
  const usesBwm = method === "BWM" && linear !== null;
  return {
    source: usesBwm ? "BWM" : "FBWM",
    used: usesBwm ? linear.weights : flexible,
    bestToOthers,
    othersToWorst,
    fbwm: flexible,
    bwm: linear?.weights ?? null,
    xi: linear?.xi ?? null,
    consistency: othersToWorst && consistency({ bestToOthers, othersToWorst }),
  };
}

const UNCOMPARED = { bestToOthers: null, othersToWorst: null, fbwm: null, bwm: null, xi: null, consistency: null };

export function givenWeighing(weights: readonly number[]): Weighing {
  return { ...UNCOMPARED, source: "given", used: rescaled(weights) };
}

function geometricMean(vectors: readonly (readonly number[])[]): number[] {
  return rescaled(vectors[0].map((_, j) => Math.exp(mean(vectors.map((vector) => Math.log(vector[j]))))));
}

/** The weights of several evaluators together. Preferences and their consistency remain each one's own. */
export function jointWeighing(weighings: readonly Weighing[]): Weighing {
  if (weighings.length === 1) return weighings[0];
  const joint = (key: "fbwm" | "bwm"): number[] | null => {
    const vectors = weighings.map((weighing) => weighing[key]);
    return vectors.every((vector) => vector !== null) ? geometricMean(vectors) : null;
  };
  const used = geometricMean(weighings.map((weighing) => weighing.used));
  return { ...UNCOMPARED, source: weighings[0].source, used, fbwm: joint("fbwm"), bwm: joint("bwm") };
}
