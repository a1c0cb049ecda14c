const ENTITIES: Readonly<Record<string, string | undefined>> = { quot: '"', amp: "&", lt: "<", gt: ">", apos: "'" };
const [QUOTE, APOSTROPHE, SLASH, COLON, CLOSE, EQUALS, SPACE, BANG, QUESTION] = [..."\"'/:>= !?"].map((mark) =>
  mark.charCodeAt(0),
);

function unescaped(text: string): string {
  if (!text.includes("&")) return text;
  return text.replace(/&(#x?)?(\w+);/g, (whole, sign: string | undefined, name: string) =>
    sign ? String.fromCodePoint(parseInt(name, sign === "#" ? 10 : 16)) : (ENTITIES[name] ?? whole),
  );
}

/**
 * Walks through XML without building a tree, which for a large sheet would take gigabytes. Namespace prefixes are
 * dropped, and entities that a document declares are never expanded.
 */
export class XmlCursor {
  /** Of the element that was last entered. */
  name = "";
  /** How many elements are open. */
  depth = 0;
  private at = 0;
  private isEmpty = false;
  /** For each attribute of the last tag, where its name starts and ends, and where its value does. */
  private readonly spans: number[] = [];
  private spanCount = 0;

  constructor(private readonly xml: string) {}

  /** Enters the next element inside the one that is open at `depth`, however deep. False once that one has closed. */
  next(depth = 0): boolean {
    for (;;) {
      if (this.depth < depth) return false;
      if (this.isEmpty) {
        this.isEmpty = false;
        this.depth--;
        continue;
      }
      const start = this.xml.indexOf("<", this.at);
      if (start < 0 && this.depth === 0) return false;
      if (this.readMarkup(start)) return true;
    }
  }

  attribute(name: string): string | undefined {
    const { xml, spans } = this;
    for (let i = 0; i < this.spanCount; i += 4) {
      if (spans[i + 1] - spans[i] === name.length && xml.startsWith(name, spans[i]))
        return unescaped(xml.slice(spans[i + 2], spans[i + 3]));
    }
    return undefined;
  }

  /** An attribute that is a switch. */
  isOn(name: string, otherwise = false): boolean {
    const value = this.attribute(name);
    return value === undefined ? otherwise : value === "1" || value === "true";
  }

  /** The text that follows the last tag, up to the next. */
  text(): string {
    if (this.isEmpty) return "";
    const { xml } = this;
    let text = "";
    for (;;) {
      const end = this.find("<", this.at);
      text += unescaped(xml.slice(this.at, end));
      this.at = end;
      if (xml.charCodeAt(end + 1) !== BANG || !xml.startsWith("<![CDATA[", end)) return text;
      this.at = this.find("]]>", end) + 3;
      text += xml.slice(end + 9, this.at - 3);
    }
  }

  /** All the text in the element that was last entered, which it then leaves. */
  allText(): string {
    let text = this.text();
    if (this.isEmpty) return text;
    for (const { depth } = this; ; text += this.text()) {
      this.readMarkup(this.at);
      if (this.isEmpty) [this.isEmpty, this.depth] = [false, this.depth - 1];
      if (this.depth < depth) return text;
    }
  }

  /** Passes over what comes next inside the open element, if a sticky pattern for whole elements fits it. */
  take(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.at;
    const found = this.isEmpty ? null : pattern.exec(this.xml);
    if (found) this.at = pattern.lastIndex;
    return found;
  }

  /** Leaves the element that was last entered, with all that is in it. */
  skip(): void {
    const { depth } = this;
    while (this.next(depth));
  }

  private find(mark: string, from: number): number {
    const found = from < 0 ? -1 : this.xml.indexOf(mark, from);
    if (found < 0) throw new Error("The XML is cut short.");
    return found;
  }

  /** Whether it opens an element. */
  private readMarkup(start: number): boolean {
    const { xml } = this;
    const kind = xml.charCodeAt(start + 1);
    if (start >= 0 && kind !== SLASH && kind !== BANG && kind !== QUESTION) {
      this.readTag(start + 1);
      return true;
    }
    const end = kind !== BANG ? ">" : xml.startsWith("<!--", start) ? "-->" : xml[start + 2] === "[" ? "]]>" : ">";
    this.at = this.find(end, start) + end.length;
    if (kind === SLASH && --this.depth < 0) throw new Error("The XML closes more than it opens.");
    return false;
  }

  private readTag(start: number): void {
    const { xml, spans } = this;
    let [word, nameEnd, count] = [start, -1, 0];
    let at = start;
    for (let code = xml.charCodeAt(at); code !== CLOSE; code = xml.charCodeAt(++at)) {
      if (code > EQUALS) continue;
      if (code === COLON) word = at + 1;
      else if (code === QUOTE || code === APOSTROPHE) {
        spans[count + 2] = at + 1;
        at = spans[count + 3] = this.find(xml[at], at + 1);
        count += 4;
      } else if (code <= SPACE || code === SLASH || code === EQUALS) {
        if (nameEnd < 0) this.name = xml.slice(word, (nameEnd = at));
        else if (word < at) {
          spans[count] = word;
          spans[count + 1] = at;
        }
        word = at + 1;
      } else if (at >= xml.length) throw new Error("The XML is cut short.");
    }
    if (nameEnd < 0) this.name = xml.slice(word, at);
    this.isEmpty = xml.charCodeAt(at - 1) === SLASH;
    this.spanCount = count;
    this.at = at + 1;
    this.depth++;
  }
}
