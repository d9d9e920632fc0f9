// The first sheet: what each study found, with a link to it.
import { absoluteAddress } from './address';
import type { SheetDescription } from './description';
import { area } from './layout/areas';
import { FIRST_ROW, SheetBuilder } from './layout/sheet-builder';
import { STYLES, WARNING_FILL } from './layout/theme';
import type { Source } from './source';
import { labelled } from './studies';
import { warningRows, warningsLine } from './warnings';

const NAME_WIDTH = 23;
const FINDING_WIDTH = 110;
/** A live list has rows ready for so many more. */
const SPARE_WARNINGS = 10;
const BAND = '#F1F4F8';

/** The sheets, led by a list of their findings if there is more than one. */
export function withFindings(sheets: readonly SheetDescription[], source: Source): SheetDescription[] {
  const findings = findingsSheet(sheets, source);
  return findings ? [findings, ...sheets] : [...sheets];
}

/** Null where there are fewer than two findings to list. */
export function findingsSheet(
  sheets: readonly Pick<SheetDescription, 'name' | 'finding'>[],
  source: Source,
): SheetDescription | null {
  const found = sheets.flatMap(({ name, finding }) => (finding ? [{ name, finding }] : []));
  if (found.length < 2) return null;

  const sheet = new SheetBuilder('Findings', source.reference);
  sheet.setWidth(0, NAME_WIDTH);
  sheet.setWidth(1, FINDING_WIDTH);
  sheet.title('Findings');
  sheet.paragraph(
    1,
    { value: 'What each study found. Click its name to see the charts and figures.' },
    STYLES.note,
  );
  const top = FIRST_ROW - 1;
  sheet.header(top, 0, [{ header: 'Study' }, { header: 'Finding' }]);
  found.forEach(({ name, finding }, i) => {
    const row = top + 1 + i;
    sheet.link(row, 0, name, name);
    const cell = sheet.repeat(row, 1, name, finding);
    sheet.format(
      { ...cell, column: 0, columns: 2 },
      { wrap: true, verticalAlign: 'center', ...(i % 2 && { fill: BAND }) },
    );
    sheet.fitRow(row, 1, finding.value, sheet.isLive ? 3 : 2);
  });
  listWarnings(sheet, source, top + found.length + 2);
  return labelled(sheet.describe(), source, 'plan');
}

/** Every warning from `row` down, and the gravest at the top of the sheet. */
function listWarnings(sheet: SheetBuilder, source: Source, row: number): void {
  const { value, formula: rows } = warningRows(source);
  const list = sheet.put(row, 0, value, rows);
  const room = { ...list, rows: list.rows + (sheet.isLive ? SPARE_WARNINGS : 0) };
  sheet.format(room, { wrap: true, verticalAlign: 'top' });
  sheet.format({ ...room, columns: 1 }, { bold: true });
  for (let i = 0; i < room.rows; i++)
    sheet.fitRow(row + i, 1, String(value[i]?.[1] ?? ''), sheet.isLive ? 2 : 1);

  const first = absoluteAddress(area(row, 0));
  sheet.rules.push({
    kind: 'highlight',
    area: area(2, 0, 1, 2),
    formula: `=${first}<>""`,
    fill: WARNING_FILL,
  });
  const spill = { code: `${first}#` };
  sheet.paragraph(
    2,
    warningsLine({ value, formula: spill }, 'listed below'),
    STYLES.note,
    sheet.isLive ? 3 : 1,
  );
}
