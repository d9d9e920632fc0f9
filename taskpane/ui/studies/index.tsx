import { Accordion, Button, Checkbox } from '@fluentui/react-components';
import { useMemo, useState, type ReactElement } from 'react';
import type { ProductTable } from '../../../src/products/product-table';
import type { Assessment } from '../../assessment';
import type { SourceRange, Workbook } from '../../excel/workbook';
import { copyBestShares, updateSheets, writeStudies } from '../../writing';
import { CAPACITY, FINDINGS, mainJobs, plantJobs, STUDY_JOBS, type Job } from '../../writing/jobs';
import { Subject } from '../../writing/subject';
import { Figures } from '../parts/figures';
import { Part } from '../parts/part';
import { Step } from '../parts/step';
import { useCommonStyles } from '../styles';
import type { Activity } from '../use-activity';
import { OrdersForm } from './orders-form';
import { StudyForm } from './study-form';
import { StudyList } from './study-list';
import { Upkeep } from './upkeep';

interface Props {
  readonly workbook: Workbook;
  readonly activity: Activity;
  readonly assessment: Assessment;
  readonly table: ProductTable;
  onChosen(range: SourceRange): void;
}

/** The steps that write to the workbook from the chosen table. */
export function Studies({ workbook, activity, assessment, table, onChosen }: Props): ReactElement {
  const common = useCommonStyles();
  const [valuesOnly, setValuesOnly] = useState(false);
  const { range, plant, figures, overloaded, overCapacity, suspectLoad } = assessment;
  const subject = useMemo(() => new Subject(range, plant), [range, plant]);

  const { busy } = activity;
  const write = (...jobs: Job[]): void =>
    activity.run((control) => writeStudies(workbook, jobs, !valuesOnly, control));

  const orders = (
    <Step title="Orders">
      <OrdersForm {...{ workbook, activity, subject, onChosen }} live={!valuesOnly} />
    </Step>
  );
  // What is all made to order has no cycle to study.
  if (table.names.length === 0) return orders;

  const ofPlant = plantJobs(subject);
  const jobs = [...STUDY_JOBS.filter(({ suits }) => suits(table)), ...ofPlant];
  const bestMix = suspectLoad ? [] : jobs.filter(({ id }) => id === 'best-mix');
  const mainOnes = mainJobs(table, ofPlant, overCapacity).filter(
    ({ id }) => !suspectLoad || id !== 'best-mix',
  );
  const main =
    overloaded && !suspectLoad
      ? {
          label: 'Write the Capacity sheet',
          hint: 'It prices each way out: moving products, overtime, buying and shorter changeovers.',
          jobs: [...ofPlant.filter(({ id }) => id === CAPACITY), ...bestMix],
        }
      : {
          label: 'Write the main sheets',
          hint: `${[FINDINGS, ...mainOnes].map(({ name }) => name).join(', ')}.`,
          jobs: mainOnes,
        };

  return (
    <>
      <Step title="The plan">
        <Button
          appearance={suspectLoad ? 'secondary' : 'primary'}
          size="large"
          disabledFocusable={busy}
          onClick={() => write(...main.jobs)}
        >
          {main.label}
        </Button>
        <p className={common.hint}>{main.hint}</p>
        <Button disabledFocusable={busy} onClick={() => write(...jobs)}>
          Write all sheets
        </Button>
        <Checkbox
          className={common.checkbox}
          label="Values only, for readers without MMR"
          checked={valuesOnly}
          onChange={(_, { checked }) => setValuesOnly(checked === true)}
        />
        <Upkeep
          {...{ workbook, subject, busy }}
          offersAnyway={activity.notice?.offersUpdateAnyway ?? false}
          onUpdate={(anyway) => activity.run((control) => updateSheets(workbook, control, anyway))}
        />
        {figures.length > 0 && (
          <>
            <p className={common.hint}>The best common cycle, in which every product runs once:</p>
            <Figures figures={figures} />
          </>
        )}
      </Step>
      <Step title="What if">
        <Accordion collapsible multiple>
          <Part title="One study at a time" level="h3">
            <StudyList jobs={jobs} busy={busy} onWrite={write} />
          </Part>
          <Part title="Your own study" level="h3">
            <StudyForm table={table} busy={busy} onWrite={write} />
          </Part>
          {bestMix.length > 0 && (
            <Part title="Try the best shares" level="h3">
              <div className={common.stack}>
                <p className={common.hint}>
                  Makes a copy of your table with the outsourced shares that cost least, and carries on from
                  the copy. Your table stays as it is.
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
      </Step>
      {orders}
    </>
  );
}
