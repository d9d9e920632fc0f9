export const spill = <T>(work: () => T): T => work();
