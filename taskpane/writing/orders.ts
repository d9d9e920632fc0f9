// Plan the orders: the plant's one Orders sheet, from the one that stands and in the hours of its one Calendar sheet.
import { widthOf } from '../../src/products/lists';
import { orRefuse, refuse } from '../../src/products/messages/fault';
import { counted, joined, listed } from '../../src/products/messages/wording';
import { spokenDay } from '../../src/products/orders';
import { spokenDate } from '../../src/products/time/dates';
import type { Cells } from '../../src/reader/cell';
import { momentIn, readMoment } from '../../src/reader/lists/moment';
import { COLUMNS } from '../../src/results/orders/columns';
import type { OrderOptions } from '../../src/results/orders/options';
import { absoluteAddress } from '../../src/sheets/address';
import type { SheetDescription } from '../../src/sheets/description';
import { area } from '../../src/sheets/layout/areas';
import { SPARE_CALENDAR_ROWS } from '../../src/sheets/orders/calendar-sheet';
import { FIGURES_COLUMN } from '../../src/sheets/orders/page';
import { ordersSheet } from '../../src/sheets/orders/sheet';
import { shownOn } from '../excel/sheets/contents';
import { COPY_PREFIX } from '../excel/sheets/own-sheets';
import { ALL_MACHINES, machineReference } from '../excel/source/spills';
import type { Examined, PlannedSheet, Retired, Workbook, WriteOptions } from '../excel/workbook';
import { hash } from '../hash';
import { mappingForOwnList } from '../matching/open-orders';
import type { Notice } from '../notice';
import { plantCalendar } from '../orders/calendar';
import { carried, isPlanned, openOrders, RELEASED, stillRunning } from '../orders/carry';
import { countOf, UNCOUNTED } from '../orders/next-start';
import { listOn, stamped, standingOn, termsOn, type Standing, type Terms } from '../orders/standing';
import { buildSheets, CALCULATING, type Control } from './build';
import { readState, send } from './index';
import { CALENDAR, FINDINGS, isPlannersOwn, MACHINES, ORDERS } from './jobs';
import { AS_VALUES_NOTE, writtenNotice } from './outcome';
import { Subject } from './subject';
import { calculate } from './tasks';

/** Where the open orders come from. */
export const OPEN = { sheet: 'The Orders sheet', table: 'Another table', none: 'None: plan afresh' };

export interface OrderRequest extends Omit<OrderOptions, 'calendar' | 'mapping' | 'open' | 'running'> {
  readonly open?: keyof typeof OPEN;
  /** By machine, the product that it is set up for, where the orders do not say. */
  readonly running?: Readonly<Record<string, string>>;
}

const EDITABLE =
  'Edit an order, and the stock and the load follow. Next week, paste the new count and plan again.';
const REPLACED = 'A later Orders sheet has taken the place of this one. Its stock figures no longer hold.';
const MOST_WARNINGS = 8;
/** Past these, an Orders sheet has only the figures for its charts. */
const LIST_COLUMNS = FIGURES_COLUMN + 20;
const OBSTACLES: Partial<Record<string, string>> = {
  protected: 'is protected. Choose Review > Unprotect Sheet there',
  holdsTable: 'holds a table of yours. Move it to another sheet, or convert it to a range',
};

interface Read {
  readonly sheet: Examined;
  readonly values: Cells;
  readonly entries: Cells;
}

/** The terms of the standing orders, if there are any. */
export async function lastTerms(workbook: Workbook): Promise<Terms | null> {
  const sheet = (await readState(workbook)).sheets.find(({ origin }) => origin.study === ORDERS);
  return sheet ? termsOn(await workbook.readSheet(sheet.id, 'values', LIST_COLUMNS)) : null;
}

/** 14181ab wrote them for each machine, and may have left both a live Orders sheet and one of values. */
async function plannersSheets(workbook: Workbook): Promise<Read[]> {
  const sheets = await workbook.examineSheets(({ origin }) => isPlannersOwn(origin));
  const read: Read[] = [];
  for (const sheet of sheets) {
    const { id, name, obstacle = '', origin } = sheet;
    const isTwin = ({ origin: other }: Examined): boolean =>
      other.study === origin.study && other.machine === origin.machine && other.live && !origin.live;
    if (sheets.some(isTwin)) continue;
    if (OBSTACLES[obstacle] && !(origin.ofPlant && origin.study === CALENDAR))
      refuse(`${name} ${OBSTACLES[obstacle]}, then plan again.`);
    read.push({
      sheet,
      values: await workbook.readSheet(id),
      entries: await workbook.readSheet(id, 'formulas'),
    });
  }
  return read;
}

/** A live sheet has followed the new count from the old start, so its finding and its checks are false. */
function retired({ sheet, values: shown, entries }: Read, name: string): Retired {
  const values = shown.map((cells, row) =>
    cells.map((cell, i) => (/^=.*"Order finding"/.test(String(entries[row][i])) ? REPLACED : cell)),
  );
  const { places, rows } = listOn(values);
  if (sheet.origin.live && places.has('check'))
    for (const { row } of rows) values[row][places.get('check')!] = '';
  values[0][0] = `No longer in use. ${values[0][0]}`;
  return { id: sheet.id, name, values };
}

