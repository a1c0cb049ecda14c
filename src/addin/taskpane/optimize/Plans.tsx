import { Link } from "@fluentui/react-components";
import { useCallback, type ReactElement } from "react";
import { formatMoney } from "../../../method/words";
import { scalingSurcharge } from "../../../planning/warnings";
import { ORDER_SHEET } from "../../../report/order/orderSheet";
import { distinctPlans, isRated } from "../../../report/outcome";
import { thenPlan } from "../../session/edits";
import { currentResultOf, openQuestionsOf, type Checked } from "../../session/state";
import type { Finished } from "../../worker/award";
import { ProblemList } from "../check/ProblemList";
import { Action, Note } from "../controls";
import { usePane } from "../environment";
import { Hint, Section, useLayout } from "../layout";
import { Papers } from "../papers/Papers";
import { Rankings } from "../weigh/Rankings";
import { isPaper } from "../wording";
import { Defence } from "./Defence";
import { LineView } from "./LineView";
import { Making } from "./Making";
import { PlanFigures } from "./PlanFigures";
import { TradeOff } from "./TradeOff";
import { VendorList } from "./VendorList";

function ScalingWarning({ surcharge }: { surcharge: number }): ReactElement {
  const { session } = usePane();
  const action = (
    <Action size="small" run={() => thenPlan(session, session.setSetting("Cost scaling", "overall"))}>
      Switch to overall
    </Action>
  );
  return (
    <Note intent="warning" action={action}>
      With per-vendor cost scaling, the plan for cost alone is {formatMoney(surcharge)} dearer than it need be.
    </Note>
  );
}

interface Props {
  readonly checked: Checked;
  readonly finished: Finished;
  /** The line that is open, which then has the view to itself. */
  readonly line: string | null;
  readonly onLine: (line: string | null) => void;
}

export function Plans({ checked, finished, line, onLine }: Props): ReactElement {
  const { session, files, state } = usePane();
  const styles = useLayout();
  const { result } = finished;
  const { tender, planning, problems } = result;
  const { lambdas, chosenLambda } = tender.settings;
  const shown = lambdas.indexOf(lambdas.find((lambda) => lambda === state.wantedLambda) ?? chosenLambda);
  const show = useCallback((index: number) => session.choosePlan(lambdas[index]), [session, lambdas]);
  const plan = planning.plans[shown];
  const isCurrent = currentResultOf(state) !== null;
  const isDraft = openQuestionsOf(state).length > 0 || problems.some(({ choices }) => choices);
  const hasChoice =
    lambdas.length > 1 && (isPaper(tender) || isRated(tender) || distinctPlans(planning.plans).length > 1);
  const surcharge = scalingSurcharge(tender, planning);
  const warnings = problems.filter(
    ({ severity, code, choices }) => severity === "warning" && !choices && code !== "scaling-costs-more",
  );

  return (
    <>
      {line !== null && <LineView result={result} plan={plan} line={line} onBack={() => onLine(null)} />}
      {/* Only hidden, so that the way back leads to the same vendor and search. */}
      <div className={styles.view} style={line === null ? {} : { display: "none" }}>
        <Section title={isDraft ? "The award, as a draft" : "The award"}>
          <PlanFigures result={result} plan={plan} hasChoice={hasChoice} isDraft={isDraft} />
          <Making checked={checked} tender={tender} plan={plan} />
        </Section>
        <Rankings result={result} />
        {hasChoice && (
          <Section title={isPaper(tender) ? "What better performance costs" : "What better quality costs"}>
            <TradeOff result={result} shown={shown} onShow={show} />
            {surcharge > 0 && isCurrent && <ScalingWarning surcharge={surcharge} />}
          </Section>
        )}
        {warnings.length > 0 && (
          <Section title="Worth a look">
            <ProblemList problems={warnings} />
          </Section>
        )}
        <VendorList tender={tender} plan={plan} onLine={onLine} />
        {isCurrent && (
          <Section title="The papers">
            <Hint>
              {state.wantedLambda === null
                ? `${files ? "In the download, the" : "The"} sheet ${ORDER_SHEET} holds this plan, with an order to sign for each vendor.`
                : `Writing this plan to ${ORDER_SHEET}.`}
            </Hint>
            {state.isFollowingUp && (
              <Hint>
                The order is complete. The rules' costs and the like are still being worked out.{" "}
                <Link style={{ fontSize: "inherit" }} onClick={() => session.stopFollowingUp()}>
                  Stop
                </Link>
              </Hint>
            )}
            <Papers result={result} />
          </Section>
        )}
        {isCurrent && <Defence result={result} />}
      </div>
    </>
  );
}
