// The working calendar: a row for each shift, holiday, overtime or stop.
import { refuse } from '../../products/messages/fault';
import type { Finding } from '../../products/messages/finding';
import { closest, matchKey } from '../../products/messages/spelling';
import { listed, plain, quoted } from '../../products/messages/wording';
import { dateAndTime, WEEKDAYS, type Shifts } from '../../products/orders';
import { formatOf, isBlank, textOf, valueOf, type Cells } from '../cell';
import { weekdayLanguage } from '../demand/month-names';
import { mapAs } from '../fixes';
import { FIELD, fieldNamed, type Field } from '../headers/fields';
import { headerKey, type ListKind } from '../mapping/mapping';
import { partSubject } from '../tables/part';
import { clockHours, holdsDates, timeIn } from '../values/dates';
import { lengthIn, parseDuration } from '../values/durations';
import { List } from './list';
import { shiftsOf, type Entry } from './shifts';

export const CALENDAR_HEADERS = ['Day', 'From', 'Hours'] as const;

const DAY = fieldNamed('Day', 'text', 'Weekday, Day of week, Days, Wochentag, Tag, Jour, Día, Giorno, Dag');
/** A list of holidays may have both, and then the date counts. */
const DATE = fieldNamed(
  'Date',
  'text',
  'Start date, Starting date, From date, First day, Holiday date, Datum, Fecha, Data, Holidays',
);
const UNTIL = fieldNamed('Until', 'text', 'End date, Ending date, To date, Last day, Through');
const FROM = fieldNamed(
  'From',
  'text',
  'Start time, Starting time, From time, Shift start, Work from, Start, Begin, Von, Beginn',
);
const TO = fieldNamed(
  'To',
  'text',
  'End time, Ending time, To time, Shift end, Work to, End, Finish, Bis, Ende',
);
const HOURS = fieldNamed(
  'Hours',
  'time',
  'Working hours, Work hours, Shift hours, Duration, Length, Hrs, Stunden, Horas, Heures',
);
const BREAK = fieldNamed(
  'Break',
  'time',
  'Breaks, Break time, Break minutes, Break mins, Break min, Lunch, Pause',
);
const MACHINE = fieldNamed('Machine', 'text', FIELD.machine.aliases!.join(', '));
const KIND = fieldNamed('Kind', 'text', 'Type, Day type');

export const CALENDAR: ListKind = {
  name: 'Calendar',
  scope: 'calendar',
  fields: [DAY, DATE, UNTIL, FROM, TO, HOURS, BREAK, MACHINE, KIND],
  words: [KIND, MACHINE],
  passedOver: /^(shift|holiday|reason)( name| no\.?)?$/i,
};

const KINDS: readonly [Entry['kind'], RegExp][] = [
  ['overtime', /overtime|extra|^ot$/i],
  ['down', /down|maint|holiday|clos|stop|clean|repair|outage|non.?work|^off$|^pm$/i],
  ['shift', /^$|shift|normal|regular|standard|work|production/i],
];
const WORDS_FOR_DAYS: Partial<Record<string, string>> = {
  weekdays: 'Mon-Fri',
  weekend: 'Sat-Sun',
  daily: 'Mon-Sun',
  'every day': 'Mon-Sun',
};
const LONGEST_RANGE = 3660;

/** Excel's times of day are below 1, and a whole number above 1 can only be an hour. 24:00 may end a shift. */
function timeOfDay(place: string, field: Field, cell: unknown): number {
  const value = Number(typeof valueOf(cell) === 'number' ? valueOf(cell) : textOf(cell));
  const isExcels = value >= 0 && (value < 1 || (value === 1 && field === TO));
  // 6.5 is half past six, while 06.30 and 0630 are times.
  const clock = textOf(cell)
    .replace(/^(\d\d)\.?([0-5]\d)$/, '$1:$2')
    .replace(/^(\d\d?)[.,]([05])$/, (_, hour, tenth) => `${hour}:${(3 * Number(tenth)) / 5}0`);
  const hours = isExcels ? Math.round(value * 86_400) / 3600 : clockHours(clock);
  if (field === TO ? hours <= 24 : hours < 24 && value !== 1) return hours;
  return refuse(
    `${place}, ${field.header}: ${quoted(textOf(cell))} is not a time of day. Enter one from 00:00 to 23:59, such as 06:00.`,
  );
}

