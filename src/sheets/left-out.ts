export interface LeftOut {
  readonly name: string;
  readonly reason: string;
}

/** A line for each reason, naming the studies that it kept out. */
export function leftOutLines(leftOut: readonly LeftOut[]): string[] {
  return [...new Set(leftOut.map(({ reason }) => reason))].map((reason) => {
    const names = leftOut.filter((study) => study.reason === reason).map(({ name }) => name);
    return `Left out ${names.join(', ')}: ${reason}`;
  });
}
