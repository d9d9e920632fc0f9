import { Button, Radio, RadioGroup } from '@fluentui/react-components';
import { useState, type FormEvent, type ReactElement } from 'react';
import { appliesTo, OUTPUTS, TOTAL_COST, WHEEL_BOUND } from '../../../src/analysis/outputs';
import { canVary, VARIABLES, type Variable } from '../../../src/analysis/what-if/variables';
import { INPUT } from '../../../src/products/catalogue';
import type { ProductTable } from '../../../src/products/product-table';
import { findVariable, offeredName } from '../../../src/results/what-if/find-variable';
import { limitsLots } from '../../../src/results/sentences/no-effect';
import { axisForm, type AxisChoice } from '../../axis-form';
import { ownJob, type Job } from '../../writing/jobs';
import { ChoiceField } from '../parts/choice-field';
import { useCommonStyles } from '../styles';
import { AxisFields } from './axis-fields';

const USUAL_AXES = [INPUT.demand, INPUT.setupCost].map(({ header }): AxisChoice => ({ variable: header }));
/** No product has a blank name. */
const ALL_PRODUCTS = '';

const movesOutput = (variable: Variable): boolean => !variable.input?.usedBy || limitsLots(variable);
const variesLots = ({ variable }: AxisChoice): boolean => limitsLots(findVariable(variable));

/** Each with the unit that the user gave it in. A holding cost that is a percentage is varied as its carrying rate. */
function offeredVariables(table: ProductTable): Map<string, string> {
  const variables = VARIABLES.filter((one) => canVary(table, one) && movesOutput(one));
  const byText = new Map(
    variables.map(({ name, input }) => [input ? offeredName(table, input) : name, name]),
  );
  return new Map([...byText].map(([text, name]) => [name, text]));
}

interface Props {
  readonly table: ProductTable;
  readonly busy: boolean;
  onWrite(job: Job): void;
}

export function StudyForm({ table, busy, onWrite }: Props): ReactElement {
  const common = useCommonStyles();
  const [twoWay, setTwoWay] = useState(false);
  const [chosenAxes, setChosenAxes] = useState(USUAL_AXES);
  const [chosenProduct, setChosenProduct] = useState(ALL_PRODUCTS);
  const [chosenOutput, setOutput] = useState('');

  // An edit of the table may take away what was chosen.
  const variables = offeredVariables(table);
  const outputs = OUTPUTS.filter((one) => appliesTo(table, one)).map(({ name }) => name);
  const choices = chosenAxes
    .map((choice, i) => (variables.has(choice.variable) ? choice : USUAL_AXES[i]))
    .slice(0, twoWay ? 2 : 1);
  const usualOutput = choices.some(variesLots) ? WHEEL_BOUND : TOTAL_COST;
  const output = outputs.includes(chosenOutput) ? chosenOutput : usualOutput.name;
  const product = !twoWay && table.names.includes(chosenProduct) ? chosenProduct : undefined;
  const forms = choices.map((choice) => axisForm(table, choice, product));
  const [{ isDecision }] = forms;
  const axes = forms.map(({ axis }) => axis);
  const ready = axes.every((axis) => axis !== null) && ownJob(axes, output, isDecision ? undefined : product);

  /** A limit on lots moves only the wheel, so choosing one gives up the output that was chosen before. */
  function choose(index: number, choice: AxisChoice): void {
    if (choice.variable !== choices[index].variable && variesLots(choice)) setOutput('');
    setChosenAxes(chosenAxes.map((other, i) => (i === index ? choice : other)));
  }

  function submit(event: FormEvent): void {
    event.preventDefault();
    if (ready) onWrite(ready);
  }

  return (
    <form className={common.page} onSubmit={submit}>
      <RadioGroup
        aria-label="Inputs to vary"
        layout="horizontal"
        value={twoWay ? 'two' : 'one'}
        onChange={(_, { value }) => setTwoWay(value === 'two')}
      >
        <Radio value="one" label="One input" />
        <Radio value="two" label="Two inputs" />
      </RadioGroup>
      {forms.map((form, i) => (
        <AxisFields
          key={i}
          label={twoWay ? ['Down the rows', 'Across the columns'][i] : 'Vary'}
          {...{ variables, form }}
          choice={choices[i]}
          onChange={(choice) => choose(i, choice)}
        />
      ))}
      {!twoWay && !isDecision && (
        <ChoiceField
          label="For"
          value={product ?? ALL_PRODUCTS}
          options={[ALL_PRODUCTS, ...table.names]}
          textOf={(name) => name || 'All products'}
          onChange={setChosenProduct}
        />
      )}
      <ChoiceField label="Show" value={output} options={outputs} onChange={setOutput} />
      <Button type="submit" disabledFocusable={busy || !ready}>
        Write this study
      </Button>
    </form>
  );
}
