import type { CellPosition } from '../../../src/products/finding';
import { absoluteAddress } from '../../../src/sheets/address';
import type { Area } from '../../../src/sheets/description';
import { call } from '../../../src/sheets/layout/formula';
import { cellAt, readArea } from '../ranges';
import { asWorkbookError, nullIfRefused } from '../run';
import { WorkbookError, type SourceRange } from '../workbook';
import { readingArguments } from './reading';
import { readSetting, writeSetting, type Choice, type MappedChoice } from './setting';
import { pasteOver, withLeftOvers, type Paste } from './short-paste';
import { limitSize, locate, type Located, type Place } from './source-range';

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
  /** Where the source, and then its mapping, were last found. */
  private places: { sheetId: string; area: Area }[] = [];
  private paste: Paste | null = null;
  /** Stands in for the setting where that belongs to a later version, and must not be replaced. */
  private unsaved: Choice | null = null;
  /** The source as it was last read, if it has a mapping. Its copy of that may be newer than the setting's. */
  private seen: MappedChoice | null = null;
  /** The last choice whose mapping was found deleted. */
  lost: MappedChoice | null = null;

  /** A scratch source stands apart from the setting. */
  constructor(private readonly isScratch = false) {}

  /** Saves the choice last of all, so that a failure leaves the earlier one in force. */
  async choose(context: Excel.RequestContext, choice: Choice): Promise<SourceRange> {
    const located = await locate(context, choice);
    const range = await read(located);
    await this.save(context, withCopy(located.choice, range));
    this.generation++;
    this.places = placesOf(located);
    this.paste = null;
    return range;
  }

  private async save(context: Excel.RequestContext, choice: Choice): Promise<void> {
    if (this.isScratch || (await readSetting(context)) === 'later') this.unsaved = choice;
    else await writeSetting(context, choice);
    this.see(choice);
  }

  private see(choice: Choice): void {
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
    return withLeftOvers(range, this.paste);
  }

  /** A source that is not yet found may turn up on any sheet. */
  mayBeOn(sheetId: string): boolean {
    return this.places.length === 0 || this.places.some((place) => place.sheetId === sheetId);
  }

  noteEdit(sheetId: string, address: string): void {
    const [table] = this.places;
    if (table?.sheetId === sheetId) this.paste = pasteOver(table.area, address) ?? this.paste;
  }

  /** Null where none is chosen. */
  async find(context: Excel.RequestContext): Promise<Located | null> {
    const setting = this.unsaved ?? (this.isScratch ? 'none' : await readSetting(context));
    if (setting === 'none') return null;
    if (typeof setting === 'string') throw new WorkbookError('unknownSetting', UNKNOWN_SETTING[setting]);
    try {
      return await locate(context, setting);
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

  async require(context: Excel.RequestContext): Promise<Located> {
    const located = await this.find(context);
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

  async select(context: Excel.RequestContext, { row, column }: CellPosition): Promise<void> {
    const { sheet, area } = await this.require(context);
    sheet.activate();
    cellAt(sheet, area.row + row, area.column + column).select();
    await context.sync();
  }
}

function placesOf(located: Located): CurrentSource['places'] {
  return [located, ...Object.values(located.mapped ?? {})].map(({ sheet, area }) => ({
    sheetId: sheet.id,
    area,
  }));
}

function valuesAt({ sheet, area }: Place): Promise<unknown[][]> {
  limitSize(area);
  return readArea(sheet, area, 'values');
}

type MappingCells = Pick<SourceRange, 'mapping' | 'machine'>;

async function readMapping({ mapped }: Located): Promise<MappingCells> {
  if (!mapped) return {};
  const [[machine]] = await valuesAt(mapped.machine);
  return { mapping: await valuesAt(mapped.mapping), machine: String(machine) || undefined };
}

function withCopy(choice: Choice, { mapping, machine = '' }: MappingCells): Choice {
  if (choice.kind !== 'mapped' || !mapping) return choice;
  const cells = mapping.filter((row) => row?.some((cell) => cell !== ''));
  return { ...choice, copy: { cells, machine } };
}

async function read(located: Located): Promise<SourceRange> {
  const { label, reference, choice } = located;
  const cells = await valuesAt(located);
  if (choice.kind !== 'mapped') return { label, reference, cells };
  return {
    label,
    reference,
    cells,
    ...(await readMapping(located)),
    readFrom: readingArguments(choice),
    plantReference: call('MMR.READTABLE', ...readingArguments(choice, 'all')).code,
  };
}
