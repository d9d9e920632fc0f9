// The root of the workbook that office.js talks to. It has only what the add-in uses, and fails on all else.
// PascalCase members are those of the wire; the rest are the stand-in's own.
import { dayNumber } from '../../src/products/time/dates';
import { fail } from '../office/batch';
import { Book } from './base';
import { check, Collection, KeyedValues } from './checks';
import { Names } from './names';
import { Range } from './range';
import type { Table } from './tables';
import { Worksheets } from './worksheets';

const LIKE_A_CELL = /^([a-z]{1,3}\d+|r\d*c?\d*|c\d*)$/i;
const formulaName = check<string>(
  'a valid name',
  (name) => /^[\p{L}_][\p{L}\d_.]{0,254}$/u.test(name) && !LIKE_A_CELL.test(name),
);

class Tables extends Collection<Table> {
  constructor(private readonly sheets: Worksheets) {
    super();
  }

  get items(): Table[] {
    return this.sheets.items.flatMap((sheet) => sheet.Tables.items);
  }
}

class Settings extends KeyedValues<unknown> {}

export class Workbook extends Book {
  readonly Worksheets = new Worksheets(this);
  readonly Tables = new Tables(this.Worksheets);
  readonly Names = new Names(this.Worksheets);
  readonly Settings = new Settings((value) => value);

  constructor(...parts: ConstructorParameters<typeof Book>) {
    super(...parts);
    this.grid.onMutation((id, parameters) => {
      if (!id.startsWith('sheet.') || !parameters.subUnitId) return;
      if (id === 'sheet.mutation.remove-sheet') this.Names.breakOrphans();
      const sheet = this.Worksheets.GetItemOrNullObject(this.idOf(parameters.subUnitId));
      for (const table of sheet?.Tables.items ?? []) table.follow(id, parameters.range);
    });
  }

  get Application(): object {
    return { CalculationMode: this.switches.manual ? 'Manual' : 'Automatic' };
  }

  get Functions(): object {
    const first = this.switches.from1904 ? dayNumber(1904, 1, 1) : 0;
    return {
      Date: (year: number, month: number, day: number) => ({ Value: dayNumber(year, month, day) - first }),
    };
  }

  get Protection(): object {
    return { Protected: this.switches.protected };
  }

  GetActiveCell(): Range {
    return new Range(this.Worksheets.active, this.grid.selection()[0]).GetCell(0, 0);
  }

  GetSelectedRanges(): object {
    return { AreaCount: this.grid.selection().length };
  }

  GetSelectedRange(): Range {
    const [area, ...others] = this.grid.selection();
    if (others.length > 0) fail('InvalidSelection', 'The current selection is invalid for this operation.');
    return new Range(this.Worksheets.active, area);
  }

  /** Tables and defined names share one namespace. */
  claimFormulaName(name: string): void {
    this.Tables.refuseDuplicate(formulaName(name));
    this.Names.refuseDuplicate(name);
  }
}
