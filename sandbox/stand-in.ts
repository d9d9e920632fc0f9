// The stand-in for Excel: office.js → gate → strict workbook → Univer, and Univer → office.js for custom functions.
import type { Univer } from '@univerjs/core';
import { FunctionCalls, type Declaration } from './grid/functions';
import { Grid } from './grid/grid';
import { makeRoomForSpills } from './grid/spills';
import { BatchRunner, type Batch } from './office/batch';
import { Connection, type Host, type Message, type RunOptions, type Theme } from './office/connection';
import { bytesOf, Gate } from './office/gate';
import type { Profile } from './profiles';
import { Workbook } from './workbook/workbook';

export class StandIn implements Host {
  readonly grid: Grid;
  readonly gate: Gate;
  readonly workbook: Workbook;
  theme: Theme = 'light';
  private readonly calls: FunctionCalls;
  private readonly workbookRunner: BatchRunner;
  private readonly callRunner: BatchRunner;
  private connection?: Connection;

  constructor(
    univer: Univer,
    functions: readonly Declaration[],
    readonly profile: Profile,
    userIsEditing = (): boolean => false,
  ) {
    const send = (message: Message): void => this.connection?.send(message);
    this.grid = new Grid(univer);
    makeRoomForSpills(this.grid);
    this.gate = new Gate(profile, userIsEditing);
    this.grid.calculateManuallyWhile(() => this.gate.switches.manual);
    this.workbook = new Workbook(this.grid, profile, this.gate.switches, send);
    this.calls = new FunctionCalls(this.grid, profile, functions, send);
    this.workbookRunner = new BatchRunner(this.workbook);
    this.callRunner = new BatchRunner(this.calls);
  }

  /** Call before office.js loads in the window. The workbook outlives the window, as it does a reloaded pane. */
  connect(window: object): Connection {
    this.calls.suspend();
    return (this.connection = new Connection(window, this));
  }

  /** The function runtime's own batches are not the add-in's syncs, so they bypass the gate. */
  async answer(request: string, options: RunOptions): Promise<string> {
    const batch: Batch = JSON.parse(request);
    const fromRuntime = Object.values(batch.ObjectPaths).some(({ Name }) => Name?.startsWith('Microsoft.'));
    // Univer would write the results of a calculation into cells that were cleared while it ran.
    if (this.grid.calculating && request.includes('"Contents"')) await this.grid.calculated();
    if (fromRuntime) return JSON.stringify(this.callRunner.run(batch));
    const answer = await this.gate.pass(batch, bytesOf(request), options, this.workbookRunner);
    // It would do so too on a copied sheet, whose calculation has yet to start.
    if (request.includes('"Copy"')) await this.grid.calculated();
    return answer;
  }
}
