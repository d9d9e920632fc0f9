// The recommendation for a whole plant: each machine's plan, and their sum.
import { totalOf } from '../../products/lists';
import { attempt, Fault } from '../../products/messages/fault';
import type { Period } from '../../products/time/time-units';
import { grouped } from '../../products/messages/wording';
import { unitField, numbersIn, type Cell, type Field } from '../../results/columns';
import { unitOf } from '../../results/units';
import type { Area } from '../description';
import { area, below, cellOf, columnOf } from '../layout/areas';
import { formula } from '../layout/formula';
import { numberFormatFor } from '../layout/number-formats';
import { FIRST_ROW, SheetBuilder, type Computed } from '../layout/sheet-builder';
import { STYLES } from '../layout/theme';
import { viewsOf } from '../recommendation/parts';
import { planLine, recommendationFor } from '../../results/recommendation/rows';
import type { MachinePlan } from '../../results/rows/machines';

const [COST, SAVING, STOCK, LOAD] = [1, 2, 3, 4];

/** A row for each machine, and one for the plant. Returns the machines' rows, and the plant's finding. */
export function drawPlantPlan(
  sheet: SheetBuilder,
  plans: readonly MachinePlan[],
  period: Period | null,
): { body: Area; finding: Computed<string> } {
  const fields: Field[] = [
    { header: 'Machine' },
    unitField('Total cost', 'cost', period),
    unitField('Saving', 'cost', period),
    { header: 'Stock value', quantity: 'money' },
    { header: 'Machine load', quantity: 'share' },
    { header: 'Recommended plan' },
  ];
  const body = area(FIRST_ROW + 1, 0, plans.length, fields.length);
  const rows = plans.map(({ name, table, solution }, i): Cell[] => {
    const line = table ? attempt(() => planLine(recommendationFor(table))) : (solution as Fault);
    const own = sheet.mmr('READTABLE', undefined, sheet.cell(body.row + i, 0, name));
    const cells = line instanceof Fault ? [line] : line;
    sheet.put(body.row + i, 1, [cells], viewsOf(own)('Recommended plan'));
    return [name, ...cells];
  });
  sheet.header(FIRST_ROW, 0, fields);

  // A machine with no plan is left out of the sums, and the finding says so.
  const sum = (column: number): number => totalOf(numbersIn(rows.map((row) => row[column])));
  const total = area(below(body), 0, 1, fields.length);
  sheet.cell(total.row, 0, 'All machines');
  for (const column of [COST, SAVING, STOCK])
    sheet.put(total.row, column, [[sum(column)]], formula`SUM(IFERROR(${columnOf(body, column)},0))`);
  sheet.formatFields({ ...body, rows: body.rows + 1 }, fields, [
    ...rows,
    ['All machines', ...[COST, SAVING, STOCK].map(sum), 1],
  ]);
  sheet.format(
    { ...body, rows: body.rows + 1, column: SAVING, columns: 2 },
    { numberFormat: numberFormatFor('cost', [sum(COST)]) },
  );
  sheet.format(area(FIRST_ROW, LOAD + 1, plans.length + 1), { align: 'center' });
  sheet.format(total, STYLES.result);

  const count = (column: number): Required<Computed<number>> => ({
    value: numbersIn(rows.map((row) => row[column])).length,
    formula: formula`COUNT(${columnOf(body, column)})`,
  });
  const [planned, compared] = [LOAD, SAVING].map(count);
  const [cost, saving] = [COST, SAVING].map((column) => formula`FIXED(${cellOf(total, 0, column)},0)`);
  const unit = ` ${unitOf('cost', period)}`;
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
  return {
    body,
    finding: { value, formula: formula`${lead}&${saved}&${then}&${cost}&${`${unit}.`}&${remarks}` },
  };
}
