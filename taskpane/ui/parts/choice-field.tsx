import { Field, Select } from '@fluentui/react-components';
import type { ReactElement } from 'react';
import { useCommonStyles } from '../styles';

export const option = (value: string, text: string): ReactElement => (
  <option key={value} value={value}>
    {text}
  </option>
);

interface Props<Value> {
  readonly label: string;
  readonly value: Value;
  readonly options: readonly Value[];
  readonly hint?: string;
  textOf?(option: Value): string;
  onChange(value: Value): void;
}

export function ChoiceField<Value extends string>(props: Props<Value>): ReactElement {
  const { label, value, options, hint, textOf = String, onChange } = props;
  return (
    <Field label={label} hint={hint} className={useCommonStyles().field}>
      <Select value={value} onChange={(_, data) => onChange(data.value as Value)}>
        {options.map((one) => option(one, textOf(one)))}
      </Select>
    </Field>
  );
}
