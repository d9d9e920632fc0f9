import { Button } from '@fluentui/react-components';
import type { ReactElement, ReactNode } from 'react';
import { blankStarter, exampleStarter } from '../../src/sheets/starter';
import type { SourceRange, Workbook } from '../excel/workbook';
import { useCommonStyles } from './styles';
import { Title } from './title';
import type { Activity } from './use-activity';

interface Choice {
  readonly label: string;
  readonly hint: string;
  readonly doing: string;
  choose(workbook: Workbook): Promise<SourceRange>;
}

const CHOICES: readonly Choice[] = [
  {
    label: 'Use the selected table',
    hint: 'Click any cell in your table first. It needs a header row, and stays as it is.',
    doing: 'Reading the selection',
    choose: (workbook) => workbook.useSelection(),
  },
  {
    label: 'Insert the example',
    hint: 'Five products from the paper, on a new sheet. The quickest way to see what MMR does.',
    doing: 'Inserting the example',
    choose: (workbook) => workbook.insertStarter(exampleStarter()),
  },
  {
    label: 'Insert a blank template',
    hint: 'The columns to fill in, each with its help, on a new sheet.',
    doing: 'Inserting the template',
    choose: (workbook) => workbook.insertStarter(blankStarter()),
  },
];

interface Props {
  readonly workbook: Workbook;
  readonly activity: Activity;
  onChosen(range: SourceRange): void;
  /** Shown above the choices: why the earlier table is gone, or the way back to it. */
  readonly children: ReactNode;
}

export function StartScreen({ workbook, activity, onChosen, children }: Props): ReactElement {
  const common = useCommonStyles();
  const start = ({ doing, choose }: Choice): void =>
    activity.run(async ({ onProgress }) => {
      onProgress({ label: doing });
      onChosen(await choose(workbook));
    });
  return (
    <div className={common.page}>
      <div className={common.stack}>
        <Title>Choose a product table</Title>
        <span>MMR finds the cycle time and shipments that cost least, and shows what would change them.</span>
      </div>
      {children}
      {CHOICES.map((choice, i) => (
        <div key={choice.label} className={common.stack}>
          <Button
            appearance={i === 0 ? 'primary' : 'secondary'}
            aria-describedby={`choice-${i}`}
            disabledFocusable={activity.progress !== null}
            onClick={() => start(choice)}
          >
            {choice.label}
          </Button>
          <p id={`choice-${i}`} className={common.hint}>
            {choice.hint}
          </p>
        </div>
      ))}
    </div>
  );
}
