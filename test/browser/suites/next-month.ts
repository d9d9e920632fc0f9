// One workbook, and a new export in a different way each month. Each test carries on from the last.
import { columnLetters } from '../../../src/sheets/address';
import { sum, textbookCycle } from '../../support/oracle';
import type { Sandbox } from '../launch';
import { button, near, outcome, PAPER, press, shows, write } from '../steps';
import { faultsOf } from '../axe';
import { browser, describeInBrowser } from '../suite';

const HEADERS = ['Code', 'Cases/hr', 'Setup cost', 'Std cost'];
const [HOURS, CARRYING] = [4000, 0.2];
/** Excel's number for the first of a month of 2026. */
const serial = (month: number) => Date.UTC(2026, month - 1, 1) / 86_400_000 + 25_569;

/** Products `from` to `to`, with six months headed by dates. */
function exportOf(month: number, from: number, to: number): any[][] {
  const months = Array.from({ length: 6 }, (_, i) => month + i);
  const rows = Array.from({ length: to - from + 1 }, (_, i) => from + i).map((n) => [
    `P-${n}`,
    200 + 10 * (n % 4),
    150 + 20 * (n % 5),
    5 + (n % 7),
    ...months.map((m) => 400 + 13 * n + 10 * m),
  ]);
  return [[...HEADERS, ...months.map(serial)], ...rows];
}

/** The yearly cost by the textbook formula, where the last four months give the demand. */
const costOf = ([, ...rows]: any[][]) =>
  textbookCycle(
    rows.map(([, speed, setupCost, unitCost, ...months]) => ({
      demand: 3 * sum(months.slice(-4)),
      rate: speed * HOURS,
      setupCost,
      unitCost,
    })),
    CARRYING,
  ).cost;

