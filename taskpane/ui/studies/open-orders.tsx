import { Accordion, Button } from '@fluentui/react-components';
import { useMemo, type ReactElement } from 'react';
import type { SourceRange, Workbook } from '../../excel/workbook';
import { cellsOf, type Draft } from '../../matching/draft';
import { saveMapping } from '../../matching/mapping-sheet';
import { openQuestions } from '../../matching/open-orders';
import { ChoiceField } from '../parts/choice-field';
import { Part } from '../parts/part';
import { useCommonStyles } from '../styles';
import type { Activity } from '../use-activity';
import { useReading } from './use-reading';

interface Props {
  readonly workbook: Workbook;
  readonly activity: Activity;
  readonly range: SourceRange;
  onChosen(range: SourceRange): void;
}

/** A planning system's open orders: where they are, and how to read them. */
export function OpenOrders({ workbook, activity, range, onChosen }: Props): ReactElement {
  const common = useCommonStyles();
  const open = useReading(() => workbook.loadOpenOrders(), activity.busy, range);
  const questions = useMemo(() => (open ? openQuestions(open.cells, range.mapping) : []), [open, range]);
  const choose = (): void =>
    activity.run(({ onProgress }) => {
      onProgress({ label: 'Reading the orders' });
      return workbook.useOpenOrders();
    });
  const save = (draft: Draft): void =>
    activity.run(async () =>
      onChosen(await saveMapping(workbook, range, cellsOf(draft), range.machine ?? '')),
    );

  return (
    <>
      <div className={common.row}>
        <p className={common.hint}>{open?.label ?? 'Click a cell of your planning system’s orders first.'}</p>
        <Button size="small" disabledFocusable={activity.busy} onClick={choose}>
          Use the selected orders
        </Button>
      </div>
      {questions.length > 0 && (
        <Accordion collapsible>
          <Part title="Match their columns" level="h3">
            <div className={common.stack}>
              {questions.map(({ none, answered, ...question }) => (
                <ChoiceField
                  key={question.label}
                  {...question}
                  textOf={(option) => option || none}
                  onChange={(value) => save(answered(value))}
                />
              ))}
            </div>
          </Part>
        </Accordion>
      )}
    </>
  );
}
