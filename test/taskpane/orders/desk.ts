// The Orders sheet as a planner sees it.
import { columnLetters } from '../../../src/sheets/address';
import { writeOrders } from '../../../taskpane/writing/orders';
import { control, user, workbook } from '../excel/fixtures';

/** Excel's number for 4 January 2027. */
export const MONDAY = 46391;

/** Values only, unless asked: the stand-in is slow to calculate. */
export async function plan(week, more = {}, live = false) {
  const notice = await writeOrders(
    workbook,
    { start: MONDAY + 7 * week, weeks: 4, ...more },
    live,
    control(),
  );
  await user.calculated();
  return notice;
}

/** The rows of a table on a sheet, by their headers. `type` fills in some of a row's cells. */
export function rowsUnder(first, name = 'Orders'): any[] {
  const values = user.values(name);
  const top = values.findIndex(([cell]) => cell === first);
  const end = values.findIndex(([cell], i) => i > top && cell === 'Planned with');
  return values.slice(top + 1, end < 0 ? undefined : end).map((cells, i) => {
    const at = (header) => `${columnLetters(values[top].indexOf(header))}${top + i + 2}`;
    const type = (entries) =>
      Object.entries<any>(entries).forEach(([header, entry]) => user.type(name, at(header), [[entry]]));
    return {
      ...Object.fromEntries(values[top].map((header) => [header, cells[values[top].indexOf(header)]])),
      row: top + i + 2,
      at,
      type,
    };
  });
}

export const orders = (name?) => rowsUnder('Setup starts', name).filter(({ Product }) => Product);
export const order = (number, name?) => orders(name).find(({ Order }) => Order === number);
export const spareRow = () => rowsUnder('Setup starts').find(({ Product }) => !Product);
export const term = (label) => user.values('Orders').find(([first]) => first === label)[1];
export const finding = (name = 'Orders') => user.values(name, 'A2')[0][0];
