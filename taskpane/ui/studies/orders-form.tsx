import { Accordion, Button, Field, Input, makeStyles, tokens } from '@fluentui/react-components';
import { useMemo, useState, type FormEvent, type ReactElement } from 'react';
import { TIMINGS } from '../../../src/analysis/orders/plan';
import { USUAL_WEEKS_LISTED } from '../../../src/analysis/orders/setting';
import { DEFAULT_SERVICE } from '../../../src/analysis/uncertainty/safety-stock';
import { LIMITS } from '../../../src/products/limits';
import { attempt, Fault } from '../../../src/products/messages/fault';
import { plain } from '../../../src/products/messages/wording';
import { isoDate } from '../../../src/products/time/dates';
import { momentIn } from '../../../src/reader/lists/moment';
import { statesDeviations } from '../../../src/results/needs';
import { parseNumber } from '../../axis-form';
import type { SourceRange, Workbook } from '../../excel/workbook';
import { countOf, nextStart } from '../../orders/next-start';
import type { Terms } from '../../orders/standing';
import { lastTerms, OPEN, releaseOrders, writeOrders } from '../../writing/orders';
import type { Subject } from '../../writing/subject';
import { ChoiceField } from '../parts/choice-field';
import { Part } from '../parts/part';
import { useCommonStyles } from '../styles';
import type { Activity } from '../use-activity';
import { OpenOrders } from './open-orders';
import { useReading } from './use-reading';

const useStyles = makeStyles({
  pair: {
    display: 'grid',
    gridTemplateColumns: 'minmax(0, 2fr) minmax(0, 1fr)',
    gap: tokens.spacingHorizontalS,
    alignItems: 'start',
    '& span, & input': { minWidth: 0 },
  },
  release: { display: 'flex', flexWrap: 'wrap', alignItems: 'end', gap: tokens.spacingHorizontalS },
});

const TIMING_TEXTS = { early: 'Early: from each week’s first shift', late: 'Late: just in time' };

type Entries = Record<'start' | 'weeks' | 'frozen' | 'service' | 'until', string> & {
  readonly timing: (typeof TIMINGS)[number];
  readonly open: keyof typeof OPEN;
  readonly running: Readonly<Record<string, string>>;
};

function entriesAfter(last: Terms | null, count: string): Entries {
  const service = last ? Number(last.service) : DEFAULT_SERVICE;
  return {
    start: isoDate(nextStart(last, count)),
    weeks: String(last?.weeks || USUAL_WEEKS_LISTED),
    frozen: String(last?.frozen || 0),
    service: service ? plain(100 * service) : '',
    until: last?.start ? isoDate(Math.floor(last.start) + 6) : '',
    timing: last?.timing === 'late' ? 'late' : 'early',
    open: last?.open === OPEN.table ? 'table' : 'sheet',
    running: {},
  };
}

interface Props {
  readonly workbook: Workbook;
  readonly activity: Activity;
  readonly subject: Subject;
  readonly live: boolean;
  onChosen(range: SourceRange): void;
}