async function tableOfOrders(workbook: Workbook): Promise<Cells> {
  const { cells } =
    (await workbook.loadOpenOrders()) ??
    refuse('The table of open orders is gone. Click in its new place, and choose Use the selected orders.');
  if (cells.some((row) => row.includes(COLUMNS.runsOut.header) && row.includes(COLUMNS.done.header)))
    refuse(`That table is an Orders sheet of MMR’s. Under Open orders, choose ${OPEN.sheet}.`);
  return cells;
}

/** A live Findings sheet follows the Orders sheet, once it lists it. Returns a line on any that could not be written. */
async function updateFindings(
  workbook: Workbook,
  subject: Subject,
  isListed: boolean,
  control: Control,
): Promise<string[]> {
  const isDue = ({ origin }: Pick<Examined, 'origin'>): boolean =>
    origin.study === FINDINGS.id && !(isListed && origin.live);
  if (!(await readState(workbook)).sheets.some(isDue)) return [];
  const slots = (await workbook.examineSheets(({ origin }) => origin.study !== CALENDAR)).map((over) => ({
    over,
    machine: subject.machineOf(over.origin),
    live: over.origin.live,
  }));
  const lists = slots.filter(({ over }) => isDue(over));
  const studies = slots.filter(({ over }) => over.origin.study !== FINDINGS.id);
  const { sheets } = await buildSheets(
    subject,
    studies,
    lists.filter(({ over }) => !over.obstacle),
    control,
  );
  await send(workbook, sheets, { stay: true }, control);
  const left = lists.flatMap(({ over }) => (over.obstacle ? over.name : []));
  return left.length > 0
    ? [`${listed(left)} may not show these orders, as you have changed it. Choose Update sheets.`]
    : [];
}

