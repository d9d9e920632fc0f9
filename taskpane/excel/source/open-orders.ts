// A planning system's open orders. No formula reads them, so a defined name is all that they need.
import type { WorkbookChange } from '../change';
import { namedPlace } from '../names';
import { readArea } from '../ranges';
import type { Workbook } from '../workbook';
import { overflowed, pointAt, ROOM_SIDES } from './room';
import { otherTable } from './selection';
import { labelOf, limitSize, type Located } from './source-range';

const NAME = 'MMR_Open_orders';

export async function chooseOpenOrders(change: WorkbookChange, source: Located): Promise<void> {
  await pointAt(change, NAME, await otherTable(source, 'Use the selected orders'));
}

/** Next week's may be longer or wider. The rows above are given blank, so that a message's row is the sheet's. */
export async function readOpenOrders(context: Excel.RequestContext): ReturnType<Workbook['loadOpenOrders']> {
  const named = await namedPlace(context, NAME);
  if (!named) return null;
  const [{ sheet }, area] = [named, await overflowed(named, ROOM_SIDES)];
  limitSize(area);
  const cells = [...Array.from({ length: area.row }, () => []), ...(await readArea(sheet, area, 'values'))];
  return { label: labelOf({ sheet, area }), cells };
}
