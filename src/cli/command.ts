import type { parseArgs } from 'node:util';

export interface Terminal {
  out(text: string): void;
  error(text: string): void;
  /** A line that the next one replaces. Missing where no person is watching. */
  progress?(text: string): void;
  /** Gathers a command's notes, to be counted or listed at its end. */
  readonly notes?: Set<string>;
}

export const FLAGS = {
  sheet: { type: 'string', multiple: true },
  cycle: { type: 'string' },
  shipments: { type: 'string' },
  json: { type: 'boolean' },
  out: { type: 'string' },
  force: { type: 'boolean' },
  url: { type: 'string' },
  map: { type: 'string' },
  machine: { type: 'string' },
  period: { type: 'string' },
  'max-load': { type: 'string' },
  start: { type: 'string' },
  weeks: { type: 'string' },
  calendar: { type: 'string' },
  scenarios: { type: 'string' },
  running: { type: 'string', multiple: true },
  service: { type: 'string' },
  csv: { type: 'boolean' },
  'max-length': { type: 'string' },
  open: { type: 'string' },
  frozen: { type: 'string' },
  timing: { type: 'string' },
  notes: { type: 'boolean' },
  main: { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const;

export type Flags = Readonly<ReturnType<typeof parseArgs<{ options: typeof FLAGS }>>['values']>;

export type Run = (files: readonly string[], flags: Flags, terminal: Terminal) => Promise<void>;

/** A command line that cannot be understood, as opposed to a file that cannot be used. */
export class UsageError extends Error {}

export function required(flags: Flags, name: 'out' | 'url' | 'start', example: string): string {
  const value = flags[name];
  if (!value) throw new UsageError(`--${name} is missing. Add it, such as --${name} ${example}.`);
  return value;
}

/** A user's text without the control characters that would move the cursor or recolour a terminal. */
export function printable(text: string): string {
  return text.replace(/\p{Cc}+/gu, ' ');
}

export function numberFlag(flags: Flags, name: keyof Flags): number | undefined {
  const typed = flags[name];
  if (typeof typed !== 'string') return undefined;
  const text = name === 'max-load' || name === 'service' ? typed.replace(/ ?%$/, '') : typed;
  if (!/^-?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i.test(text)) {
    throw new UsageError(
      `--${name}: "${typed}" is not a number. Write it with a decimal point and no separators.`,
    );
  }
  return Number(text) / (text === typed ? 1 : 100);
}
