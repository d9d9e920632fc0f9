// How a clean table says what its figures were worked out from: "Machine cost (per hour), linked to Setup cost".
import { INPUT, INPUTS, type InputKey } from '../../products/catalogue';
import type { Follower } from '../../products/links';
import { COUNTS, type StatedUnit } from '../../products/time/time-units';
import { FIELD, FIELDS } from './fields';

export interface LinkHeader {
  readonly source: InputKey;
  readonly unit: StatedUnit | undefined;
  readonly followers: readonly Follower[];
}

const LINKED_TO = ', linked to ';

export function sourceHeader(source: InputKey, unit: StatedUnit | undefined): string {
  return INPUT[source].header + (unit ? ` (per ${unit})` : '');
}

export function linkHeader({ source, unit, followers }: LinkHeader): string {
  return sourceHeader(source, unit) + LINKED_TO + followers.map((key) => FIELD[key].header).join(' and ');
}

export function readLinkHeader(label: string): LinkHeader | undefined {
  if (!label.includes(LINKED_TO)) return undefined;
  const [left, right] = label.split(LINKED_TO);
  const [, name, unit] = /^(.*?)(?: \(per (.+)\))?$/.exec(left) ?? [];
  const source = INPUTS.find((input) => input.header === name && (input.isSource || input.key === 'demand'));
  const followers = right
    .split(' and ')
    .map((header) => FIELDS.find((field) => field.header === header)?.key);
  if (!source || followers.includes(undefined) || (unit && !(unit in COUNTS))) return undefined;
  return { source: source.key, unit: unit as StatedUnit | undefined, followers: followers as Follower[] };
}
