// The XML parts of a workbook, unzipped and parsed as streams so that none is ever in memory whole.
import zlib from 'node:zlib';
import { parser } from 'sax';
import { fromBufferPromise, type Entry, type ZipFile } from 'yauzl';
import { refuse } from '../../products/messages/fault';
import { LIMITS } from '../../products/limits';

export type Attributes = Readonly<Record<string, string | undefined>>;

/** Element and attribute names come without their prefixes. */
interface XmlVisitor {
  open?(name: string, attributes: Attributes, parent: string | undefined): void;
  text?(text: string, path: readonly string[]): void;
  close?(name: string): void;
  /**
   * Reads what it can of `text` from `start`, which is between two elements inside `parent`, and returns where it
   * stopped. The parser takes over up to the next `resumesAt`.
   */
  shortcut?: {
    readonly resumesAt: RegExp;
    read(text: string, start: number, parent: string | undefined): number;
  };
  /** Stops the reading early. */
  isDone?(): boolean;
}

const MOST_PARTS = 50_000;
const DEEPEST = 100;
const MOST_ATTRIBUTES = 200;

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  for (let bit = 0; bit < 8; bit++) byte = (byte >>> 1) ^ (byte & 1 ? 0xedb88320 : 0);
  return byte;
});

/** zlib has this only from Node 20.15, and yauzl leaves the check to its caller. */
function crc32(bytes: Uint8Array, start: number): number {
  if (typeof zlib.crc32 === 'function') return zlib.crc32(bytes, start);
  let crc = ~start;
  for (let i = 0; i < bytes.length; i++) crc = CRC_TABLE[(crc ^ bytes[i]) & 0xff] ^ (crc >>> 8);
  return ~crc >>> 0;
}

const localName = (name: string): string => name.slice(name.indexOf(':') + 1);

function parserFor(visitor: XmlVisitor): { write(text: string): void; close(): void } {
  const xml = parser(true);
  const path: string[] = [];
  let attributes: Record<string, string> = {};
  let attributeCount = 0;
  let lastTagEnd = -1;
  xml.onerror = (error) => {
    throw error;
  };
  xml.onattribute = ({ name, value }) => {
    if (++attributeCount > MOST_ATTRIBUTES) throw new Error('Too many attributes');
    attributes[localName(name)] = value;
  };
  xml.onopentag = ({ name }) => {
    visitor.open?.(localName(name), attributes, path.at(-1));
    [attributes, attributeCount] = [{}, 0];
    if (path.push(localName(name)) > DEEPEST) throw new Error('Nested too deeply');
    lastTagEnd = xml.position;
  };
  xml.ontext = xml.oncdata = (text) => visitor.text?.(text, path);
  xml.onclosetag = () => {
    const name = path.pop()!;
    visitor.close?.(name);
    lastTagEnd = xml.position;
  };
  const { shortcut } = visitor;
  return {
    write(text) {
      if (!shortcut) return void xml.write(text);
      for (let at = 0; at < text.length;) {
        // Only right after a tag is it sure that the parser is not inside a comment or an attribute.
        if (lastTagEnd === xml.position) at = shortcut.read(text, at, path.at(-1));
        shortcut.resumesAt.lastIndex = at + 1;
        const end = shortcut.resumesAt.exec(text)?.index ?? text.length;
        xml.write(text.slice(at, end));
        at = end;
      }
    },
    close: () => void xml.close(),
  };
}

/** Any error but a Refusal means that the file is damaged. */
export class Archive {
  /** Sheets may share a part, so what has been unzipped is counted too. */
  private unzipped = 0;

  private constructor(
    private readonly zip: ZipFile,
    private readonly entries: ReadonlyMap<string, Entry>,
  ) {}

  /** yauzl holds each part to the size that the directory states, so a false size cannot pass the limit. */
  static async open(bytes: Buffer): Promise<Archive> {
    const zip = await fromBufferPromise(bytes, { lazyEntries: true });
    if (zip.entryCount > MOST_PARTS) throw new Error('Too many parts');
    const entries = new Map<string, Entry>();
    let size = 0;
    for await (const entry of zip.eachEntry()) {
      if (entry.isEncrypted()) refuse('The file is encrypted. Save a copy without the password.');
      limitSize((size += entry.uncompressedSize));
      entries.set(entry.fileName.toLowerCase(), entry);
    }
    return new Archive(zip, entries);
  }

  has(path: string): boolean {
    return this.entries.has(path.toLowerCase());
  }

  async visit(path: string, visitor: XmlVisitor): Promise<void> {
    const entry = this.entries.get(path.toLowerCase());
    if (!entry) throw new Error(`No part ${path}`);
    limitSize((this.unzipped += entry.uncompressedSize));
    const xml = parserFor(visitor);
    let decoder: InstanceType<typeof TextDecoder> | undefined;
    let crc = 0;
    for await (const chunk of (await this.zip.openReadStreamPromise(entry)) as AsyncIterable<Buffer>) {
      decoder ??= new TextDecoder({ 0xff: 'utf-16le', 0xfe: 'utf-16be' }[chunk[0]] ?? 'utf-8');
      crc = crc32(chunk, crc);
      xml.write(decoder.decode(chunk, { stream: true }));
      if (visitor.isDone?.()) return;
    }
    xml.close();
    if (crc !== entry.crc32) throw new Error(`Wrong checksum in ${path}`);
  }
}

function limitSize(bytes: number): void {
  if (bytes <= LIMITS.unzippedBytes) return;
  refuse(
    `The workbook unzips to more than the limit of ${LIMITS.unzippedBytes / 1e6} MB. Save the product table by itself.`,
  );
}
