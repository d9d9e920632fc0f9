import { LifecycleStages } from '@univerjs/core';
import { FunctionType, IFormulaRuntimeService, type IFunctionInfo } from '@univerjs/engine-formula';
import { UniverSheetsConditionalFormattingPreset } from '@univerjs/preset-sheets-conditional-formatting';
import '@univerjs/preset-sheets-conditional-formatting/lib/index.css';
import formattingText from '@univerjs/preset-sheets-conditional-formatting/locales/en-US';
import { UniverSheetsCorePreset } from '@univerjs/preset-sheets-core';
import '@univerjs/preset-sheets-core/lib/index.css';
import coreText from '@univerjs/preset-sheets-core/locales/en-US';
import { createUniver, LocaleType, mergeLocales } from '@univerjs/presets';
import { NAMESPACE, type Declaration } from '../grid/functions';
import { pause } from '../office/gate';
import type { Profile } from '../profiles';
import { StandIn } from '../stand-in';
import { showCharts } from './chart-layer';
import { showColorScales } from './color-scales';

/** The stand-in on a grid that a person can see and type in. */
export async function startVisible(functions: readonly Declaration[], profile: Profile): Promise<StandIn> {
  const { univer, univerAPI } = createUniver({
    locale: LocaleType.EN_US,
    locales: { enUS: mergeLocales(coreText, formattingText) },
    presets: [
      UniverSheetsCorePreset({
        container: 'grid',
        toolbar: false,
        sheets: { disableForceStringAlert: true, disableForceStringMark: true },
        formula: { description: functions.map(formulaHelp) },
      }),
      UniverSheetsConditionalFormattingPreset(),
    ],
  });
  const excel: StandIn = new StandIn(univer, functions, profile, () => excel.grid.book.isCellEditing());
  // Univer takes a conditional format's offsets for cells, finds a circle among them, and puts 0 in the real cells.
  excel.grid.injector.get(IFormulaRuntimeService).preserveCurrentCellData = (): void => {};
  while (univerAPI.getCurrentLifecycleStage() < LifecycleStages.Rendered) await pause(20);
  showCharts(excel);
  showColorScales(excel);
  return excel;
}

function formulaHelp({ name, description, parameters }: Declaration): IFunctionInfo {
  return {
    functionName: `${NAMESPACE}.${name}`,
    functionType: FunctionType.User,
    description,
    abstract: description,
    functionParameter: parameters.map(({ name, description, optional }) => ({
      name,
      detail: description,
      example: '',
      require: optional ? 0 : 1,
      repeat: 0,
    })),
  };
}
