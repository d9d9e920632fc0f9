import { Button } from '@fluentui/react-components';
import { useId, useRef, type ReactElement } from 'react';
import { MOST_TABLES } from '../../../src/reader/mapping/mapping';
import { tableName } from '../../../src/reader/tables/part';
import type { SourceRange } from '../../excel/workbook';
import { SmallButton } from '../parts/small-button';
import { useCommonStyles } from '../styles';

interface Props {
  readonly range: SourceRange;
  readonly busy: boolean;
  onAdd(): void;
  onRemove(index: number): void;
}

/** The tables that are joined on the product, under the numbers that findings give them. */
export function TableList({ range: { label, moreLabels = [] }, busy, onAdd, onRemove }: Props): ReactElement {
  const common = useCommonStyles();
  const hint = useId();
  const add = useRef<HTMLButtonElement>(null);
  const isFull = 1 + moreLabels.length === MOST_TABLES;

  function remove(index: number): void {
    // Its button is about to vanish, and would take the focus with it.
    add.current?.focus();
    onRemove(index);
  }

  return (
    <section aria-label="Your tables" className={common.stack}>
      {moreLabels.length > 0 && (
        <ul className={common.list}>
          {[label, ...moreLabels].map((place, number) => (
            <li key={number} className={common.row}>
              <span>
                {tableName({ number })} <span className={common.hint}>{place ?? 'has been deleted'}</span>
              </span>
              {number > 0 && (
                <SmallButton
                  text="Remove"
                  spoken={`Remove ${tableName({ number })}`}
                  busy={busy}
                  onClick={() => remove(number - 1)}
                />
              )}
            </li>
          ))}
        </ul>
      )}
      <div className={common.row}>
        <p id={hint} className={common.hint}>
          {isFull
            ? `MMR joins up to ${MOST_TABLES} tables.`
            : 'For a routing, stock list, sales, customer orders or changeovers elsewhere, click a cell there first.'}
        </p>
        <Button
          ref={add}
          size="small"
          aria-describedby={hint}
          disabledFocusable={busy || isFull}
          onClick={onAdd}
        >
          Add a table
        </Button>
      </div>
    </section>
  );
}
