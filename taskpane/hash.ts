/** A short text that changes with the data: FNV-1a of its JSON. It tells of edits, and is no defence against forgery. */
export function hash(data: unknown): string {
  const text = JSON.stringify(data);
  let sum = 0x811c9dc5;
  for (let i = 0; i < text.length; i++) sum = Math.imul(sum ^ text.charCodeAt(i), 0x01000193);
  return (sum >>> 0).toString(36);
}

/** A hash in one character, of 20,000, so that a text can hold one for each row. */
export const shortHash = (data: unknown): string =>
  String.fromCharCode(0x4e00 + (parseInt(hash(data), 36) % 20_000));
