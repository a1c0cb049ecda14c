import type { Result } from "../../report/result";
import { writeWorkbook } from "../../xlsx/write";

export { openFiles } from "../../xlsx/open";
export { readFiles } from "../../xlsx/read";
export { writeWorkbook as writeFile };

export async function vendorFiles(
  result: Result,
  only?: string,
): Promise<{ vendor: string; name: string; bytes: Uint8Array }[]> {
  return (await import("../../report/vendorFiles.js")).vendorFiles(result, writeWorkbook, only);
}