export function OrdersForm({ workbook, activity, subject, live, onChosen }: Props): ReactElement | null {
  const common = useCommonStyles();
  const styles = useStyles();
  const { busy } = activity;
  const tables = useMemo(() => attempt(() => subject.tablesForOrders()), [subject]);
  const last = useReading(() => lastTerms(workbook), busy, subject.range.reference);
  /** What the user has changed since the last plan. */
  const [typed, setTyped] = useState<Partial<Entries>>({});

  if (tables instanceof Fault)
    return <p className={common.hint}>There can be no orders yet. {tables.message}</p>;
  if (tables.every(({ columns, unread }) => !columns.stockOnHand && !unread?.stockOnHand)) {
    return (
      <p className={common.hint}>
        Dated orders start from the stock on hand. Add a Stock on hand column, or choose Match your columns to
        name one or to add a stock list.
      </p>
    );
  }
  if (last === undefined) return null;
  const entries = { ...entriesAfter(last, countOf(tables)), ...typed };
  const { start, timing, open, running, until } = entries;
  const set = (part: Partial<Entries>): void => setTyped({ ...typed, ...part });
  const asksService = tables.some((table) => statesDeviations(table) && !table.columns.safetyStock);
  const [weeks, frozen] = [entries.weeks, entries.frozen.trim() || '0'].map((text) =>
    parseNumber(text, false),
  );
  const service = asksService && entries.service.trim() ? parseNumber(entries.service, true) : undefined;
  const problems: Partial<Record<keyof Entries, string | false>> = {
    start: !start && 'Enter a date.',
    weeks:
      !(Number.isInteger(weeks) && weeks >= 1 && weeks <= LIMITS.orderWeeks) &&
      `Enter 1 to ${LIMITS.orderWeeks}.`,
    frozen: !(frozen >= 0 && frozen <= 366) && 'Enter 0 to 366.',
    service:
      service !== undefined && !(service >= 0.5 && service < 1) && 'Enter 50 to 99.9, or leave it blank.',
  };
  const isReady = !Object.values(problems).some(Boolean);
  const isNewWeek = last !== null && momentIn(start) !== Math.floor(last.start);

  const field = (
    key: 'start' | 'weeks' | 'frozen' | 'service',
    label: string,
    hint?: string,
  ): ReactElement => (
    <Field {...{ label, hint }} validationMessage={problems[key] || undefined}>
      <Input
        {...(key === 'start' ? { type: 'date' } : { inputMode: 'decimal' })}
        contentAfter={key === 'service' ? '%' : undefined}
        value={entries[key]}
        onChange={(_, { value }) => set({ [key]: value })}
      />
    </Field>
  );

  function submit(event: FormEvent): void {
    event.preventDefault();
    if (!isReady) return;
    const request = { start, weeks, frozen, service, timing, open, running };
    activity.run(async (control) => {
      const notice = await writeOrders(workbook, request, live, control);
      setTyped({});
      return notice;
    });
  }

  return (
    <>
      <form noValidate className={common.stack} onSubmit={submit}>
        <div className={styles.pair}>
          {field('start', 'Start', 'The day of the stock count.')}
          {field('weeks', 'Weeks')}
        </div>
        <ChoiceField
          label="Open orders"
          value={!last && open === 'sheet' ? 'none' : open}
          options={last ? ['sheet', 'table', 'none'] : ['none', 'table']}
          textOf={(option) => OPEN[option]}
          onChange={(value) => set({ open: value })}
        />
        {open === 'table' && <OpenOrders {...{ workbook, activity, onChosen }} range={subject.range} />}
        {field('frozen', 'Frozen days', 'For so many days the open orders stay, and none is added.')}
        {asksService &&
          field('service', 'Service level', 'It gives the safety stock. Leave it blank for none.')}
        <Accordion collapsible>
          <Part title="Timing and setups" level="h3">
            <div className={common.stack}>
              <ChoiceField
                label="Timing"
                value={timing}
                options={TIMINGS}
                textOf={(option) => TIMING_TEXTS[option]}
                onChange={(value) => set({ timing: value })}
              />
              {tables.map(({ machines: [machine] = [''], names, columns }) => (
                <ChoiceField
                  key={machine}
                  label={`${machine || 'The machine'} is set up for`}
                  value={running[machine] ?? ''}
                  options={['', ...names.filter((_, i) => columns.outsourcedShare?.[i] !== 1)]}
                  textOf={(name) => name || 'Its last order, if any'}
                  onChange={(name) => set({ running: { ...running, [machine]: name } })}
                />
              ))}
            </div>
          </Part>
        </Accordion>
        <Button type="submit" disabledFocusable={busy || !isReady}>
          Plan the orders
        </Button>
        <p className={common.hint}>
          {!last
            ? 'Writes what to run and when on each machine, and a calendar of shifts for you to edit.'
            : isNewWeek
              ? 'A new week: paste the new count first. The present Orders sheet is kept under its date.'
              : 'The same week again. Your edits and notes stay.'}
        </p>
      </form>
      {last && (
        <div className={styles.release}>
          <Field label="Release up to">
            <Input type="date" value={until} onChange={(_, { value }) => set({ until: value })} />
          </Field>
          <Button
            disabledFocusable={busy || !until}
            onClick={() => activity.run(() => releaseOrders(workbook, until))}
          >
            Release orders
          </Button>
        </div>
      )}
    </>
  );
}
