// A calendar's rows, put together as one machine's shifts.
import { ANY_YEAR } from '../../products/forecast';
import { groupedBy } from '../../products/lists';
import { refuse } from '../../products/messages/fault';
import { dateAndTime, shiftsOn, WEEKDAYS, type Shift, type Shifts } from '../../products/orders';
import { dateParts, dayNumber, spokenDate } from '../../products/time/dates';

/** What a row says of one day. */
export interface Entry {
  /** A weekday's index, or else a date. */
  readonly day: number;
  readonly kind: 'shift' | 'overtime' | 'down';
  /** Whether it names the machine. */
  readonly isOwn: boolean;
  /** Undefined where the day's other shifts decide it. With no hours, the day is closed. */
  readonly from: number | undefined;
  readonly hours: number;
  /** Taken from the middle. */
  readonly pause: number;
}

const FIRST_SHIFT = 6;
/** Shifts that only meet must not overlap by rounding. In hours. */
const TOUCHING = 1e-4;

const isWeekday = (day: number): boolean => day < WEEKDAYS.length;
const endOf = ({ from, hours }: Shift): number => from + hours;
const timeOf = (hours: number): string => dateAndTime(hours / 24)[1];

function without(shifts: readonly Shift[], gap: Shift): Shift[] {
  return shifts
    .flatMap((shift) => [
      { from: shift.from, hours: Math.min(shift.hours, gap.from - shift.from) },
      { from: Math.max(shift.from, endOf(gap)), hours: Math.min(shift.hours, endOf(shift) - endOf(gap)) },
    ])
    .filter(({ hours }) => hours > TOUCHING);
}

function withShift(shifts: readonly Shift[], { kind, from: given, hours, pause }: Entry): Shift[] {
  const from = given ?? (shifts.length ? endOf(shifts.at(-1)!) : FIRST_SHIFT);
  const shift = { from, hours };
  const parts = pause ? without([shift], { from: from + (hours - pause) / 2, hours: pause }) : [shift];
  const others = kind === 'overtime' ? without(shifts, shift) : shifts;
  return [...others, ...parts.filter((part) => part.hours > 0)].sort((a, b) => a.from - b.from);
}

/** Refuses a day's shift that runs into its next, or into the next day's first. */
function requireApart(shifts: Shifts, date: number, nameOf: (date: number) => string): void {
  const timed = [date, date + 1].flatMap((day) =>
    shiftsOn(shifts, day).map(({ from, hours }) => ({ day, from: 24 * (day - date) + from, hours })),
  );
  timed.slice(1).forEach((next, i) => {
    const { day, from, hours } = timed[i];
    if (from + hours <= next.from + TOUCHING) return;
    const other = next.day === day ? 'the one' : `that of ${nameOf(next.day)}`;
    refuse(
      `Calendar: the shift of ${nameOf(day)} from ${timeOf(from)} to ${timeOf(from + hours)} overlaps ${other} from ${timeOf(next.from)}. ` +
        'Shorten the first, or start the second later.',
    );
  });
}

/** `usual` gives the week where no row does. */
export function shiftsOf(entries: readonly Entry[], usual: () => Shifts): Shifts {
  const hasWeek = entries.some(({ kind, day, hours }) => kind === 'shift' && (isWeekday(day) || hours > 0));
  const byDay = new Map(hasWeek ? [] : usual().weekdays.entries());
  const on = (day: number): readonly Shift[] =>
    byDay.get(day) ?? byDay.get(isWeekday(day) ? day : dateParts(day).weekday) ?? [];
  const counting = [...groupedBy(entries, ({ day }) => day).values()].flatMap((own) =>
    own.some(({ kind, isOwn }) => kind === 'shift' && isOwn) ? own.filter(({ isOwn }) => isOwn) : own,
  );
  // The week comes before dates. Overtime may open a day that is closed, and a stop of some hours takes from both.
  const turnInDay = ({ kind, hours, isOwn }: Entry): number => {
    if (kind === 'shift') return 0;
    return kind === 'down' && hours ? 9 : 1 + Number(kind === 'overtime') + 2 * Number(isOwn);
  };
  const turnOf = (entry: Entry): number => (isWeekday(entry.day) ? 0 : 10) + turnInDay(entry);
  for (const entry of counting.sort((a, b) => turnOf(a) - turnOf(b))) {
    const { day, kind, hours } = entry;
    if (kind !== 'down')
      byDay.set(day, withShift(kind === 'shift' ? (byDay.get(day) ?? []) : on(day), entry));
    else if (!hours) byDay.set(day, []);
    else {
      const from = entry.from ?? on(day)[0]?.from ?? 0;
      for (let later = -1; 24 * later < from + hours; later++) {
        const other = isWeekday(day) ? (day + later + 7) % 7 : day + later;
        const gap = { from: from - 24 * later, hours };
        if (on(other).some((shift) => shift.from < endOf(gap) && endOf(shift) > gap.from))
          byDay.set(other, without(on(other), gap));
      }
    }
  }
  if ([...byDay.values()].every(({ length }) => length === 0))
    refuse('Calendar: it has no working hours. Add a row for each shift, such as Monday, 06:00, 8.');

  const weekdays = WEEKDAYS.map((_, day) => on(day));
  const dates = new Map([...byDay].filter(([day]) => !isWeekday(day)));
  const monday = dayNumber(ANY_YEAR, 1);
  const weekdayOf = (date: number): string => WEEKDAYS[(date - monday) % 7];
  WEEKDAYS.forEach((_, day) => requireApart({ weekdays, dates: new Map() }, monday + day, weekdayOf));
  for (const date of dates.keys())
    for (const day of [date - 1, date]) requireApart({ weekdays, dates }, day, spokenDate);
  return { weekdays, dates };
}
