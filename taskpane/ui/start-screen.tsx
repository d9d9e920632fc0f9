import { Button, Checkbox } from '@fluentui/react-components';
import { useState, type ReactElement, type ReactNode } from 'react';
import { blankStarter, exampleStarter } from '../../src/sheets/starter';
import type { SourceRange, Workbook } from '../excel/workbook';
import { insertPlantExample } from '../matching/plant-example';
import type { Notice } from '../notice';
import { useCommonStyles } from './styles';
import { Title } from './parts/title';
import type { Activity } from './use-activity';

interface Choice {
  readonly label: string;
  readonly hint: string;
  readonly doing: string;
  readonly asksOfRetailer?: boolean;
  choose(workbook: Workbook, withRetailer: boolean): Promise<SourceRange>;
}

const CHOICES: readonly Choice[] = [
  {
    label: 'Use the selected table',
    hint: 'Click any cell in your table or export first. Its headers may be in any words, and it stays as it is. A new export of a table that MMR knows takes that one’s place.',
    doing: 'Reading the selection',
    choose: (workbook) => workbook.useSelection(),
  },
  {
    label: 'Insert the example',
    hint: 'Five products from the paper, with a supplier, defects and a retailer, on a new sheet.',
    doing: 'Inserting the example',
    choose: (workbook) => workbook.insertStarter(exampleStarter()),
  },
  {
    label: 'Insert a plant’s export',
    hint: 'A paint plant with two lines, its stock and a forecast. Its columns are matched, ready for orders.',
    doing: 'Inserting the example',
    choose: insertPlantExample,
  },
  {
    label: 'Insert a blank template',
    hint: 'The columns to fill in, each with its help, on a new sheet.',
    doing: 'Inserting the template',
    asksOfRetailer: true,
    choose: (workbook, withRetailer) => workbook.insertStarter(blankStarter(withRetailer)),
  },
];

interface Props {
  readonly workbook: Workbook;
  readonly activity: Activity;
  onSelected(range: SourceRange): Promise<Notice | void>;
  onInserted(range: SourceRange): void;
  /** Shown above the choices: why the earlier table is gone, or the way back to it. */
  readonly children: ReactNode;
}

export function StartScreen({ workbook, activity, onSelected, onInserted, children }: Props): ReactElement {
  const common = useCommonStyles();
  const [withRetailer, setWithRetailer] = useState(false);
  const start = (choice: Choice): void =>
    activity.run(async () => {
      const range = await choice.choose(workbook, withRetailer);
      return choice === CHOICES[0] ? onSelected(range) : onInserted(range);
    }, choice.doing);
  return (
    <div className={common.page}>
      <div className={common.stack}>
        <Title>Choose a product table</Title>
        <span>MMR finds how often to run each product at least cost, and shows what would change that.</span>
      </div>
      {children}
      {CHOICES.map((choice, i) => (
        <div key={choice.label} className={common.stack}>
          <Button
            appearance={i === 0 ? 'primary' : 'secondary'}
            aria-describedby={`choice-${i}`}
            disabledFocusable={activity.busy}
            onClick={() => start(choice)}
          >
            {choice.label}
          </Button>
          <p id={`choice-${i}`} className={common.hint}>
            {choice.hint}
          </p>
          {choice.asksOfRetailer && (
            <Checkbox
              className={common.checkbox}
              label="With columns for shipping to a retailer"
              checked={withRetailer}
              onChange={(_, { checked }) => setWithRetailer(checked === true)}
            />
          )}
        </div>
      ))}
    </div>
  );
}
