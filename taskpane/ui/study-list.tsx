import { Button } from '@fluentui/react-components';
import type { ReactElement } from 'react';
import { STUDY_JOBS, type Job } from '../writing';
import { useCommonStyles } from './styles';

export function StudyList({ busy, onWrite }: { busy: boolean; onWrite(job: Job): void }): ReactElement {
  const common = useCommonStyles();
  return (
    <ul className={common.list}>
      {STUDY_JOBS.map((job) => (
        <li key={job.id} className={common.row}>
          <div>
            <div>{job.name}</div>
            <p className={common.hint}>{job.description}</p>
          </div>
          <Button
            size="small"
            aria-label={`Write ${job.name}`}
            disabledFocusable={busy}
            onClick={() => onWrite(job)}
          >
            Write
          </Button>
        </li>
      ))}
    </ul>
  );
}
