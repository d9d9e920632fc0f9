import type { CellPosition } from '../../../src/products/messages/finding';
import type { Cells } from '../../../src/reader/cell';
import { absoluteAddress } from '../../../src/sheets/address';
import type { Area } from '../../../src/sheets/description';
import { cellAt, readArea } from '../ranges';
import { asWorkbookError, nullIfRefused } from '../run';
import { WorkbookError, type SourceRange } from '../workbook';
import { readingArguments } from './reading';
import {
  readSetting,
  writeSetting,
  type SourceChoice,
  type ExportChoice,
  type MappedChoice,
} from './setting';
import { pasteOver, withLeftOvers, type Paste } from './short-paste';
import { limitSize, locate, locateMore, tablesOf, type Located, type SourcePlace } from './source-range';

const UNKNOWN_SETTING = {
  later:
    'A newer version of MMR chose this workbook’s table. Update the add-in, ' +
    'or choose a table to use until the workbook is closed.',
  damaged: 'MMR cannot read its note of which table this workbook uses. Choose the table again.',
};

/** Which table the pane works on. */
export class CurrentSource {
  /** Rises with each new choice, so that a slow read of the old one can be told apart. */
  generation = 0;
  /** Where each table, and then the mapping, were last found. */
  private places: ({ sheetId: string; area: Area } | null)[] = [];
  /** The last paste over each table, by its number. */
  private readonly pastes = new Map<number, Paste>();
  /** The further tables while the user is changing them. They are stored only with the mapping. */
  private tried: readonly ExportChoice[] | null = null;
  /** Stands in for the setting where that belongs to a later version, and must not be replaced. */
  private unsaved: SourceChoice | null = null;
  /** The source as it was last read, if it has a mapping. Its copy of that may be newer than the setting's. */
  private seen: MappedChoice | null = null;
  /** The last choice whose mapping was found deleted. */
  lost: MappedChoice | null = null;

  /** A scratch source stands apart from the setting. */
  constructor(private readonly isScratch = false) {}

  /** Saves the choice last of all, so that a failure leaves the earlier one in force. */
  async choose(context: Excel.RequestContext, choice: SourceChoice): Promise<SourceRange> {
    const located = await locate(context, choice);
    const range = await read(located);
    await this.save(context, withCopy(located.choice, range));
    this.moveTo(located, null);
    return range;
  }

  /** Reads the source with other further tables from now on. With null, they are the stored ones again. */
  async tryTables(
    context: Excel.RequestContext,
    tables: readonly ExportChoice[] | null,
  ): Promise<SourceRange> {
    const located = await this.require(context, tables);
    const range = await read(located);
    this.moveTo(located, tables);
    return range;
  }

  private moveTo(located: Located, tried: CurrentSource['tried']): void {
    this.generation++;
    this.places = placesOf(located);
    this.pastes.clear();
    this.tried = tried;
  }

  private async save(context: Excel.RequestContext, choice: SourceChoice): Promise<void> {
    if (this.isScratch || (await readSetting(context)) === 'later') this.unsaved = choice;
    else await writeSetting(context, choice);
    this.see(choice);
  }

  private see(choice: SourceChoice): void {
    if (choice.kind !== 'mapped') return;
    this.seen = choice;
    if (this.lost?.table === choice.table) this.lost = null;
  }

  async load(context: Excel.RequestContext): Promise<SourceRange | null> {
    const { generation } = this;
    const located = await this.find(context);
    if (!located) return null;
    const range = await read(located);
    if (generation === this.generation) this.places = placesOf(located);
    this.see(withCopy(located.choice, range));
    return withLeftOvers(range, this.pastes.values());
  }

  /** A source that is not yet found may turn up on any sheet. */
  mayBeOn(sheetId: string): boolean {
    return this.places.length === 0 || this.places.some((place) => !place || place.sheetId === sheetId);
  }

  noteEdit(sheetId: string, address: string): void {
    for (const [table, place] of this.places.entries()) {
      const paste = place?.sheetId === sheetId && pasteOver(place.area, address);
      if (paste) this.pastes.set(table, { ...paste, table });
    }
  }

