import type { Output } from '../../analysis/outputs';
import { scalesChangeovers } from '../../analysis/what-if/editor';
import type { Axis } from '../../analysis/what-if/sweep';
import { joined } from '../../products/messages/wording';
import type { ProductTable } from '../../products/product-table';
import { withUnit } from '../../results/units';
import { area, below } from '../layout/areas';
import { filledValues, horizontalAxis, shownAxis } from '../layout/axis-cells';
import { chartSlot, fittedAxis, line, rowAfterCharts, baseMarker } from '../layout/charts';
import { FIRST_ROW, type Computed } from '../layout/sheet-builder';
import type { StudySheet } from '../layout/study-sheet';
import { sweepTables } from '../layout/sweep-table';
import { sweepSentence } from '../../results/sentences/sweep-sentence';
import { stakeOf } from '../../results/what-if/stakes';

const MOST_ROWS_WITH_FOUR_CHARTS = 16;
export const WITH_CHANGEOVERS = 'Scaling Setup time scales the changeovers too.';

/** A chart of one output with the base marked, or of several of one measure. */
export interface Plot {
  readonly title: string;
  readonly outputs: readonly Output[];
  /** For the legend. Left out, the outputs' names. */
  readonly labels?: readonly string[];
}

interface OneWay {
  readonly title: string;
  readonly note?: string;
  readonly axis: Axis;
  /** The columns of each table. Anything else that the plots show gets a table of its own. */
  readonly tables: readonly (readonly Output[])[];
  /** The first one's output is the sentence's subject, unless there is a sentence of the study's own. */
  readonly plots: readonly Plot[];
  readonly sentence?: Computed<string>;
}

/** How to read a study over these axes. */
export function noteFor(table: ProductTable, ...axes: Axis[]): string {
  const jumps = axes.some(({ variable }) => variable.input?.key === 'outsourcedShare');
  return joined(
    'Each point has its own best common cycle. Base, in green, is your table as it stands.',
    jumps ? 'Cost jumps at a share of 0%, with no order, and of 100%, with no setup.' : '',
    axes.some((axis) => scalesChangeovers(table, axis)) ? WITH_CHANGEOVERS : '',
  );
}

/** The groups, each without the outputs that an earlier one has. */
function distinct(groups: readonly (readonly Output[])[]): Output[][] {
  const seen = new Set<string>();
  return groups
    .map((outputs) => outputs.filter(({ name }) => !seen.has(name) && seen.add(name)))
    .filter((outputs) => outputs.length > 0);
}

export function drawOneWay(sheet: StudySheet, study: OneWay): void {
  const { table } = sheet.source;
  const axis = shownAxis(sheet, study.axis);
  const plots = study.plots.filter(({ outputs }) => outputs.length > 0);
  const groups = distinct([...study.tables, plots.flatMap(({ outputs }) => outputs)]);
  const sweep = sweepTables(sheet, area(FIRST_ROW, 0), axis, groups, rowAfterCharts(plots.length, 0));

  const [subject] = plots[0].outputs;
  sheet.stake = stakeOf(table, axis, subject);
  const how = [...axis.how, axis.unitName];
  const sentence = study.sentence ?? {
    value: sweepSentence(table, axis, subject),
    formula: sheet.mmr('EXPLAINSWEEP', axis.variable.name, filledValues(sweep.values), subject.name, ...how),
  };
  sheet.heading(study.title, sentence, joined(noteFor(table, axis), study.note ?? ''));

  // The tables below the charts only repeat them. One prints with any charts that take a second page.
  const takesTwoPages = plots.length > 2 && axis.values.length > MOST_ROWS_WITH_FOUR_CHARTS;
  const nextTable = takesTwoPages && groups.length > 1 ? axis.values.length + 2 : 0;
  sheet.printedRows = rowAfterCharts(plots.length, below(sweep.values) + 1) + nextTable;
  const x = horizontalAxis(sheet, axis);
  plots.forEach(({ title, outputs, labels }, i) => {
    const columns = outputs.map(sweep.column);
    const [{ measure }] = outputs;
    const series = columns.map(({ results }, j) =>
      line(labels?.[j] ?? outputs[j].name, sweep.values, results, j),
    );
    const isSingle = outputs.length === 1;
    if (isSingle) series.push(baseMarker(sweep.todayValue, columns[0].today));
    const yTitle = isSingle
      ? columns[0].field.header
      : withUnit(measure === 'cost' ? 'Cost' : 'Share of machine time', measure, table.period);
    const values = columns.flatMap(({ cells }) => cells);
    const y = fittedAxis(sheet, yTitle, measure, values);
    const place = chartSlot(i, plots.length, below(sweep.values) + 1);
    sheet.charts.push({ kind: 'scatter', title, area: place, x, y, series, legend: true });
  });
}
