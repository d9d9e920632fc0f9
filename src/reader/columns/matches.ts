// Tells how each header was taken, and settles two columns for one input.
import { squeezed } from '../../products/spelling';
import { quoted, shortened } from '../../products/wording';
import { textOf, tidied } from '../cell';
import { isOptional } from '../headers/fields';
import { headerFor } from '../headers/headers';
import { columnLabel } from '../layout/grid';
import type { Log, Subject } from '../log';
import type { Columns, InputColumn } from './columns';

/** What a finding about a whole column, or the number that stands for one, is about. */
export function columnSubject({ grid, headerRow }: Columns, { input, index, cell }: InputColumn): Subject {
  return { column: input.header, cell: index < 0 ? cell : grid.at(headerRow, index) };
}

function placeOf({ grid, headerRow }: Columns, { label, index }: InputColumn): string {
  return `"${shortened(tidied(label), 40)}" ${index < 0 ? 'above the header' : `in ${columnLabel(grid, headerRow, index)}`}`;
}

/** An everyday name gives way to the input's own, and a number above the header to a column. Otherwise neither can be preferred. */
export function reportTwin(columns: Columns, twin: InputColumn, log: Log): void {
  const kept = columns.byKey[twin.input.key];
  if (!kept) return;
  const { header, measure } = kept.input;
  const [first, second] = [placeOf(columns, kept), placeOf(columns, twin)];
  const givesWay = twin.index < 0 ? kept.index >= 0 : twin.namedBy === 'alias' && kept.namedBy !== 'alias';
  // "Work center" beside "Work center description" is one machine, and limits never stop the common cycle.
  const isHarmless =
    measure === 'calendar' ||
    isOptional(kept.input) ||
    /description|name/i.test(measure === 'text' ? first + second : '');
  const [severity, message] =
    givesWay || isHarmless
      ? (['Warning', `${header} was read from ${first}, so ${second} was ignored.`] as const)
      : ([
          'Error',
          `${header} is there twice: ${first} and ${second}. Remove one, or map it as "Ignore".`,
        ] as const);
  log.add(severity, message, columnSubject(columns, twin));
}

/** `spare` are columns that were known, but not needed. */
export function noteMatches(columns: Columns, spare: readonly InputColumn[], log: Log): void {
  const { inputs, byKey } = columns;
  const symbols = inputs.filter(({ namedBy }) => namedBy === 'symbol').length;
  for (const column of columns.read) {
    const { input, label, index, namedBy, unit, isMapped } = column;
    if (byKey[input.key] !== column || (isMapped && !unit.unknown.length)) continue;
    const subject = columnSubject(columns, column);
    const last = columns.read.filter((other) => other.input === input).at(-1)!;
    const read = `${quoted(tidied(label))}${last === column ? ' was' : ` to ${quoted(last.label)} were`} read as ${input.header}`;
    if (unit.unknown.length) {
      const remark = quoted(unit.unknown.map(({ typed }) => typed).join(' '));
      log.add(
        'Warning',
        `${read}, and ${remark} was taken for a remark. If it is a unit, restate the column without it.`,
        subject,
      );
    } else if (index < 0) {
      log.add(
        'Note',
        `${headerFor(input, unit)} is ${textOf(column.constant) || 0} for every product.`,
        subject,
      );
    } else if (namedBy === 'symbol' && symbols * 2 < inputs.length && /^[a-z]{1,3}$/i.test(label.trim())) {
      log.add(
        'Warning',
        `${read}, as it is the paper's symbol for that. If it means something else, rename it.`,
        subject,
      );
    } else if (!squeezed(label).startsWith(squeezed(input.header))) log.add('Note', `${read}.`, subject);
  }
  const pricesChangeovers = byKey.familyChangeover ?? byKey.changeoverAfter;
  for (const column of spare) {
    if (column === columns.spareCost && pricesChangeovers) continue;
    const other = column.input.key === 'runTime' ? 'Production rate' : 'Setup cost';
    log.add(
      'Note',
      `${quoted(tidied(column.label))} was not used, as the table has a ${other}.`,
      columnSubject(columns, column),
    );
  }
}
