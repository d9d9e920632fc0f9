// What each sheet is made of: one machine's table, or the whole plant.
import { keepAnswersFor } from '../../src/analysis/memory';
import { refuse } from '../../src/products/messages/fault';
import type { ProductTable } from '../../src/products/product-table';
import { readPlant, tableOf, type Reading } from '../../src/reader/read';
import { tableCells } from '../../src/reader/write';
import { prefixed, prefixesFor } from '../../src/sheets/plant/plant-report';
import { checkTable } from '../../src/results/reading/check';
import type { Source } from '../../src/sheets/source';
import { placeWarnings } from '../assessment';
import { forMachine } from '../excel/source/reading';
import { machineReference } from '../excel/source/spills';
import type { Origin, Outline, OwnSheet, SourceRange } from '../excel/workbook';
import { hash } from '../hash';
import { outlineOf, stillFits } from './fit';
import { isOfPlant, isPlannersOwn, MACHINES, NO_SUBJECT } from './jobs';

const isOfAll = (study: string): boolean => study === MACHINES || isOfPlant(study);

/** The source as it stands, and each machine's part in it. A machine of undefined is the one that is chosen. */
export class Subject {
  /** The machine that new sheets stay with. Undefined where none had to be chosen. */
  readonly chosen: string | undefined;
  private readonly readings = new Map<string | undefined, Reading>();
  private readonly sources = new Map<string | undefined, Source>();
  private readonly outlines = new Map<Reading | typeof MACHINES, Outline | null>();

  constructor(
    readonly range: SourceRange,
    readonly plant = readPlant(range.cells, range),
  ) {
    this.chosen = range.machine && this.reading().table?.machines?.[0];
  }

  private reading(machine = this.chosen ?? this.range.machine): Reading {
    if (!this.readings.has(machine)) this.readings.set(machine, this.plant.read(machine));
    return this.readings.get(machine)!;
  }

  /** A sheet from before machines had their own has been showing the chosen one. */
  machineOf({ study, machine }: Pick<Origin, 'study' | 'machine'>): string | undefined {
    return isOfAll(study) ? undefined : (machine ?? this.chosen);
  }

  /** Refuses where the machine is gone, or its table cannot be read. */
  sourceFor(machine: string | undefined, live: boolean): Source {
    if (!this.sources.has(machine)) this.sources.set(machine, this.liveSource(machine));
    const source = this.sources.get(machine)!;
    return live ? source : { ...source, reference: null };
  }

  private liveSource(machine: string | undefined): Source {
    const { range, plant } = this;
    const reading = this.reading(machine);
    if (!reading.table && machine && !plant.machines.includes(machine)) refuse(NO_SUBJECT);
    const table = tableOf(reading);
    keepAnswersFor(table);
    return {
      table,
      findings: [...placeWarnings(range), ...checkTable(reading)],
      reference: machine ? machineReference(range.reference, machine) : range.reference,
      readFrom:
        range.readFrom && machine ? forMachine(range.readFrom, machine) : (range.readFrom ?? range.checked),
      cells: range.mapping ? tableCells(table) : range.cells,
    };
  }

  /** For each machine, all that it can make. Refuses where any cannot be read. */
  tablesForOrders(): ProductTable[] {
    return [...this.plant.forOrders().values()].map(tableOf);
  }

  /** Such as "Line 1 Summary", where there are several machines. */
  sheetName(machine: string | undefined, name: string): string {
    const { machines } = this.plant;
    const index = machine && machines.length > 1 ? machines.indexOf(machine) : -1;
    return index < 0 ? name : prefixed(prefixesFor(machines)[index], name);
  }

  /** Null where the table cannot be read. It is worked out once, as each sheet asks at each edit. */
  outlineFor(origin: Pick<Origin, 'study' | 'machine'>): Outline | null {
    const made = isOfAll(origin.study) ? MACHINES : this.reading(this.machineOf(origin));
    if (!this.outlines.has(made)) this.outlines.set(made, this.outline(made));
    return this.outlines.get(made)!;
  }

  /** Some formulas name each joined table, so those count too. */
  private outline(made: Reading | typeof MACHINES): Outline | null {
    const { range, plant } = this;
    const { cells, mapping, more, readFrom } = range;
    const outline =
      made === MACHINES
        ? { shape: hash(plant.machines), values: hash([cells, mapping, ...(more ?? [])]), sums: [] }
        : made.table && outlineOf(made.table);
    return outline && more ? { ...outline, shape: outline.shape + hash(readFrom?.slice(3)) } : outline;
  }

  isOutOfDate({ origin, readsReplaced }: OwnSheet): boolean {
    return !isPlannersOwn(origin) && (readsReplaced || !stillFits(origin, this.outlineFor(origin)));
  }
}
