import type * as Library from "pdfjs-dist" with { "resolution-mode": "import" };
import { LIMITS } from "../../input/limits";
import { fileProblem } from "../../problems/files";
import { Unreadable, type OpenFile } from "../book";
import { inkOf, type Font, type Ink } from "./ink";
import { hasHugeStream } from "./streams";

/** A letter takes about as much memory as this many cells. */
const CELLS_PER_LETTER = 8;

/** Tables of Chinese, Japanese and Korean letters, which a PDF may name without holding them. The site serves them too. */
function characterMaps(): object {
  if (typeof process === "object" && typeof process.versions?.node === "string")
    return { cMapUrl: require.resolve("pdfjs-dist/package.json").replace(/package\.json$/, "cmaps/") };
  const site = (globalThis as unknown as { location: URL }).location.href;
  return {
    CMapReaderFactory: class {
      async fetch({ name }: { name: string }): Promise<object> {
        const response = await fetch(new URL(`cmaps/${encodeURIComponent(name)}.bcmap`, site));
        if (!response.ok) throw new Error(`There is no character map ${name}.`);
        return { cMapData: new Uint8Array(await response.arrayBuffer()), isCompressed: true };
      }
    },
  };
}

async function loadLibrary(): Promise<typeof Library> {
  // The library makes one of these as it loads, for drawing, which we never ask of it.
  const scope = globalThis as { DOMMatrix?: unknown };
  const isLent = scope.DOMMatrix === undefined;
  if (isLent) scope.DOMMatrix = class {};
  try {
    // With its parser loaded here, it starts no worker of its own.
    // @ts-expect-error The parser comes without types.
    await import(/* webpackChunkName: "pdf-parser" */ "pdfjs-dist/legacy/build/pdf.worker.min.mjs");
    return await import(/* webpackChunkName: "pdf" */ "pdfjs-dist/legacy/build/pdf.mjs");
  } finally {
    if (isLent) delete scope.DOMMatrix;
  }
}

async function fontsOf(page: Library.PDFPageProxy, ids: readonly unknown[]): Promise<Map<string, Font>> {
  const names = [...new Set(ids)].filter(
    (id) => typeof id === "string" && /^g_.*(f\d+|font_error)$/.test(id),
  ) as string[];
  const fonts = await Promise.all(
    names.map((id) => new Promise<Font>((resolve) => void page.commonObjs.get(id, resolve))),
  );
  return new Map(names.map((id, i) => [id, fonts[i]]));
}

/** Hands what is printed on each page to `take`, one page at a time. */
export async function readPages<T>(file: OpenFile, take: (ink: Ink, page: number) => T): Promise<T[]> {
  const { name, bytes, budget } = file;
  if (bytes.length > LIMITS.pdfMegabytes * 1e6)
    throw new Unreadable(
      fileProblem("files-too-large", null, name, Math.ceil(bytes.length / 1e6), LIMITS.pdfMegabytes),
    );
  if (hasHugeStream(bytes, LIMITS.pdfStreamMegabytes * 1e6))
    throw new Unreadable(fileProblem("pdf-too-dense", null, name, LIMITS.pdfStreamMegabytes));
  const { getDocument, OPS } = await loadLibrary();
  const task = getDocument({
    // The library takes the array that it is given away from its owner.
    data: new Uint8Array(bytes),
    ...characterMaps(),
    useWorkerFetch: false,
    useWasm: false,
    useSystemFonts: false,
    disableFontFace: true,
    isEvalSupported: false,
    // Pictures are never unpacked.
    maxImageSize: 0,
    verbosity: 0,
  });
  try {
    const document = await task.promise;
    if (document.numPages > LIMITS.pdfPages)
      throw new Unreadable(fileProblem("pdf-too-long", null, name, document.numPages, LIMITS.pdfPages));
    const pages: T[] = [];
    for (let number = 1; number <= document.numPages; number++) {
      const page = await document.getPage(number);
      const { fnArray, argsArray } = await page.getOperatorList();
      const needed = fnArray.flatMap((step, i) => (step === OPS.dependency ? (argsArray[i] as unknown[]) : []));
      const ink = inkOf({ steps: fnArray, values: argsArray, codes: OPS }, await fontsOf(page, needed), page.view);
      budget.spend(ink.letters.length * CELLS_PER_LETTER, name);
      pages.push(take(ink, number));
      page.cleanup();
    }
    return pages;
  } catch (error) {
    if (error instanceof Unreadable) throw error;
    const isLocked = (error as Error | undefined)?.name === "PasswordException";
    throw new Unreadable(fileProblem(isLocked ? "file-password" : "file-damaged", null, name));
  } finally {
    await task.destroy();
  }
}
