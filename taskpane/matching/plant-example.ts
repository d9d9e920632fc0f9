// The second example: examples/paint.csv as a planning system would export it, and examples/paint-map.csv.
import { area } from '../../src/sheets/layout/areas';
import { SheetBuilder } from '../../src/sheets/layout/sheet-builder';
import { STYLES } from '../../src/sheets/layout/theme';
import type { Starter } from '../../src/sheets/starter';
import type { SourceRange, Workbook } from '../excel/workbook';
import { saveMapping } from './mapping-sheet';

const MONTHS = 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split(' ');

const COLUMNS = [
  { header: 'Material', help: 'Read as Product.' },
  { header: 'Description', help: 'Shown beside the product.' },
  { header: 'Work center', help: 'Read as Machine. Each is planned by itself.' },
  { header: 'Shade', help: 'Mapped as Family.' },
  { header: 'Cans/hr', help: 'Mapped as Production rate, per hour.' },
  { header: 'Setup (min)', help: 'Read as Setup time. The cost of a machine hour prices it.' },
  { header: 'Wash (min)', help: 'Mapped as Family changeover: the time added after another shade.' },
  { header: 'Std cost', help: 'Read as Unit cost. The carrying rate makes a holding cost of it.' },
  { header: 'Lot size', help: 'Read as Current lot size, to compare the plan with.' },
  { header: 'Pallet', help: 'Mapped as Lot multiple.' },
  { header: 'On hand', help: 'Read as Stock on hand.' },
  { header: 'Safety stock', help: 'The orders keep stock above this.' },
  ...MONTHS.map((month) => ({ header: `${month} 2027`, help: 'Read as Demand in that month.' })),
];

// prettier-ignore
const PRODUCTS = [
  ['EM-101', 'Matt emulsion white 10 l', 'Line 1', 'White', 210, 40, 180, 14.2, 14400, 48, 8200, 2400, 11200, 12600, 15400, 16100, 15400, 14000, 13300, 14000, 15400, 15400, 14000, 11200],
  ['EM-102', 'Silk emulsion white 5 l', 'Line 1', 'White', 280, 40, 180, 8.9, 11520, 96, 2050, 1800, 8400, 9450, 11550, 12070, 11550, 10500, 9980, 10500, 11550, 11550, 10500, 8400],
  ['EM-110', 'Ceiling white 10 l', 'Line 1', 'White', 210, 40, 180, 12.6, 4800, 48, 4300, 800, 3600, 4050, 4950, 5180, 4950, 4500, 4280, 4500, 4950, 4950, 4500, 3600],
  ['EM-205', 'Matt emulsion cream 5 l', 'Line 1', 'Pastel', 280, 45, 90, 9.4, 6720, 96, 2600, 1000, 4800, 5400, 6600, 6900, 6600, 6000, 5700, 6000, 6600, 6600, 6000, 4800],
  ['EM-212', 'Matt emulsion sage 5 l', 'Line 1', 'Pastel', 280, 45, 90, 9.9, 1920, 96, 1500, 300, 1440, 1620, 1980, 2070, 1980, 1800, 1710, 1800, 1980, 1980, 1800, 1440],
  ['EM-218', 'Silk emulsion sky 2.5 l', 'Line 1', 'Pastel', 340, 45, 90, 5.6, 960, 192, 1100, 150, 640, 720, 880, 920, 880, 800, 760, 800, 880, 880, 800, 640],
  ['MA-301', 'Masonry paint brick red 10 l', 'Line 1', 'Dark', 170, 60, 30, 19.5, 3840, 48, 1300, 600, 1750, 2450, 3850, 4900, 5250, 5080, 4720, 4380, 3850, 2800, 1750, 1220],
  ['MA-306', 'Masonry paint slate 10 l', 'Line 1', 'Dark', 170, 60, 30, 19.1, 2880, 48, 2100, 450, 1250, 1750, 2750, 3500, 3750, 3620, 3380, 3120, 2750, 2000, 1250, 880],
  ['FL-410', 'Floor paint black 5 l', 'Line 1', 'Dark', 190, 75, 30, 16.8, 480, 96, 420, 100, 400, 380, 420, 400, 420, 400, 380, 360, 420, 440, 420, 360],
  ['WD-501', 'Wood varnish clear 2.5 l', 'Line 2', 'Clear', 120, 45, 150, 7.8, 12288, 192, 9000, 2000, 12000, 11400, 12600, 12000, 12600, 12000, 11400, 10800, 12600, 13200, 12600, 10800],
  ['WD-520', 'Wood stain oak 2.5 l', 'Line 2', 'Stain', 110, 45, 40, 8.3, 7680, 192, 2400, 1200, 3500, 4900, 7700, 9800, 10500, 10150, 9450, 8750, 7700, 5600, 3500, 2450],
  ['WD-524', 'Wood stain walnut 1 l', 'Line 2', 'Stain', 150, 60, 40, 4.1, 1920, 384, 1300, 250, 750, 1050, 1650, 2100, 2250, 2180, 2030, 1880, 1650, 1200, 750, 520],
];

const MAPPING = [
  ['Family', 'Shade'],
  ['Production rate (per hour)', 'Cans/hr'],
  ['Family changeover (minutes)', 'Wash (min)'],
  ['Lot multiple', 'Pallet'],
  ['Machine cost (per hour)', 240],
  ['Holding cost (% of unit cost per year)', 25],
  ['Hours per year', 4160],
];

const TABLE_ROW = 3;
const TEXT_COLUMNS = 4;
const COST_COLUMN = 7;

const EXPORT: Starter = {
  tableName: 'PlantExport',
  tableArea: area(TABLE_ROW, 0, 1 + PRODUCTS.length, COLUMNS.length),
  columns: COLUMNS,
  sheet(reference) {
    const sheet = new SheetBuilder('Export', reference);
    sheet.title('Example: a paint plant’s export');
    sheet.cell(1, 0, 'Invented figures. The mapping on the next sheet says how to read them.', STYLES.muted);
    const body = sheet.put(TABLE_ROW + 1, 0, PRODUCTS);
    sheet.format(body, { numberFormat: '#,##0' });
    sheet.format({ ...body, column: COST_COLUMN, columns: 1 }, { numberFormat: '0.00' });
    COLUMNS.forEach(({ header }, i) => sheet.fitText(i, [header, ...PRODUCTS.map((row) => row[i])]));
    const fields = COLUMNS.map(({ header }, i) => ({
      header,
      ...(i >= TEXT_COLUMNS && { quantity: 'units' as const }),
    }));
    sheet.header(TABLE_ROW, 0, fields, true);
    return sheet.describe();
  },
};

export async function insertPlantExample(workbook: Workbook): Promise<SourceRange> {
  return saveMapping(workbook, await workbook.insertStarter(EXPORT), MAPPING, 'Line 1');
}
