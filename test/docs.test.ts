// Runs the examples in the README and in docs/. test/taskpane/help-examples.test.ts runs those of the reference.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { bin, name, scripts } from '../package.json';
import { exampleStarter } from '../src/sheets/starter';
import { insertPlantExample } from '../taskpane/matching/plant-example';
import { saved, scratch } from './cli/run';
import { mmr } from './support/addin';
import { edited, paper } from './support/tables';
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

describe('formulas', () => {
  useOneWorkbook();
  beforeAll(async () => {
    await workbook.insertStarter(exampleStarter());
    await insertPlantExample(workbook);
  });

  test.each(matches(/^\| `(=MMR.*?)` \| (.*) \|$/gm))('%s', async (formula, outcome) => {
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

test.each(matches(/^(?:mmr|.*npm run mmr --) (.*)\n```\n(?:\n```text\n([^`]*)```)?/gm))(
  'mmr %s',
  (command, printed) => {
    fs.cpSync('examples', scratch('examples'), { recursive: true });
    expect(node(path.resolve(bin.mmr), ...command.split(' '))).toMatchObject({
      status: 0,
      stdout: expect.stringContaining(printed ?? ''),
    });
  },
);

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
        .replace(/[^\w ]/g, '')
        .replaceAll(' ', '-'),
    );
  const deadLinks = matches(/\]\((?!https:)([^)#]*)#?([^)]*)\)/g, [file]).filter(([target, heading]) => {
    const page = target ? path.join(path.dirname(file), target) : file;
    return !fs.existsSync(page) || (heading && !headingsOf(page).includes(heading));
  });
  const deadPaths = matches(/`((?:src|test|taskpane|functions|bench|scripts)\/[^`]*)`/g, [file]).filter(
    ([named]) => !fs.existsSync(named),
  );
  const deadScripts = matches(/npm run ([\w:]+)/g, [file]).filter(([script]) => !(script in scripts));
  expect([...deadLinks, ...deadPaths, ...deadScripts]).toEqual([]);
});
