import { Button } from '@fluentui/react-components';
import type { ReactElement } from 'react';
import type { Finding } from '../../src/products/messages/finding';
import { counted, listed, shortened } from '../../src/products/messages/wording';
import { suspectLoadTitle, type Assessment } from '../assessment';
import type { SourceRange, Workbook } from '../excel/workbook';
import { saveMapping } from '../matching/mapping-sheet';
import type { Notice } from '../notice';
import { Findings } from './parts/findings';
import { Machines } from './parts/machines';
import { NoticeBar } from './parts/notice-bar';
import { Recommendation } from './parts/recommendation';
import { SmallButton } from './parts/small-button';
import { Step } from './parts/step';
import { Title } from './parts/title';
import { Studies } from './studies';
import { useCommonStyles } from './styles';
import type { Activity } from './use-activity';

interface Props {
  readonly workbook: Workbook;
  readonly activity: Activity;
  readonly assessment: Assessment;
  onChange(): void;
  onMatch(): void;
  onChosen(range: SourceRange): void;
}

function subtitle({ table, machines, needsMatching }: Assessment): string {
  if (table?.names.length === 0) return 'All is made to order, so there is no cycle. Plan the orders below.';
  if (table) {
    const place = machines.length ? ` on ${shortened(table.machines![0])}` : '';
    return `${counted(table.names.length, 'product')}${place}. The figures follow your edits.`;
  }
  const otherwise = needsMatching ? 'Match the columns' : 'Fill in or fix the table';
  return `${machines.length ? 'Choose a machine' : otherwise}, and its best plan appears here.`;
}

/** Stands in for the plan where the machine is overloaded many times over. */
function suspectNotice(load: number, findings: readonly Finding[]): Notice {
  const unread = findings.flatMap(({ unused }) => unused?.from ?? []);
  return {
    intent: 'warning',
    title: suspectLoadTitle(load),
    lines: [
      'Choose Match your columns, and check the units of Demand and Production rate. If there are several machines, name their column.',
      ...(unread.length > 0 ? [`A column that is not read may explain it: ${listed(unread)}.`] : []),
    ],
  };
}

export function TableScreen(props: Props): ReactElement {
  const { workbook, activity, assessment, onChange, onMatch, onChosen } = props;
  const common = useCommonStyles();
  const { range, table, findings, machines, needsMatching, suspectLoad } = assessment;
  const { busy } = activity;
  const chosen = table?.machines?.[0] ?? range.machine;

  const adopt = (change: () => Promise<SourceRange>): void => activity.run(() => change().then(onChosen));
  const keepRows = (): void => adopt(workbook.keepRows);
  const choose = (machine: string): void =>
    adopt(() =>
      range.mapping ? workbook.changeMapping({ machine }) : saveMapping(workbook, range, [], machine),
    );

  return (
    <div className={common.page}>
      <div>
        <div className={common.row}>
          <Title>{range.label}</Title>
          <SmallButton text="Change" spoken="Change table" busy={busy} onClick={onChange} />
        </div>
        <p className={common.hint}>{subtitle(assessment)}</p>
      </div>
      {suspectLoad ? (
        <NoticeBar notice={suspectNotice(suspectLoad, findings)} />
      ) : (
        !!table?.names.length && <Recommendation range={range} />
      )}
      <Step title="Your data">
        {range.moreLabels && (
          <p className={common.hint}>
            Joined to it: {range.moreLabels.map((label) => label ?? 'a deleted table').join('; ')}.
          </p>
        )}
        <Button
          appearance={suspectLoad || (needsMatching && !machines.length) ? 'primary' : 'secondary'}
          disabledFocusable={busy}
          onClick={onMatch}
        >
          Match your columns
        </Button>
        {machines.length > 0 && <Machines machines={machines} chosen={chosen} level="h3" onChoose={choose} />}
        {findings.length > 0 && (
          <Findings findings={findings} onSelect={(cell) => activity.run(() => workbook.selectCell(cell))} />
        )}
        {range.leftOvers && (
          <SmallButton text="Keep the rows that the paste left" busy={busy} onClick={keepRows} />
        )}
      </Step>
      {table && <Studies {...{ workbook, activity, assessment, table, onChosen }} />}
    </div>
  );
}
