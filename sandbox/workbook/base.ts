// What the parts of the workbook know of the book and the sheet that they are in.
import type { FWorksheet } from '@univerjs/sheets/facade';
import type { Area } from '../../src/sheets/description';
import type { Grid } from '../grid/grid';
import { fail } from '../office/batch';
import type { Message } from '../office/connection';
import type { Switches } from '../office/gate';
import type { Profile } from '../profiles';
import type { Collection } from './checks';
import type { ColorScale, Validation } from './formats';

export abstract class Book {
  /** Part of each sheet's and table's id, which Excel may change between openings. */
  openings = 1;

  constructor(
    readonly grid: Grid,
    readonly profile: Profile,
    readonly switches: Switches,
    readonly send: (message: Message) => void,
  ) {}

  idOf(key: string): string {
    return `{${this.openings}-${key}}`;
  }

  refuseIfProtected(): void {
    if (this.switches.protected) fail('AccessDenied', 'You cannot perform the requested operation.');
  }

  abstract claimFormulaName(name: string): void;
}

export abstract class Sheet {
  abstract readonly Name: string;
  abstract readonly Tables: Collection<{ Name: string; area: Area }>;
  readonly Protection = { Protected: false };
  readonly colorScales: ColorScale[] = [];
  /** Where each leads, by address. */
  readonly links = new Map<string, string>();
  /** By address. */
  readonly validations: Record<string, Validation> = {};

  constructor(
    readonly book: Book,
    readonly sheet: FWorksheet,
  ) {}

  /** What precedes an address on this sheet. */
  get prefix(): string {
    return /^[a-z]\w*$/i.test(this.Name) ? `${this.Name}!` : `'${this.Name.replaceAll("'", "''")}'!`;
  }
}