/** In hours. */
function lengthOf(list: List, place: string, row: number, field: Field): number {
  const [cell, column] = [list.cell(row, field), list.column(field)];
  if (formatOf(cell)?.isDuration) return 24 * Number(valueOf(cell));
  const duration = parseDuration(textOf(cell));
  if (duration && lengthIn(duration, 'hour') >= 0) return lengthIn(duration, 'hour');
  const length = list.amount(place, row, field);
  const unit = column?.unit.periods[0] ?? (/min/i.test(column?.label ?? '') ? 'minute' : undefined);
  // Excel holds a typed 8:00 as a third of a day. No break is under six minutes, or over four hours.
  if (length < 1 && (column?.unit.isClock || (field === BREAK && length < 0.1))) return 24 * length;
  if (unit === 'minute' || (field === BREAK && !unit && length > 4)) return length / 60;
  if (field === HOURS && length > 0 && length < 1)
    refuse(
      `${place}, Hours: ${plain(length)} may be the time ${dateAndTime(length)[1]}. If so, enter ${plain(24 * length)}; if not, give its end under To.`,
    );
  return length;
}

/** When a row's shift or stop starts, how long it lasts, and how much of that is a break. */
function timesOf(
  list: List,
  place: string,
  row: number,
  kind: Entry['kind'],
  [start, end]: readonly unknown[],
): Pick<Entry, 'from' | 'hours' | 'pause'> {
  const [stated, pause] = [HOURS, BREAK].map((field) => lengthOf(list, place, row, field));
  const cell = list.cell(row, HOURS);
  const hasEnd = end !== undefined && (!isBlank(end) || (!isBlank(start) && !stated && valueOf(end) === 0));
  if (!stated && (!hasEnd || !isBlank(cell))) {
    if (isBlank(cell) && valueOf(cell) !== 0 && !isBlank(start))
      refuse(`${place}: Hours is blank. Enter the hours of the shift or its end, or 0 if the day is closed.`);
    return { from: undefined, hours: 0, pause: 0 };
  }
  const isOpen = !hasEnd && (start === undefined || (kind !== 'shift' && isBlank(start)));
  const from = isOpen ? undefined : timeOfDay(place, FROM, start);
  const to = hasEnd ? timeOfDay(place, TO, end) : undefined;
  // From 00:00 to 00:00 is how planning systems write a closed day.
  const hours = to === undefined || (!from && !to) ? stated : to - from! + (to > from! ? 0 : 24);
  if (stated > hours + 0.02)
    refuse(
      `${place}: Hours is ${plain(stated)}, but From and To are ${plain(hours)} hours apart. Correct one, or clear Hours.`,
    );
  if (hours > 24 && kind !== 'down')
    refuse(`${place}, Hours: ${plain(hours)} is more than a day. Give each day a row of its own.`);
  if (hours && pause >= hours)
    refuse(`${place}, Break: it takes the whole shift. Enter it with its unit, such as 30 min.`);
  return { from, hours, pause: Math.max(pause, stated && hours - stated > 0.02 ? hours - stated : 0) };
}

/** A time of day under Hours is read as a length, though it may be when the shift ends. */
function warnOfEnds(list: List, entries: readonly (Entry & { row: number })[]): void {
  const column = list.column(HOURS);
  if (!column || column.unit.isClock || list.column(TO)) return;
  const clocks = entries.filter(
    ({ row, hours }) =>
      hours && (formatOf(list.cell(row, HOURS))?.isDuration || textOf(list.cell(row, HOURS)).includes(':')),
  );
  const lengths = clocks.map(({ from = 0, hours }) => (hours - from + 24) % 24);
  if (
    !clocks.length ||
    !clocks.some(({ from }) => from) ||
    lengths.some((length) => length < 4 || length > 17)
  )
    return;
  const problem = `Calendar: ${dateAndTime(clocks[0].hours / 24)[1]} under Hours was read as a shift of ${plain(clocks[0].hours)} hours.`;
  list.log.add('Warning', problem, partSubject(list.part, column.index), [
    { ...mapAs('If the shift ends then', TO.header), orRename: true },
    mapAs('If that is right', `${HOURS.header} (h:mm)`),
  ]);
}

