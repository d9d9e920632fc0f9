import type { WorkbookChange } from '../change';
import { namedPlace } from '../names';
import type { SourcePlace } from '../ranges';
import { hasExcelApi } from '../run';
import { WorkbookError, type SourceRange } from '../workbook';
import { markOf, marksOf } from './marks';
import { readSource } from './read';
import { fenced, fenceOf, pointAt } from './room';
import {
  isSameSource,
  readSetting,
  tableChoices,
  withTables,
  writeSetting,
  type ExportChoice,
  type SourceChoice,
} from './setting';
import { leftBelow, rowsPasted, rowsRenewed, stillLeft } from './short-paste';
import { limitSize, locate, locateMore, placesOf, tablesOf, type Located } from './source-range';
import { reread } from './spills';

const UNKNOWN_SETTING = {
  later:
    'A newer version of MMR chose this workbook’s table. Update the add-in, ' +
    'or choose a table to use until the workbook is closed.',
  damaged: 'MMR cannot read its note of which table this workbook uses. Choose the table again.',
};

/** The workbook's sources, and which of them the pane works on. */
export class CurrentSource {
  /** Rises with each new choice, so that a slow read of the old one can be told apart. */
  generation = 0;
  /** Where each table, and then the mapping, were last found. */
  private places: (SourcePlace | null)[] = [];
  /** How many rows of each table have been pasted over since it was read, by its number. */
  private readonly pastes = new Map<number, number>();
  /** The further tables while the user is changing them. They are stored only with the mapping. */
  private tried: readonly ExportChoice[] | null = null;
  /** Stands in for the setting where that belongs to a later version, and must not be replaced. */
  private unsaved: readonly SourceChoice[] | null;
  /** The source as it was last read. Its marks and its copy of the mapping may be newer than the setting's. */
  private seen: SourceChoice | undefined;

  /** A scratch source stands apart from the setting. */
  constructor(isScratch = false) {
    this.unsaved = isScratch ? [] : null;
  }

  /** From the one in use. None where the setting cannot be read. */
  async all(context: Excel.RequestContext): Promise<SourceChoice[]> {
    const setting = this.unsaved ?? (await readSetting(context));
    return typeof setting === 'string' ? [] : setting.map((one) => this.asSeen(one));
  }

  private asSeen(source: SourceChoice): SourceChoice {
    const { seen } = this;
    if (!seen || !isSameSource(source, seen)) return source;
    const marks = marksOf(seen);
    const marked = withTables(source, (table, number) => ({ ...table, mark: marks[number] ?? table.mark }));
    return marked.kind === 'mapped' && seen.kind === 'mapped' ? { ...marked, copy: seen.copy } : marked;
  }

  /** Saves the choice last of all, so that a failure leaves the earlier one in force. It takes the place of `replaces`. */
  async choose(change: WorkbookChange, choice: SourceChoice, replaces?: SourceChoice): Promise<SourceRange> {
    const located = await fitted(change, await locate(change.context, choice));
    if (!isSameSource(located.choice, this.seen) || replaces) this.pastes.clear();
    const { range, seen } = await this.read(located);
    await this.save(change.context, seen, replaces);
    this.moveTo(located, null);
    return range;
  }

  /** Reads the source with other further tables from now on. With null, they are the stored ones again. */
  async tryTables(context: Excel.RequestContext, tables: CurrentSource['tried']): Promise<SourceRange> {
    const located = await this.require(context, tables);
    const { range } = await readSource(located);
    this.moveTo(located, tables);
    return range;
  }

  private moveTo(located: Located, tried: CurrentSource['tried']): void {
    this.generation++;
    this.places = placesOf(located);
    this.pastes.clear();
    this.tried = tried;
  }

  private async save(
    context: Excel.RequestContext,
    choice: SourceChoice,
    replaces?: SourceChoice,
  ): Promise<void> {
    const others = (await this.all(context)).filter(
      (one) => !isSameSource(one, choice) && !isSameSource(one, replaces),
    );
    if (this.unsaved || (await readSetting(context)) === 'later') this.unsaved = [choice, ...others];
    else await writeSetting(context, [choice, ...others]);
    this.seen = choice;
  }

