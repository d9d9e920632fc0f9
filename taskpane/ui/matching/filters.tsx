import { Checkbox } from '@fluentui/react-components';
import type { ReactElement } from 'react';
import type { Finding, Fix } from '../../../src/products/messages/finding';
import { counted } from '../../../src/products/messages/wording';
import type { Filter } from '../../matching/filters';
import { SmallButton } from '../parts/small-button';
import { useCommonStyles } from '../styles';

interface Props {
  readonly finding: Finding;
  onTick(filter: Filter, kept: readonly string[]): void;
  onFix(fix: Fix): void;
}

/** A column's codes, ticked where their rows count. */
export function CodeBoxes({ finding: { filter, fixes }, onTick, onFix }: Props): ReactElement {
  const common = useCommonStyles();
  const { table, column, codes } = filter!;
  const kept = codes.filter(({ isKept }) => isKept).map(({ code }) => code);
  function toggle(code: string): void {
    const next = kept.includes(code) ? kept.filter((other) => other !== code) : [...kept, code];
    if (next.length > 0) onTick(filter!, next);
  }

  const name = `${column}, in Table ${table}`;
  const spoken = `All rows count, whatever their ${column}`;
  return (
    <div role="group" aria-label={name} className={common.checkboxes}>
      <div className={common.row}>
        <span>{name}</span>
        {fixes && <SmallButton text="All count" spoken={spoken} onClick={() => onFix(fixes.at(-1)!)} />}
      </div>
      {codes.map(({ code, rows, isKept }) => (
        <Checkbox
          key={code}
          className={common.checkbox}
          label={`${code || 'Blank'} (${counted(rows, 'row')})`}
          checked={isKept}
          onChange={() => toggle(code)}
        />
      ))}
    </div>
  );
}
