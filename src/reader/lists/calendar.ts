// The working calendar: a row for each shift, holiday, overtime or stop.
import { fromTo } from '../../products/lists';
import { refuse } from '../../products/messages/fault';
import type { Finding } from '../../products/messages/finding';
import { closest, matchKey } from '../../products/messages/spelling';
import { listed, plain, quoted } from '../../products/messages/wording';
import { dateAndTime, WEEKDAYS, type Shifts } from '../../products/orders';
import { formatOf, isBlank, isNumberLike, textOf, valueOf, type Cells } from '../cell';
import { weekdayLanguage } from '../demand/month-names';
import { renameAs } from '../fixes';
import { FIELD, fieldNamed, type Field } from '../headers/fields';
import { headerKey, type ListKind } from '../mapping/mapping';
import { isWordedAsTotal } from '../rows/total-verdict';
import { partSubject } from '../tables/part';
import { clockHours, holdsDates, timeIn } from '../values/dates';
import { durationIn, lengthIn } from '../values/durations';
import { List } from './list';
import { shiftsOf, type Entry } from './shifts';

const DAY = fieldNamed('Day', 'Weekday, Day of week, Days');
/** A list of holidays may have both, and then the date counts. */
const DATE = fieldNamed('Date', 'Start date, Starting date, From date, Holiday date, Datum, Holidays');
const UNTIL = fieldNamed('Until', 'End date, Ending date, To date, Last day');
const FROM = fieldNamed('From', 'Start time, Starting time, From time, Shift start, Work from, Start');
const TO = fieldNamed('To', 'End time, Ending time, To time, Shift end, Work to, End, Finish');
const HOURS = fieldNamed('Hours', 'Working hours, Work hours, Shift hours, Duration, Hrs', 'time');
const BREAK = fieldNamed('Break', 'Breaks, Break time, Break minutes, Break mins, Break min, Pause', 'time');
const KIND = fieldNamed('Kind', 'Type, Day type');

export const CALENDAR: ListKind = {
  name: 'Calendar',
  scope: 'calendar',
  fields: [DAY, DATE, UNTIL, FROM, TO, HOURS, BREAK, FIELD.machine, KIND],
  passedOver: /^(shift|holiday|reason)( name| no\.?)?$/i,
};

const KINDS: readonly [Entry['kind'], RegExp][] = [
  ['overtime', /overtime|extra|^ot$/i],
  ['down', /down|maint|holiday|clos|stop|clean|repair|outage|non.?work|^off$|^pm$/i],
  ['shift', /^$|shift|normal|regular|standard|work|production/i],
];
const LONGEST_RANGE = 3660;
/** A minute, and a little for rounding. In hours. */
const SLACK = 0.02;

/** Excel's times of day are below 1, and a whole number above 1 can only be an hour. 24:00 may end a shift. */
function timeOfDay(place: string, field: Field, cell: unknown): number {
  const [text, value] = [textOf(cell), Number(valueOf(cell) ?? 0)];
  if (value >= 0 && (value < 1 || (value === 1 && field === TO))) return Math.round(value * 86_400) / 3600;
  // 6.5 is half past six, while 06.30 and 0630 are times.
  const hours = /^\d\d?\.[05]$/.test(text) ? value : clockHours(text.replace(/^(\d\d)\.?(\d\d)$/, '$1:$2'));
  if (field === TO ? hours <= 24 : hours < 24 && value !== 1) return hours;
  const advice = 'Enter one from 00:00 to 23:59, such as 06:00.';
  return refuse(`${place}, ${field.header}: ${quoted(text)} is not a time of day. ${advice}`);
}

/** In hours. */
function lengthOf(list: List, place: string, row: number, field: Field): number {
  const [duration, column] = [durationIn(list.cell(row, field)), list.column(field)];
  if (duration && lengthIn(duration, 'hour') >= 0) return lengthIn(duration, 'hour');
  const length = list.amount(place, row, field);
  const unit = column?.unit.periods[0] ?? (/min/i.test(column?.label ?? '') ? 'minute' : undefined);
  // Excel holds a typed 8:00 as a third of a day. No break is under six minutes, or over four hours.
  if (length < 1 && (column?.unit.isClock || (field === BREAK && length < 0.1))) return 24 * length;
  if (unit === 'minute' || (field === BREAK && !unit && length > 4)) return length / 60;
  if (field === BREAK || length === 0 || length >= 1) return length;
  const advice = `If so, enter ${plain(24 * length)}; if not, give its end under To.`;
  return refuse(`${place}, Hours: ${plain(length)} may be the time ${dateAndTime(length)[1]}. ${advice}`);
}

type Times = Pick<Entry, 'from' | 'hours' | 'pause'>;

const WHOLE_DAY: Times = { from: undefined, hours: 0, pause: 0 };

