// The reference as plain data, drawn as the help page and as docs/reference.md. In its text, `backticks` mark code, and
// [a link](#fragment) is as in Markdown.
import { OUTPUTS } from '../../src/analysis/outputs';
import { MODES } from '../../src/analysis/what-if/variables';
import { NAME_HEADER } from '../../src/products/catalogue';
import { LIMITS } from '../../src/products/limits';
import { grouped } from '../../src/products/messages/wording';
import { READER_FIELDS, TABLE_INPUTS, type Field, type FieldMeasure } from '../../src/reader/headers/fields';
import { STUDIES } from '../../src/sheets/studies';
import { MODE_WORDING } from '../modes';
import { EXAMPLES } from './examples';
import { PURPOSES } from './purposes';

interface FunctionMetadata {
  readonly name: string;
  readonly description: string;
  readonly parameters: readonly { name: string; description: string; optional?: boolean }[];
}

/** The part of functions.json that the reference uses. */
export interface Metadata {
  readonly functions: readonly FunctionMetadata[];
}

export interface Table {
  readonly header: readonly string[];
  readonly rows: readonly (readonly string[])[];
}

export interface HelpSection {
  readonly heading: string;
  readonly level: 2 | 3;
  /** Paragraphs and tables. */
  readonly body: readonly (string | Table)[];
}

export const TITLE = 'MMR reference';

export const INTRODUCTION =
  'MMR plans how often to make each product on a machine, how much of it to buy, and how often to ship it. ' +
  'The model and the example come from Chiu, Chiu, Yeh and Wu, Mathematics 2020, 8, 2212 (CC BY 4.0).';

/** A heading's fragment, as GitHub makes it. A function's help link ends in the one for its name. */
export function anchor(heading: string): string {
  return heading.toLowerCase().replaceAll(' ', '-');
}

const UNITS: Record<FieldMeasure, string> = {
  rate: 'units per period',
  money: 'money',
  unitMoney: 'money per unit',
  holding: 'money per unit per period',
  time: 'periods',
  units: 'units',
  deviation: 'units in a period',
  share: 'share, 0 to 1',
  factor: 'factor, -1 or more',
  timeCost: 'money per hour, or as given',
  hours: 'hours',
  calendar: 'one number',
  text: 'text',
};

const code = (text: string): string => `\`${text}\``;
const link = (heading: string): string => `[${heading}](#${anchor(heading)})`;

function functionSection({ name, description, parameters }: FunctionMetadata): HelpSection {
  const shown = parameters.map((parameter) => (parameter.optional ? `[${parameter.name}]` : parameter.name));
  const rows = parameters.map((parameter, i) => [code(shown[i]), parameter.description]);
  if (!(name in EXAMPLES)) throw new Error(`Add an example of ${name} to taskpane/help/examples.ts.`);
  const [formula, meaning] = EXAMPLES[name];
  return {
    heading: name,
    level: 3,
    body: [
      code(`MMR.${name}(${shown.join(', ')})`),
      description,
      ...(rows.length > 0 ? [{ header: ['Argument', 'Meaning'], rows }] : []),
      `For example, ${code(formula)} ${meaning}`,
    ],
  };
}

function describing({ help, needed, usedBy, measure }: Field): [meaning: string, unit: string] {
  const need = needed ? ` Needed ${needed === 'always' ? 'in every table' : needed}.` : '';
  return [`${help}${need}${usedBy ? ` Used by ${usedBy}.` : ''}`, UNITS[measure]];
}

function tableOf<T>(header: string[], items: readonly T[], rowOf: (item: T) => string[]): Table {
  return { header, rows: items.map(rowOf) };
}

function section(heading: string, ...body: (string | Table)[]): HelpSection {
  return { heading, level: 2, body };
}

function functionSections({ functions }: Metadata): HelpSection[] {
  const typed = PURPOSES.flatMap(([, names]) => names);
  const ofSheets = functions.filter(({ name }) => !typed.includes(name));
  return [
    section(
      'Functions',
      tableOf(['To', 'Use'], PURPOSES, ([purpose, names]) => [purpose, names.map(link).join(', ')]),
      'Arguments in brackets may be left out. `products` is the product table with its header row, such as ' +
        '`Products[#All]` or `A1:S6`. The examples use `MMR.EXAMPLE()` there, so each can be pasted into an empty sheet.',
      'A function that refuses shows `#VALUE!` for a mistake in what was typed, or `#N/A` for a question with no ' +
        'answer. Select the cell and open its warning sign to read why. Where Excel shows no message, `MMR.CHECK` and ' +
        "`MMR.EXPLAIN` give it as text. Use `GRID` and `BREAKEVEN` in place of Excel's Data Tables and Goal Seek, " +
        'which are reported to fail over add-in functions, or point those at the Workings sheet.',
    ),
    ...typed.flatMap((wanted) => functions.filter(({ name }) => name === wanted)).map(functionSection),
    section(
      'Functions that serve the sheets',
      `The live sheets are made of these. They are not in the formula bar's list, but you may type them: ${ofSheets.map(({ name }) => link(name)).join(', ')}.`,
    ),
    ...ofSheets.map(functionSection),
  ];
}

