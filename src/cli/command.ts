export interface Terminal {
  out(text: string): void;
  error(text: string): void;
}

export const FLAGS = {
  sheet: { type: 'string' },
  cycle: { type: 'string' },
  shipments: { type: 'string' },
  json: { type: 'boolean' },
  out: { type: 'string' },
  force: { type: 'boolean' },
  url: { type: 'string' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const;

export type Flags = {
  readonly [Name in keyof typeof FLAGS]?: (typeof FLAGS)[Name]['type'] extends 'string' ? string : boolean;
};

/** A command line that cannot be understood, as opposed to a file that cannot be used. */
export class UsageError extends Error {}

export function required(flags: Flags, name: 'out' | 'url', example: string): string {
  const value = flags[name];
  if (!value) throw new UsageError(`--${name} is missing. Add it, such as --${name} ${example}.`);
  return value;
}

/** A user's text without the control characters that would move the cursor or recolour a terminal. */
export function printable(text: string): string {
  return text.replace(/\p{Cc}+/gu, ' ');
}
