import type { Profile } from '../../../sandbox/profiles';
import { User } from '../../../sandbox/user';
import { Fault } from '../../../src/products/messages/fault';
import { address } from '../../../src/sheets/address';
import type { Chart, SheetDescription } from '../../../src/sheets/description';
import { area } from '../../../src/sheets/layout/areas';
import { connectWorkbook } from '../../../taskpane/excel/connect';
import type { Workbook } from '../../../taskpane/excel/workbook';
import { readState } from '../../../taskpane/writing';
import { STUDY_JOBS } from '../../../taskpane/writing/jobs';
import { cautions } from '../../../taskpane/writing/outcome';
import { Subject } from '../../../taskpane/writing/subject';
import { closeExcel, openExcel } from '../../sandbox/node';

export let user: User;
export let workbook: Workbook;

/** Gives each test an empty workbook, as `user` and `workbook`. */
export function useFreshWorkbook(profile?: Profile) {
  beforeEach(() => open(profile));
  afterEach(closeExcel);
}

/** Gives the tests of a group one workbook, in which each carries on from the last. */
export function useOneWorkbook(profile?: Profile) {
  beforeAll(() => open(profile));
  afterAll(closeExcel);
}

async function open(profile?: Profile) {
  user = await openExcel(profile);
  workbook = connectWorkbook();
}

/** The titles of the pane's cautions. */
export async function cautioned(cellCount = 0) {
  const state = await readState(workbook);
  const subject = new Subject(await workbook.loadSource());
  const stale = state.sheets.filter((one) => subject.isOutOfDate(one));
  return cautions(state, stale, cellCount).map(({ title }) => title);
}

export const shown = (name, cells?) => user.calculated().then(() => user.values(name, cells));
export const cellsShown = (name) => shown(name).then((rows) => rows.flat());

function agrees(described, cell) {
  if (described instanceof Fault) return cell === (described.kind === 'infeasible' ? '#N/A' : '#VALUE!');
  if (typeof described !== 'number' || typeof cell !== 'number') return described === cell;
  return Math.abs(cell - described) <= Math.min(5e-6, 1e-9 * Math.max(1, Math.abs(described)));
}

/** Each block's first cell that a written sheet does not show as it was described. */
export function notAsDescribed({ name, blocks }: SheetDescription) {
  return blocks.flatMap(({ row, column, values, formula }) => {
    const where = address(area(row, column, values.length, values[0].length));
    const [described, cells] = [values.flat(), user.values(name, where).flat()];
    const index = described.findIndex((cell, at) => !agrees(cell, cells[at]));
    return index < 0
      ? []
      : [{ name, where, index, formula, described: described[index], shown: cells[index] }];
  });
}

export const control = () => ({ signal: new AbortController().signal, onProgress: () => {} });

export const studies = (...names: string[]) => STUDY_JOBS.filter(({ name }) => names.includes(name));

export const BLOCK = [
  ['Product', 'Demand', 'Unit cost'],
  ['Bolt', 10, 1.5],
  ['Nut', 20, 2.5],
];

export function sheet(name: string, parts: Partial<SheetDescription> = {}): SheetDescription {
  const blocks = [{ row: 0, column: 0, values: BLOCK }];
  return {
    name,
    blocks,
    columnWidths: [],
    rowHeights: [],
    merges: [],
    formats: [],
    rules: [],
    charts: [],
    ...parts,
  };
}

/** Demand against unit cost, over BLOCK. */
export function chart(parts: Partial<Chart> = {}): Chart {
  return {
    kind: 'scatter',
    title: 'Demand and cost',
    area: area(4, 0, 10, 5),
    x: { title: 'Unit cost' },
    y: { title: 'Demand' },
    series: [{ name: 'Products', x: area(1, 2, 2), y: area(1, 1, 2), color: '#0072B2' }],
    legend: true,
    ...parts,
  };
}

/** Makes BLOCK the source, as a plain block at B2 or as a table named Parts. */
export async function chooseBlock({ table = false } = {}) {
  user.type('Sheet1', 'B2', BLOCK);
  if (table) user.addTable('Sheet1', 'B2:D4', 'Parts');
  user.select('Sheet1', 'C3');
  return workbook.useSelection();
}

export async function until(holds: () => boolean) {
  for (let tries = 0; !holds(); tries++) {
    if (tries === 1000) throw new Error(`Never came true: ${holds}`);
    await new Promise((resolve) => setTimeout(resolve, 10));
  }
}
