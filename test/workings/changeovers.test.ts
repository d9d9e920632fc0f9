// A live Workings sheet, as an edit of the table changes the best order.
import { readTable } from '../../src/reader/read';
import { address } from '../../src/sheets/address';
import { area } from '../../src/sheets/layout/areas';
import { workingsSheet } from '../../src/sheets/workings/sheet';
import { edited } from '../support/tables';
import { useFreshWorkbook, user, workbook } from '../taskpane/excel/fixtures';
import { disagreements, IN_FAMILIES, reader } from './support';

useFreshWorkbook();

test('it follows the changeovers of the best order', async () => {
  user.type('Sheet1', 'A1', IN_FAMILIES);
  user.addTable('Sheet1', address(area(0, 0, IN_FAMILIES.length, IN_FAMILIES[0].length)), 'Products');
  const source = { ...(await workbook.useSelection()), table: readTable(IN_FAMILIES), findings: [] };
  await workbook.writeSheets([workingsSheet(source, 'Workings')]);
  const [headers, ...rows] = edited(IN_FAMILIES, { 'Changeover after A': (_, i) => [0, 0.005, 0.09][i % 3] });
  for (const range of [IN_FAMILIES, [headers, ...rows.reverse()]]) {
    user.type('Sheet1', 'A1', range);
    await user.calculated();
    expect(reader(user.values('Workings')).beside('Total cost')).toEqual(expect.any(Number));
    expect(disagreements(user.values('Workings'), range)).toEqual([]);
  }
});
