// The kinds of Excel that the stand-in can be. They differ as Microsoft's documentation and public reports say.

export interface Profile {
  /** office.js refuses any call that needs more. From 1.20 a write is an undo step; before, it ends the history. */
  readonly excelApi: '1.12' | '1.20';
  readonly platform: 'PC' | 'OfficeOnline';
  /** What a custom function gets for a blank cell. */
  readonly blank: 0 | null;
  /** Whether an error in a range reaches a custom function as an object. If not, the function is never called. */
  readonly richErrors: boolean;
  readonly missingFunctions: readonly string[];
  /** A custom function that is passed more gives #CALC!. */
  readonly mostArgumentCells: number;
  /** In characters, for a sheet's custom property. Microsoft states no limit. */
  readonly longestProperty: number;
  /** Something that the add-in assumes of every Excel, and that this one does not do. */
  readonly breaks?: Assumption;
}

type Assumption = 'apostrophe' | 'spills' | 'errorsInSpills' | 'emptySpilledFormulas' | 'chartSeries';

const desktop: Profile = {
  excelApi: '1.20',
  platform: 'PC',
  blank: 0,
  richErrors: true,
  missingFunctions: [],
  mostArgumentCells: Number.MAX_SAFE_INTEGER,
  longestProperty: Number.MAX_SAFE_INTEGER,
};

export const PROFILES = {
  desktop,
  web: { ...desktop, platform: 'OfficeOnline', blank: null, mostArgumentCells: 10_000 },
  excel2021: {
    ...desktop,
    // It has 1.14, but is held to the oldest set that the add-in supports.
    excelApi: '1.12',
    richErrors: false,
    missingFunctions:
      `ARRAYTOTEXT BYCOL BYROW CHOOSECOLS CHOOSEROWS DROP EXPAND HSTACK ISOMITTED LAMBDA MAKEARRAY MAP
      REDUCE SCAN TAKE TEXTAFTER TEXTBEFORE TEXTSPLIT TOCOL TOROW TRIMRANGE VALUETOTEXT VSTACK WRAPCOLS
      WRAPROWS`.split(/\s+/),
  },
} as const satisfies Record<string, Profile>;

export type ProfileName = keyof typeof PROFILES;
