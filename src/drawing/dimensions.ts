import type { CheckResult } from '../solver/result-schemas';
import { KIND_TRAITS } from '../catalog/kinds';
import type { Localized } from '../text/language';
import { displayQuantity, formatNumber, type Rounding, type Style } from '../units/quantity-format';
import type { Assembly } from './assembly';
import { centred, middleOf, type Span } from './shapes';
import type { Known, SizeName } from './sizes';
import { hundredths, isInchPart, type PartSize } from '../catalog/size-words';
import { inchFigure, inchFraction, isInchSize } from '../units/inch-fractions';

export type Side = 'left' | 'right' | 'below';
export type Mark = 'plain' | 'least' | 'review' | 'fail';

export interface Dimension {
  label: string;
  mark: Mark;
  side: Side;
  /** What it measures, in millimetres. Undefined where that lies off the sheet. */
  span?: Span;
  /** Where its extension lines leave the body: along the axis for a diameter, a radius for a length. */
  origin: number;
}

/** The caption of each size, and the names under which a finding may compare it. */
// prettier-ignore
const SIZES = {
  'shaft.bore': { en: 'bore', es: 'int.', names: [] },
  'shaft.diameter': { en: 'shaft', es: 'eje', names: ['shaftSolidDiameter'] },
  'part.innerDiameter': { en: 'd', es: 'd', names: ['shaftMismatch'] },
  'part.outerDiameter': { en: 'D', es: 'D', names: [] },
  'part.flangeDiameter': { en: 'flange', es: 'brida', names: [] },
  'part.length': { en: 'L =', es: 'L =', names: ['overallLength', 'count'] },
  'part.loadLength': { en: 'L1 =', es: 'L1 =', names: [] },
  'hub.bore': { en: 'hub bore', es: 'agujero', names: ['hubSeat'] },
  'hub.outerDiameter': { en: 'hub', es: 'cubo', names: [] },
  'hub.length': { en: 'hub', es: 'cubo', names: ['hubLength'] },
  hubMinDiameter: { en: 'least hub', es: 'cubo mín.', names: [] },
  hubMinLength: { en: 'least hub', es: 'cubo mín.', names: [] },
  contactLength: { en: 'contact', es: 'contacto', names: [] },
  'space.maxDiameter': { en: 'space', es: 'espacio', names: [] },
  'space.maxLength': { en: 'space', es: 'espacio', names: [] },
} satisfies Partial<Record<SizeName, Localized & { names: SizeName[] }>>;
type Size = keyof typeof SIZES;

const HOLLOW_SHAFT: Localized = { en: 'hollow shaft', es: 'eje hueco' };

/** The worst status of the findings that hold one of these names against a limit. */
export function markOf({ findings }: CheckResult, names: readonly SizeName[]): Mark {
  const about = findings.filter((finding) => names.some((name) => name === finding.names.actual));
  return (['fail', 'review'] as const).find((mark) => about.some(({ status }) => status === mark)) ?? 'plain';
}

function writtenLength(size: number, rounding: Rounding, style: Style): string {
  // A catalogue's millimetres are no round number of inches; thousandths are what a drawing carries.
  const shown = displayQuantity(
    size,
    'mm',
    style.system === 'inch' && rounding === 'exact' ? 'nearest' : rounding,
    style,
  );
  return formatNumber(shown.value, 'exact', style.language);
}

/** An inch part's own sizes, and an inch shaft. On a sheet in millimetres they name their unit. */
function inInches(size: Size, value: number, part: PartSize, { language, system }: Style): string | undefined {
  const isShaft = size === 'shaft.diameter';
  const isInch = isShaft
    ? isInchSize(value) || (isInchPart(part) && inchFraction(value) !== undefined)
    : size.startsWith('part.') && isInchPart(part);
  if (!isInch) return undefined;
  const figure = inchFigure(value, language);
  if (system === 'inch') return figure;
  // The seats are what the workshop machines.
  const isSeat = isShaft || size === 'part.outerDiameter';
  return `${figure} in${isSeat ? ` (${formatNumber(hundredths(value), 'exact', language)})` : ''}`;
}

