// Runs the examples in the README and in docs/. test/taskpane/help-examples.test.ts runs those of the reference.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { bin, name, scripts } from '../package.json';
import { blankStarter, exampleStarter } from '../src/sheets/starter';
import { insertPlantExample } from '../taskpane/matching/plant-example';
import { saved, scratch } from './cli/run';
import { mmr } from './support/addin';
import { edited, paper, readCsv } from './support/tables';
import { useOneWorkbook, user, workbook } from './taskpane/excel/fixtures';

const FILES = [
  'README.md',
  ...fs
    .readdirSync('docs')
    .filter((file) => file.endsWith('.md'))
    .map((file) => `docs/${file}`),
];
const read = (file) => fs.readFileSync(file, 'utf8');
const matches = (pattern: RegExp, files = FILES) =>
  files.flatMap((file) => [...read(file).matchAll(pattern)].map(([, ...groups]) => groups));
const node = (...args: string[]) => spawnSync(process.execPath, args, { cwd: scratch(), encoding: 'utf8' });

const FIRST_PLAN = 'docs/first-plan.md';

async function fillTemplate() {
  await workbook.insertStarter(blankStarter());
  const [header, ...products] = readCsv('examples/ten-products.csv');
  expect(user.values('Products', 'A8:I8')).toEqual([header]);
  user.type('Products', 'A9', products);
}

async function insertExamples() {
  await workbook.insertStarter(exampleStarter());
  await insertPlantExample(workbook);
  user.addSheet('Lines');
  user.type('Lines', 'A1', readCsv('examples/paint-lines.csv'));
}

describe.each([
  ['the template', [FIRST_PLAN], fillTemplate],
  ['the examples', FILES.filter((file) => file !== FIRST_PLAN), insertExamples],
])('formulas on %s', (_, files, prepare) => {
  useOneWorkbook();
  beforeAll(prepare);

  test.each(matches(/^\| `(=MMR.*?)` \| (.*) \|$/gm, files))('%s', async (formula, outcome) => {
    user.type('Sheet1', 'A1', [[formula]]);
    await user.calculated();
    const numbers = user
      .values('Sheet1')
      .flat()
      .filter((cell) => typeof cell === 'number');
    const stated = [...outcome.matchAll(/\*\*(.+?)\*\*/g)].map(([, figure]) => figure.replaceAll(',', ''));
    expect(stated).not.toEqual([]);
    for (const figure of stated) {
      expect(numbers.map((number) => number.toFixed(figure.split('.')[1]?.length))).toContain(figure);
    }
  });
});

const COMMAND = /^mmr (.*?)(?: > (.*))?\n```\n(?:\n```text\n([^`]*)\n```)?/gm;

test.each(FILES.filter((file) => matches(COMMAND, [file]).length > 0))(
  'the commands of %s, in turn',
  (file) => {
    fs.cpSync('examples', scratch('examples'), { recursive: true });
    for (const [command, output, printed = ''] of matches(COMMAND, [file])) {
      const { status, stdout } = node(path.resolve(bin.mmr), ...command.split(' '));
      expect({ command, status, stdout }).toEqual({
        command,
        status: 0,
        stdout: expect.stringContaining(printed),
      });
      if (output) saved(output, stdout);
    }
  },
);

test('the buttons and fields that the two ways in name are in the pane', () => {
  const pane = fs
    .readdirSync('taskpane', { recursive: true, encoding: 'utf8' })
    .filter((file) => /\.tsx?$/.test(file))
    .map((file) => read(path.join('taskpane', file)))
    .join(read('manifest.xml'));
  const labels = matches(/\*\*([A-Z].*?)\*\*/gs, [FIRST_PLAN, 'docs/weekly.md']).flat();
  expect(labels.filter((label) => !pane.includes(label.replace('\n', ' ')))).toEqual([]);
});

test.each(matches(/```ts\n([^`]*)```\n\n```text\n([^`]*)```/g))(
  'library example %# has types, and runs',
  (code, printed) => {
    fs.mkdirSync(scratch('node_modules'));
    fs.symlinkSync(path.resolve('.'), scratch(`node_modules/${name}`), 'junction');
    const compiled = node(
      require.resolve('typescript/bin/tsc'),
      '--strict',
      '--module',
      'node16',
      '--skipDefaultLibCheck',
      saved('example.mts', code),
    );
    expect(compiled).toMatchObject({ status: 0, stdout: '' });
    expect(node('example.mjs').stdout).toBe(printed);
  },
);

test.each(matches(/^\| `(.+?)` \| `(.+?)` \| (.+?): (.*) \|$/gm, ['docs/tables.md']))(
  'a column headed %s that holds %s',
  (header, typed, input, outcome) => {
    // The column takes the place of the one it stands for, which a refusal names.
    const yearly = edited(paper(), { Demand: undefined, 'Demand (per year)': 3000 });
    const [replaced] = [input, header, outcome].flatMap((text) =>
      yearly[0].filter((own) => new RegExp(`${own.replace(/ \(.*/, '')}\\b`).test(text)),
    );
    const cell = typed.startsWith("'") ? typed.slice(1) : Number(typed);
    const answer = mmr.INPUTS(
      edited(edited(yearly, { [replaced]: undefined }), { [header]: cell }),
      input === 'Refused' ? 'Demand' : input,
    );
    if (input === 'Refused') expect(answer.message).toContain(outcome);
    else expect(answer[0][0]).toBeCloseTo(Number(outcome), 9);
  },
);

test.each(FILES)('%s names only pages, headings, files and scripts that exist', (file) => {
  const headingsOf = (page) =>
    matches(/^#+ (.*)/gm, [page]).map(([heading]) =>
      heading
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  const deadLinks = matches(/\]\((?!https:)([^)#]*)#?([^)]*)\)/g, [file]).filter(([target, heading]) => {
    const page = target ? path.join(path.dirname(file), target) : file;
    return !fs.existsSync(page) || (heading && !headingsOf(page).includes(heading));
  });
  const deadPaths = matches(/`((?:src|test|taskpane|functions|bench|scripts|examples)\/[^`]*)`/g, [
    file,
  ]).filter(([named]) => !fs.existsSync(named));
  const deadScripts = matches(/npm run ([\w:]+)/g, [file]).filter(([script]) => !(script in scripts));
  expect([...deadLinks, ...deadPaths, ...deadScripts]).toEqual([]);
});
