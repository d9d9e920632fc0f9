import { watched } from '../../src/model/work';
import { readPlant, readTable } from '../../src/reader/read';
import { findingsSheet } from '../../src/sheets/findings';
import { SheetBuilder } from '../../src/sheets/layout/sheet-builder';
import { machinesSheet } from '../../src/sheets/plant/machines';
import { buildStudy, studiesFor } from '../../src/sheets/studies';
import { edited, paper } from '../support/tables';

const range = edited(paper().slice(0, 3), { 'Demand deviation': 100, 'Setup time': 0.01 });

test('no search starts once a sheet is being drawn', () => {
  // The table keeps no answers, so a search that is only repeated shows too.
  const source = { table: readTable(range), findings: [], reference: 'Products[#All]' };
  const put = jest.spyOn(SheetBuilder.prototype, 'put');
  const [searching, late] = [new Set(), new Set()];
  const built = (name, build) => {
    put.mockClear();
    return watched(build, () => (put.mock.calls.length > 0 ? late : searching).add(name));
  };
  const sheets = studiesFor(source.table).map((study) => built(study.name, () => buildStudy(study, source)));
  built('Findings', () => findingsSheet(sheets, source));
  built('Machines', () => machinesSheet(readPlant(range), null));
  put.mockRestore();
  expect([...late]).toEqual([]);
  expect([...searching]).toEqual(expect.arrayContaining(['Wheel', 'Best mix', 'Findings', 'Machines']));
});
