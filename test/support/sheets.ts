import { STUDIES } from '../../src/sheets/studies';

/** A study's sheet, without the labels that `buildStudy` adds. It throws a refusal. */
export const studySheet = (name, source) => STUDIES.find((study) => study.name === name).build(source, name);