/** A dimension for each size that is known, and for no other. */
export function dimensionsOf(result: CheckResult, assembly: Assembly, known: Known, style: Style): Dimension[] {
  const { pack, shafts, hub, beyond } = assembly;
  const { kind, innerDiameter, outerDiameter = 0, flangeDiameter = 0 } = result.part;
  const { count } = result.configuration;
  const overHollowShaft = KIND_TRAITS[kind].connection === 'hollow-on-solid';
  const dimensions: Dimension[] = [];

  const aliases: Partial<Record<Size, SizeName[]>> = {};
  const alias = (size: Size, name: SizeName): void => void (aliases[size] ??= []).push(name);
  alias(overHollowShaft ? 'part.innerDiameter' : 'part.outerDiameter', 'partSeat');
  alias(flangeDiameter > outerDiameter ? 'part.flangeDiameter' : 'part.outerDiameter', 'overallDiameter');

  const add = (
    size: Size,
    side: Side,
    span: Span | undefined,
    origin: number,
    write = (text: string) => text,
  ): void => {
    const value = known(size);
    if (!value || (!span && !beyond.includes(size))) return;
    const least = size.startsWith('hubMin');
    const caption = (overHollowShaft && size === 'hub.outerDiameter' ? HOLLOW_SHAFT : SIZES[size])[style.language];
    const figure = write(
      inInches(size, value, result.part, style) ?? writtenLength(value, least ? 'up' : 'exact', style),
    );
    const mark = least ? 'least' : markOf(result, [size, ...SIZES[size].names, ...(aliases[size] ?? [])]);
    // A failure shows without its colour too.
    const label = `${caption} ${side === 'below' ? '' : 'Ø'}${figure}${mark === 'fail' ? ' ✕' : ''}`;
    dimensions.push({ label, mark, side, span: beyond.includes(size) ? undefined : span, origin });
  };
  const diameter = (size: Size, side: Side, x: number): void => add(size, side, centred(0, known(size) ?? 0), x);
  const failing = (name: SizeName): boolean => markOf(result, [name]) !== 'plain';

  const [shaftSide, shaftEnd] = overHollowShaft
    ? (['right', shafts[0].span[1]] as const)
    : (['left', shafts[0].span[0]] as const);
  diameter('shaft.bore', shaftSide, shaftEnd);
  diameter('shaft.diameter', shaftSide, shaftEnd);
  if (overHollowShaft || innerDiameter !== known('shaft.diameter'))
    diameter('part.innerDiameter', 'left', pack.bearing[0]);
  if (overHollowShaft || !hub) diameter('part.outerDiameter', 'right', pack.loaded[1]);
  else diameter('part.outerDiameter', 'left', pack.bearing[0]);
  diameter('part.flangeDiameter', 'right', pack.loaded[1]);
  if (failing('overallDiameter')) diameter('space.maxDiameter', 'right', pack.extent[1]);

  const outer = pack.sizes.outer;
  const times = (text: string): string => (count > 1 ? `${count} × ${text}` : text);
  const total = known('overallLength');
  if (count > 1 && pack.whole && total !== undefined) {
    add(
      'part.length',
      'below',
      pack.extent,
      outer,
      (text) =>
        `${times(text)} ${style.system === 'inch' || isInchPart(result.part) ? '≈' : '='} ${writtenLength(total, 'exact', style)}`,
    );
  } else add('part.length', 'below', pack.unit, outer, (text) => (count > 1 ? `${text} (${count}×)` : text));
  if (known('part.loadLength') !== known('part.length')) {
    add('part.loadLength', 'below', pack.loaded, overHollowShaft || !hub ? pack.sizes.inner : outer);
  }
  if (failing('overallLength')) {
    add('space.maxLength', 'below', centred(middleOf(pack.extent), known('space.maxLength') ?? 0), outer);
  }
  if (!hub) return dimensions;

  if (overHollowShaft) {
    if (known('hub.outerDiameter') !== innerDiameter) diameter('hub.outerDiameter', 'left', hub.span[0]);
    add('contactLength', 'below', assembly.contactSpan, hub.bore);
    return dimensions;
  }
  if (known('hub.bore') !== outerDiameter) diameter('hub.bore', 'left', hub.span[0]);
  diameter('hub.outerDiameter', 'right', hub.span[1]);
  diameter('hubMinDiameter', 'right', (assembly.leastHub ?? hub).span[1]);
  add('hub.length', 'below', assembly.hubSpan, hub.radius);
  if (known('hub.length') === undefined || failing('hubLength')) {
    add('hubMinLength', 'below', assembly.leastHubSpan, assembly.leastHub?.radii[1] ?? outer);
  }
  return dimensions;
}
