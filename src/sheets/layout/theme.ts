import type { Style } from '../description';

/** From Okabe and Ito's palette, which stays distinct under the common kinds of colour blindness. */
export const PALETTE = ['#0072B2', '#E69F00', '#009E73', '#CC79A7', '#56B4E9', '#D55E00'] as const;
export const [BLUE, ORANGE, GREEN, , , VERMILION] = PALETTE;
/** The palette's colours, pale enough to lie behind text. */
export const TINTS = ['#A6CEE4', '#F9E7BF', '#BFE7DC', '#F2DDE9', '#E2F2FB', '#F5D7BF'] as const;
export const INK = '#222222';

/** Marks a result. Only cells to type in have a warm tint. */
export const RESULT_FILL = '#DDEBDD';
export const WARNING_FILL = '#FFF2B3';
export const SCALE_FILLS = { low: '#FFFFFF', high: '#8EC3E8' } as const;

export const STYLES = {
  title: { bold: true, fontSize: 16, fontColor: '#17375E' },
  sentence: { fontSize: 12, wrap: true, verticalAlign: 'top' },
  note: { fontColor: '#595959', wrap: true, verticalAlign: 'top' },
  caption: { bold: true, fontSize: 12, fontColor: '#17375E' },
  header: {
    bold: true,
    fontColor: '#FFFFFF',
    fill: '#17375E',
    wrap: true,
    align: 'right',
    verticalAlign: 'center',
  },
  result: { bold: true, fill: RESULT_FILL },
  /** Blue on a tint, as modellers mark the cells meant to be changed. */
  editable: { fontColor: '#0000CC', fill: '#FDE9D9' },
  link: { bold: true, fontColor: '#0563C1' },
  muted: { fontColor: '#6B6B6B' },
} as const satisfies Record<string, Style>;
