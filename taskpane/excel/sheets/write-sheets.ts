import { counted } from '../../../src/products/messages/wording';
import { absoluteAddress, renamed } from '../../../src/sheets/address';
import type { Area, SheetDescription } from '../../../src/sheets/description';
import { area, bounding } from '../../../src/sheets/layout/areas';
import { WorkbookChange } from '../change';
import { Changer } from '../changer';
import { asText, entrySteps, type Entry } from '../drawing/cells';
import { tabSteps } from '../drawing/formats';
import { drawSheet, dressSheet } from '../drawing/sheet';
import { rangeAt } from '../ranges';
import { excelCode } from '../run';
import { CurrentSource } from '../source/current-source';
import type { Located } from '../source/source-range';
import { addMachineTables, ALL_MACHINES } from '../source/spills';
import { sendSteps } from '../steps';
import type { Origin, PlannedSheet, Retired, WriteOptions, WrittenSheet } from '../workbook';
import { withCells } from './contents';
import { readLooks } from './looks';
import { COPY_PREFIX, sourceKeys } from './own-sheets';
import { productsIn, recorded } from './product-rows';
import { describedCells, effectOn, findReaders, type Effect } from './readers';
import { queueNoRecord, queueRecord, VERSION, type SheetRecord, type Typed } from './record';
import { adopt, rewriteCells } from './rewrite';

/** An undo group is reported to fail at 1,600. */
const MOST_GROUPED_FORMULAS = 1500;

