import type { ReactElement } from 'react';
import type { Job } from '../../writing/jobs';
import { SmallButton } from '../parts/small-button';
import { useCommonStyles } from '../styles';

interface Props {
  readonly jobs: readonly Job[];
  readonly busy: boolean;
  onWrite(job: Job): void;
}

export function StudyList({ jobs, busy, onWrite }: Props): ReactElement {
  const common = useCommonStyles();
  return (
    <ul className={common.list}>
      {jobs.map((job) => (
        <li key={job.id} className={common.row}>
          <div>
            <div>{job.name}</div>
            <p className={common.hint}>{job.description}</p>
          </div>
          <SmallButton text="Write" spoken={`Write ${job.name}`} busy={busy} onClick={() => onWrite(job)} />
        </li>
      ))}
    </ul>
  );
}
