import type { NumberName } from '../../../../rulebook/contract';
import type { CheckResult, Requirement } from '../../../../solver/result-schemas';
import { MM_PER_INCH } from '../../../../units/conversions';
import { formatQuantity, type Style, writtenDigits } from '../../../../units/quantity-format';
import { sayingFor } from '../report/report-data';
import type { MountingData } from './mounting-data';

/** A line of the record for the fitter to fill in. */
export interface Measurement {
  label: string;
  nominal?: string;
  least?: string;
  most?: string;
  /** Stands in place of limits. */
  remark?: string;
}

type Limits = Pick<Measurement, 'least' | 'most'>;

/** The fields whose requirements have a line of their own. */
const MEASURED_FIELDS = new Set([
  ...['shaft.tolerance', 'shaft.nominalSize', 'hub.bore', 'hub.boreTolerance', 'hub.nominalBore'],
  ...['hub.outerDiameter', 'hub.outerTolerance', 'hub.length', 'fit.roughness', 'fit.clearance', 'fit.contactLength'],
]);

/** In steps of the last digit: a difference this small comes from floating point. */
const DUST = 1e-6;
const MOST_DECIMALS = 6;

/** What to measure before mounting. Limits are rounded inward, so that a size between them is in tolerance. */
export function measurementsOf({
  result,
  program,
  style,
}: Pick<MountingData, 'result' | 'program' | 'style'>): Measurement[] {
  const say = sayingFor({ style });
  const { part, values, shown, requirements, trace } = result;
  const value = (name: NumberName): number | undefined => values[name] ?? undefined;
  const required = (field: string): Requirement | undefined => requirements.find((each) => each.field === field);
  const traced = (name: string): string => String(trace.find((step) => step.name === name)?.value ?? '');
  const given = (group: string, name: string): number | undefined =>
    (result.application[group] as Record<string, number> | undefined)?.[name];
  const size = (mm: number): string => formatQuantity(mm, 'mm', 'exact', style);
  const between = (min?: number, max?: number): Limits => ({
    least: min === undefined ? undefined : formatQuantity(min, 'mm', 'up', style),
    most: max === undefined ? undefined : formatQuantity(max, 'mm', 'down', style),
  });
  const unstated = say('The rulebook gives no limits.', 'Las reglas no dan límites.');

  const seat = (label: string, diameter?: number, fit = '', lower?: number, upper?: number): Measurement => {
    if (diameter === undefined) return { label, remark: say('Ask the supplier.', 'Consulte al proveedor.') };
    // To the limits' own digits, or it would seem to lie outside them.
    const inches = `${writtenDigits((diameter / MM_PER_INCH).toFixed(4), style.language)} in`;
    const nominal = `Ø${style.system === 'inch' ? inches : size(diameter)} ${fit}`.trim();
    if (lower === undefined || upper === undefined)
      return { label, nominal, remark: fit ? say('See ISO 286.', 'Véase ISO 286.') : unstated };
    return { label, nominal, ...gauged(diameter + lower, diameter + upper, style) };
  };
  const diameter = given('shaft', 'diameter');
  const shaft = (label: string): Measurement =>
    seat(
      label,
      diameter,
      traced('shaftFit') || part.shaftTolerance,
      value('shaftLowerDeviation'),
      value('shaftUpperDeviation'),
    );
  const bore = (label: string, nominal?: number): Measurement =>
    seat(
      label,
      nominal,
      traced('boreFit') || part.boreTolerance,
      value('boreLowerDeviation'),
      value('boreUpperDeviation'),
    );

  /** Each least size holds with the others as they were given, so a size that was given has no lesser limit. */
  const hubSize = (label: string, name: string, least: 'hubMinDiameter' | 'hubMinLength'): Measurement => {
    const [stated, { min, max } = {} as Partial<Requirement>] = [given('hub', name), required(`hub.${name}`)];
    const nominal = stated === undefined ? undefined : size(stated);
    if (min === undefined && max === undefined) {
      const remark = nominal
        ? say('Calculated with this size.', 'Calculado con esta medida.')
        : say('It could not be calculated.', 'No se ha podido calcular.');
      return { label, nominal, remark };
    }
    // What is shown allows for a wrench that is set a little above the calculated torque.
    return {
      label,
      nominal,
      ...between(min, max),
      ...(min === value(least) && shown[least] && { least: shown[least] }),
    };
  };

  const lines: Measurement[] = [];
  if (part.kind === 'rigid-coupling') {
    lines.push(shaft(say('First shaft', 'Primer eje')), shaft(say('Second shaft', 'Segundo eje')));
  } else if (part.kind === 'shrink-disc') {
    const outside = required('hub.outerTolerance');
    const grade = program.definitions.get('shrinkDisc.outsideGrade');
    const clearance = required('fit.clearance') ?? { min: part.minClearance, max: part.maxClearance };
    const contact = required('fit.contactLength') ?? { min: value('loadLength'), max: value('maxContactLength') };
    const stated = given('fit', 'contactLength');
    lines.push(
      shaft(say('Solid shaft', 'Eje macizo')),
      bore(say('Hollow shaft, bore', 'Eje hueco, agujero'), diameter),
      seat(
        say('Hollow shaft, outside', 'Eje hueco, exterior'),
        part.innerDiameter,
        outside && grade?.role === 'parameter' ? `h${grade.value}` : '',
        outside?.min,
        outside?.max ?? 0,
      ),
      {
        label: say('Clearance: bore less shaft', 'Juego: agujero menos eje'),
        ...(clearance.min === undefined && clearance.max === undefined
          ? { remark: say('Ask the maker.', 'Consulte al fabricante.') }
          : gauged(clearance.min, clearance.max, style)),
      },
      {
        label: say('Contact length', 'Longitud de contacto'),
        nominal: stated === undefined ? undefined : size(stated),
        ...((contact.min ?? contact.max) === undefined
          ? { remark: say('Ask the maker.', 'Consulte al fabricante.') }
          : between(contact.min, contact.max)),
      },
    );
  } else {
    lines.push(
      shaft(say('Shaft', 'Eje')),
      bore(say('Hub bore', 'Agujero del cubo'), part.outerDiameter),
      hubSize(say('Hub outer diameter', 'Diámetro exterior del cubo'), 'outerDiameter', 'hubMinDiameter'),
      hubSize(say('Hub length', 'Longitud del cubo'), 'length', 'hubMinLength'),
    );
    const centring = value('centringSeatLength');
    if (centring !== undefined)
      lines.push({
        label: say('Length of the centring seat', 'Longitud del asiento de centrado'),
        ...between(centring),
      });
  }
  const roughness = required('fit.roughness');
  if (roughness)
    lines.push({
      label: say('Roughness Ra of the seats', 'Rugosidad Ra de los asientos'),
      ...finish(roughness, style),
    });
  return lines;
}