export function writeSheets(
  changer: Changer,
  current: CurrentSource,
  planned: readonly PlannedSheet[],
  options: WriteOptions = {},
): Promise<WrittenSheet[]> {
  // These outlast a failed try, so that the next skips what is finished.
  const written = new Map<PlannedSheet, WrittenSheet>();
  const copies = new Map<PlannedSheet, string>();
  const adopted = new Set<PlannedSheet>();
  const retired = new Set<Retired>();
  const besides = new Map<PlannedSheet, WrittenSheet['beside']>();
  const effects = new Map<PlannedSheet, Effect>();
  const newNames = new Map<string, string>();
  const { retire = [] } = options;
  const isFresh = (plan: PlannedSheet): boolean => !plan.replaces || besides.has(plan);

  function begin(writing: WorkbookChange, plan: PlannedSheet): SheetDescription {
    options.onProgress?.(written.size, planned.length, plan.name);
    writing.stopIfCancelled();
    return renamed(repointed(plan, newNames), (name) => newNames.get(name) ?? name);
  }

  function keep(writing: WorkbookChange): void {
    const done =
      written.size > 0 ? `${counted(written.size, 'sheet')} of ${planned.length} had been written. ` : '';
    const button = planned.some(({ origin }) => origin?.ofPlant) ? 'Plan the orders' : 'Update sheets';
    writing.keep(`${done}Nothing is lost: choose ${button} to finish.`);
  }

  /** Finds the sheets that must stay for the sake of a formula of the user's. */
  async function findBesides({ context, options: { willRetry } }: WorkbookChange): Promise<void> {
    const replacing = planned.filter(({ replaces }) => replaces);
    if (replacing.length === 0) return;
    const { readers, warnings } = await findReaders(context, !willRetry);
    const lasting = readers.filter(({ sheetId }) => !retire.some(({ id }) => id === sheetId));
    const sheets = replacing.map(({ replaces }) =>
      context.workbook.worksheets.getItem(replaces!).load('id, name'),
    );
    await context.sync();
    for (const [i, plan] of replacing.entries()) {
      const [{ name }, effect] = [sheets[i], await effectOn(sheets[i], plan, lasting)];
      // There is one Orders sheet, whoever reads it.
      if (effect.misled && plan.origin?.ofPlant)
        warnings.push(`Check ${effect.misled}: it reads cells of ${name} that now hold other figures.`);
      else if (effect.misled) besides.set(plan, { sheet: name, reader: effect.misled });
      effects.set(plan, { ...effect, warnings: [...warnings.splice(0), ...effect.warnings] });
    }
  }

  /** They stand or fall together, and all are added first, since one may refer to a later one. */
  async function writeFresh(writing: WorkbookChange, source: Located | null): Promise<void> {
    written.clear();
    await findBesides(writing);
    const fresh = planned.filter(isFresh);
    const sheets: Excel.Worksheet[] = [];
    for (const { name } of fresh) sheets.push(await writing.add(name));
    const machines = planned.flatMap(({ origin }) =>
      origin?.live ? (origin.ofPlant ? ALL_MACHINES : (origin.machine ?? [])) : [],
    );
    if (source?.choice.kind === 'mapped')
      await addMachineTables(writing, source.choice, [...new Set(machines)]);
    fresh.forEach(({ name }, i) => newNames.set(name, sheets[i].name));
    for (const [i, plan] of fresh.entries()) {
      const warnings = await drawSheet(writing, sheets[i], { ...begin(writing, plan), name: sheets[i].name });
      if (source && plan.origin)
        warnings.push(...(await seal(writing, sheets[i], draftOf(plan, plan.origin, source), source)));
      written.set(plan, { name: sheets[i].name, warnings, beside: besides.get(plan) });
    }
    if (source) await current.settle(writing, source);
  }

  async function rewrite(
    writing: WorkbookChange,
    plan: PlannedSheet,
    source: Located,
  ): Promise<WrittenSheet> {
    const description = begin(writing, plan);
    const sheet = writing.context.workbook.worksheets.getItem(plan.replaces!).load('id, name, tabColor');
    await writing.context.sync();
    const draft = draftOf(plan, plan.origin!, source);
    const { stretches } = effects.get(plan)!;
    const old = retire.find(({ id }) => id === plan.replaces);
    if (old && !copies.has(plan)) {
      const name = await writing.copy(sheet, old.name);
      const copy = writing.context.workbook.worksheets.getItem(name);
      // So that its formulas need not be worked out.
      rangeAt(copy, area(0, 0, old.values.length, old.values[0].length)).clear('Contents');
      await freeze(writing, copy, old);
      copies.set(plan, name);
      keep(writing);
    }
    // What the planner typed is in the new sheet, or on the copy.
    if (plan.origin!.ofPlant) await adopt(sheet, description, source);
    const isChanged = plan.isChanged && !adopted.has(plan);
    let done = isChanged
      ? 'changed'
      : await rewriteCells(writing, sheet, description, draft, source, stretches);
    if (typeof done === 'string' && options.anyway) {
      if (!copies.has(plan)) copies.set(plan, await writing.copy(sheet, COPY_PREFIX + sheet.name));
      keep(writing);
      await adopt(sheet, description, source);
      adopted.add(plan);
      done = await rewriteCells(writing, sheet, description, draft, source, stretches);
    }
    if (typeof done === 'string') return { name: sheet.name, warnings: [], obstacle: done };
    const warnings = await dressSheet(writing, sheet, description, [
      ...done.undress,
      ...(sheet.tabColor ? [] : tabSteps(sheet, description)),
    ]);
    warnings.push(...(await seal(writing, sheet, done.draft, source, done.typed)));
    return { name: sheet.name, warnings, copy: copies.get(plan) };
  }

  async function write(writing: WorkbookChange): Promise<WrittenSheet[]> {
    const { context } = writing;
    const source = await current.find(context);
    if (writing.kept === null) await writeFresh(writing, source);
    for (const plan of planned.filter((one) => !written.has(one))) {
      keep(writing);
      written.set(plan, await rewrite(writing, plan, source!));
    }
    for (const old of retire) {
      if (retired.has(old) || planned.some(({ replaces }) => replaces === old.id)) continue;
      keep(writing);
      const sheet = context.workbook.worksheets.getItem(old.id);
      await freeze(writing, sheet, old);
      await writing.rename(sheet, old.name);
      retired.add(old);
    }
    const first = planned.find((plan) => !written.get(plan)!.obstacle);
    if (first && !options.stay)
      await writing.show(context.workbook.worksheets.getItem(written.get(first)!.name));
    return planned.map((plan) => {
      const done = written.get(plan)!;
      return { ...done, warnings: [...done.warnings, ...(effects.get(plan)?.warnings ?? [])] };
    });
  }

  const mayCopy = options.anyway || retire.length > 0;
  // Excel cannot undo the copying of a sheet.
  const canGroup = !mayCopy && formulasIn(planned) <= MOST_GROUPED_FORMULAS;
  return changer.make(write, { ...options, addsSheets: mayCopy || planned.some(isFresh), canGroup });
}

