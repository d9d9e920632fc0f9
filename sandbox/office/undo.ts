// Excel's undo history, as a count of its steps. Nothing is ever undone.
import type { Profile } from '../profiles';
import { fail, type Call } from './batch';

/** Microsoft lists these as having no Undo, on one platform or on all. */
const NOT_UNDOABLE = ['Worksheet.Delete', 'Worksheet.Copy', 'Worksheet.Name'];
/** It has Undo on the web alone. */
const HIDING = 'Worksheet.Visibility';
/** A group of so many is reported to fail. */
const TOO_MANY_FORMULAS = 1600;

export class UndoHistory {
  steps = 0;
  /** The batch or group that made the last step. */
  private lastMaker: unknown;
  private formulasInStep = 0;

  constructor(private readonly profile: Profile) {}

  userEdited(): void {
    this.add({});
  }

  /** An add-in's write. Those of one batch, or of one group, make one step. */
  wrote(batch: object, group: string | undefined, { name, value }: Call): void {
    const [keepsWrites, onWeb] = [this.profile.excelApi === '1.20', this.profile.platform === 'OfficeOnline'];
    const undoable = keepsWrites && !NOT_UNDOABLE.includes(name) && (name !== HIDING || onWeb);
    if (undoable) this.add(group ?? batch);
    if (name === 'Range.Formulas')
      this.formulasInStep += (value as unknown[][]).flat().filter((entry) => String(entry)[0] === '=').length;
    if (keepsWrites && group && (!undoable || this.formulasInStep >= TOO_MANY_FORMULAS))
      fail('UndoNotSupported', 'The operation cannot be undone in a group.');
    if (!undoable) this.steps = 0;
  }

  private add(maker: unknown): void {
    if (maker === this.lastMaker) return;
    this.steps++;
    this.lastMaker = maker;
    this.formulasInStep = 0;
  }
}
