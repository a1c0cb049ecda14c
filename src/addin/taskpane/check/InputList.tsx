import { Badge, Link, mergeClasses, type BadgeProps } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { contains, type Area } from "../../../input/cells/cells";
import { INPUT_NAMES, type InputName } from "../../../input/inputNames";
import { cornerOf } from "../../../input/locate";
import type { Problem } from "../../../method/problem";
import { allOf, counted } from "../../../method/words";
import type { Checked } from "../../session/state";
import { usePane } from "../environment";
import { titleOf } from "../inputTitles";
import { Hint, useLayout } from "../layout";
import { SEVERITY_COLORS } from "./ProblemList";

function stateOf(
  area: Area | null | undefined,
  problems: readonly Problem[],
): { text: string; color: BadgeProps["color"] } {
  if (!area) return { text: area === null ? "Unreadable" : "Missing", color: "danger" };
  for (const severity of ["error", "warning"] as const) {
    const own = problems.filter(
      (problem) => problem.severity === severity && problem.cell && contains(area, problem.cell),
    );
    if (own.length > 0) return { text: counted(own.length, severity), color: SEVERITY_COLORS[severity] };
  }
  return { text: "OK", color: "success" };
}

export function InputList({
  areas,
  problems,
}: {
  areas: Checked["areas"];
  problems: readonly Problem[];
}): ReactElement {
  const { session, workbook } = usePane();
  const styles = useLayout();
  const isListed = (input: InputName): boolean =>
    areas.has(input) || input === "Demand" || (input === "Offers" && !areas.has("Prices"));
  const unused = INPUT_NAMES.filter((input) => !isListed(input) && !/^(Table|Offers|Prices)/.test(input));
  return (
    <>
      <ul className={mergeClasses(styles.list, styles.stack)}>
        {INPUT_NAMES.filter(isListed).map((input) => {
          const area = areas.get(input);
          const { text, color } = stateOf(area, problems);
          return (
            <li key={input} className={styles.spread}>
              {area && workbook ? (
                <Link onClick={() => void session.attempt(() => workbook.select(cornerOf(area)))}>
                  {titleOf(input)}
                </Link>
              ) : (
                <span>{titleOf(input)}</span>
              )}
              <Badge appearance="tint" color={color}>
                {text}
              </Badge>
            </li>
          );
        })}
      </ul>
      {unused.length > 0 && (
        <Hint>Optional, and not in this workbook: {allOf(unused.map((input) => titleOf(input).toLowerCase()))}.</Hint>
      )}
    </>
  );
}