/** Beside From and To, Hours is what is left after the breaks. */
function timesOf(list: List, place: string, row: number, kind: Entry['kind']): Times {
  const fail = (problem: string): never => refuse(`${place}${problem}`);
  const [start, end, cell] = [FROM, TO, HOURS].map((field) => list.cell(row, field));
  const [stated, pause] = [HOURS, BREAK].map((field) => lengthOf(list, place, row, field));
  // Midnight reaches a function as a blank does.
  const hasEnd = !isBlank(end) || (!isBlank(start) && !stated && valueOf(end) === 0);
  if (!stated && !hasEnd && isBlank(cell) && valueOf(cell) !== 0 && !isBlank(start))
    fail(': Hours is blank. Enter the hours of the shift or its end, or 0 if the day is closed.');
  if (!stated && (!hasEnd || !isBlank(cell))) return WHOLE_DAY;
  const isOpen = !hasEnd && (start === undefined || (kind !== 'shift' && isBlank(start)));
  const [from, to] = [timeOfDay(place, FROM, start), hasEnd ? timeOfDay(place, TO, end) : 0];
  // From 00:00 to 00:00 is how planning systems write a closed day.
  const hours = hasEnd && (from || to) ? to - from + (to > from ? 0 : 24) : stated;
  if (stated > hours + SLACK)
    fail(`: Hours is ${plain(stated)}, but From and To are ${plain(hours)} hours apart. Clear one.`);
  if (hours > 24 && kind !== 'down')
    fail(`, Hours: ${plain(hours)} is more than a day. Give each day a row of its own.`);
  if (hours && pause >= hours)
    fail(', Break: it takes the whole shift. Enter it with its unit, such as 30 min.');
  const breaks = stated && hours - stated > SLACK ? hours - stated : pause;
  return { from: isOpen ? undefined : from, hours, pause: breaks };
}

function kindOf(list: List, row: number): Entry['kind'] {
  const [word, column] = [textOf(list.cell(row, KIND)), list.column(KIND)!];
  const [kind] = KINDS.find(([, words]) => words.test(word)) ?? [];
  if (kind) return kind;
  const problem = `Calendar, ${column.label}: ${quoted(word)} is neither Overtime nor Down. Enter one, or leave it blank for a shift.`;
  const severity = column.namedBy === 'header' ? 'Error' : 'Warning';
  list.log.add(severity, problem, partSubject(list.part, column.index, row));
  return 'shift';
}

const THROUGH = / ?[-–] ?| (?:to|till?|through|thru|bis|al?|à|au|até|t\/m) /iu;

/** A text's days or ranges of days, as words: "Mon-Wed, Fri" has two. */
function rangesIn(text: string): string[][] {
  const bare = text
    .replace(/-feira|\./gi, '')
    .split(THROUGH)
    .join('-');
  return /\d/.test(text) ? [] : bare.split(/ and |[,;/&+ ]+/).map((range) => range.split('-'));
}

/** Empty where the text names no weekdays. */
function weekdaysIn(text: string, weekdayOf: (word: string) => number): number[] {
  const ranges = rangesIn(text).map((words) => words.map(weekdayOf));
  if (ranges.some((days) => days.length > 2 || days.includes(-1))) return [];
  return ranges.flatMap(([first, last = first]) =>
    fromTo(first, first + ((last - first + 7) % 7)).map((day) => day % 7),
  );
}

type RowEntry = Omit<Entry, 'isOwn'> & { readonly row: number; readonly machine: string };

