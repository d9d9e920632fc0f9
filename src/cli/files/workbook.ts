// What a workbook's sheets share: their list, their texts and their number formats.
import { posix } from 'node:path';
import { refuse } from '../../products/messages/fault';
import type { Archive } from './archive';
import { MOST } from './file-reading';

export interface SheetEntry {
  readonly name: string;
  readonly path: string;
  readonly isHidden: boolean;
}

export interface WorkbookFile {
  readonly archive: Archive;
  readonly sheets: readonly SheetEntry[];
  readonly texts: readonly string[];
  /** By style, the number format, where it is not plain. */
  readonly formats: readonly (string | undefined)[];
  readonly countsFrom1904: boolean;
  /** Libraries that cannot calculate ask Excel to, and save 0 for every formula. */
  readonly awaitsCalculation: boolean;
}

/** Excel itself allows far fewer sheets, styles or formats than this. */
const MOST_LISTED = 200_000;
const MOST_TEXTS = 1_000_000;
const LONGEST_TEXT = 32_767;

/** The built-in formats that change what a number means, by their numbers in ECMA-376, 18.8.30. */
function builtInFormat(id: number): string | undefined {
  if (id === 9 || id === 10) return '0%';
  if ((id >= 18 && id <= 21) || (id >= 45 && id <= 47)) return 'h:mm';
  const isDate = (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58);
  return isDate ? 'yyyy-mm-dd' : undefined;
}

export const isTrue = (flag: string | undefined): boolean => flag === '1' || flag === 'true';

/** Adds a piece to a cell's text, unless it is a phonetic guide. */
export function withText(text: string, piece: string, path: readonly string[]): string {
  return path.at(-2) === 'rPh' || text.length > LONGEST_TEXT ? text : text + piece;
}

/** Undoes the _x000D_ escapes. The copy lets go of the whole chunk of XML that a slice would keep alive. */
export function finishedText(text: string): string {
  const unescaped = !text.includes('_x')
    ? text
    : text.replace(/_x([\da-f]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
  return unescaped.length < 13 ? unescaped : Buffer.from(unescaped).toString();
}

/** Counts what is kept from a part, and refuses more than any real workbook has. */
function budget(): (...kept: (string | undefined)[]) => void {
  let [count, characters] = [0, 0];
  return (...kept) => {
    characters += kept.join('').length;
    if (++count > MOST_LISTED || characters > MOST.characters) throw new Error('Too many entries');
  };
}

type Relationship = Readonly<Record<'id' | 'type' | 'path', string>>;

async function readRelationships(archive: Archive, part: string): Promise<Relationship[]> {
  const folder = posix.dirname(part);
  const [found, spend] = [[] as Relationship[], budget()];
  await archive.visit(posix.join(folder, '_rels', `${posix.basename(part)}.rels`), {
    open(name, { Id = '', Type = '', Target = '' }) {
      if (name !== 'Relationship') return;
      spend(Id, Type, Target);
      const path = posix.resolve('/', folder, Target.replaceAll('\\', '/')).slice(1);
      const [id, type] = [Id, posix.basename(Type)].map(finishedText);
      found.push({ id, type, path: finishedText(path) });
    },
  });
  return found;
}

async function readTexts(archive: Archive, part: string): Promise<string[]> {
  const texts: string[] = [];
  let [text, characters] = ['', 0];
  await archive.visit(part, {
    text(piece, path) {
      if (path.at(-1) === 't') text = withText(text, piece, path);
    },
    close(name) {
      if (name !== 'si') return;
      characters += text.length;
      if (texts.push(finishedText(text)) > MOST_TEXTS || characters > MOST.characters) {
        refuse(
          'The workbook holds more text than the limit: a million entries, or 30 million characters. Save the product table by itself.',
        );
      }
      text = '';
    },
  });
  return texts;
}

async function readFormats(archive: Archive, part: string): Promise<(string | undefined)[]> {
  const [codes, ids, spend] = [new Map<number, string>(), [] as number[], budget()];
  await archive.visit(part, {
    open(name, { numFmtId = '0', formatCode = '' }, parent) {
      if (parent !== 'numFmts' && parent !== 'cellXfs') return;
      spend(formatCode);
      if (name === 'numFmt') codes.set(Number(numFmtId), finishedText(formatCode.slice(0, 255)));
      else ids.push(Number(numFmtId));
    },
  });
  return ids
    .map((id) => codes.get(id) ?? builtInFormat(id))
    .map((code) => (/^(general|@|0|(#,##)?0\.0+|#,##0)$/i.test(code ?? '') ? undefined : code));
}

export async function openWorkbook(archive: Archive): Promise<WorkbookFile> {
  const roots = archive.has('_rels/.rels') ? await readRelationships(archive, '') : [];
  const part = roots.find(({ type }) => type === 'officeDocument')?.path;
  if (!part || !/workbook[^/]*\.xml$/i.test(part)) {
    refuse(
      'It is not an xlsx workbook. If it is an .xlsb, .ods or .numbers file, save it as .xlsx or CSV; if a zip file, unpack it.',
    );
  }
  const related = await readRelationships(archive, part);
  const sheetPaths = new Map(
    related.filter(({ type }) => type === 'worksheet').map(({ id, path }) => [id, path]),
  );
  const [sheets, spend] = [[] as SheetEntry[], budget()];
  let [countsFrom1904, awaitsCalculation] = [false, false];
  await archive.visit(part, {
    open(element, { name = '', id = '', state = 'visible', date1904, fullCalcOnLoad }) {
      if (element === 'workbookPr') countsFrom1904 ||= isTrue(date1904);
      if (element === 'calcPr') awaitsCalculation = isTrue(fullCalcOnLoad);
      const path = element === 'sheet' && sheetPaths.get(id);
      if (!path) return;
      spend(name);
      sheets.push({ name: finishedText(name), path, isHidden: state !== 'visible' });
    },
  });
  const [textsPart, stylesPart] = ['sharedStrings', 'styles'].map(
    (wanted) => related.find(({ type, path }) => type === wanted && archive.has(path))?.path,
  );
  const texts = textsPart ? await readTexts(archive, textsPart) : [];
  const formats = stylesPart ? await readFormats(archive, stylesPart) : [];
  return { archive, sheets, texts, formats, countsFrom1904, awaitsCalculation };
}
