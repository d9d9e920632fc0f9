import { readTable } from '../../src/reader/read';
import { outlineOf, stillFits } from '../../taskpane/writing/fit';
import { edited, paper } from '../support/tables';

const PLANT = edited(paper(), {
  Description: 'Blue',
  Family: (_, i) => `F${i % 2}`,
  'Changeover after F0': 0.01,
  'Changeover after F1': 0.02,
  'Machine cost': 1000,
  'Max lot': 9000,
  'Stock on hand': 100,
});
const THEN = outlineOf(readTable(PLANT));
const fitsAfter = (edit, table = THEN) =>
  [true, false].map((live) =>
    stillFits({ study: 'wheel', live, table }, outlineOf(readTable(edited(PLANT, edit)))),
  );

test.each([
  [{}, [true, true]],
  [{ 'Stock on hand': 5 }, [true, true]],
  [{ 'Changeover after F1': 0.03 }, [true, false]],
  [{ 'Machine cost': 1100 }, [true, false]],
  [{ 'Max lot': 8000 }, [true, false]],
  [{ Description: 'Red' }, [true, false]],
  [{ Family: (_, i) => `F${Number(i > 2)}` }, [false, false]],
  [{ 'Max lot': undefined }, [false, false]],
])('after the edit %j, whether a live sheet and one of values still fit is %j', (edit, fits) =>
  expect(fitsAfter(edit)).toEqual(fits),
);

test('a record that knows nothing of the further columns is judged by the others', () => {
  const older = { ...THEN, further: undefined };
  expect(fitsAfter({}, older)).toEqual([true, true]);
  expect(fitsAfter({ Demand: 3001 }, older)[1]).toBe(false);
});
