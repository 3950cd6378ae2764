import { listed, type Localized } from '../../../text/language';
import { formatQuantity, type Style } from '../../../units/quantity-format';
import { APPLICATION_FIELDS, type Connection, CONNECTION_LABELS } from '../../../rulebook/application-fields';
import { type Inputs, numberIn } from '../../../rulebook/inputs';
import type { MachineType } from '../../../rulebook/machine-types';
import { statesTemperature } from './levers';
import { shaftWordsInFull } from '../../../catalog/size-words';
import { isInchSize } from '../../../units/inch-fractions';

// prettier-ignore
const PHRASES: Partial<Record<string, Localized>> = {
  connection: { en: 'use it as a connection of {}', es: 'úsela en una unión de {}' },
  'hub.outerDiameter': { en: 'make the hub {} across', es: 'haga el cubo de {} de diámetro' },
  'hub.length': { en: 'make the hub {} long', es: 'haga el cubo de {} de largo' },
  'hub.material': { en: 'make the hub of {}', es: 'haga el cubo de {}' },
  'hub.yieldStrength': { en: 'use a hub with a certified yield strength of {}', es: 'use un cubo con un límite elástico certificado de {}' },
  'hub.bore': { en: 'bore the hub to suit the part', es: 'mecanice el cubo a la medida de la pieza' },
  'hub.axiallyFixed': { en: 'let the hub move along the shaft while it is tightened', es: 'deje que el cubo se desplace sobre el eje al apretar' },
  'shaft.diameter': { en: 'use a shaft of {}', es: 'use un eje de {}' },
  'shaft.minDiameter': { en: 'allow a shaft as small as {}', es: 'admita un eje de solo {}' },
  'shaft.maxDiameter': { en: 'allow a shaft of up to {}', es: 'admita un eje de hasta {}' },
  'shaft.bore': { en: "narrow the shaft's bore to {}", es: 'reduzca el interior del eje a {}' },
  'shaft.material': { en: 'make the shaft of {}', es: 'haga el eje de {}' },
  'shaft.yieldStrength': { en: 'use a shaft with a certified yield strength of {}', es: 'use un eje con un límite elástico certificado de {}' },
  'space.maxDiameter': { en: 'make room for a diameter of {}', es: 'deje sitio para un diámetro de {}' },
  'space.maxLength': { en: 'make room for a length of {}', es: 'deje sitio para una longitud de {}' },
  'fit.contactLength': { en: 'make the contact between the shafts {} long', es: 'haga el contacto entre los ejes de {} de largo' },
  'fit.clearance': { en: 'make the clearance {}', es: 'deje un juego de {}' },
  'fit.friction': { en: 'count on a friction of only {}', es: 'cuente solo con un rozamiento de {}' },
  'fit.selfCentring': { en: 'do without self-centring', es: 'prescinda del autocentrado' },
  'load.torque': { en: 'keep the torque to {}', es: 'limite el par a {}' },
  'load.power': { en: 'keep the power to {}', es: 'limite la potencia a {}' },
  'load.axialForce': { en: 'keep the axial force to {}', es: 'limite la fuerza axial a {}' },
  'machine.offset': { en: 'move the hub over the part, so that the force acts no more than {} from its middle', es: 'desplace el cubo sobre la pieza, de modo que la fuerza actúe a no más de {} de su centro' },
  'machine.bearingDistance': { en: 'bring the nearest bearing to within {} of the part', es: 'acerque el rodamiento más próximo a {} de la pieza' },
  'machine.hubShare': { en: "use end discs flexible enough to pass no more than {} of the moment (the drum's designer must confirm it)", es: 'use discos laterales tan flexibles que no transmitan más del {} del momento (debe confirmarlo quien diseñe el tambor)' },
};
// prettier-ignore
const LARGER_PULLEY: Localized = { en: 'use a pulley of {} (with its mate larger in proportion, to keep the speed)', es: 'use una polea de {} (con la otra mayor en proporción, para mantener la velocidad)' };
/** Phrases that are put otherwise for one type of machine. */
// prettier-ignore
const MACHINE_PHRASES: Record<MachineType, Partial<Record<string, Localized>>> = {
  'toothed-belt': { 'machine.diameter': LARGER_PULLEY },
  'v-belt': { 'machine.diameter': LARGER_PULLEY },
  'flat-belt': { 'machine.diameter': LARGER_PULLEY },
  sprocket: { 'machine.diameter': { en: 'use a sprocket with a pitch diameter of {} (with its mate larger in proportion, to keep the speed)', es: 'use un piñón de {} de diámetro primitivo (con el otro mayor en proporción, para mantener la velocidad)' } },
  gear: { 'machine.diameter': { en: 'use a gear with a pitch diameter of {} (with its mate larger in proportion, to keep the speed)', es: 'use un engranaje de {} de diámetro primitivo (con el otro mayor en proporción, para mantener la velocidad)' } },
  'belt-drum': {
    'machine.diameter': { en: 'use a drum of {} (the same belt tensions then need more torque from the drive)', es: 'use un tambor de {} (con las mismas tensiones, el accionamiento deberá dar más par)' },
    'machine.bearingDistance': { en: 'bring each bearing to within {} of its hub', es: 'acerque cada rodamiento a {} de su cubo' },
  },
  'hung-gearbox': { 'machine.offset': { en: 'mount the gearbox so that its load acts no more than {} from the middle of the part', es: 'monte el reductor de modo que su carga actúe a no más de {} del centro de la pieza' } },
};
/** Values that are better said without their number. */
// prettier-ignore
const ENDS: Partial<Record<string, Localized & { value: number }>> = {
  'shaft.bore': { value: 0, en: 'use a solid shaft', es: 'use un eje macizo' },
  'load.axialForce': { value: 0, en: 'let a shoulder or a bearing take the axial force in place of the part', es: 'haga que un resalte o un rodamiento soporte la fuerza axial en lugar de la pieza' },
  'machine.offset': { value: 0, en: 'put the line of the force over the middle of the part', es: 'sitúe la línea de la fuerza sobre el centro de la pieza' },
  'machine.hubShare': { value: 1, en: 'count on the end discs passing the whole moment', es: 'cuente con que los discos laterales transmiten todo el momento' },
};
const SAME_FAMILY: Localized = { en: '(in the same kind of material)', es: '(del mismo tipo de material)' };
const MEASURED = 'shaft.measuredDiameter';
const MATERIAL_WANTED: Record<string, Localized> = {
  hub: {
    en: "name the hub's material ({} is the weakest that serves)",
    es: 'indique el material del cubo (el más débil que sirve es {})',
  },
  shaft: {
    en: "name the shaft's material ({} is the weakest that serves)",
    es: 'indique el material del eje (el más débil que sirve es {})',
  },
};