  /** The cells, and the choice with a fresh mark of each table. */
  private async read(located: Located): Promise<{ range: SourceRange; seen: SourceChoice }> {
    const pastes = new Map(this.pastes);
    this.pastes.clear();
    const { range, copy } = await readSource(located);
    const tables = [range.cells, ...(range.more ?? [])];
    const seen = withTables({ ...located.choice, ...(copy && { copy }) }, (table, number) => {
      const cells = tables[number];
      const mark = markOf(cells, range.mapping);
      // A table with no mapping is often edited by hand, from the top down.
      const covered = pastes.get(number) ?? (copy ? rowsRenewed(table.mark, mark) : 0);
      const leftOver = covered ? leftBelow(cells, covered) : stillLeft(cells, table.mark?.leftOver);
      return mark ? { ...table, mark: { ...mark, leftOver } } : table;
    });
    const leftOvers = marksOf(seen).flatMap((mark, table) => {
      const left = stillLeft(tables[table], mark?.leftOver);
      return left ? { table, from: left.from } : [];
    });
    return { range: leftOvers.length > 0 ? { ...range, leftOvers } : range, seen };
  }

  async load(context: Excel.RequestContext): Promise<SourceRange | null> {
    const { generation } = this;
    const located = await this.find(context);
    if (!located) return null;
    const { range, seen } = this.tried
      ? { ...(await readSource(located)), seen: this.seen }
      : await this.read(located);
    if (generation !== this.generation) return range;
    [this.places, this.seen] = [placesOf(located), seen];
    if (range.leftOvers) await this.keepLeftOvers(context);
    return range;
  }

  /**
   * The one write without a click: of a shorter paste that the rows would not show once the pane is closed. A setting
   * raises no event, so it costs one more Ctrl+Z and traps none. Where it would clear Undo, it waits for a click.
   */
  private async keepLeftOvers(context: Excel.RequestContext): Promise<void> {
    const setting = this.unsaved || !hasExcelApi('1.20') ? 'later' : await readSetting(context);
    if (typeof setting === 'string') return;
    const [stored, seen] = [marksOf(setting[0]), marksOf(this.asSeen(setting[0]))];
    const wouldBeLost = seen.some((mark, i) => {
      const shows = setting[0].kind === 'mapped' && rowsRenewed(stored[i], mark) > 0;
      return mark?.leftOver && !shows && mark.leftOver.hash !== stored[i]?.leftOver?.hash;
    });
    // A workbook that is read-only refuses it.
    if (wouldBeLost) await writeSetting(context, await this.all(context)).catch(() => undefined);
  }

  /** A source that is not yet found may turn up on any sheet. */
  mayBeOn(sheetId: string): boolean {
    return this.places.length === 0 || this.places.some((place) => !place || place.sheet.id === sheetId);
  }

  noteEdit(sheetId: string, address: string): void {
    for (const [table, place] of this.places.entries()) {
      const covered = place?.sheet.id === sheetId && rowsPasted(place.area, address);
      if (covered) this.pastes.set(table, covered);
    }
  }

  /** Null where none is chosen. */
  async find(context: Excel.RequestContext, tried = this.tried): Promise<Located | null> {
    const setting = this.unsaved ?? (await readSetting(context));
    if (typeof setting === 'string') throw new WorkbookError('unknownSetting', UNKNOWN_SETTING[setting]);
    if (setting.length === 0) return null;
    const located = await locate(context, this.asSeen(setting[0]));
    return tried ? { ...located, more: await locateMore(context, tried) } : located;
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
  async settle(change: WorkbookChange, located: Located): Promise<void> {
    await this.save(change.context, (await fitted(change, located, true)).choice);
  }
}

/** Makes room: has the names and the formulas reach each table as it stands. A block needs a fence only once it has sheets. */
async function fitted(change: WorkbookChange, located: Located, hasSheets = false): Promise<Located> {
  const { choice } = located;
  for (const [number, table] of tableChoices(choice).entries()) {
    const { sheet, area, named } = tablesOf(located)[number] ?? {};
    if (!sheet || !named || table.kind === 'table') continue;
    limitSize(area!);
    await pointAt(change, table.name, { sheet, area: named });
    const sides = table.kind === 'block' ? table.grows : (table.touching?.sides ?? []);
    const isFenced = table.kind === 'block' ? hasSheets : sides.length > 0;
    if (isFenced || (await namedPlace(change.context, fenceOf(table.name))))
      await pointAt(change, fenceOf(table.name), { sheet, area: fenced(named, sides) });
  }
  return choice.kind === 'mapped' ? { ...located, choice: await reread(change, choice) } : located;
}
