import { unzipSync } from "fflate";
import { LIMITS } from "../input/limits";
import { fileProblem } from "../problems/files";
import { Unreadable, type GivenFile } from "./book";
import { XmlCursor } from "./xml";
import { unpackedByZlib, type ZipEntry } from "./zlib";

export interface Relation {
  readonly id: string;
  /** The last word of its type, such as "worksheet". */
  readonly kind: string;
  readonly part: string;
}

/** Programs differ in the case and the slashes of a part's name. */
function keyOf(part: string): string {
  return part.replaceAll("\\", "/").replace(/^\//, "").toLowerCase();
}

function resolved(from: string, target: string): string {
  const steps = /^[/\\]/.test(target) ? [] : from.split("/").slice(0, -1);
  for (const step of keyOf(target).split("/")) {
    if (step === "..") steps.pop();
    else if (step !== ".") steps.push(step);
  }
  return steps.join("/");
}

/** A zipped workbook, whose parts are unpacked one at a time and only when asked for. */
export class Container {
  private readonly entries = new Map<string, ZipEntry>();

  constructor(private readonly file: GivenFile) {
    let [unpacked, index] = [0, 0];
    unzipSync(file.bytes, {
      filter: (entry) => {
        const { name, size, originalSize } = entry;
        // Unpacking stops at a part's stated size, unless that is 0.
        if (originalSize === 0 && size > 64) throw new Error("A part hides its size.");
        this.entries.set(keyOf(name), { ...entry, index: index++ });
        unpacked += originalSize;
        return false;
      },
    });
    const [megabytes, most] = [Math.ceil(unpacked / 1e6), LIMITS.unpackedMegabytes];
    if (megabytes > most) throw new Unreadable(fileProblem("file-unpacks-too-large", null, file.name, megabytes, most));
  }

  has(part: string): boolean {
    return this.entries.has(keyOf(part));
  }

  bytes(part: string): Uint8Array {
    const wanted = this.entries.get(keyOf(part));
    if (wanted === undefined) throw new Error(`The part ${part} is missing.`);
    const zip = this.file.bytes;
    return unpackedByZlib(zip, wanted) ?? unzipSync(zip, { filter: ({ name }) => name === wanted.name })[wanted.name];
  }

  text(part: string): string {
    const bytes = this.bytes(part);
    return new TextDecoder(bytes[0] === 0xff ? "utf-16le" : bytes[0] === 0xfe ? "utf-16be" : "utf-8").decode(bytes);
  }

  xml(part: string): XmlCursor {
    return new XmlCursor(this.text(part));
  }

  /** The parts that `part` points at. "" stands for the whole file. */
  relationsOf(part: string): Relation[] {
    const list = part.replace(/[^/]*$/, (name) => `_rels/${name}.rels`);
    const relations: Relation[] = [];
    if (!this.has(list)) return relations;
    for (const xml = this.xml(list); xml.next();) {
      const [id = "", type = "", target] = ["Id", "Type", "Target"].map((name) => xml.attribute(name));
      if (target) relations.push({ id, kind: type.slice(type.lastIndexOf("/") + 1), part: resolved(part, target) });
    }
    return relations;
  }

  /** The main part of an Office file. */
  get mainPart(): string | undefined {
    const named = this.relationsOf("").find(({ kind }) => kind === "officeDocument")?.part;
    return [named, "xl/workbook.xml", "xl/workbook.bin"].find((part) => part !== undefined && this.has(part));
  }
}