/** The changes as one instruction. */
export function describeChanges(changes: Inputs, application: Inputs, style: Style): string {
  const { language } = style;
  const type = application['machine.type'] as MachineType | undefined;
  const wording = { ...PHRASES, ...(type && MACHINE_PHRASES[type]) };
  const familyMatters = application['environment.corrosive'] || statesTemperature(application);
  const measured = numberIn(changes, MEASURED);
  const phrases = Object.entries(changes).flatMap(([field, value]) => {
    // What is taken away because it described the former shaft or material goes without saying.
    if (field === MEASURED || (field.endsWith('.yieldStrength') && value === undefined)) return [];
    if (field === 'shaft.diameter' && measured) return measuredShaft(value as number, measured, style);
    const end = ENDS[field];
    if (end && end.value === value) return end[language];
    if (field.endsWith('.material') && application[field] === undefined) {
      return MATERIAL_WANTED[field.startsWith('hub') ? 'hub' : 'shaft'][language].replace('{}', () => String(value));
    }
    let shown = field === 'connection' ? CONNECTION_LABELS[value as Connection][language] : String(value);
    if (typeof value === 'number') {
      const unit =
        field === 'machine.hubShare' ? '%' : (APPLICATION_FIELDS.find(({ name }) => name === field)?.unit ?? '1');
      const away = value > (numberIn(application, field) ?? 0) ? 'up' : 'down';
      const isSize = /^shaft\..*iameter$/.test(field);
      if (isSize) shown = exactShaft(value, style);
      else shown = formatQuantity(value, unit, style.system === 'inch' ? away : 'exact', style);
    }
    const phrase = (wording[field]?.[language] ?? `${field}: {}`).replace('{}', () => shown);
    return field.endsWith('.yieldStrength') && familyMatters ? `${phrase} ${SAME_FAMILY[language]}` : phrase;
  });
  const sentence = listed(phrases, language);
  return `${sentence[0].toUpperCase()}${sentence.slice(1)}.`;
}

/** A metric size is exact in millimetres only. */
function exactShaft(diameter: number, style: Style): string {
  return shaftWordsInFull(diameter, isInchSize(diameter) ? style : { language: style.language });
}

function measuredShaft(nominal: number, measured: number, style: Style): string {
  const { language } = style;
  const [size, measure] = [exactShaft(nominal, style), formatQuantity(measured, 'mm', 'exact', { language })];
  return {
    en: `take the shaft as a ${size} one that measures ${measure}`,
    es: `tome el eje como uno de ${size} que mide ${measure}`,
  }[language];
}
