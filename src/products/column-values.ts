/** A value for each product. Columns are shared between tables, so none is changed once it is filled. */
export type Column = Float64Array;

const POOL_LENGTH = 8192;
let pool = new ArrayBuffer(0);
let used = POOL_LENGTH;

/** A column of zeros. Short ones are cut from a pool, as a buffer each costs more than solving a small table. */
export function newColumn(length: number): Column {
  if (length > POOL_LENGTH / 8) return new Float64Array(length);
  if (used + length >= POOL_LENGTH) [pool, used] = [new Float64Array(POOL_LENGTH).buffer, 0];
  used += length;
  return new Float64Array(pool, (used - length) * Float64Array.BYTES_PER_ELEMENT, length);
}

export function copyOf(values: Column): Column {
  const copy = newColumn(values.length);
  copy.set(values);
  return copy;
}
