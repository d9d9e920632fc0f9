import { Input, makeStyles, mergeClasses, Select, tokens, type InputProps } from '@fluentui/react-components';
import { useId, type ReactElement } from 'react';
import { listed } from '../../../src/products/messages/wording';
import { rollingSpan } from '../../../src/reader/mapping/mapped-columns';
import { CHOOSE_UNIT, type Answer } from '../../matching/answers';
import { leftFor, NONE, type Choice } from '../../matching/draft';
import { formsWith } from '../../matching/questions';
import { option } from '../parts/choice-field';
import { useCommonStyles } from '../styles';

const useStyles = makeStyles({
  field: {
    display: 'grid',
    gridTemplateColumns: 'minmax(0, 2fr) minmax(0, 3fr)',
    gap: `${tokens.spacingVerticalXS} ${tokens.spacingHorizontalS}`,
    alignItems: 'center',
    '& select, & input': { minWidth: 0, width: '100%', textOverflow: 'ellipsis' },
  },
  right: { gridColumn: 2 },
  wide: { gridColumn: '1 / -1' },
  samples: { overflow: 'hidden', textOverflow: 'ellipsis', whiteSpace: 'nowrap' },
  todo: { color: tokens.colorStatusDangerForeground1, fontWeight: tokens.fontWeightSemibold },
});

/** Sets a column's option apart from the other sources, whatever its header. */
const COLUMN = 'column:';

const NEVER_ONE_NUMBER = ['preference', 'customerOrder'];

interface Props {
  readonly answer: Answer;
  readonly columns: readonly string[];
  onChange(choice: Choice): void;
}

/** One question: where its figure comes from, and in what unit. */
export function AnswerField({ answer, columns, onChange }: Props): ReactElement {
  const common = useCommonStyles();
  const styles = useStyles();
  const id = useId();
  const { question, choice, samples, tables, periods, isNeeded, todo } = answer;
  const { label, key, fields } = question;
  const { kind, text, last = '', left } = choice;
  const forms = formsWith(question, left);
  const isFigure = fields[0].measure !== 'text' && key !== 'changeoverBetween';
  const hasUnits = kind !== 'none' && forms.length > 1;
  const change = (part: Partial<Choice>): void => onChange({ ...choice, ...part, isGuess: false });

  const changeSpan = (ends: { text: string; last: string }): void =>
    change({
      ...ends,
      rolling: key.startsWith('demand') ? rollingSpan(columns, ends.text, ends.last) : undefined,
    });

  function chooseSource(source: string): void {
    const column = source.slice(COLUMN.length);
    const isColumn = kind === 'column';
    if (source === 'none') onChange(NONE);
    else if (source === 'number') onChange({ kind: source, text: '', left: question.forms[0].left });
    else if (source === 'arithmetic')
      onChange({ kind: source, text: isColumn ? `[${text}]` : '', left: isColumn ? left : '' });
    else if (source === 'span') onChange({ kind: source, text: isColumn ? text : '', left: '' });
    else onChange({ kind: 'column', text: column, left: leftFor(question, column) });
  }

  // Until there is an answer, the help is itself the question.
  const isUnanswered = kind === 'none' || (kind === 'number' && !text);
  const unexplained = choice.unexplained?.length
    ? `, which leaves ${listed(choice.unexplained)} unexplained`
    : '';
  const isLost = kind === 'column' && !columns.includes(text);
  const lacks = {
    source: Boolean(todo) && (kind === 'none' || isLost),
    value: Boolean(todo) && todo !== CHOOSE_UNIT,
  };
  const spanEnd = (name: string, value: string, part: 'text' | 'last'): ReactElement => (
    <Select
      size="small"
      aria-label={`${label}, ${name.toLowerCase()} column`}
      aria-invalid={lacks.value && (part === 'last' || !text)}
      value={value}
      onChange={(_, data) => changeSpan({ text, last, [part]: data.value })}
    >
      <option value="">{name}…</option>
      {columns.map((column) => option(column, column))}
    </Select>
  );
  const example = isFigure ? '[Setup] + [Cleanup], or [Speed] / 1000' : '[Year] * 100 + [Week]';
  const entry = (props: InputProps): ReactElement => (
    <Input
      size="small"
      autoComplete="off"
      aria-label={`${label}, ${kind}`}
      aria-invalid={lacks.value}
      value={text}
      onChange={(_, { value }) => change({ text: value })}
      {...props}
    />
  );

  return (
    <div className={styles.field}>
      <label htmlFor={id}>{label}</label>
      <Select
        id={id}
        size="small"
        aria-describedby={`${id}-samples ${id}-help`}
        aria-invalid={lacks.source}
        value={kind === 'column' ? COLUMN + text : kind}
        onChange={(_, { value }) => chooseSource(value)}
      >
        {(!isNeeded || kind === 'none') && (
          <option value="none">{isNeeded ? 'Choose…' : question.absent}</option>
        )}
        {isFigure && !NEVER_ONE_NUMBER.includes(key) && <option value="number">One number for all</option>}
        {(isFigure || key === 'demandDate') && <option value="arithmetic">Worked out from columns</option>}
        {isFigure && key.startsWith('demand') && <option value="span">A column for each period</option>}
        {key === 'changeoverBetween' && <option value="span">A column for each family</option>}
        <optgroup label="Your columns">
          {(isLost ? [text, ...columns] : columns).map((column) => option(COLUMN + column, column))}
        </optgroup>
      </Select>
      {kind === 'span' && spanEnd('First', text, 'text')}
      {kind === 'span' && spanEnd('Last', last, 'last')}
      {kind === 'number' && entry({ inputMode: 'decimal', 'aria-describedby': `${id}-help` })}
      {kind === 'arithmetic' && entry({ className: styles.wide, placeholder: example })}
      {(kind === 'column' || kind === 'span') && (
        <p
          id={`${id}-samples`}
          title={samples.join(' · ')}
          className={mergeClasses(common.hint, styles.samples, !hasUnits && styles.wide)}
        >
          {samples.join(' · ')}
        </p>
      )}
      {tables.length > 0 && (
        <Select
          size="small"
          className={styles.right}
          aria-label={`${label}, table`}
          value={choice.table ?? ''}
          onChange={(_, { value }) => change({ table: value || undefined })}
        >
          <option value="">in any table</option>
          {tables.map((table) => option(table, `in Table ${table}`))}
        </Select>
      )}
      {hasUnits && (
        <Select
          size="small"
          className={styles.right}
          aria-label={`${label}, unit`}
          aria-invalid={!left}
          value={left}
          onChange={(_, { value }) => change({ left: value })}
        >
          {!left && <option value="">Choose its unit…</option>}
          {forms.map((form) => option(form.left, form.label))}
        </Select>
      )}
      {periods && (
        <p className={mergeClasses(common.hint, styles.wide)}>
          Read as {periods}.{choice.rolling && ' It rolls on with each export.'}
        </p>
      )}
      {(todo || choice.isGuess || kind === 'none' || kind === 'number') && (
        <p id={`${id}-help`} className={mergeClasses(common.hint, styles.wide)}>
          {todo && !isUnanswered && <span className={styles.todo}>{todo} </span>}
          {choice.isGuess ? `A guess from the header${unexplained}: check it.` : question.help}
        </p>
      )}
    </div>
  );
}
