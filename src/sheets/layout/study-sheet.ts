// A sheet about one table, which may replace one that the user has typed in.
import type { Cell } from '../../results/columns';
import type { Area, SheetDescription, Style } from '../description';
import type { Source } from '../source';
import { SheetBuilder, type Computed } from './sheet-builder';

const SHARE_INPUT: Style = { numberFormat: '0.0#%', align: 'right' };

export class StudySheet extends SheetBuilder {
  constructor(
    name: string,
    readonly source: Source,
  ) {
    super(name, source.reference);
  }

  /** The numbers in the input cells of the sheet that is being replaced. Any other cell is held open by a 1. */
  typedNumbers(name: string): number[] | undefined {
    return this.source.typed?.[name]?.flat().map((cell) => (typeof cell === 'number' ? cell : 1));
  }

  /** A label, and beside it a cell for the user to change, which is returned. A bold cell has a bold label. */
  input(row: number, label: string, given: Computed<Cell>, style = SHARE_INPUT, name = label): Area {
    this.cell(row, 0, label, style.bold ? { bold: true } : undefined);
    this.fitText(0, [label]);
    const cell = this.cell(row, 1, given.value, style, given.formula);
    this.editable(cell, name);
    return cell;
  }
}

/** Every search comes before the first cell. Refuses where the study does not apply. */
export type Draw = (sheet: StudySheet) => void;

export function sheetOf(source: Source, name: string, draw: Draw): SheetDescription {
  const sheet = new StudySheet(name, source);
  draw(sheet);
  return sheet.describe();
}