/** The weekdays in a text such as "Mon-Fri" or "Sat, Sun", or undefined. */
function weekdaysIn(text: string, weekdayOf: (word: string) => number): number[] | undefined {
  const ranges = text.split(/\s*[,;/&+]\s*/).map((range) => wordsIn(range).map(weekdayOf));
  if (
    /\d/.test(text) ||
    ranges.some(
      (days) =>
        days.length > 3 || !(days[0] >= 0 && days.at(-1)! >= 0) || (days.length === 3 && days[1] >= 0),
    )
  )
    return undefined;
  return ranges.flatMap((days) =>
    Array.from({ length: ((days.at(-1)! - days[0] + 7) % 7) + 1 }, (_, i) => (days[0] + i) % 7),
  );
}

const wordsIn = (text: string): string[] => text.replace(/-feira/gi, '').match(/\p{L}+/gu) ?? [];

/** Each row's first and last day and its start and end, as cells. From and To may hold dates, with or without times. */
function spanCells(list: List, row: number): { first: unknown; last: unknown; times: unknown[] } {
  const [day, date, until, from, to] = [DAY, DATE, UNTIL, FROM, TO].map((field) => list.cell(row, field));
  const hasDay = list.column(DAY) ?? list.column(DATE);
  const given = !hasDay ? from : isBlank(date) ? day : date;
  const text = WORDS_FOR_DAYS[textOf(given).toLowerCase()] ?? textOf(given);
  const [first, last] = /\d.* (to|-|–) .*\d/.test(text)
    ? text.split(/ (?:to|-|–) /)
    : [text === textOf(given) ? given : text, hasDay ? until : to];
  return { first, last, times: hasDay ? [from, to] : [] };
}

function entriesOf(list: List): (Omit<Entry, 'isOwn'> & { row: number; machine: string })[] {
  const { part, log } = list;
  const spans = part.rows.map((row) => spanCells(list, row));
  const ends = spans.flatMap(({ first, last }) => [first, last]);
  const dayOf = list.daysOf(ends, [DATE, DAY, FROM]);
  const weekdayOf = weekdayLanguage([
    ...new Set(
      ends
        .map(textOf)
        .filter((text) => !/\d/.test(text))
        .flatMap(wordsIn),
    ),
  ]);
  list.stopAtError();
  return part.rows.flatMap((row, i) => {
    const { first, last, times } = spans[i];
    const place = `Calendar, row ${row + 1}`;
    if ([first, last, ...times, list.cell(row, HOURS)].every(isBlank)) return [];
    if (isBlank(first)) refuse(`${place}: Day is blank. Enter a weekday or a date, or clear the row.`);
    const word = textOf(list.cell(row, KIND));
    const [kind] = KINDS.find(([, words]) => words.test(word)) ?? [];
    if (!kind) {
      const { namedBy, isMapped } = list.column(KIND)!;
      const problem = `Calendar, ${list.column(KIND)!.label}: ${quoted(word)} is neither Overtime nor Down. Enter one of those, or leave it blank for a shift.`;
      log.add(
        namedBy === 'header' || isMapped ? 'Error' : 'Warning',
        problem,
        partSubject(part, list.column(KIND)!.index, row),
      );
    }
    const own = {
      row,
      kind: kind ?? 'shift',
      machine: textOf(list.cell(row, MACHINE)).replace(/^all$/i, ''),
    };
    const weekdays = weekdaysIn([first, last].map(textOf).filter(Boolean).join('-'), weekdayOf);
    const [start, end] = [dayOf(first), dayOf(isBlank(last) ? first : last)];
    if (!weekdays && !start) {
      const guess = closest(textOf(first), WEEKDAYS);
      if (weekdaysIn(textOf(first), weekdayOf))
        refuse(
          `${place}: a weekday cannot last until ${quoted(textOf(last))}. Enter its first date under Day, or clear Until.`,
        );
      refuse(
        `${place}: ${quoted(textOf(first))} is not a weekday or a date. ${guess ? `Did you mean ${guess}?` : 'Enter one such as Monday, Mon-Fri or 2027-12-24.'}`,
      );
    }
    if (!weekdays && !(end >= start && end - start < LONGEST_RANGE))
      refuse(
        `${place}, Until: ${quoted(textOf(last))} is no date in the years after its Day. Enter the last date, or clear it.`,
      );
    // Two dates with times are one stretch.
    const [from, to] = [first, last].map((cell) =>
      weekdays || !times.every(isBlank) ? 0 : 24 * timeIn(cell),
    );
    if (to > 0 || (from > 0 && end > start)) {
      const hours = 24 * (end - start) + to - from;
      if (!(hours > 0) || (hours > 24 && own.kind !== 'down'))
        refuse(
          `${place}: it is no shift of up to a day. Check its dates, or enter Down under Kind for a stop.`,
        );
      return { ...own, day: start, from, hours, pause: 0 };
    }
    const shift = timesOf(list, place, row, own.kind, from ? [from / 24] : times);
    const days = weekdays ?? Array.from({ length: end - start + 1 }, (_, later) => start + later);
    if (own.kind === 'overtime' && !shift.hours)
      refuse(`${place}: the overtime has no hours. Enter its Hours, or From and To.`);
    return days.map((day) => ({ ...own, ...shift, day }));
  });
}

