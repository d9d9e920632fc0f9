type Body = (...args: unknown[]) => unknown;

/** The functions by id. Each returns its value or its rows, or refuses. */
export const BODIES = new Map<string, Body>();

/** The build calls this for each @customfunction, in place of CustomFunctions.associate. */
export function register(id: string, body: Body): void {
  BODIES.set(id, body);
}