describeInBrowser('next month’s export', () => {
  let sandbox: Sandbox;
  const shown = (sheet: string, cells?: string) =>
    sandbox.user.calculated().then(() => sandbox.user.values(sheet, cells));
  const mine = async (cell: string) => (await shown('Mine', cell))[0][0];
  const expectCost = async (rows: any[][]) => expect(await mine('A1')).toBeCloseTo(costOf(rows), 4);

  async function use(sheet: string) {
    await sandbox.user.select(sheet, 'B2');
    if (await button(sandbox, 'Change table').isVisible()) await press(sandbox, 'Change table');
    await press(sandbox, 'Use the selected table');
  }

  async function update() {
    await press(sandbox, 'Update sheets');
    await shows(sandbox, /^Updated /);
    const said = await outcome(sandbox);
    await press(sandbox, 'Dismiss');
    return said;
  }

  beforeAll(async () => void (sandbox = await browser.openSandbox()));

  test('month headers that are dates show as dates, and a span that is chosen by hand rolls on', async () => {
    const { pane, user } = sandbox;
    const field = (label: string) => pane.getByLabel(label, { exact: true });
    await user.type('Sheet1', 'A1', exportOf(1, 1, 30));
    await user.type('Sheet1', 'A34', [['Exported by the planning system']]);
    await user.type('Sheet1', 'L3', [['Ask Bob']]);
    await use('Sheet1');
    await field('Demand, first column').selectOption('1 Mar 2026');
    await field('Holding cost, number').fill(String(100 * CARRYING));
    await field('Hours per year, number').fill(String(HOURS));
    await shows(sandbox, 'Read as 4 months, Mar to Jun 2026. It rolls on with each export.');
    expect(await pane.locator('main').innerText()).not.toContain(String(serial(1)));
    await press(sandbox, 'Finish');
    await shows(sandbox, '30 products.');
    await press(sandbox, 'One study at a time');
    await write(sandbox, 'Write Summary');
    await user.addSheet('Mine');
    await user.type('Mine', 'A1', [['=MMR.COST(MMR_Table)']]);
    await expectCost(exportOf(1, 1, 30));

    await user.type('Sheet1', 'A1', exportOf(2, 1, 30));
    await expectCost(exportOf(2, 1, 30));
    expect(await shown('Summary', 'A3')).toEqual([['No warnings.']]);
  });

  test('one that runs over a footer, or past a note, is refused by the formulas until a click makes room', async () => {
    const { user } = sandbox;
    const rows = exportOf(2, 1, 40);
    await user.type('Sheet1', 'A1', rows);
    expect(await mine('A1')).toBe('#VALUE!');
    expect(await shown('Summary', 'A3')).toEqual([[expect.stringMatching(/outgrown.*Update sheets/)]]);
    await shows(sandbox, '40 products.');
    await shows(sandbox, 'The table has grown.');
    await update();
    await expectCost(rows);

    const wider = rows.map((row, i) => [
      ...row,
      ...(i ? [row[9] + 50, row[9] + 90] : [serial(8), serial(9)]),
    ]);
    await user.type('Sheet1', 'A1', wider);
    expect(await mine('A1')).toBe('#VALUE!');
    await shows(sandbox, 'The table has grown.');
    await update();
    await expectCost(wider);
  });

  test('one on a new sheet takes the source over with no questions, or is kept apart', async () => {
    const { user } = sandbox;
    const rows = exportOf(3, 1, 40);
    const before = await mine('A1');
    for (const name of ['Other plant', 'March']) {
      await user.addSheet(name);
      await user.type(name, 'A1', name === 'March' ? rows : exportOf(3, 51, 55));
    }
    await use('Other plant');
    await shows(sandbox, 'A1:J6 on Other plant takes the place of A1:L41 on Sheet1.');
    expect(await faultsOf(sandbox.pane, 'takeover')).toEqual([]);
    await press(sandbox, 'Keep it apart instead');
    while (!(await user.names()).MMR_Table_2) await user.calculated();
    await shows(sandbox, '5 products.');
    expect(await mine('A1')).toBe(before);

    await use('March');
    await shows(sandbox, 'A1:J41 on March takes the place of A1:L41 on Sheet1.');
    await expectCost(rows);
    await press(sandbox, 'Dismiss');
    await update();
    expect(near(await shown('Summary'), costOf(rows), 0.01)).toBe(true);
  });

  test('after the example, the export has its mapping and its sheets again', async () => {
    await press(sandbox, 'Change table');
    await press(sandbox, 'Insert the example');
    await shows(sandbox, '5 products.');
    await sandbox.reloadPane();
    await shows(sandbox, '5 products.');
    await use('March');
    await shows(sandbox, '40 products.');
    expect(await update()).toMatch(/^Updated the sheet Summary\./);
  });

  test('a sum over a list takes in new products, and a cell that shows another product is named', async () => {
    const { user } = sandbox;
    const summary = await shown('Summary');
    const first = 1 + summary.findLastIndex(([name]) => name === 'P-1');
    const lots = columnLetters(summary[first - 2].findIndex((header) => /^Lot/.test(String(header))));
    await user.type('Mine', 'A2', [
      [`=SUM(Summary!${lots}${first}:${lots}${first + 39})`],
      [`=Summary!${lots}${first + 4}`],
    ]);
    const rows = exportOf(4, 3, 45);
    await user.type('March', 'A1', rows);
    await shows(sandbox, '43 products.');
    const said = await update();
    expect(said).toContain('Mine!A3 reads a row of Summary that now holds P-7, and held P-5.');
    expect(said).not.toContain('Mine!A2');

    // Each lot is a cycle's demand.
    await user.type('Mine', 'A4', [['=MMR.TSTAR(MMR_Table)'], [/use (=.*)/.exec(said)[1]]]);
    const lotOf = (row: any[], cycle) => 3 * sum(row.slice(-4)) * cycle;
    const cycle = await mine('A4');
    expect(await mine('A2')).toBeCloseTo(sum(rows.slice(1).map((row) => lotOf(row, cycle))), 4);
    expect(await mine('A5')).toBeCloseTo(lotOf(rows[3], cycle), 4);
  });

  test('the rows under a shorter paste are still warned of once the pane is reopened', async () => {
    const warning = 'The paste did not reach the table’s last 3 rows';
    await sandbox.user.type('March', 'A1', exportOf(4, 3, 42));
    await shows(sandbox, warning);
    await sandbox.reloadPane();
    await shows(sandbox, warning);
    await press(sandbox, 'Keep the rows that the paste left');
    await sandbox.pane.getByText(warning).waitFor({ state: 'detached' });
  });

  test('a table with no mapping, whose rows are all deleted, gets its sheets back with the next', async () => {
    const { user } = sandbox;
    await user.addSheet('Plain');
    await user.type('Plain', 'A1', PAPER.slice(0, 3));
    await use('Plain');
    await shows(sandbox, '2 products.');
    await press(sandbox, 'One study at a time');
    const [sheet] = await write(sandbox, 'Write Summary');
    await user.deleteRows('Plain', 1, 3);
    await shows(sandbox, 'has been deleted');
    await user.type('Plain', 'A1', PAPER);
    await use('Plain');
    await shows(sandbox, 'takes the place of the deleted table');
    expect(await update()).toMatch(/^Updated the sheet Summary \(2\)\./);
    expect(near(await shown(sheet), 2_390_389, 1)).toBe(true);
  });
});
