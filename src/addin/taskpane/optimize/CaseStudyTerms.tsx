import { Text } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { CASE_STUDY_TERMS, isCaseStudy } from "../../../starter/caseStudy";
import type { Checked } from "../../session/state";
import { Disclosure } from "../layout";

/** What the sheet About says, which the browser page has no other way to show. */
export function CaseStudyTerms({ checked: { read } }: { checked: Checked }): ReactElement | null {
  return read && isCaseStudy(read.tender) ? (
    <Disclosure title="What the case study's letters mean">
      {CASE_STUDY_TERMS.map(([term, meaning]) => (
        <div key={term}>
          <Text weight="semibold">{term}.</Text> {meaning}
        </div>
      ))}
    </Disclosure>
  ) : null;
}
