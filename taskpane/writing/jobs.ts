// The sheets that the pane can write. A job's id is stored with its sheet, and is enough to build that again.
import type { Axis } from '../../src/analysis/what-if/sweep';
import type { Mode } from '../../src/analysis/what-if/variables';
import { Fault, refuse } from '../../src/products/messages/fault';
import type { ProductTable } from '../../src/products/product-table';
import { tableOf, type Plant } from '../../src/reader/read';
import { capacitySheet } from '../../src/sheets/capacity/sheet';
import { oneWayStudy, twoWayStudy } from '../../src/sheets/custom';
import { findingsSheet } from '../../src/sheets/findings';
import { call } from '../../src/sheets/layout/formula';
import { machinesSheet } from '../../src/sheets/plant/machines';
import { findVariable } from '../../src/results/what-if/find-variable';
import { plantScenariosSheet } from '../../src/sheets/scenarios/sheet';
import type { Source } from '../../src/sheets/source';
import { buildStudy, mainStudies, STUDIES } from '../../src/sheets/studies';
import { forMachine } from '../excel/source/reading';
import type { Origin, PlannedSheet, SourceRange } from '../excel/workbook';

export interface Job {
  readonly id: string;
  readonly name: string;
  readonly description?: string;
  /** For Findings, the sheets that it lists. */
  readonly listed?: readonly Pick<PlannedSheet, 'name' | 'finding'>[];
  build(source: Source): PlannedSheet | Fault;
}

export const NO_SUBJECT = 'The table no longer has what it studies. Delete the sheet if you do not need it.';

/** The sheet that lists the others' findings. Its job takes those too. */
export const FINDINGS = { id: 'findings', name: 'Findings' };
export const MACHINES = 'machines';
export const CAPACITY = 'capacity';
const PLANT_SCENARIOS = 'plant-scenarios';
export const ORDERS = 'orders';
export const CALENDAR = 'calendar';

/** The planner edits these, so only planning again writes them. */
export const isPlannersOwn = ({ study }: Origin): boolean => study === ORDERS || study === CALENDAR;

/** Those of the whole plant that each machine's Findings lists. */
export const isOfPlant = (study: string): boolean => study === CAPACITY || study === PLANT_SCENARIOS;

export const STUDY_JOBS = STUDIES.map((study) => ({
  ...study,
  build: (source: Source) => (study.suits(source.table) ? buildStudy(study, source) : refuse(NO_SUBJECT)),
}));

type Whole = { plant: Plant; range: SourceRange };

/** The Machines sheet and the plant's scenarios, where the table has several; and Capacity. */
export function plantJobs({ plant, range }: Whole): Job[] {
  const all = range.readFrom ? call('MMR.READTABLE', ...forMachine(range.readFrom)).code : range.reference;
  const whole = (source: Source): Source => ({
    ...source,
    table: tableOf(plant.readAll()),
    reference: source.reference && all,
  });
  const several: Job[] = [
    {
      id: MACHINES,
      name: 'Machines',
      description: 'Each machine’s cycle, cost and load, side by side.',
      build: ({ reference }) => machinesSheet(plant, reference && all),
    },
    {
      id: PLANT_SCENARIOS,
      name: 'Plant scenarios',
      description: 'Your own changes to one machine or all, such as moving a product.',
      build: (source) => plantScenariosSheet(whole(source)),
    },
  ];
  const capacity: Job = {
    id: CAPACITY,
    name: 'Capacity',
    description: 'Each way to bring an overloaded line within its load, and what it costs.',
    build: (source) => capacitySheet(whole(source)),
  };
  return [...(plant.machines.length > 1 ? several : []), capacity];
}

/** With Findings. */
const MOST_MAIN_SHEETS = 8;

/** What the main button writes. */
export function mainJobs(table: ProductTable, ofPlant: readonly Job[], overCapacity = false): Job[] {
  const own = ofPlant.filter(({ id }) => id === MACHINES || (id === CAPACITY && overCapacity));
  const ids = mainStudies(table, MOST_MAIN_SHEETS - 1 - own.length).map(({ id }) => id);
  return [...STUDY_JOBS.filter(({ id }) => ids.includes(id)), ...own];
}

interface StoredAxis {
  readonly variable: string;
  readonly mode: Mode;
  readonly values: readonly number[];
}

/** A study of the user's own, over one axis or two. */
interface Recipe {
  readonly axes: readonly StoredAxis[];
  readonly output: string;
  readonly product?: string;
}

export function ownJob(axes: readonly Axis[], output: string, product?: string): Job {
  const stored = axes.map(({ variable, mode, values }) => ({ variable: variable.name, mode, values }));
  return recipeJob(JSON.stringify({ axes: stored, output, product } satisfies Recipe));
}

function recipeJob(id: string): Job {
  const { axes, output, product }: Recipe = JSON.parse(id);
  return {
    id,
    name: `your ${axes.length === 1 ? 'one' : 'two'}-way study`,
    build(source) {
      const [rows, columns] = axes.map((axis) => ({
        ...axis,
        variable: findVariable(axis.variable, source.table.period),
      }));
      return columns
        ? twoWayStudy(source, { rows, columns, output })
        : oneWayStudy(source, { axis: rows, output, product });
    },
  };
}

export function findingsJob(listed: NonNullable<Job['listed']>): Job {
  const build: Job['build'] = (source) =>
    findingsSheet(listed, source) ?? refuse('It has fewer than two studies to list.');
  return { ...FINDINGS, listed, build };
}

export function jobFor(whole: Whole, id: string, listed?: Job['listed']): Job | undefined {
  if (listed) return findingsJob(listed);
  return id.startsWith('{')
    ? recipeJob(id)
    : [...STUDY_JOBS, ...plantJobs(whole)].find((job) => job.id === id);
}
