import { VARIABLES } from '../../src/analysis/what-if/variables';
import { EXAMPLE } from '../../src/products/example';
import { axisForm, type AxisChoice } from '../../taskpane/axis-form';

const typed = (variable: string, mode: AxisChoice['mode'], from: string, to: string, points = '3') =>
  axisForm(EXAMPLE, { variable, mode, typed: { from, to, points } });

test.each(VARIABLES.filter(({ input }) => !input?.isSource).map(({ name }) => name))(
  'the defaults for %s are also valid when typed back',
  (variable) => {
    const { axis, mode, text } = axisForm(EXAMPLE, { variable });
    expect(axis.values.length).toBeGreaterThan(1);
    expect(axisForm(EXAMPLE, { variable, mode, typed: text }).problem).toBeNull();
  },
);

test.each([
  ['Demand', 'set', '1000', ' 2e3 ', '3', [1000, 1500, 2000]],
  ['Demand', 'scale', '50', '150%', '3', [0.5, 1, 1.5]],
  ['Outsourced share', 'set', '10', '40', '4', [0.1, 0.2, 0.3, 0.4]],
  ['Supplier order factor', 'average', '-60', '0', '3', [-0.6, -0.3, 0]],
  ['Shipments', 'set', '1', '3', '9', [1, 2, 3]],
] as const)('%s, %s, from %s to %s in %s points', (variable, mode, from, to, points, values) => {
  expect(typed(variable, mode, from, to, points).axis.values).toEqual(values);
});

test.each([
  ['Demand', '1,500', '2000', '3', 'From: enter a number such as 1200 or 0.5, with no commas.'],
  ['Demand', '', '2000', '3', 'From: enter a number'],
  ['Demand', '10%', '2000', '3', 'From: enter a number'],
  ['Demand', '1', '1e999', '3', 'To: enter a number'],
  ['Demand', '-1', '2000', '3', 'From: enter 0 or more.'],
  ['Demand', '2000', '2000', '3', 'To: enter more than From.'],
  ['Demand', '1', '2', '1', 'Points: enter a whole number from 2 to 101.'],
  ['Demand', '1', '2', '2.5', 'Points: enter a whole number'],
  ['Scrap share', '0', '140', '3', 'To: enter 100% or less.'],
  ['Cycle time', '0', '1', '3', 'From: enter more than 0.'],
  ['Shipments', '1', '2.5', '3', 'To: enter a whole number, 1 or more.'],
])('%s from "%s" to "%s" in %s points is refused', (variable, from, to, points, message) => {
  expect(typed(variable, 'set', from, to, points)).toMatchObject({
    axis: null,
    problem: { message: expect.stringContaining(message) },
  });
});
