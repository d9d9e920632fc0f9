import { spawnSync } from 'node:child_process';
import { bin, version } from '../../package.json';
import { costOf, itemsOf } from '../support/oracle';
import { edited, paper } from '../support/tables';
import { csv, expectRefused, run, saved, solved } from './run';

const EXAMPLE = 'examples/paper.csv';

test("the built command prints the paper's policy, its costs and its products", () => {
  const { status, stdout } = spawnSync(process.execPath, [bin.mmr, 'solve', EXAMPLE], { encoding: 'utf8' });
  expect(status).toBe(0);
  expect(stdout).toMatch(/T = 0\.5982 years.*n = 3.*2,390,389 per year.*Outsourcing.*Item 5/s);
  expect(spawnSync(process.execPath, [bin.mmr, 'solve', 'no-such.csv']).status).toBe(1);
});

test('a fixed policy is priced', async () => {
  const plan = await solved(EXAMPLE, '--cycle', '0.5', '--shipments', '4');
  expect(plan).toMatchObject({ cycle: 0.5, shipments: 4, period: 'year' });
  expect(plan.cost).toBeCloseTo(costOf(itemsOf(paper()), 0.5, 4), 4);
});

test('--help and --version', async () => {
  expect((await run('--help')).out).toMatch(/mmr solve.*mmr report.*mmr site/s);
  expect(await run('--version')).toEqual({ code: 0, out: version, error: '' });
});

test.each([
  [[], /A command is missing/],
  [['slove', EXAMPLE], /no command "slove"/],
  [['solve'], /takes one file/],
  [['solve', EXAMPLE, '--jsn'], /--jsn/],
  [['solve', EXAMPLE, '--force'], /has no --force/],
  [['solve', EXAMPLE, '--cycle', '0,5'], /"0,5" is not a number/],
  [['report', EXAMPLE], /--out is missing/],
])('%j is a wrong command line', (args, message) => expectRefused(args, message, 2));

test('every error in a table is listed', async () => {
  const wrong = edited(paper(), { 'Outsourced share': (share, i) => (i < 2 ? 40 : share) });
  await expectRefused(['solve', saved('wrong.csv', csv(wrong))], /Item 1, Outsourced share.*40%.*\n.*Item 2/);
});

test("a product's name cannot recolour the terminal", async () => {
  const { out } = await run(
    'solve',
    saved('names.csv', csv(edited(paper(), { Product: (name) => `\x1b[31m${name}` }))),
  );
  expect(out).toContain('Item 1');
  expect(out).not.toContain('\x1b');
});
