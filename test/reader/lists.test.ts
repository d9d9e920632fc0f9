// Calendars and open orders, against times and lists worked out by hand.
import { shiftsOn } from '../../src/products/orders';
import { readShifts } from '../../src/reader/lists/calendar';
import { readOpenOrders, readOrderList } from '../../src/reader/lists/open-orders';

/** Excel's number for Monday 4 January 2027. */
const MONDAY = 46391;
const rowsOf = (text: string) => text.split('|').map((row) => row.split(';'));
const usual = () => ({
  weekdays: [0, 1, 2, 3, 4, 5, 6].map((day) => (day < 5 ? [{ from: 8, hours: 8 }] : [])),
  dates: new Map(),
});
const said = ({ findings }) =>
  findings.filter(({ severity }) => severity === 'Warning').map(({ message }) => message);
const calendar = (text, options = {}) =>
  readShifts(typeof text === 'string' ? rowsOf(text) : text, { usual, ...options });

/** The first week, such as "6-14,14-22 6-14 -". */
const weekOf = ({ shifts }) =>
  [0, 1, 2, 3, 4, 5, 6]
    .map(
      (day) =>
        shiftsOn(shifts, MONDAY + day)
          .map(({ from, hours }) => `${+from.toFixed(3)}-${+(from + hours).toFixed(3)}`)
          .join() || '-',
    )
    .join(' ');

describe('a calendar', () => {
  test.each<[any, string]>([
    [
      'Day;Starting Time;Ending Time|Mon-Wed;06:00;2 pm|Sat, Sun;22:00;06:00',
      '6-14 6-14 6-14 - - 22-30 22-30',
    ],
    [
      'Day;From;To;Pause|Mo bis Do;06.00;14.00;60|05.01.2027;;;',
      '6-9.5,10.5-14 - 6-9.5,10.5-14 6-9.5,10.5-14 - - -',
    ],
    ['Day;From;Hours|Mon Wed Fri;6;8|Total;;24', '6-14 - 6-14 - 6-14 - -'],
    ['Day;From;Hours|martes;7;7,5|sáb;7;4', '- 7-14.5 - - - 7-11 -'],
    ['Day;From;To;Hours|Monday;06:00;14:00;7|Tuesday;00:00;00:00;', '6-9.5,10.5-14 - - - - - -'],
    [
      [
        ['Day', 'From', 'To', 'Break'],
        ['Mon', 16 / 24, 0, 1 / 24],
        ['Tue', 0, 1, 0],
        ['Wed', 0, 0, 0],
      ],
      '16-19.5,20.5-24 0-24 - - - - -',
    ],
    ['Day;Until;From;Hours|Monday;Friday;06:00;8|2027-01-05;2027-01-07;;0', '6-14 - - - 6-14 - -'],
    ['2027-01-05;Epiphany eve|8 Jan 2027;Stocktake', '8-16 - 8-16 8-16 - - -'],
    ['Plant holidays||Date;Day;Holiday|6. Januar 2027;Mittwoch;Dreikönig', '8-16 8-16 - 8-16 8-16 - -'],
    ['From;To|01/06/2027;01/13/2027', '8-16 8-16 - - - - -'],
    [
      'Day;From;Hours;Kind|2027-01-04;;2;Overtime|2027-01-05;10:00;2;Maintenance|2027-01-06;;;Down|Sat;06:00;4;Overtime',
      '8-16,16-18 8-10,12-16 - 8-16 8-16 6-10 -',
    ],
    [
      'Day;From;Hours;Kind|Mon-Fri;22:00;8;|2027-01-06;02:00;2;Down',
      '22-30 22-26,28-30 22-30 22-30 22-30 - -',
    ],
    ['Day of week;Work from;Work to|segunda-feira a terça-feira;8.0;17.5', '8-17.5 8-17.5 - - - - -'],
  ])('%j', (cells, week) => {
    const reading = calendar(cells);
    expect([weekOf(reading), said(reading)]).toEqual([week, []]);
  });

  test("a machine's rows for a day replace the common ones, and a machine that is none is named", () => {
    const cells =
      'Line;Day;From;Hours|;Mon-Wed;06:00;8|L 2;Monday;14:00;8|;2027-01-05;;0|L2;2027-01-05;06:00;4|L9;Friday;06:00;8';
    const [first, second] = ['L1', 'L2'].map((machine) =>
      calendar(cells, { machine, machines: ['L1', 'L2'] }),
    );
    expect([weekOf(first), weekOf(second)]).toEqual(['6-14 - 6-14 - - - -', '14-22 6-10 6-14 - - - -']);
    expect(said(first)).toEqual([expect.stringMatching(/no machine "L9"/)]);
  });

  test('warns of an end under Hours and of a column that is not read, and the fixes settle both', () => {
    const cells = 'Day;From;Hours;Crews|Monday;06:00;14:00;2';
    const fixes = calendar(cells).findings.map(({ fixes: [fix] }) => fix);
    const mapping = fixes.flatMap(({ table, input, from }) => [
      ['Table', table],
      [input, from],
    ]);
    const reading = calendar(cells, { mapping });
    expect([fixes.length, weekOf(reading), said(reading)]).toEqual([2, '6-14 - - - - - -', []]);
  });

  test('takes its own rows of the mapping', () => {
    const mapping = rowsOf(
      'Demand;Qty|Table;calendar|Day (m/d/y);When|Hours (minutes);Lost|Kind;Down|Keep rows;[Site] = A',
    );
    const reading = calendar('Site;When;Lost|A;01/05/2027;90|B;01/06/2027;90', { mapping });
    expect(weekOf(reading)).toBe('8-16 9.5-16 8-16 8-16 8-16 - -');
  });

  test.each([
    ['Day|01/02/2027', /day first or month first.*"Day \(d\/m\/y\)" under "Table, calendar"/],
    ['Day;Until|2027-01-08;2027-01-04', /row 2, Until/],
    ['Day|Jan 2027', /is not a weekday or a date/],
    ['Start;End|2027-01-05 12:00;2027-01-07 10:00', /times with its dates/],
    ['Day;From;To;Hours|Mon;06:00;14:00;9', /Hours is 9, but From and To are 8 hours apart/],
    ['Day;From;Hours;Kind|Mon;06:00;8;Wartung', /"Wartung" is neither Overtime nor Down/],
    ['Machine;Day;Hours|A;Mon;8|B;Mon;8', /rows for "A", "B", but the products name no machine/],
  ])('refuses %s', (cells, message) => expect(() => calendar(cells)).toThrow(message));
});

