import { Zip } from "fflate";
import { packingPart } from "../zlib";
import { DECLARATION, element, SCHEMAS } from "./markup";

const CHARACTERS_AT_ONCE = 1 << 16;

/** An Office file, whose parts are packed as they are written. */
export class Archive {
  private readonly chunks: Uint8Array[] = [];
  private readonly types: string[] = [];
  private readonly zip = new Zip((error, chunk) => {
    if (error) throw error;
    this.chunks.push(chunk);
  });

  /** `type` ends its content type. A list of relations needs none. */
  add(name: string, pieces: Iterable<string>, type?: string): void {
    if (type)
      this.types.push(
        element("Override", { PartName: `/${name}`, ContentType: `application/vnd.openxmlformats-${type}+xml` }),
      );
    const part = packingPart(name);
    this.zip.add(part);
    const encoder = new TextEncoder();
    let text = DECLARATION;
    for (const piece of pieces) {
      text += piece;
      if (text.length < CHARACTERS_AT_ONCE) continue;
      part.push(encoder.encode(text));
      text = "";
    }
    part.push(encoder.encode(text), true);
  }

  finish(): Uint8Array {
    const usual = [
      element("Default", {
        Extension: "rels",
        ContentType: "application/vnd.openxmlformats-package.relationships+xml",
      }),
      element("Default", { Extension: "xml", ContentType: "application/xml" }),
    ];
    this.add("[Content_Types].xml", [
      element("Types", { xmlns: `${SCHEMAS}/package/2006/content-types` }, ...usual, ...this.types),
    ]);
    this.zip.end();
    const file = new Uint8Array(this.chunks.reduce((size, { length }) => size + length, 0));
    this.chunks.reduce((at, chunk) => (file.set(chunk, at), at + chunk.length), 0);
    return file;
  }
}
