// Columns that are not read, but change what the figures mean. Each stops the reading until a mapping settles it.
import { listed, shortened } from '../../products/messages/wording';
import type { Body } from '../body';
import { isNumberLike, textOf, tidied } from '../cell';
import { headerSubject } from '../columns/column';
import { ignoreIf, mapAs } from '../fixes';
import { FIELD, quantityOf } from '../headers/fields';
import { textsOf } from '../headers/words';
import { cellsIn } from '../layout/grid';
import { isBeside, UNIT_RULES, type Qualifier, type QualifierRule } from './unit-rules';

const PLANT_HEADER = /^(plant|site|factory)( (name|code|id|no\.?))?$/i;
const MACHINE_HEADER =
  /\b(machine|press|equipment|wc|work ?(ctr|cell|cent(er|re))|(primary|default|preferred|prod\.?|packing|filling|assembly) line)( (name|code|id|no\.?))?$/i;
const MACHINE_NAME = /^(line|machine|press)[ _-]?\w{1,3}$/i;

const plants: QualifierRule = ({ label, texts, index }, { machines, columns: { grid } }) => {
  if (!PLANT_HEADER.test(label) || grid.summed?.(index)?.varies || texts.length < 2) return false;
  const problem = `names several places, ${listed(texts, 2)}, which cannot share a machine`;
  return new Set(machines).size < 2 && [problem, mapAs('If each has its own', FIELD.machine.header)];
};

const machines: QualifierRule = ({ label, texts }, { columns }) => {
  if (columns.byKey.machine || texts.length < 2 || /\bper\b|\/|product /i.test(label)) return false;
  const offer = mapAs('To plan each by itself', FIELD.machine.header);
  const areMachines = MACHINE_HEADER.test(label) || texts.every((text) => MACHINE_NAME.test(text));
  return areMachines && [`may name several machines: ${listed(texts, 2)}`, offer];
};

const purchases: QualifierRule = ({ texts }, { columns: { read } }) => {
  if (read.some(({ input }) => quantityOf(input) === 'outsourcedShare')) return false;
  const marksSome =
    texts.every((text) => /^(make|made|buy|bought)$/i.test(text)) && texts.some((text) => /^b/i.test(text));
  return marksSome && ['marks products as bought', mapAs('To plan them so', FIELD.makeOrBuy.header)];
};

const RULES = [...UNIT_RULES, plants, machines, purchases];
const MOST_TEXTS = 50;

function qualifierAt({ columns: { grid, labels }, rows }: Body, index: number): Qualifier[] {
  const cells = new Set<unknown>();
  for (const cell of cellsIn(grid, rows, index)) if (cell && cells.add(cell).size === MOST_TEXTS) break;
  const texts = new Map([...cells].map((cell) => [textOf(cell).toLowerCase(), textOf(cell)]));
  texts.delete('');
  if (!texts.size) return [];
  const label = tidied(labels[index]);
  const words = textsOf(label).join(' ');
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
    const { error } = log.on(`"${shortened(column.label, 30)}"`, headerSubject(columns, column.index));
    error(`${problem}.`, ...offers, ignoreIf('If it changes no figure'));
  }
}
