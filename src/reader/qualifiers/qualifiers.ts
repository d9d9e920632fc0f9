// Columns that are not read, but change what the figures mean. Each stops the reading until a mapping settles it.
import { shortened } from '../../products/messages/wording';
import type { Body } from '../body';
import { isNumberLike, textOf, tidied } from '../cell';
import { headerSubject } from '../columns/column';
import { ignoreIf } from '../fixes';
import { wordsOf } from '../headers/words';
import { cellsIn } from '../layout/grid';
import { PLACE_RULES } from './place-rules';
import type { Qualifier } from './rule';
import { isBeside, UNIT_RULES } from './unit-rules';

const RULES = [...UNIT_RULES, ...PLACE_RULES];
const MOST_TEXTS = 50;

function qualifierAt({ columns: { grid, labels }, rows }: Body, index: number): Qualifier[] {
  const cells = new Set<unknown>();
  for (const cell of cellsIn(grid, rows, index)) if (cell && cells.add(cell).size === MOST_TEXTS) break;
  const texts = new Map([...cells].map((cell) => [textOf(cell).toLowerCase(), textOf(cell)]));
  texts.delete('');
  if (!texts.size) return [];
  const label = tidied(labels[index]);
  const words = wordsOf(label)
    .map(({ text }) => text)
    .join(' ');
  const multiplies = [...cells].some((cell) => isNumberLike(cell) && !/^[01]([.,]0*)?$/.test(textOf(cell)));
  return [{ index, label, words, texts: [...texts.values()], multiplies }];
}

export function checkQualifiers(body: Body): void {
  const { columns, log } = body;
  const all = columns.unknown
    .flatMap((index) => qualifierAt(body, index))
    .filter((column) => !isBeside(column, body));
  for (const column of all) {
    const found = RULES.map((rule) => rule(column, body, all)).find(Boolean);
    if (!found) continue;
    const [problem, ...offers] = found;
    log.error(`"${shortened(column.label, 30)}" ${problem}.`, headerSubject(columns, column.index), [
      ...offers,
      ignoreIf('If it changes no figure'),
    ]);
  }
}