const MAPPING_EXAMPLES = [
  ['Demand (per year)', 'Jahresbedarf', 'That column is Demand, in units a year.'],
  ['Demand (per month)', 'Jan:Dec', 'Those columns are demand by month.'],
  ['Setup time (minutes)', 'Changeover', 'That column is in minutes.'],
  ['Holding cost (% of unit cost per year)', '25', 'That number holds for every product.'],
  ['Hours per year', '4000', 'Hours and minutes convert at that rate.'],
  ['Ignore', 'Currency', 'That column changes no figure.'],
];

export function referenceSections(metadata: Metadata): HelpSection[] {
  const otherFields = READER_FIELDS.filter(({ key }) => key !== 'name');
  return [
    ...functionSections(metadata),
    section(
      'Columns',
      'The product table has a header row, then a row for each product, with the columns in any order. A ' +
        `${code(NAME_HEADER)} column names the rows; without it they are numbered. The paper's symbols work as headers too.`,
      'Rates, holding costs and times share one period, such as a year, and results come in that period. A header ' +
        'may state its own, as in `Setup time (hours)`. A blank cell counts as 0.',
      'A table with neither Retailer holding cost nor Shipment cost has no retailer: stock is used as it is made.',
      tableOf(['Header', 'Symbol', 'Meaning', 'Unit'], TABLE_INPUTS, (input) => [
        input.header,
        input.symbols.map(code).join(', '),
        ...describing(input),
      ]),
      'These columns give an input in another form, or a fact about the table. With no Demand column, columns ' +
        'headed by months or dates give Demand, and their spread gives Demand deviation.',
      tableOf(['Header', 'Meaning', 'Unit'], otherFields, (field) => [field.header, ...describing(field)]),
    ),
    section(
      'The mapping',
      'Two columns of cells tell `MMR.READTABLE` how to read a table without touching it. On the left is any header above, ' +
        "with its unit. On the right is one of the table's headers, a span of them, or a number. Other columns are " +
        'recognised as usual. In the pane, Match your columns writes a mapping for you.',
      { header: ['Input', 'From', 'What it says'], rows: MAPPING_EXAMPLES },
    ),
    section(
      'Changing an input',
      'An `input` is any header or symbol in the first table of columns, whether or not the table has that column. `Cycle time` and ' +
        '`Shipments` are inputs too, and fix that decision. Every other decision is optimised again at each point.',
      'It may carry any unit that a header may, as in `Setup time (minutes)` or `Holding cost (% of unit cost per year)`. A bare ' +
        "name is in the table's period. A Production rate with its period is before Efficiency. Under a % sign, 30 and 0.3 are " +
        'both 30%; for 0.3%, write `(% points)`. `SWEEP` and the sheets warn of a value that is over 20 times above or below every present one.',
      tableOf(['Mode', 'What the value does'], MODES, (mode) => [code(mode), MODE_WORDING[mode].help]),
    ),
    section(
      'Outputs',
      '`SOLVE` lists all but the last three, and `SWEEP`, `GRID` and `TORNADO` take them by name. `SWEEP` also takes ' +
        '`Product costs`, which gives a column for each product.',
      tableOf(['Name', 'Meaning'], OUTPUTS, ({ name, help }) => [name, help]),
    ),
    section(
      'Sheets',
      'The pane writes those that suit your table. A live sheet follows the table, and its shaded input cells can ' +
        'be edited. After adding products, choose Update sheets. Tick Values only for a workbook that will be read without the add-in.',
      tableOf(['Study', 'What it shows'], STUDIES, ({ name, description }) => [name, description]),
    ),
    section('Limits', {
      header: ['What', 'At most'],
      rows: [
        ['Products in a table', grouped(LIMITS.products)],
        ['Products in a wheel', grouped(LIMITS.wheelProducts)],
        [
          'Products, weeks and orders in `ORDERS`',
          [LIMITS.orderProducts, LIMITS.orderWeeks, LIMITS.orders].map((limit) => grouped(limit)).join('; '),
        ],
        ['Cells in a result', grouped(LIMITS.resultCells)],
        ['Bytes in a result', grouped(LIMITS.replyBytes)],
        ['Products × points or draws in one call', grouped(LIMITS.productPoints)],
      ],
    }),
  ];
}
