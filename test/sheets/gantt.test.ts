import { withHeader } from '../../src/results/columns';
import { ganttOf } from '../../src/results/gantt';

const barOf = (...stretches) => ({
  label: 'Line 1',
  stretches: stretches.map(([kind, start, end]) => ({ kind, start, end })),
});
const scheme = { kinds: ['Setup', 'Making'], turns: 2 };

test('each stretch takes the next column of its kind, after a wait where there is a gap', () => {
  const gantt = ganttOf([barOf(['Making', 1, 3], ['Setup', 3, 4], ['Making', 4, 9])], scheme, 'Machine');
  expect(withHeader(gantt)).toEqual([
    ['Machine', 'Wait 1', 'Setup 1', 'Making 1', 'Wait 2', 'Setup 2', 'Making 2'],
    ['Line 1', 1, 0, 2, 0, 1, 5],
  ]);
  expect(gantt.fitsUntil).toBe(Infinity);
});

test('an overlap is drawn once, and a full bar says where it stops', () => {
  const gantt = ganttOf([barOf(['Making', 0, 5], ['Making', 4, 7], ['Setup', 8, 9])], scheme);
  expect(gantt).toMatchObject({ rows: [['Line 1', 0, 0, 5, 0, 0, 2]], fitsUntil: 8 });
});
