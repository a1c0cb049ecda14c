import type { ReactElement } from "react";
import type { Result } from "../../../report/result";

export function Explanation({ result }: { result: Result }): ReactElement | null {
  return result && null;
}
