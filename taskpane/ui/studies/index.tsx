import { Accordion, Button, Checkbox } from '@fluentui/react-components';
import { useMemo, useState, type ReactElement } from 'react';
import type { Assessment } from '../../assessment';
import type { SourceRange, Workbook } from '../../excel/workbook';
import { copyBestShares, updateSheets, writeStudies } from '../../writing';
import { outlineOfPlant } from '../../writing/fit';
import { STUDY_JOBS, type Job } from '../../writing/jobs';
import { Part } from '../parts/part';
import { useCommonStyles } from '../styles';
import type { Activity } from '../use-activity';
import { StudyForm } from './study-form';
import { StudyList } from './study-list';
import { Upkeep } from './upkeep';

interface Props {
  readonly workbook: Workbook;
  readonly activity: Activity;
  readonly assessment: Assessment;
  /** Sheets of the whole plant, which are offered beside the studies of one machine. */
  readonly moreJobs?: readonly Job[];
  onChosen(range: SourceRange): void;
}

/** Everything that writes to the workbook from the chosen table. */
export function Studies({
  workbook,
  activity,
  assessment,
  moreJobs = [],
  onChosen,
}: Props): ReactElement | null {
  const common = useCommonStyles();
  const [valuesOnly, setValuesOnly] = useState(false);
  const outline = useMemo(() => outlineOfPlant(assessment), [assessment]);
  const plantJobs = moreJobs.map((job) => ({ ...job, outline }));
  const { table, overloaded } = assessment;
  if (!table) return null;

  const busy = activity.progress !== null;
  const write = (...jobs: Job[]): void =>
    activity.run((control) => writeStudies(workbook, jobs, !valuesOnly, control));
  const jobs = [...STUDY_JOBS.filter(({ suits }) => suits(table)), ...plantJobs];
  const bestMix = jobs.filter(({ id }) => id === 'best-mix');
  const main =
    overloaded && bestMix.length > 0
      ? {
          label: 'Write the Best mix sheet',
          hint: 'It finds what to buy so that the rest fits on the machine.',
          jobs: bestMix,
        }
      : {
          label: 'Write all sheets',
          hint: 'Every study, with its charts, each on a sheet of its own.',
          jobs,
        };

  return (
    <>
      <Upkeep
        {...{ workbook, assessment, plantJobs, busy }}
        offersAnyway={activity.notice?.offersUpdateAnyway ?? false}
        onUpdate={(anyway) => activity.run((control) => updateSheets(workbook, plantJobs, control, anyway))}
      />
      <div className={common.stack}>
        <Button
          appearance="primary"
          size="large"
          disabledFocusable={busy}
          onClick={() => write(...main.jobs)}
        >
          {main.label}
        </Button>
        <p className={common.hint}>{main.hint}</p>
        <Checkbox
          className={common.checkbox}
          label="Values only, for readers without MMR"
          checked={valuesOnly}
          onChange={(_, { checked }) => setValuesOnly(checked === true)}
        />
      </div>
      <Accordion collapsible multiple>
        <Part title="One study at a time">
          <StudyList jobs={jobs} busy={busy} onWrite={write} />
        </Part>
        <Part title="Your own study">
          <StudyForm table={table} busy={busy} onWrite={write} />
        </Part>
        {bestMix.length > 0 && (
          <Part title="Try the best shares">
            <div className={common.stack}>
              <p className={common.hint}>
                Makes a copy of your table with the outsourced shares that cost least, and carries on from the
                copy. Your table stays as it is.
              </p>
              <Button
                disabledFocusable={busy}
                onClick={() => activity.run((control) => copyBestShares(workbook, onChosen, control))}
              >
                Copy best shares to a new table
              </Button>
            </div>
          </Part>
        )}
      </Accordion>
    </>
  );
}
