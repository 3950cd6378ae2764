import { declaredTable } from '../../rulebook/contract';
import { flattened } from '../../rulebook/inputs';
import type { Program } from '../../rules/language/program';
import { judge, type Judgement } from '../../solver/judge';
import type { CheckResult, Requirement } from '../../solver/result-schemas';
import type { Style } from '../../units/quantity-format';
import { markOf } from '../dimensions';
import { type TrueGeometry, trueGeometryOf } from '../true-geometry';
import { type Fit, printedSize, roughnessLines } from './callouts';

/** All that the sheet says of a connection. What its rulebook does not give is undefined, and is not drawn. */
export interface WorkshopFacts {
  result: CheckResult;
  style: Style;
  /** With its least sizes as they are printed, so that the drawing measures what it says. */
  geometry: TrueGeometry;
  shaftFit?: Fit;
  boreFit?: Fit;
  /** Of a hollow shaft under a shrink disc. */
  outsideFit?: Fit;
  roughness: string[];
  /** The least yield strength in the rulebook's table of materials. */
  weakestYield: number;
  value: Judgement['value'];
  /** An input, by its path. */
  stated(field: string): unknown;
  required(field: string): Requirement | undefined;
  say(en: string, es: string): string;
}

function weakestYieldIn(program: Program): number {
  const { columns = [], rows = [] } = declaredTable(program, 'materials')?.entry ?? {};
  const figures = columns
    .filter(({ unit }) => unit === 'N/mm²')
    .flatMap(({ name }) => rows.map((row) => row[name]))
    .filter((figure) => typeof figure === 'number');
  return figures.length > 0 ? figures.reduce((least, figure) => Math.min(least, figure)) : 0;
}

export function workshopFactsOf(result: CheckResult, program: Program, style: Style): WorkshopFacts {
  const { part: _reference, ...configuration } = result.configuration;
  const application = flattened(result.application);
  const settings = flattened(configuration);
  const judged = (changes = {}): Judgement =>
    judge({ application, part: result.part, settings: { ...settings, ...changes } }, program);
  const { value } = judged();
  const required = (field: string): Requirement | undefined => result.requirements.find((each) => each.field === field);

  const values = { ...result.values };
  if (values.hubMinDiameter && configuration.screws && result.wrenchSetting !== undefined) {
    // A wrench's round figure may press a little harder than the calculated torque.
    const asSet = judged({ 'screws.torque': result.wrenchSetting }).value('hubMinDiameter');
    values.hubMinDiameter = Math.max(values.hubMinDiameter, asSet ?? 0);
  }
  for (const name of ['hubMinDiameter', 'hubMinLength'] as const) {
    const size = values[name];
    if (size) values[name] = printedSize(size, 'up', style);
  }
  const leastContact = required('fit.contactLength')?.min;
  if (leastContact) values.contactLength = printedSize(leastContact, 'up', style);

  const fitOf = (name: string | undefined, upper?: number, lower?: number): Fit | undefined =>
    name === undefined ? undefined : { class: name, upper, lower };
  const outsideGrade = value('shrinkDisc.outsideGrade');
  // The deviations are for the part's own size, so a seat of another size has its class alone.
  const seatFit = (fit: Fit | undefined): Fit | undefined =>
    fit && markOf(result, ['partSeat']) === 'fail' ? { class: fit.class } : fit;
  const geometry = trueGeometryOf({ ...result, values });
  const boreFit = fitOf(value('boreFit'), value('boreUpperDeviation'), value('boreLowerDeviation'));
  return {
    result,
    style,
    geometry,
    shaftFit: fitOf(value('shaftFit'), value('shaftUpperDeviation'), value('shaftLowerDeviation')),
    boreFit: geometry.hub?.hollowShaft ? boreFit : seatFit(boreFit),
    outsideFit: seatFit(
      fitOf(outsideGrade === undefined ? undefined : `h${outsideGrade}`, 0, value('outsideLowerDeviation')),
    ),
    roughness: roughnessLines(required('fit.roughness') ?? {}, style),
    weakestYield: weakestYieldIn(program),
    value,
    stated: (field) => application[field],
    required,
    say: (en, es) => ({ en, es })[style.language],
  };
}
