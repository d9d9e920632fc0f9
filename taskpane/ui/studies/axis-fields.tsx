import { Field, Input, makeStyles, tokens, typographyStyles } from '@fluentui/react-components';
import { useId, type ReactElement } from 'react';
import { MODES } from '../../../src/analysis/what-if/variables';
import { joined } from '../../../src/products/messages/wording';
import type { AxisChoice, AxisForm, RangeField } from '../../axis-form';
import { MODE_WORDING } from '../../modes';
import { ChoiceField } from '../parts/choice-field';
import { useCommonStyles } from '../styles';

const useStyles = makeStyles({
  range: {
    display: 'grid',
    gridTemplateColumns: 'minmax(0, 3fr) minmax(0, 3fr) minmax(0, 2fr)',
    gap: tokens.spacingHorizontalS,
  },
  input: { minWidth: 0 },
  problem: { ...typographyStyles.caption1, margin: 0, color: tokens.colorPaletteRedForeground1 },
});

interface Props {
  readonly label: string;
  /** By each one's name, the text to offer it under. */
  readonly variables: ReadonlyMap<string, string>;
  readonly choice: AxisChoice;
  readonly form: AxisForm;
  onChange(choice: AxisChoice): void;
}

export function AxisFields({ label, variables, choice, form, onChange }: Props): ReactElement {
  const common = useCommonStyles();
  const styles = useStyles();
  const problemId = useId();

  const rangeField = (field: RangeField, name: string): ReactElement => (
    <Field label={name}>
      <Input
        className={styles.input}
        value={form.text[field]}
        contentAfter={form.inPercent && field !== 'points' ? '%' : undefined}
        aria-invalid={form.problem?.field === field}
        aria-describedby={form.problem?.field === field ? problemId : undefined}
        onChange={(_, { value }) =>
          onChange({ ...choice, mode: form.mode, typed: { ...form.text, [field]: value } })
        }
      />
    </Field>
  );

  return (
    <div role="group" aria-label={label} className={common.stack}>
      <ChoiceField
        label={label}
        value={choice.variable}
        options={[...variables.keys()]}
        textOf={(name) => variables.get(name)!}
        hint={joined(form.unit && `Unit: ${form.unit}.`, form.now && `Base: ${form.now}.`) || undefined}
        onChange={(variable) => onChange({ variable })}
      />
      {!form.isDecision && (
        <ChoiceField
          label="How"
          value={form.mode}
          options={MODES}
          textOf={(mode) => MODE_WORDING[mode].label}
          hint={form.mode === 'scale' ? '100% is the table as it stands.' : undefined}
          onChange={(mode) => onChange({ variable: choice.variable, mode })}
        />
      )}
      <div className={styles.range}>
        {rangeField('from', 'From')}
        {rangeField('to', 'To')}
        {rangeField('points', 'Points')}
      </div>
      {form.warning && (
        <p role="status" className={common.hint}>
          {form.warning}
        </p>
      )}
      {form.problem && (
        <p id={problemId} role="alert" className={styles.problem}>
          {form.problem.message}
        </p>
      )}
    </div>
  );
}
