import { Button, Field, Input, makeStyles, tokens } from '@fluentui/react-components';
import { useState, type FormEvent, type ReactElement } from 'react';
import { USUAL_WEEKS_LISTED } from '../../../src/analysis/orders/setting';
import { DEFAULT_SERVICE } from '../../../src/analysis/uncertainty/safety-stock';
import { LIMITS } from '../../../src/products/limits';
import { plain } from '../../../src/products/messages/wording';
import type { ProductTable } from '../../../src/products/product-table';
import { statesDeviations } from '../../../src/results/needs';
import type { OrderOptions } from '../../../src/results/orders/options';
import { parseNumber } from '../../axis-form';
import { ChoiceField } from '../parts/choice-field';
import { useCommonStyles } from '../styles';

const useStyles = makeStyles({
  pair: {
    display: 'grid',
    gridTemplateColumns: 'minmax(0, 2fr) minmax(0, 1fr)',
    gap: tokens.spacingHorizontalS,
    alignItems: 'start',
    '& span, & input': { minWidth: 0 },
  },
});

/** Today if that is one, as a date field spells it. */
function nextMonday(): string {
  const now = new Date();
  const day = now.getDate() + ((8 - now.getDay()) % 7);
  return new Date(Date.UTC(now.getFullYear(), now.getMonth(), day)).toISOString().slice(0, 10);
}

interface Props {
  readonly table: ProductTable;
  readonly busy: boolean;
  onPlan(options: OrderOptions): void;
}

export function OrdersForm({ table, busy, onPlan }: Props): ReactElement {
  const common = useCommonStyles();
  const styles = useStyles();
  const [start, setStart] = useState(nextMonday);
  const [weeks, setWeeks] = useState(String(USUAL_WEEKS_LISTED));
  const [service, setService] = useState(plain(100 * DEFAULT_SERVICE));
  const [chosenProduct, setChosenProduct] = useState('');

  const { columns, unread, names } = table;
  if (!columns.stockOnHand && !unread?.stockOnHand) {
    return (
      <p className={common.hint}>
        Dated orders start from the stock on hand. Add a Stock on hand column, or choose Match your columns to
        name one or to add a stock list.
      </p>
    );
  }
  const asksService = statesDeviations(table) && !columns.safetyStock;
  const made = names.filter((_, i) => columns.outsourcedShare?.[i] !== 1);
  const running = made.includes(chosenProduct) ? chosenProduct : '';
  const [weekCount, level] = [parseNumber(weeks, false), parseNumber(service, true)];
  const hasService = asksService && service.trim() !== '';
  const problems = {
    start: start ? undefined : 'Enter a date.',
    weeks:
      Number.isInteger(weekCount) && weekCount >= 1 && weekCount <= LIMITS.orderWeeks
        ? undefined
        : `Enter 1 to ${LIMITS.orderWeeks}.`,
    service: !hasService || (level >= 0.5 && level < 1) ? undefined : 'Enter 50 to 99.9, or leave it blank.',
  };
  const isReady = Object.values(problems).every((problem) => !problem);

  function submit(event: FormEvent): void {
    event.preventDefault();
    if (isReady) onPlan({ start, weeks: weekCount, running, service: hasService ? level : undefined });
  }

  return (
    <form noValidate className={common.stack} onSubmit={submit}>
      <div className={styles.pair}>
        <Field label="Start" hint="The day of the stock count." validationMessage={problems.start}>
          <Input type="date" value={start} onChange={(_, { value }) => setStart(value)} />
        </Field>
        <Field label="Weeks" validationMessage={problems.weeks}>
          <Input inputMode="numeric" value={weeks} onChange={(_, { value }) => setWeeks(value)} />
        </Field>
      </div>
      <ChoiceField
        label="The machine is set up for"
        value={running}
        options={['', ...made]}
        textOf={(name) => name || 'No product'}
        onChange={setChosenProduct}
      />
      {asksService && (
        <Field
          label="Service level"
          hint="It gives the safety stock. Leave it blank for none."
          validationMessage={problems.service}
        >
          <Input
            inputMode="decimal"
            contentAfter="%"
            value={service}
            onChange={(_, { value }) => setService(value)}
          />
        </Field>
      )}
      <Button type="submit" disabledFocusable={busy || !isReady}>
        Plan the orders
      </Button>
      <p className={common.hint}>Writes what to run and when, and a calendar of shifts for you to edit.</p>
    </form>
  );
}
