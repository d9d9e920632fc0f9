// Tells how each header was taken, and settles two columns for one input.
import { squeezed } from '../../products/messages/spelling';
import { listed, quoted, shortened } from '../../products/messages/wording';
import { textOf, tidied } from '../cell';
import { IGNORE, mapAs } from '../fixes';
import { isOptional } from '../headers/fields';
import { headerFor } from '../headers/headers';
import { columnLabel } from '../layout/grid';
import { Log } from '../log';
import { guessColumn } from '../mapping/guesses';
import { headerKey } from '../mapping/mapping';
import { columnSubject, type Columns, type InputColumn } from './column';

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
  const areNamedApart = twin.index >= 0 && kept.index >= 0 && headerKey(kept.label) !== headerKey(twin.label);
  const offers = [twin, kept].map(({ label }) => areNamedApart && mapAs('', IGNORE, tidied(label)));
  const subject = columnSubject(columns, twin);
  if (givesWay || isHarmless)
    log.warn(`${header} was read from ${first}, so ${second} was ignored.`, subject, offers);
  else log.error(`${header} is there twice: ${first} and ${second}. Keep one.`, subject, offers);
}

export function noteMatches(columns: Columns, log: Log): void {
  const { grid, bottom, inputs, byKey } = columns;
  const symbols = inputs.filter(({ namedBy }) => namedBy === 'symbol').length;
  for (const column of columns.read) {
    const { input, label, index, namedBy, unit, isMapped } = column;
    const isNamedInMapping = isMapped && !column.period && !column.arithmetic && index >= 0;
    const guess = isNamedInMapping ? guessColumn(label, [grid.rows[bottom + 1]?.[index]]) : undefined;
    const read = `${quoted(tidied(label))} was read as ${input.header}`;
    if (guess?.input === input && guess.unexplained?.length)
      log.note(`${read}, which leaves ${listed(guess.unexplained)} unexplained.`);
    if (byKey[input.key] !== column || column.period || (isMapped && !unit.unknown.length)) continue;
    const subject = columnSubject(columns, column);
    const { warn } = log.on(`${read},`, subject);
    const remark = quoted(unit.unknown.map(({ typed }) => typed).join(' '));
    if (unit.unknown.length)
      warn(`and ${remark} was taken for a remark. If it is a unit, restate the column without it.`);
    else if (index < 0)
      log.note(`${headerFor(input, unit)} is ${textOf(column.constant) || 0} for every product.`, subject);
    else if (namedBy === 'symbol' && symbols * 2 < inputs.length && /^[a-z]{1,3}$/i.test(label.trim()))
      warn("as it is the paper's symbol for that. If it means something else, rename it.");
    else if (!squeezed(label).startsWith(squeezed(input.header))) log.note(`${read}.`, subject);
  }
}
