// Strict checks of what office.js sends. Each returns the value it was given.
import { fail } from '../office/batch';

export type Check<T> = (value: unknown) => T;
type Checked<Checks extends Record<string, Check<unknown>>> = {
  [Key in keyof Checks]?: ReturnType<Checks[Key]>;
};

export function check<T>(wanted: string, holds: (value: any) => boolean): Check<T> {
  return (value) =>
    holds(value) ? (value as T) : fail('InvalidArgument', `${JSON.stringify(value)} is not ${wanted}.`);
}

export const flag = check<boolean>('true or false', (value) => typeof value === 'boolean');
export const color = check<string>('a colour', (value) => /^#[0-9A-F]{6}$/i.test(value));
export const formula = check<string>('a formula', (value) => typeof value === 'string' && value[0] === '=');

export function number(min = -Infinity, max = Infinity): Check<number> {
  return check(`from ${min} to ${max}`, (value) => typeof value === 'number' && value >= min && value <= max);
}

export function text(longest: number): Check<string> {
  const wanted = `text of up to ${longest} characters`;
  return check(wanted, (value) => typeof value === 'string' && value.length <= longest);
}

export function oneOf<const T>(...allowed: T[]): Check<T> {
  return check(`one of ${allowed.join(', ')}`, (value) => allowed.includes(value));
}

/** An object with no members but these. */
export function shape<Checks extends Record<string, Check<unknown>>>(checks: Checks): Check<Checked<Checks>> {
  return (value) => {
    const given = check<object>('an object', (given) => typeof given === 'object' && given !== null)(value);
    for (const [key, member] of Object.entries(given)) checks[oneOf(...Object.keys(checks))(key)](member);
    return given;
  };
}

/** An object whose properties are checked as they are set, beside the fixed members. */
export function settable<Checks extends Record<string, Check<unknown>>, Fixed extends object = object>(
  checks: Checks,
  fixed = {} as Fixed,
): Checked<Checks> & Fixed {
  for (const [key, accept] of Object.entries(checks)) {
    let held: unknown;
    Object.defineProperty(fixed, key, {
      enumerable: true,
      get: () => held,
      set: (value) => (held = accept(value)),
    });
  }
  return fixed;
}

/** Finds items by id or by name, ignoring case as Excel does. */
export abstract class Collection<Item extends { readonly Name: string; readonly Id?: string }> {
  abstract readonly items: readonly Item[];

  GetItemOrNullObject(key: string): Item | null {
    return this.items.find(({ Id, Name }) => Id === key || Name.toLowerCase() === key.toLowerCase()) ?? null;
  }

  GetItem(key: string): Item {
    return this.GetItemOrNullObject(key) ?? fail('ItemNotFound', `There is no ${key}.`);
  }

  refuseDuplicate(name: string): void {
    if (this.GetItemOrNullObject(name)) fail('ItemAlreadyExists', `There is already a ${name}.`);
  }
}

/** The workbook's settings, or a sheet's custom properties. */
export class KeyedValues<Value> {
  readonly values = new Map<string, Value>();

  constructor(private readonly accept: Check<Value>) {}

  Add(key: unknown, value: unknown): object {
    this.values.set(text(255)(key), this.accept(value));
    return {};
  }

  GetItemOrNullObject(key: string): object | null {
    return this.values.has(key) ? { Value: this.values.get(key) } : null;
  }
}
