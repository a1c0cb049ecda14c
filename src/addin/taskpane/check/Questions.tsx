import { Button, makeStyles, Text, tokens } from "@fluentui/react-components";
import { useEffect, useRef, useState, type ReactElement } from "react";
import { addressOf, type Choice, type Question } from "../../../method/problem";
import { capitalised, formatMoney } from "../../../method/words";
import { openQuestionsOf, type Checked } from "../../session/state";
import { Action, CellLink, useFirst, useSearch } from "../controls";
import { usePane } from "../environment";
import { Hint, useLayout } from "../layout";
import { AddQuotes } from "../start/AddQuotes";
import { useOnChange } from "../useOnChange";
import { describeDifference } from "../wording";

const PRICED_CHOICES = 6;

const useStyles = makeStyles({
  card: {
    display: "grid",
    gridTemplateColumns: "minmax(0, 1fr)",
    gap: "10px",
    padding: "12px",
    border: `1px solid ${tokens.colorStatusWarningBorder1}`,
    borderRadius: tokens.borderRadiusMedium,
    backgroundColor: tokens.colorStatusWarningBackground1,
    outlineStyle: "none",
  },
  choices: { display: "grid", gap: "8px", gridTemplateColumns: "repeat(auto-fit, minmax(min(230px, 100%), 1fr))" },
  choice: { display: "block", textAlign: "left", padding: "6px 10px" },
  effect: { display: "block", fontWeight: tokens.fontWeightRegular, fontSize: tokens.fontSizeBase200 },
});

type Costs = readonly (number | null | undefined)[];

/** One for each of the first choices, as they become known. */
function useCosts(checked: Checked, choices: readonly Choice[]): Costs {
  const { session } = usePane();
  const [found, setFound] = useState<{ checked: Checked; costs: Costs }>();
  useEffect(() => {
    const controller = new AbortController();
    const price = async (): Promise<void> => {
      const costs: Costs[number][] = [];
      for (const choice of choices.slice(0, PRICED_CHOICES)) {
        costs.push(await session.costAfter(checked, choice, controller.signal).catch(() => undefined));
        if (controller.signal.aborted) return;
        setFound({ checked, costs: [...costs] });
      }
    };
    void price();
    return (): void => controller.abort();
  }, [session, checked, choices]);
  return found?.checked === checked ? found.costs : [];
}

function describeEffect({ severity, choices }: Question, costs: Costs, choice: number): string {
  const [cost, taken] = [costs[choice], severity === "error" ? null : costs[0]];
  const isTaken = choice === 0 && severity !== "error";
  if (cost === null) return "No award yet";
  // The blank keeps the button from growing under the pointer.
  if (cost === undefined) return isTaken ? "Taken for now" : "\u00a0";
  const total = choices[choice].label.endsWith(formatMoney(cost)) ? [] : [`Total ${formatMoney(cost)}`];
  const change = isTaken ? ["taken for now"] : typeof taken === "number" ? [describeDifference(cost - taken)] : [];
  return capitalised([...total, ...change].join(", "));
}

function Choices({ question, checked }: { question: Question; checked: Checked }): ReactElement {
  const { session } = usePane();
  const styles = useStyles();
  const { choices } = question;
  const costs = useCosts(checked, choices);
  const [found, search] = useSearch(choices, ({ label }) => label, "Find a choice");
  const [shown, more] = useFirst(found, PRICED_CHOICES);
  return (
    <>
      {search}
      <div className={styles.choices}>
        {shown.map((choice, i) => (
          <Action key={i} className={styles.choice} run={() => session.answer(choice)}>
            {choice.label}
            <span className={styles.effect}>{describeEffect(question, costs, choices.indexOf(choice))}</span>
          </Action>
        ))}
      </div>
      {more}
    </>
  );
}

/** The open questions, one at a time. */
export function Questions({ checked }: { checked: Checked }): ReactElement | null {
  const { session, state } = usePane();
  const [layout, styles] = [useLayout(), useStyles()];
  const [skipped, setSkipped] = useState(0);
  const card = useRef<HTMLElement>(null);
  const hasFocus = useRef(false);
  const questions = openQuestionsOf(state);
  const at = skipped % questions.length;
  const question = questions.at(at);
  const identity = JSON.stringify(question);
  useOnChange(identity, () => {
    if (question?.cell) session.store.set({ pointedAt: question.cell });
    // The button that answered the last question is gone.
    if (hasFocus.current && document.activeElement === document.body) card.current?.focus();
  });
  if (!question) return null;
  const title = questions.length > 1 ? `Question ${at + 1} of ${questions.length}` : "One question";
  return (
    <section
      ref={card}
      tabIndex={-1}
      aria-label={title}
      className={styles.card}
      onFocus={() => (hasFocus.current = true)}
    >
      <div className={layout.spread}>
        <Text as="h2" weight="semibold" className={layout.heading}>
          {title}
        </Text>
        {questions.length > 1 && (
          <Button size="small" onClick={() => setSkipped(at + 1)}>
            Skip
          </Button>
        )}
      </div>
      <div>
        {question.message}
        {question.cell && (
          <Hint>
            <CellLink place={question.cell}>{addressOf(question.cell)}</CellLink>
          </Hint>
        )}
      </div>
      <Choices key={identity} question={question} checked={checked} />
      {question.code === "one-vendor" && <AddQuotes />}
      {question.choices.some(({ settings }) => "Quality weight" in settings) &&
        checked.settings.settings.objective === "points" && <Hint>Any other weight can be typed under Weigh.</Hint>}
      {question.severity !== "error" && <Hint>The award is a draft until this is answered.</Hint>}
    </section>
  );
}