/** The other lengths that the rulebook requires, which go by their own words. */
export function furtherLengths({ requirements }: CheckResult): Requirement[] {
  return requirements.filter(({ field, unit }) => ['mm', 'µm'].includes(unit) && !MEASURED_FIELDS.has(field));
}

/** As a micrometer reads: to a thousandth of a millimetre, or a ten-thousandth of an inch. */
function gauged(min: number | undefined, max: number | undefined, style: Style): Limits {
  return style.system === 'inch'
    ? inward(min, max, { per: MM_PER_INCH, unit: 'in', decimals: 4 }, style)
    : inward(min, max, { per: 1, unit: 'mm', decimals: 3 }, style);
}

function finish({ min, max, unit }: Requirement, style: Style): Limits {
  return style.system === 'inch' && unit === 'µm'
    ? inward(min, max, { per: MM_PER_INCH / 1000, unit: 'µin', decimals: 0 }, style)
    : inward(min, max, { per: 1, unit, decimals: 1 }, style);
}

/** With more decimals where the limits would otherwise cross. */
function inward(
  min: number | undefined,
  max: number | undefined,
  scale: { per: number; unit: string; decimals: number },
  style: Style,
): Limits {
  const { per, unit, decimals } = scale;
  const steps = 10 ** decimals;
  const least = min === undefined ? undefined : Math.ceil((min / per) * steps - DUST) / steps;
  const most = max === undefined ? undefined : Math.floor((max / per) * steps + DUST) / steps;
  if ((least ?? -Infinity) > (most ?? Infinity) && decimals < MOST_DECIMALS)
    return inward(min, max, { ...scale, decimals: decimals + 1 }, style);
  const written = (limit?: number): string | undefined =>
    limit === undefined
      ? undefined
      : `${limit < 0 ? '-' : ''}${writtenDigits(Math.abs(limit).toFixed(decimals), style.language)} ${unit}`;
  return { least: written(least), most: written(most) };
}