export async function writeOrders(
  workbook: Workbook,
  { open: from = 'sheet', running: stated, timing = 'early', ...request }: OrderRequest,
  live: boolean,
  control: Control,
): Promise<Notice> {
  control.onProgress({ label: 'Reading the table, the orders and the calendar', share: 0 });
  const subject = new Subject((await workbook.loadSource()) ?? refuse('Choose a product table first.'));
  const [{ range }, tables, start] = [subject, subject.tablesForOrders(), readMoment('Start', request.start)];
  const read = await plannersSheets(workbook);
  const [oldOrders, oldCalendars] = [ORDERS, CALENDAR].map((study) =>
    read.filter(({ sheet }) => sheet.origin.study === study),
  );
  /** The plant's sheet of a kind is written over the one that it has, or that has its name. */
  const planned = (sheet: SheetDescription, study: string, isLive: boolean): PlannedSheet => {
    const over = read.find(
      ({ sheet: { origin, name } }) => origin.study === study && (origin.ofPlant ?? name === sheet.name),
    );
    const origin = {
      study,
      live: isLive,
      ofPlant: true,
      table: subject.outlineFor({ study: MACHINES })!,
    } as const;
    return { ...sheet, name: over?.sheet.name ?? sheet.name, origin, replaces: over?.sheet.id };
  };

  const standing = oldCalendars.find(({ sheet }) => sheet.origin.ofPlant);
  const newCalendar = standing ? undefined : planned(plantCalendar(tables, oldCalendars), CALENDAR, false);
  const [calendar, calendarName] = standing
    ? [standing.values, standing.sheet.name]
    : [shownOn(newCalendar!), newCalendar!.name];
  const lists: Standing[] = [];
  for (const { sheet, values, entries } of oldOrders)
    lists.push(
      standingOn(sheet, values, entries, await workbook.readSheet(sheet.id, 'numberFormat', LIST_COLUMNS)),
    );
  const isOpenList = from === 'sheet' && lists.length > 0;
  const mapping = from === 'table' ? range.mapping : mappingForOwnList(range.mapping);
  const open =
    from === 'table'
      ? await tableOfOrders(workbook)
      : isOpenList
        ? openOrders(lists, tables, start, mapping)
        : undefined;
  const running = tables.flatMap((table) => {
    const machine = table.machines?.[0] ?? '';
    const product = stated?.[machine] || (isOpenList && stillRunning(lists, table, start));
    return product ? (tables.length > 1 ? `${machine}: ${product}` : product) : [];
  });
  const options = { ...request, timing, calendar, mapping, open, running };
  const onShare = (share: number): void =>
    control.onProgress({ label: 'Planning the orders', share: CALCULATING * share });
  onShare(0);
  // With no open orders, frozen days would stand idle.
  const asked = { ...options, frozen: open && request.frozen };
  const list = orRefuse(await calculate('orders', range, [asked], { signal: control.signal, onShare }));
  for (const { sheet, entries } of oldOrders)
    if (hash(await workbook.readSheet(sheet.id, 'formulas')) !== hash(entries))
      refuse(`${sheet.name} was edited while MMR was planning, and is as you left it. Plan again.`);

  const [last] = lists;
  const isSameStart =
    last?.sheet.origin.ofPlant === true && Math.floor(last.terms.start) === Math.floor(start);
  const { rows, isWhole } = carried(list, lists, { start, isSameStart, isOpenList });
  const planner = {
    rows,
    ownColumns: new Map(lists.flatMap(({ ownColumns }) => [...ownColumns])),
    open: OPEN[open ? from : 'none'],
  };
  const references = {
    table: range.mapping ? machineReference(range.reference, ALL_MACHINES) : range.reference,
    // It starts in A1, so that a message's row number is the sheet's.
    calendar: absoluteAddress(
      area(0, 0, calendar.length + SPARE_CALENDAR_ROWS, widthOf(calendar)),
      calendarName,
    ),
  };
  const isOldCount = last?.terms.count === countOf(tables) && start >= last.terms.start + 1;
  const described = ordersSheet({ tables, options, list, planner }, live ? references : undefined);
  const orders = planned(stamped(described, start, isOldCount ? UNCOUNTED : countOf(tables)), ORDERS, live);
  const dated = ({ sheet, terms }: Standing): string =>
    `${sheet.name} ${terms.start ? spokenDate(Math.floor(terms.start)) : 'old'}`;
  const retire = [
    ...(isSameStart && isWhole && !last.hasMore ? [] : lists).map((old, i) =>
      retired(oldOrders[i], isSameStart ? COPY_PREFIX + old.sheet.name : dated(old)),
    ),
    ...(standing ? [] : oldCalendars).map((old) => retired(old, `Old ${old.sheet.name}`)),
  ];
  const reads = newCalendar && !newCalendar.replaces ? calendarName : undefined;
  const writing: WriteOptions = { retire };
  const sent = await send(
    workbook,
    [{ ...orders, reads }, ...(newCalendar ? [newCalendar] : [])],
    writing,
    control,
  );

  const warnings = [
    ...(isOldCount
      ? [
          'The stock on hand is as it was for the last plan. Paste the new count, and plan again with this start.',
        ]
      : []),
    ...lists.flatMap(({ sheet: { name, origin, obstacle } }) =>
      isOpenList && obstacle && !origin.ofPlant
        ? `MMR cannot tell which orders you edited on ${name}, so all count as released. Set those that may change to Planned.`
        : [],
    ),
    ...(newCalendar && last?.sheet.origin.ofPlant
      ? ['The Calendar sheet was gone, so it has the usual shifts again. Enter your holidays.']
      : []),
    ...list.notes.flatMap(({ machines, remedy }) =>
      remedy ? joined(machines.length < tables.length ? `${machines.join(', ')}:` : '', remedy) : [],
    ),
    ...list.findings.flatMap(({ severity, message }) => (severity === 'Note' ? [] : message)),
    ...(await updateFindings(
      workbook,
      subject,
      last?.sheet.origin.ofPlant === true && last.sheet.origin.live,
      control,
    )),
  ];
  const more = warnings.length - MOST_WARNINGS;
  const hours = sent.written[1]?.name ?? calendarName;
  const kept = retire.map(
    ({ id, name }) =>
      sent.written.find(({ copy }, i) => copy && [orders, newCalendar][i]?.replaces === id)?.copy ?? name,
  );
  const notice = writtenNotice(sent, live ? EDITABLE : AS_VALUES_NOTE, [
    ...warnings.slice(0, MOST_WARNINGS),
    ...(more > 0 ? [`${counted(more, 'more warning')} will show once these are dealt with.`] : []),
    ...(kept.length > 0 ? [`What stood before is kept as values, on ${listed(kept, 6)}.`] : []),
    newCalendar && oldCalendars.length > 1
      ? `${hours} now has every machine’s rows. For a holiday that is for all, clear its Machine.`
      : `For other shifts or holidays, edit ${hours} and plan again.`,
  ]);
  return warnings.length > 0 && notice.intent === 'success' ? { ...notice, intent: 'warning' } : notice;
}

/** Marks each planned order that starts by the end of a day. */
export async function releaseOrders(workbook: Workbook, until: string): Promise<Notice> {
  const day = Math.floor(readMoment('Release up to', until));
  const sheet = (await readState(workbook)).sheets.find(({ origin }) => origin.study === ORDERS);
  const { places, rows } = listOn(sheet ? await workbook.readSheet(sheet.id) : []);
  const column =
    places.get('status') ?? refuse('The orders have no Status column yet. Choose Plan the orders first.');
  const due = rows.filter(({ cells }) => isPlanned(cells) && momentIn(cells.setupStarts) < day + 1);
  await workbook.editSheet(
    sheet!.id,
    due.map(({ row }) => ({ row, column, values: [[RELEASED]] })),
  );
  return due.length > 0
    ? {
        intent: 'success',
        title: `Released ${counted(due.length, 'order')}, up to ${spokenDay(day)}.`,
        lines: [
          'Planning again keeps their quantity, machine and turn. To take one back, set its Status to Planned.',
        ],
      }
    : { intent: 'info', title: `No planned order starts by ${spokenDay(day)}.` };
}