describe('open orders', () => {
  const options = { products: ['007', 'Jam'], machines: ['Line 1'] };
  const open = (text, mapping?) => readOpenOrders(rowsOf(text), { ...options, mapping });

  test('are read under everyday headers and statuses', () => {
    const { orders, closed, findings } = open(
      'Work orders|WO No.;Item;Work center;Required qty;Qty completed;Due date;Status|1;7;line 1;1.200,5;200;06.01.2027;In progress|' +
        '2;[JAM] Plum jam;;500;;13.01.2027;|3;Gone;;5;9;;REL CNF TECO|4;Soap;Line 7;5;;13.01.2027;Firm|Total;;;1710;;;',
    );
    expect(orders).toEqual([
      {
        row: 3,
        number: '1',
        product: '007',
        machine: 'Line 1',
        status: 'released',
        due: MONDAY + 2,
        made: 1200.5,
        done: 200,
      },
      { row: 4, number: '2', product: 'Jam', status: 'released', due: MONDAY + 9, made: 500, done: 0 },
    ]);
    expect([closed, said({ findings })]).toMatchObject([
      [{ number: '3', status: 'done' }],
      [expect.stringMatching(/1 order left out.*"Line 7"/)],
    ]);
  });

  test("MMR's own list reads back with no word", () => {
    const cells =
      'Machine;Product;Description;Setup starts;Run starts;End;Made;Bought;Order;Status;Change;Family;Multiples;Runs out without it;Check;Notes|' +
      ['1;Released', '2;Planned']
        .map(
          (own) =>
            `Line 1;Jam;Plum;2027-01-04 06:00;2027-01-04 12:00;2027-01-05 00:00;40;0;${own};New;Red;4;2027-01-09;Late;ok`,
        )
        .join('|');
    const { orders, findings } = open(cells);
    expect([findings, orders[1]]).toMatchObject([
      [],
      { status: 'planned', setupStarts: MONDAY + 0.25, runStarts: MONDAY + 0.5, end: MONDAY + 1, bought: 0 },
    ]);
    expect(open(cells, rowsOf('Table;open|Made;Sollmenge')).orders).toEqual(orders);
    expect(readOrderList(rowsOf(`${cells}|`), options)).toEqual([...orders, undefined]);
  });

  test("a planning system's own headers and statuses are mapped", () => {
    const cells = 'Art;Soll;Ist;Termin;St|Jam;9;2;2027-01-05;30|Jam;4;0;2027-01-06;90';
    const mapping = rowsOf('Table;open|Product;Art|Made;[Soll] - [Ist]|Due;Termin|Status;St');
    expect(() => open(cells, mapping)).toThrow('map "[St] = 30" as "Released rows" under "Table, open"');
    const { orders } = open(cells, [...mapping, ['Released rows', '[St] = 30'], ['Skip rows', '[St] = 90']]);
    expect(orders).toMatchObject([{ made: 7, status: 'released' }]);
  });

  test.each([
    ['1;Jan;5;0;2027-01-05', /^Open orders, row 2: there is no product "Jan". Did you mean Jam/],
    ['1;Jam;5;6;2027-01-05', /row 2: Done is 6, which is above the 5 under Made/],
    ['1;Jam;5;0;2027-01-05|01;007;5;0;2027-01-05', /row 3: the number "01" is that of row 2 too/],
    ['1;Jam;5;0;', /row 2: it has no date/],
  ])('refuses %s', (rows, message) =>
    expect(() => open(`Order;Product;Made;Done;Due|${rows}`)).toThrow(message),
  );
});
