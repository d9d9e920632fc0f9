import { refuse } from '../../products/messages/fault';
import type { Shifts } from '../../products/orders';
import type { Cells } from '../cell';
import { readShifts } from '../lists/calendar';

export { CALENDAR_HEADERS } from '../lists/calendar';

export const readCalendar = (cells: Cells): Shifts =>
  readShifts(cells, { usual: () => refuse('Calendar: it has no working hours. Add a row for each shift.') })
    .shifts;
