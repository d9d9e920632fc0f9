import { LifecycleService, LifecycleStages, LocaleType, LogLevel, Univer } from '@univerjs/core';
import { UniverFormulaEnginePlugin } from '@univerjs/engine-formula';
import { UniverSheetsPlugin } from '@univerjs/sheets';
import { UniverSheetsConditionalFormattingPlugin } from '@univerjs/sheets-conditional-formatting';
import { UniverSheetsFormulaPlugin } from '@univerjs/sheets-formula';
import { UniverSheetsNumfmtPlugin } from '@univerjs/sheets-numfmt';
import type { Declaration } from './grid/functions';
import type { Profile } from './profiles';
import { StandIn } from './stand-in';
import { User } from './user';

type Headless = { excel: StandIn; user: User; close(): void };

/** The stand-in on Univer without its user interface. */
export function startHeadless(functions: readonly Declaration[], profile: Profile): Headless {
  const univer = new Univer({ locale: LocaleType.EN_US, locales: { enUS: {} }, logLevel: LogLevel.WARN });
  univer.registerPlugins([
    [UniverFormulaEnginePlugin],
    [UniverSheetsPlugin],
    [UniverSheetsFormulaPlugin],
    [UniverSheetsNumfmtPlugin],
    [UniverSheetsConditionalFormattingPlugin],
  ]);
  const excel = new StandIn(univer, functions, profile);
  // In a browser, Univer calculates nothing until it has been drawn.
  excel.grid.injector.get(LifecycleService).stage = LifecycleStages.Rendered;
  return { excel, user: new User(excel), close: () => univer.dispose() };
}
