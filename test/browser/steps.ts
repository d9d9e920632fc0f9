// What a user does in the pane, and sees in the workbook.
import { columnLetters } from '../../src/sheets/address';
import type { Sandbox } from './launch';
import { readCsv } from '../support/tables';

const LONGEST_RUN_MILLISECONDS = 120_000;

/** Table 2 of the paper, with its header row. */
export const PAPER: (string | number)[][] = readCsv('examples/paper.csv');

/** The address of a product's cell (the first product is 1), where the paper's table starts in A1. */
export function paperCell(header: string, product: number) {
  return `${columnLetters(PAPER[0].findIndex((cell) => String(cell).startsWith(header)))}${product + 1}`;
}

/** The paper's table with every value in one column multiplied. */
export function scaled(header: string, factor: number) {
  const column = PAPER[0].findIndex((cell) => String(cell).startsWith(header));
  return PAPER.map((row, i) => row.map((cell, j) => (i > 0 && j === column ? Number(cell) * factor : cell)));
}

export const button = ({ pane }: Sandbox, name: string) => pane.getByRole('button', { name, exact: true });

export const press = (sandbox: Sandbox, name: string) => button(sandbox, name).click();

/** Resolves once the pane shows the text. */
export const shows = ({ pane }: Sandbox, text: string | RegExp) => pane.getByText(text).first().waitFor();

/** Waits for what the pane is doing to end, and returns what it says. */
export async function outcome(sandbox: Sandbox) {
  await button(sandbox, 'Dismiss').waitFor({ timeout: LONGEST_RUN_MILLISECONDS });
  return sandbox.pane.getByRole('region', { name: 'Status' }).innerText();
}

/** Presses a button that writes, and returns the names of the sheets it added, once they have calculated. */
export async function write(sandbox: Sandbox, name: string) {
  const before = await sandbox.user.sheetNames();
  await press(sandbox, name);
  expect(await outcome(sandbox)).toMatch(/^Wrote [^,\n]*\./);
  await sandbox.user.calculated();
  return (await sandbox.user.sheetNames()).filter((sheet) => !before.includes(sheet));
}

export const focused = ({ pane }: Sandbox) =>
  pane.evaluate(() => document.activeElement.ariaLabel ?? document.activeElement.textContent.trim());

/** Tabs to a button, and presses Enter. */
export async function pressByKeys(sandbox: Sandbox, name: string) {
  const { keyboard } = sandbox.page;
  for (let presses = 0; presses < 40 && (await focused(sandbox)) !== name; presses++)
    await keyboard.press('Tab');
  expect(await focused(sandbox)).toBe(name);
  await keyboard.press('Enter');
}

/** Puts a table into Sheet1 from A1, and selects a cell of it. */
export async function paste({ user }: Sandbox, rows: (string | number)[][]) {
  await user.type('Sheet1', 'A1', rows);
  await user.select('Sheet1', 'B2');
}

/** Pastes a table, and makes it the pane's source. */
export async function useTyped(sandbox: Sandbox, rows = PAPER) {
  await paste(sandbox, rows);
  await press(sandbox, 'Use the selected table');
  await button(sandbox, 'Change table').waitFor();
}

/** Everything that the named sheets hold; by default, the whole workbook. */
export async function contents({ user }: Sandbox, sheets?: string[]) {
  const found = [];
  for (const name of sheets ?? (await user.sheetNames())) {
    found.push({
      name,
      values: await user.values(name),
      formulas: await user.formulas(name),
      charts: await user.charts(name),
    });
  }
  return found;
}

/** The cells in which live sheets differ from their values-only twins, or show an error of the formula's own. */
export async function differences({ user }: Sandbox, live: string[], twins: string[]) {
  expect(twins).toHaveLength(live.length);
  const found: string[] = [];
  for (const [index, name] of live.entries()) {
    const [values, twin] = [await user.values(name), await user.values(twins[index])];
    for (let row = 0; row < Math.max(values.length, twin.length); row++) {
      for (let column = 0; column < Math.max(values[0].length, twin[0].length); column++) {
        const [value, wanted] = [values[row]?.[column] ?? '', twin[row]?.[column] ?? ''];
        const same =
          typeof value === 'number' && typeof wanted === 'number'
            ? Math.abs(value - wanted) <= 1e-9 * Math.max(1, Math.abs(wanted))
            : value === wanted && !/^#(SPILL|NAME|REF|CALC)/.test(String(value));
        if (!same) found.push(`${name}!${columnLetters(column)}${row + 1}: ${value}, not ${wanted}`);
      }
    }
  }
  return found;
}

export const near = (values: unknown[][], wanted: number, within: number) =>
  values.flat().some((value) => typeof value === 'number' && Math.abs(value - wanted) <= within);
