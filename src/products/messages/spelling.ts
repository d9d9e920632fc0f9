/** A name without case, spacing or separators, for comparing what users type. */
export function squeezed(text: string): string {
  return text
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '');
}

/** Edits, counting a swap of neighbours as one, that turn one text into the other. */
export function editDistance(a: string, b: string): number {
  let twoBack: number[] = [];
  let previous = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      row[j] = Math.min(previous[j] + 1, row[j - 1] + 1, previous[j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1));
      if (i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1]) {
        row[j] = Math.min(row[j], twoBack[j - 2] + 1);
      }
    }
    [twoBack, previous] = [previous, row];
  }
  return previous[b.length];
}

/** The candidate that `text` is most likely a slip for, if any is close. */
export function closest(text: string, candidates: readonly string[]): string | undefined {
  const typed = squeezed(text).slice(0, 40);
  let best: string | undefined;
  let fewestEdits = Math.max(1, Math.floor(typed.length / 3)) + 1;
  for (const candidate of candidates) {
    const name = squeezed(candidate).slice(0, 40);
    if (Math.abs(name.length - typed.length) >= fewestEdits) continue;
    const edits = editDistance(typed, name);
    if (edits < fewestEdits) [best, fewestEdits] = [candidate, edits];
  }
  return best;
}

/** A product's code or a family's name as tables are matched on it: without case, outer spaces or leading zeros. */
export function matchKey(text: string): string {
  return text
    .trim()
    .toLowerCase()
    .replace(/^0+(?=.)/, '');
}

/** Pairs of names, the earlier first, that differ only in punctuation or in leading zeros. */
export function lookalikes(names: Iterable<string>): [string, string][] {
  const spellings = new Map<string, string>();
  return [...names].flatMap((name): [string, string][] => {
    const letters = squeezed(name).replace(/(?<!\d)0+(?=\d)/g, '');
    const other = spellings.get(letters);
    spellings.set(letters, name);
    return other ? [[other, name]] : [];
  });
}
