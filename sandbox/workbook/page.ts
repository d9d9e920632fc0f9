// A sheet's print set-up, which is only checked and recorded.
import { address } from '../../src/sheets/address';
import { number, oneOf, settable, shape, text } from './checks';
import { range } from './range';

export function pageLayout(): object {
  const areas: Record<string, string> = {};
  const setter = (name: string) => (cells: unknown) => void (areas[name] = address(range(cells).area));
  return settable(
    {
      Orientation: oneOf('Portrait', 'Landscape'),
      LeftMargin: number(0),
      RightMargin: number(0),
      Zoom: shape({ horizontalFitToPages: number(1, 32_767), verticalFitToPages: number(0, 32_767) }),
    },
    {
      areas,
      HeadersFooters: { DefaultForAllPages: settable({ LeftFooter: text(255), RightFooter: text(255) }) },
      SetPrintArea: setter('printed'),
      SetPrintTitleRows: setter('repeatedRows'),
      SetPrintTitleColumns: setter('repeatedColumns'),
    },
  );
}

export class PageBreaks {
  rows: number[] = [];

  Add(below: unknown): object {
    this.rows.push(range(below).area.row);
    return {};
  }

  RemovePageBreaks(): void {
    this.rows = [];
  }
}