  /** Null where none is chosen. */
  async find(context: Excel.RequestContext, tried = this.tried): Promise<Located | null> {
    const setting = this.unsaved ?? (this.isScratch ? 'none' : await readSetting(context));
    if (setting === 'none') return null;
    if (typeof setting === 'string') throw new WorkbookError('unknownSetting', UNKNOWN_SETTING[setting]);
    try {
      const located = await locate(context, setting);
      return tried ? { ...located, more: await locateMore(context, tried) } : located;
    } catch (error) {
      if (setting.kind === 'mapped' && asWorkbookError(error).problem === 'mappingDeleted')
        this.lost = this.seen?.table === setting.table ? this.seen : setting;
      throw error;
    }
  }

  /** The source if it has a mapping, and that can still be found. */
  async findMapped(context: Excel.RequestContext): Promise<Located | null> {
    const located = await this.find(context).catch(nullIfRefused);
    return located?.mapped ? located : null;
  }

  async require(context: Excel.RequestContext, tried = this.tried): Promise<Located> {
    const located = await this.find(context, tried);
    if (!located) throw new WorkbookError('sourceDeleted', 'No product table is chosen. Choose one first.');
    return located;
  }

  /**
   * Stores what has changed since the choice was made: a grown block, a table's name and id, the mapping.
   * Only a click may lead here. A write from an event would trap Ctrl+Z, and every co-author's pane would make it.
   */
  async settle(context: Excel.RequestContext, located: Located): Promise<void> {
    const { sheet, area, choice, reference, outgrown } = located;
    if (outgrown) {
      limitSize(area);
      context.workbook.names.getItem(reference).formula = `=${absoluteAddress(area, sheet.name)}`;
    }
    await this.save(context, withCopy(choice, await readMapping(located)));
  }

  async select(context: Excel.RequestContext, { row, column, table = 0 }: CellPosition): Promise<void> {
    const place = tablesOf(await this.require(context))[table];
    if (!place) return;
    const { sheet, area } = place;
    sheet.activate();
    cellAt(sheet, area.row + row, area.column + column).select();
    await context.sync();
  }
}

function placesOf(located: Located): CurrentSource['places'] {
  return [...tablesOf(located), ...Object.values(located.mapped ?? {})].map(
    (place) => place && { sheetId: place.sheet.id, area: place.area },
  );
}

function valuesAt({ sheet, area }: SourcePlace): Promise<unknown[][]> {
  limitSize(area);
  return readArea(sheet, area, 'values');
}

type MappingCells = Pick<SourceRange, 'mapping' | 'machine'>;

async function readMapping({ mapped }: Located): Promise<MappingCells> {
  if (!mapped) return {};
  const [[machine]] = await valuesAt(mapped.machine);
  return { mapping: await valuesAt(mapped.mapping), machine: String(machine) || undefined };
}

function withCopy(choice: SourceChoice, { mapping, machine = '' }: MappingCells): SourceChoice {
  if (choice.kind !== 'mapped' || !mapping) return choice;
  const cells = mapping.filter((row) => row?.some((cell) => cell !== ''));
  return { ...choice, copy: { cells, machine } };
}

async function readMore({ more = [] }: Located): Promise<Pick<SourceRange, 'more' | 'moreLabels'>> {
  const cells: Cells[] = [];
  // A formula gets the same error for a deleted table.
  for (const { found } of more) cells.push(found ? await valuesAt(found) : [['#REF!']]);
  return more.length > 0 ? { more: cells, moreLabels: more.map(({ found }) => found?.label ?? null) } : {};
}

async function read(located: Located): Promise<SourceRange> {
  const { label, reference, choice } = located;
  const range = { label, reference, cells: await valuesAt(located), ...(await readMore(located)) };
  if (choice.kind !== 'mapped') return range;
  return { ...range, ...(await readMapping(located)), readFrom: readingArguments(choice) };
}
