// Defined names. Univer keeps them true through renamed sheets and inserted rows.
import {
  AstTreeBuilder,
  deserializeRangeWithSheet,
  FormulaDataModel,
  IDefinedNamesService,
} from '@univerjs/engine-formula';
import type { FWorkbook } from '@univerjs/sheets/facade';
import { absoluteAddress } from '../../src/sheets/address';
import { forUniver, fromUniver } from '../grid/spills';
import { toArea } from '../grid/grid';
import { Collection, formula, text } from './checks';
import { Range } from './range';
import type { Worksheets } from './worksheets';

class NamedItem {
  constructor(
    private readonly sheets: Worksheets,
    private readonly definition: ReturnType<FWorkbook['getDefinedNames']>[number],
  ) {}

  get Name(): string {
    return this.definition.getName();
  }

  /** Excel quotes the sheet's name only where it must. */
  get Formula(): string {
    const reference = fromUniver(this.definition.getFormulaOrRefString());
    if (reference.endsWith('#')) return reference;
    const cells = this.GetRangeOrNullObject();
    const broken = this.sheets.book.switches.otherAccount ? '=#BEZUG!$A$1' : '=#REF!';
    return cells ? `=${cells.Worksheet.prefix}${absoluteAddress(cells.area)}` : broken;
  }

  set Formula(given: unknown) {
    this.definition.setRef(forUniver(formula(given)).replace(/^=(?!ANCHORARRAY)/, ''));
  }

  /** Univer's own command would put #REF! in each formula, where Excel keeps the name. */
  Delete(): void {
    const { api, book, injector } = this.sheets.book.grid;
    const stored = injector.get(IDefinedNamesService).getValueByName(book.getId(), this.Name);
    api.syncExecuteCommand('formula.mutation.remove-defined-name', { ...stored, unitId: book.getId() });
  }

  GetRangeOrNullObject(): Range | null {
    const reference = this.definition.getFormulaOrRefString().replace(/^=/, '');
    if (/#REF!|ANCHORARRAY/.test(reference)) return null;
    const { sheetName, range: edges } = deserializeRangeWithSheet(reference);
    const sheet = this.sheets.GetItemOrNullObject(sheetName);
    return sheet && new Range(sheet, toArea(edges));
  }
}

export class Names extends Collection<NamedItem> {
  constructor(private readonly sheets: Worksheets) {
    super();
  }

  get items(): NamedItem[] {
    return this.sheets.book.grid.book.getDefinedNames().map((one) => new NamedItem(this.sheets, one));
  }

  /** Univer overlooks a name for a spill when its sheet is deleted. */
  breakOrphans(): void {
    for (const name of this.items.filter(({ Formula }) => Formula.endsWith('#'))) {
      const { sheetName } = deserializeRangeWithSheet(name.Formula.slice(1, -1));
      if (!this.sheets.GetItemOrNullObject(sheetName)) name.Formula = '=#REF!';
    }
  }

  Add(name: string, cells: unknown, comment: unknown): NamedItem {
    this.sheets.book.claimFormulaName(name);
    text(255)(comment ?? '');
    const target =
      cells instanceof Range ? absoluteAddress(cells.area, cells.Worksheet.Name) : forUniver(formula(cells));
    const { book, api, injector } = this.sheets.book.grid;
    book.insertDefinedName(name, target);
    const formulas = injector.get(FormulaDataModel).getFormulaData();
    if (JSON.stringify(formulas).includes(name)) {
      // Univer has parsed formulas without the name, and would leave them at #NAME?.
      injector.get(AstTreeBuilder).cacheService.clearUnit(book.getId());
      api.getFormula().executeCalculation();
    }
    return this.GetItem(name);
  }
}