export interface CalendarOptions {
  /** The machine whose shifts to give, and all the plant's, if they are known. */
  readonly machine?: string;
  readonly machines?: readonly string[];
  /** The week that holidays, overtime and stops lie on, where no row gives one. */
  readonly usual: () => Shifts;
  readonly mapping?: Cells | null;
}

/** Refuses with the first error. */
export function readShifts(
  cells: Cells,
  { machine, machines, usual, mapping }: CalendarOptions,
): { shifts: Shifts; findings: Finding[] } {
  // Holidays need no header.
  const firsts = cells.map((row) => row?.[0]).filter((cell) => !isBlank(cell));
  const isBare =
    holdsDates(firsts.slice(0, 1)) &&
    cells.every((row) => (row ?? []).slice(1).every((cell) => !/^\d/.test(textOf(cell))));
  const list = new List(CALENDAR, isBare ? [[DAY.header], ...cells] : cells, mapping);
  list.stopAtError();
  if (![DAY, DATE, FROM].some((field) => list.column(field)))
    refuse(
      `Calendar: no row has the headers ${CALENDAR_HEADERS.join(', ')}. Add them, or map them under "Table, calendar".`,
    );
  const all = entriesOf(list);
  const named = [...new Set(all.map((entry) => entry.machine).filter(Boolean))];
  const isAmong = (names: readonly string[], name: string): boolean =>
    names.some((other) => matchKey(headerKey(other)) === matchKey(headerKey(name)));
  if (!machine && named.length > 1)
    refuse(
      `Calendar: it has rows for ${listed(named)}, but the products name no machine. Give them a Machine, or keep one machine's rows.`,
    );
  const subject = named.length ? partSubject(list.part, Math.max(0, list.column(MACHINE)!.index)) : {};
  const strangers = machines?.length ? named.filter((name) => !isAmong(machines, name)) : [];
  if (strangers.length)
    list.log.add(
      'Warning',
      `Calendar: the plant has no machine ${listed(strangers)}, so those rows are left out. Its machines are ${listed(machines!)}.`,
      subject,
    );
  const entries = all
    .filter((entry) => !machine || !entry.machine || isAmong([machine], entry.machine))
    .map((entry) => ({ ...entry, isOwn: Boolean(entry.machine) }));
  const hasShift = ({ kind, hours }: Omit<Entry, 'isOwn'>): boolean => kind === 'shift' && hours > 0;
  if (all.some(hasShift) && !entries.some(hasShift))
    list.log.add(
      'Warning',
      `Calendar: no shift is for ${quoted(machine!)}, so Hours per year gives its week. Add its shifts, spelt as the products have it.`,
      subject,
    );
  warnOfEnds(list, entries);
  const findings = list.findings();
  return { shifts: shiftsOf(entries, usual), findings };
}
