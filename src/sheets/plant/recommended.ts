// The recommendation for a whole plant: each machine's plan, and their sum.
import { totalOf } from '../../products/lists';
import { attempt, Fault } from '../../products/messages/fault';
import { grouped } from '../../products/messages/wording';
import type { ProductTable } from '../../products/product-table';
import type { Plant } from '../../reader/read';
import { bestLinesSentence } from '../../results/capacity/best-lines';
import { columnIn, numbersIn, shownPart, type Cell, type Shown } from '../../results/columns';
import { unitOf } from '../../results/units';
import type { Area } from '../description';
import { area, below, bounding, cellOf, columnOf } from '../layout/areas';
import { formula } from '../layout/formula';
import { numberFormatFor } from '../layout/number-formats';
import { FIRST_ROW, SheetBuilder, type Computed } from '../layout/sheet-builder';
import { STYLES } from '../layout/theme';
import { viewsOf } from '../recommendation/parts';
import { PLAN_LINE, planLine, recommendationFor } from '../../results/recommendation/rows';
import type { MachinePlan } from '../../results/rows/machines';

/** A machine's recommended plan under PLAN_LINE, or why it has none. It takes a search. */
export function recommendedLine({ table, solution }: MachinePlan): Cell[] {
  const line = table ? attempt(() => planLine(recommendationFor(table))) : (solution as Fault);
  return line instanceof Fault ? [line] : line;
}

/** What a choice of lines adds to those plans. Undefined where there is no choice. It takes searches. */
export function bestMoves(plant: Plant, lines: readonly Cell[][]): string | undefined {
  const { table } = plant.readAll();
  if (!table?.columns.preference) return undefined;
  const costs = numbersIn(columnIn(lines, 0));
  const said = attempt(() =>
    bestLinesSentence(table, costs.length < lines.length ? undefined : totalOf(costs)),
  );
  return said instanceof Fault ? '' : said;
}

/** A row for each machine, and one for the plant. Returns the machines' rows, and the plant's finding. */
export function drawPlantPlan(
  sheet: SheetBuilder,
  table: ProductTable,
  plans: readonly MachinePlan[],
  lines: readonly Cell[][],
  moves?: string,
): Pick<Shown, 'placeOf'> & { body: Area; finding: Computed<string> } {
  const { fields, placeOf } = shownPart(table, { columns: [{ header: 'Machine' }, ...PLAN_LINE], rows: [] });
  const [COST, SAVING, STOCK, LOAD] = ['Total cost', 'Saving', 'Stock value', 'Machine load'].map(placeOf);
  const body = area(FIRST_ROW + 1, 0, plans.length, fields.length);
  const rows = plans.map(({ name }, i): Cell[] => {
    const own = sheet.mmr('READTABLE', undefined, sheet.cell(body.row + i, 0, name));
    sheet.put(body.row + i, 1, [lines[i]], viewsOf(own)('Recommended plan'));
    return [name, ...lines[i]];
  });
  sheet.header(FIRST_ROW, 0, fields);

  // A machine with no plan is left out of the sums, and the finding says so.
  const sum = (column: number): number => totalOf(numbersIn(columnIn(rows, column)));
  const total = area(below(body), 0, 1, fields.length);
  sheet.cell(total.row, 0, 'All machines');
  for (const column of [COST, SAVING, STOCK])
    sheet.put(total.row, column, [[sum(column)]], formula`SUM(IFERROR(${columnOf(body, column)},0))`);
  const all = bounding(body, total);
  sheet.formatFields(all, fields, [...rows, ['All machines', ...[COST, SAVING, STOCK].map(sum), 1]]);
  sheet.format(
    { ...all, column: SAVING, columns: 2 },
    { numberFormat: numberFormatFor('cost', [sum(COST)]) },
  );
  sheet.format(area(FIRST_ROW, LOAD + 1, plans.length + 1), { align: 'center' });
  sheet.format(total, STYLES.result);

  const count = (column: number): Required<Computed<number>> => ({
    value: numbersIn(columnIn(rows, column)).length,
    formula: formula`COUNT(${columnOf(body, column)})`,
  });
  const [planned, compared] = [LOAD, SAVING].map(count);
  const [cost, saving] = [COST, SAVING].map((column) => formula`FIXED(${cellOf(total, 0, column)},0)`);
  const unit = ` ${unitOf('cost', table.period)}`;
  const [lead, toSave, then, dearer, lack] = [
    'Follow each machine’s recommended plan',
    ' to save ',
    '. The plant then costs ',
    ' Where Saving is blank, the plan costs more than the one before it, which cannot be run.',
    ' That leaves out each machine with no plan: see why below.',
  ];
  const value = [
    lead,
    sum(SAVING) >= 1 ? `${toSave}${grouped(sum(SAVING))}${unit}` : '',
    `${then}${grouped(sum(COST))}${unit}.`,
    planned.value < plans.length ? lack : '',
    compared.value < planned.value ? dearer : '',
  ].join('');
  const saved = formula`IF(${cellOf(total, 0, SAVING)}>=1,${toSave}&${saving}&${unit},"")`;
  const remarks = formula`IF(${planned.formula}<${plans.length},${lack},"")&IF(${compared.formula}<${planned.formula},${dearer},"")`;
  const live = formula`${lead}&${saved}&${then}&${cost}&${`${unit}.`}&${remarks}`;
  if (moves === undefined) return { body, placeOf, finding: { value, formula: live } };
  const usual = formula`IF(${planned.formula}<${plans.length},"",${cellOf(total, 0, COST)})`;
  const further = formula`IFERROR(${sheet.mmr('VIEW', 'Best lines', usual)},"")&${live}`;
  return { body, placeOf, finding: { value: moves + value, formula: further } };
}
