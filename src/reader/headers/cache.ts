const LONGEST_HEADER = 120;
const MOST_KEPT = 5000;

/** Keeps a function's results, as every recalculation reads the same headers again. A long text is no header. */
export function cached<T>(read: (text: string) => T | undefined): (text: string) => T | undefined {
  const results = new Map<string, T | undefined>();
  return (text) => {
    const known = results.get(text);
    if (known !== undefined || text.length > LONGEST_HEADER || results.has(text)) return known;
    if (results.size >= MOST_KEPT) results.clear();
    const result = read(text);
    results.set(text, result);
    return result;
  };
}