/** Most of an Orders sheet is blank, so each row goes only as far as it is filled. */
function freeze(writing: WorkbookChange, sheet: Excel.Worksheet, { values }: Retired): Promise<void> {
  const steps = values.flatMap((cells, row) => {
    const entries = cells.map((cell) => (typeof cell === 'string' ? asText(cell) : (cell as Entry)));
    const length = 1 + entries.map((entry) => entry !== '').lastIndexOf(true);
    return length > 0 ? entrySteps(sheet, area(row, 0), [entries.slice(0, length)]) : [];
  });
  return sendSteps(writing, [...steps, { queue: () => queueNoRecord(sheet) }]);
}

/** Its formulas follow the sheet that they read to the name which that got. */
function repointed(plan: PlannedSheet, newNames: ReadonlyMap<string, string>): SheetDescription {
  const { reads, blocks } = plan;
  if (!reads) return plan;
  const [wanted, got] = [reads, newNames.get(reads)].map((name) => absoluteAddress(area(0, 0), name));
  return {
    ...plan,
    blocks: blocks.map((block) => ({ ...block, formula: block.formula?.replaceAll(wanted, () => got) })),
  };
}

function formulasIn(sheets: readonly SheetDescription[]): number {
  return sheets
    .flatMap(({ blocks }) => blocks)
    .flatMap(({ formula, cellFormulas = [] }) => formula ?? cellFormulas.flat())
    .filter(Boolean).length;
}

function extentOf({ blocks, formats, columnWidths }: SheetDescription): Area {
  return [
    ...blocks.map(({ row, column, values }) => area(row, column, values.length, values[0].length)),
    ...formats.map((format) => format.area),
  ].reduce(bounding, area(0, 0, 1, columnWidths.length));
}

function draftOf(description: PlannedSheet, origin: Origin, source: Located): SheetRecord {
  return {
    version: VERSION,
    origin,
    ranking: { plan: description.finding?.plan, stake: description.finding?.stake },
    source: sourceKeys(source),
    writtenAt: Date.now(),
    extent: extentOf(description),
    products: recorded(productsIn(describedCells(description), description.products)),
    inputs: (description.inputs ?? []).map((input) => ({ ...input, written: null })),
  };
}

/** Records the finished sheet. Returns a warning if that fails at the last try. */
async function seal(
  writing: WorkbookChange,
  sheet: Excel.Worksheet,
  draft: SheetRecord,
  source: Located,
  typed?: Typed,
): Promise<string[]> {
  try {
    const record = await withCells(sheet, draft, source, typed);
    queueRecord(sheet, { ...record, looks: await readLooks(sheet, record) });
    await sheet.context.sync();
    return [];
  } catch (error) {
    if (!excelCode(error) || writing.options.willRetry) throw error;
    // A rewritten sheet has the record of its cells already.
    const cost = typed ? 'the next update will not notice changes to its formats' : 'it cannot be updated';
    return [`${sheet.name} is complete, but Excel would not let MMR take note of it, so ${cost}.`];
  }
}
