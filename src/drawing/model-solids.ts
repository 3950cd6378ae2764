import { KIND_TRAITS } from '../catalog/kinds';
import type { CheckResult } from '../solver/result-schemas';
import { type Language, listed, type Localized } from '../text/language';
import { box, type Point } from './shapes';
import { type TrueHub, type TrueShaft, trueGeometryOf } from './true-geometry';

/** A body turned about the x axis. */
export interface ModelSolid {
  name: string;
  material: 'shaft' | 'hub' | 'part';
  outline: readonly Point[];
}

export interface ModelContent {
  solids: ModelSolid[];
  /** Says why the hub is not among them. */
  omission?: string;
}

/** In millimetres: a catalogue prints hundredths. */
const ROUNDING = 0.0101;

// prettier-ignore
const WORDS = {
  shaft: { en: 'Shaft', es: 'Eje' },
  hub: { en: 'Hub', es: 'Cubo' },
  hollowShaft: { en: 'Hollow shaft', es: 'Eje hueco' },
  envelope: { en: 'envelope', es: 'envolvente' },
  of: { en: 'of', es: 'de' },
  forShow: { en: 'length for show only', es: 'longitud solo ilustrativa' },
  leastDiameter: { en: 'least outer diameter', es: 'diámetro exterior mínimo' },
  leastLength: { en: 'least length', es: 'longitud mínima' },
  noRelief: { en: 'relief not modelled', es: 'desahogo sin modelar' },
  noCentringSeat: { en: 'centring seat not modelled', es: 'asiento de centrado sin modelar' },
  noStop: { en: 'stop and screw holes not modelled', es: 'tope y taladros sin modelar' },
  outerDiameter: { en: 'outer diameter', es: 'diámetro exterior' },
  length: { en: 'length', es: 'longitud' },
} satisfies Record<string, Localized>;
type Word = keyof typeof WORDS;

/** The solids of a connection. A solid has no wavy edge or note, so its name says which of its sizes are not firm. */
export function modelContentOf(result: CheckResult, language: Language): ModelContent {
  const { shafts, hub, units } = trueGeometryOf(result);
  const say = (word: Word): string => WORDS[word][language];
  const named = (name: string, remarks: readonly Word[]): string =>
    remarks.length === 0 ? name : `${name} (${remarks.map(say).join(', ')})`;

  const seats = [shafts[0].diameter, hub?.hollowShaft ? hub.outerDiameter.value : hub?.bore];
  const solids = [
    ...shafts.map((shaft, index): ModelSolid => ({
      name: named(shafts.length > 1 ? `${say('shaft')} ${index + 1}` : say('shaft'), ['forShow']),
      material: 'shaft',
      outline: outlineOf(shaft),
    })),
    ...units.map(({ outline }, index): ModelSolid => {
      const which = units.length > 1 ? `, ${index + 1} ${say('of')} ${units.length}` : '';
      return {
        name: named(result.part.reference + which, ['envelope']),
        material: 'part',
        outline: seated(outline, seats),
      };
    }),
  ];
  if (!hub) return { solids };

  const diameter = hub.outerDiameter.value;
  // A hollow shaft goes on like any shaft; a hub of an invented length would be taken for a design.
  const open = (['outerDiameter', 'length'] as const).filter(
    (size) => hub[size].basis === 'open' && !(hub.hollowShaft && size === 'length'),
  );
  if (diameter === undefined || open.length > 0) {
    const sizes = listed(open.map(say), language);
    const omission = { en: `without the hub: its ${sizes} must be given`, es: `sin el cubo: indique su ${sizes}` };
    return { solids, omission: omission[language] };
  }
  const ring: ModelSolid = {
    name: named(say(hub.hollowShaft ? 'hollowShaft' : 'hub'), remarksOn(hub, result)),
    material: 'hub',
    outline: box('hub', hub.span, [hub.bore / 2, diameter / 2]).points,
  };
  return { solids: solids.toSpliced(shafts.length, 0, ring) };
}

/** An envelope takes the diameter of a seat that is its own but for rounding, so that no sliver overlaps. */
function seated(outline: readonly Point[], seats: readonly (number | undefined)[]): Point[] {
  return outline.map(([x, radius]) => {
    const seat = seats.find((diameter) => diameter !== undefined && Math.abs(diameter - 2 * radius) < ROUNDING);
    return [x, seat === undefined ? radius : seat / 2];
  });
}

function outlineOf({ span, bore, diameter }: TrueShaft): readonly Point[] {
  return box('shaft', span, [bore / 2, diameter / 2]).points;
}

function remarksOn({ outerDiameter, length, hollowShaft }: TrueHub, { part }: CheckResult): Word[] {
  const applies: Partial<Record<Word, boolean>> = {
    leastDiameter: outerDiameter.basis === 'least',
    leastLength: length.basis === 'least',
    forShow: length.basis === 'open',
    noRelief: hollowShaft,
    noCentringSeat: !hollowShaft && part.selfCentring !== true,
    noStop: KIND_TRAITS[part.kind].pressedByFlange === true,
  };
  return (Object.keys(applies) as Word[]).filter((word) => applies[word]);
}