/** With no Day column, From and To hold dates. */
function entriesOf(list: List): RowEntry[] {
  const { rows } = list.part;
  const hasDay = list.column(DAY) ?? list.column(DATE);
  const ends = rows.map((row) => {
    const [day, date, until, from, to] = [DAY, DATE, UNTIL, FROM, TO].map((field) => list.cell(row, field));
    return hasDay ? [isBlank(date) ? day : date, until] : [from, to];
  });
  const dayOf = list.daysOf(ends.flat(), [DATE, DAY, FROM]);
  const words = ends.flat().map(textOf).filter(Boolean).flatMap(rangesIn).flat();
  const weekdayOf = weekdayLanguage([...new Set(words)]);
  list.stopAtError();
  return rows.flatMap((row, i) => {
    const [[first, last], place] = [ends[i], `Calendar, row ${row + 1}`];
    const fail = (problem: string): never => refuse(`${place}${problem}`);
    if ([DAY, DATE, UNTIL, FROM, HOURS].every((field) => isBlank(list.cell(row, field)))) return [];
    if (isWordedAsTotal(textOf(first))) return [];
    if (isBlank(first)) fail(': Day is blank. Enter a weekday or a date, or clear the row.');
    const [start, end] = [dayOf(first), dayOf(isBlank(last) ? first : last)];
    const [firstText, lastText] = [textOf(first), textOf(last)];
    const guess = closest(firstText, WEEKDAYS);
    const advice = guess ? `Did you mean ${guess}?` : 'Enter one such as Monday, Mon-Fri or 2027-12-24.';
    if (!start && !weekdaysIn(firstText, weekdayOf).length)
      fail(`: ${quoted(firstText)} is not a weekday or a date. ${advice}`);
    const dates = end - start < LONGEST_RANGE ? fromTo(start, end) : [];
    const days = start ? dates : weekdaysIn([firstText, lastText].filter(Boolean).join('-'), weekdayOf);
    if (!days.length)
      fail(
        `, Until: ${quoted(lastText)} does not end a range from ${quoted(firstText)}. Enter two dates in order.`,
      );
    if (!hasDay && timeIn(first) + timeIn(last) > 0)
      fail(': it has times with its dates. Put the date under Day, and the times under From and To.');
    const [kind, machine] = [kindOf(list, row), textOf(list.cell(row, FIELD.machine)).replace(/^all$/i, '')];
    const times = hasDay ? timesOf(list, place, row, kind) : WHOLE_DAY;
    if (kind === 'overtime' && !times.hours)
      fail(': the overtime has no hours. Enter its Hours, or From and To.');
    return days.map((day) => ({ row, machine, kind, day, ...times }));
  });
}

/** A time of day under Hours is read as a length, though it may be when the shift ends. */
function warnOfEnds(list: List, entries: readonly RowEntry[]): void {
  const clocks = entries.filter(
    ({ row, hours }) =>
      hours && /:/.test(formatOf(list.cell(row, HOURS))?.code ?? textOf(list.cell(row, HOURS))),
  );
  const isEnd = ({ from = 0, hours }: RowEntry): boolean => Math.abs(((hours - from + 24) % 24) - 10.5) < 7;
  const column = list.column(HOURS)!;
  if (!clocks.some(({ from }) => from) || !clocks.every(isEnd) || column.unit.isClock || list.column(TO))
    return;
  const problem = `Calendar: ${dateAndTime(clocks[0].hours / 24)[1]} under Hours was read as a shift of ${plain(clocks[0].hours)} hours.`;
  const offers = [renameAs('If the shift ends then', TO.header), renameAs('If not', 'Hours (h:mm)')];
  list.log.warn(problem, partSubject(list.part, column.index), offers);
}

export interface CalendarOptions {
  /** The machine whose shifts to give, and all the plant's, if they are known. */
  readonly machine?: string;
  readonly machines?: readonly string[];
  /** The week that holidays, overtime and stops lie on, where no row gives one. */
  readonly usual: () => Shifts;
  readonly mapping?: Cells | null;
}

const isSame = (a: string, b: string): boolean => matchKey(headerKey(a)) === matchKey(headerKey(b));
const isShift = ({ kind, hours }: RowEntry): boolean => kind === 'shift' && hours > 0;

/** Refuses with the first error. */
export function readShifts(cells: Cells, options: CalendarOptions): { shifts: Shifts; findings: Finding[] } {
  const { machine = '', machines = [], usual, mapping } = options;
  // Holidays need no header.
  const isBare = holdsDates([cells[0]?.[0]]) && cells.every((row) => !row?.slice(1).some(isNumberLike));
  const list = new List(CALENDAR, isBare ? [[DAY.header], ...cells] : cells, mapping);
  list.stopAtError();
  if (![DAY, DATE, FROM].some((field) => list.column(field)))
    refuse(
      'Calendar: no row has the headers Day, From, Hours. Add them, or map them under "Table, calendar".',
    );
  const all = entriesOf(list);
  const named = [...new Set(all.map((entry) => entry.machine).filter(Boolean))];
  if (!machine && named.length > 1)
    refuse(`Calendar: it has rows for ${listed(named)}, but the products name no machine. Keep one's rows.`);
  const strangers = named.filter((name) => machines.length && !machines.some((own) => isSame(own, name)));
  const theirs = `so those rows are left out. Its machines are ${listed(machines)}.`;
  if (strangers.length) list.log.warn(`Calendar: the plant has no machine ${listed(strangers)}, ${theirs}`);
  const own = all.filter((entry) => !machine || !entry.machine || isSame(machine, entry.machine));
  if (!all.length || (all.some(isShift) && !own.some(isShift)))
    list.log.warn(
      `Calendar: no shift is for ${machine ? quoted(machine) : 'the machine'}, so Hours per year gives its week. Add them.`,
    );
  warnOfEnds(list, own);
  const entries = own.map((entry) => ({ ...entry, isOwn: Boolean(entry.machine) }));
  return { findings: list.findings(), shifts: shiftsOf(entries, usual) };
}
