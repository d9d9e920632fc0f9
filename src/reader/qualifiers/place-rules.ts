// Columns that say that the products are not all made on one machine.
import { listed } from '../../products/messages/wording';
import { mapAs } from '../fixes';
import { FIELD } from '../headers/fields';
import type { QualifierRule } from './rule';

const PLANT_HEADER = /^(plant|site|factory)( (name|code|id|no\.?))?$/i;
const MACHINE_HEADER =
  /\b(machine|press|equipment|wc|work ?(ctr|cell|cent(er|re))|(primary|default|preferred|prod\.?|packing|filling|assembly) line)( (name|code|id|no\.?))?$/i;
const MACHINE_NAME = /^(line|machine|press)[ _-]?\w{1,3}$/i;

const plants: QualifierRule = ({ label, texts, index }, { machines, columns: { grid } }) =>
  PLANT_HEADER.test(label) && !grid.summed?.(index)?.varies && texts.length > 1 && new Set(machines).size < 2
    ? [
        `names several places, ${listed(texts, 2)}, which cannot share a machine`,
        mapAs('If each has its own', FIELD.machine.header),
      ]
    : undefined;

const machines: QualifierRule = ({ label, texts }, { columns }) => {
  if (columns.byKey.machine || texts.length < 2 || /\bper\b|\/|product /i.test(label)) return undefined;
  return MACHINE_HEADER.test(label) || texts.every((text) => MACHINE_NAME.test(text))
    ? [
        `may name several machines: ${listed(texts, 2)}`,
        mapAs('To plan each by itself', FIELD.machine.header),
      ]
    : undefined;
};

const purchases: QualifierRule = ({ texts }, { columns: { read } }) =>
  texts.every((text) => /^(make|made|buy|bought)$/i.test(text)) &&
  texts.some((text) => /^b/i.test(text)) &&
  !read.some(({ input }) => (input.restates ?? input.key) === 'outsourcedShare')
    ? ['marks products as bought', mapAs('To plan them so', FIELD.makeOrBuy.header)]
    : undefined;

export const PLACE_RULES = [plants, machines, purchases];
