import { sumOf } from './lists';

/** Keeps the values most recently used, up to a count and a total size. */
export class Recent<T> {
  private entries: { value: T; size: number }[] = [];

  constructor(
    private readonly mostEntries: number,
    private readonly mostSize = Infinity,
  ) {}

  find(matches: (value: T) => boolean): T | undefined {
    const index = this.entries.findIndex(({ value }) => matches(value));
    if (index < 0) return undefined;
    this.entries.unshift(...this.entries.splice(index, 1));
    return this.entries[0].value;
  }

  add(value: T, size = 0): void {
    if (size > this.mostSize) return;
    this.entries = [{ value, size }, ...this.entries].slice(0, this.mostEntries);
    while (sumOf(this.entries, (entry) => entry.size) > this.mostSize) this.entries.pop();
  }
}
