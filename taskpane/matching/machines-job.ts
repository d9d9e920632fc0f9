import { call } from '../../src/sheets/layout/formula';
import { machinesSheet } from '../../src/sheets/plant/machines';
import type { Assessment } from '../assessment';
import { forMachine } from '../excel/source/reading';
import type { Job } from '../writing/jobs';

/** The Machines sheet, where the table has several. */
export function machinesJobs({ plant, range }: Assessment): Job[] {
  if (plant.machines.length < 2) return [];
  const all = range.readFrom && call('MMR.READTABLE', ...forMachine(range.readFrom)).code;
  return [
    {
      id: 'machines',
      name: 'Machines',
      description: 'Each machine’s cycle, cost and load, side by side.',
      build: ({ reference }) => machinesSheet(plant, reference && (all ?? null)),
    },
  ];
}
