/** What MMR.EXPLAIN can put into a sentence. */
export const TOPICS = [
  'Summary',
  'Warnings',
  'Stock',
  'Cycle time',
  'Make or buy',
  'Tornado',
  'Best mix',
  'Risk',
  'Service',
  'Speed or buy',
  'Machines',
  'Wheel',
  'Changeover time',
] as const;

export type Topic = (typeof TOPICS)[number];
