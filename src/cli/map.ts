import { attempt, Fault } from '../products/messages/fault';
import type { Cells } from '../reader/cell';
import { Log } from '../reader/log';
import { draftMapping } from '../reader/mapping/draft';
import { readMapping } from '../reader/mapping/mapping';
import type { Plant } from '../reader/read';
import { planMachines } from '../sheets/plant/machine-rows';
import { csvLine, type Flags, type Terminal } from './command';
import { readTableFiles } from './files/read-file';
import { loadMapping, refuseTable } from './load';

export async function mapCommand(files: readonly string[], flags: Flags, terminal: Terminal): Promise<void> {
  const mapping = await loadMapping(flags);
  const read = (cells: Cells | undefined): Promise<Plant> => readTableFiles(files, flags.sheet ?? [], cells);
  const plant = await read(mapping);
  const { findings } = plant.readAll();
  if (!plant.survey && !findings[0].fixes) refuseTable(findings, terminal);
  const isSound = async (cells: Cells): Promise<boolean> => {
    const other = await read(cells);
    const plans = attempt(() => planMachines(other));
    return !(plans instanceof Fault) && plans.every(({ solution }) => !(solution instanceof Fault));
  };
  const draft = await draftMapping(plant, readMapping(mapping, new Log()), isSound);
  terminal.out(draft.map(csvLine).join('\n'));
}
