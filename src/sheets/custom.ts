// The one-way and two-way studies that a user specifies.
import { findProduct } from '../analysis/names';
import { findOutput, HEADLINES, WHEEL_BOUND, type Output } from '../analysis/outputs';
import { WHEEL } from '../analysis/recommendation';
import type { Axis } from '../analysis/what-if/sweep';
import { bareOf, canVary, type Mode } from '../analysis/what-if/variables';
import { attempt, Fault, refuse } from '../products/messages/fault';
import type { ProductTable } from '../products/product-table';
import { inSentence } from '../products/messages/wording';
import { outputsFor } from '../results/needs';
import { changeName } from '../results/units';
import { defaultAxis, naturalMode } from '../results/what-if/default-axis';
import { LONGEST_SHEET_NAME, type SheetDescription } from './description';
import { LONGEST_LITERAL } from './layout/formula';
import { findVariable } from '../results/what-if/find-variable';
import { sheetOf, type Draw } from './layout/study-sheet';
import type { Source } from './source';
import { labelled } from './studies';
import { drawOneWay } from './studies/one-way';
import { drawTwoWay } from './studies/two-way';

/** Values to fill a form with: round, feasible where any are, and including the base. */
export function suggestAxis(
  table: ProductTable,
  variableName: string,
  chosenMode?: Mode,
  productName?: string,
): Axis {
  const named = findVariable(variableName, table.period);
  const product = productName === undefined ? undefined : findProduct(table, productName);
  const mode = chosenMode ?? naturalMode(table, named, product);
  const variable = mode === 'scale' && canVary(table, named) ? bareOf(named) : named;
  return { variable, mode, values: defaultAxis(table, { variable, mode, product }).values };
}

function customSheet(source: Source, name: string, output: Output, draw: Draw): SheetDescription {
  return labelled(sheetOf(source, name, draw), source, 'whatIf', output === WHEEL_BOUND ? WHEEL : undefined);
}

export function oneWayStudy(
  source: Source,
  study: { axis: Axis; output: string; product?: string },
): SheetDescription | Fault {
  return attempt(() => {
    const { table } = source;
    if (source.reference !== null && (study.product?.length ?? 0) > LONGEST_LITERAL) {
      refuse(
        `The product's name is over ${LONGEST_LITERAL} characters, too long for a formula. Shorten it, or use values only.`,
      );
    }
    const product = study.product === undefined ? undefined : findProduct(table, study.product);
    const [axis, output] = [{ ...study.axis, product }, findOutput(table, study.output)];
    return customSheet(source, `${bareOf(axis.variable).name} study`, output, (sheet) =>
      drawOneWay(sheet, {
        title: `${output.name} against ${inSentence(changeName(table, axis))}`,
        axis,
        tables: [[output, ...outputsFor(table, HEADLINES)]],
        plots: [{ title: output.name, outputs: [output] }],
      }),
    );
  });
}

export function twoWayStudy(
  source: Source,
  study: { rows: Axis; columns: Axis; output: string },
): SheetDescription | Fault {
  return attempt(() => {
    const { rows, columns } = study;
    const both = [rows, columns].map(({ variable }) => bareOf(variable).name).join(' × ');
    const output = findOutput(source.table, study.output);
    const name = both.length > LONGEST_SHEET_NAME ? 'Two-way study' : both;
    return customSheet(source, name, output, (sheet) => drawTwoWay(sheet, [rows, columns], output));
  });
}
