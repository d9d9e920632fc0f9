// A file stores the names of custom and newer functions with a prefix, and Excel sometimes reports them so.

export function withPrefixes(formula: string): string {
  return formula.replace(/"[^"]*"|\bMMR\.(\w+\()|\b(LET|SEQUENCE)\(/g, (text, custom, newer) => {
    if (custom) return `_xldudf_MMR_${custom}`;
    return newer ? `_xlfn.${text}` : text;
  });
}

/** Univer is given only the names that it knows. */
export function withoutPrefixes(formula: string): string {
  return formula.replace(/"[^"]*"|(_xldudf_MMR_)|(_xlfn\.)/gi, (text, custom, newer) => {
    if (custom) return 'MMR.';
    return newer ? '' : text;
  });
}
