import { InputError, type InputIssue } from '../../input/input-error';
import { unreadIssues } from '../../rulebook/unread-fields';
import type { Localized } from '../../text/language';
import { didYouMean, nearest, quoted } from '../../text/matching';
import { MATERIAL_FIELDS } from '../../rulebook/application-fields';
import { LOAD_FIELDS } from '../../rulebook/machine-types';
import { readCustom } from './added-input-values';
import { materialsOfFamily } from './material-families';
import { machineIssues } from './machine-issues';
import { type Sizes, withMeantSizes } from './inch-sizes';
import { flattened, type Inputs, type Nested, numberIn } from '../../rulebook/inputs';
import type { Rulebook } from '../../rulebook/rulebook';

/** What a question needs before it can be answered. */
export interface Demands {
  load?: boolean;
  diameter?: boolean;
  allowsUnread?: boolean;
}

/** Checks what a schema cannot (fields against each other, names against the rulebook), and spells materials one way. */
export function readApplication(parsed: Nested, rulebook: Rulebook, demands: Demands, sizes?: Sizes): Inputs {
  const { custom, ...standard } = parsed;
  const added = readCustom((custom ?? {}) as Nested, rulebook.document.inputs);
  const application = { ...withMeantSizes(flattened(standard), sizes), ...added.values };
  const issues = [
    ...(demands.allowsUnread ? [] : unreadIssues(application, rulebook.program)),
    ...applicationIssues(application, demands),
    ...added.issues,
  ];
  for (const field of MATERIAL_FIELDS) {
    const typed = application[field];
    if (typeof typed !== 'string') continue;
    application[field] = rulebook.materials.spelling(typed);
    if (application[field] === undefined) issues.push(unknownMaterial(field, typed, rulebook));
  }
  if (issues.length > 0) throw new InputError(issues);
  return application;
}

export function hasLoad(application: Inputs): boolean {
  return LOAD_FIELDS.some((field) => numberIn(application, field));
}

/** Each pair that must be in order, with whether the two may be equal. */
const ORDERED_PAIRS: [lesser: string, greater: string, equal: boolean][] = [
  ['shaft.bore', 'shaft.diameter', false],
  ['shaft.bore', 'shaft.maxDiameter', false],
  ['shaft.minDiameter', 'shaft.maxDiameter', true],
  ['hub.bore', 'hub.outerDiameter', false],
  ['machine.slackTension', 'machine.tightTension', true],
  ['environment.minTemperature', 'environment.maxTemperature', true],
];

export function applicationIssues(application: Inputs, demands: Demands): InputIssue[] {
  const issues = machineIssues(application);
  // What a machine still lacks may be its load.
  const awaitsLoad = issues.some(({ field }) => LOAD_FIELDS.some((load) => field === `application.${load}`));
  const report = (name: string, code: string, message: Localized): void => {
    const field = `application.${name}`;
    if (!issues.some((issue) => issue.field === field)) issues.push({ field, code, message });
  };
  if (application['load.power'] !== undefined && application['load.speed'] === undefined) {
    report('load.speed', 'missing', {
      en: 'A power needs its speed to give a torque. Add load.speed in rpm, or give load.torque instead.',
      es: 'Una potencia necesita su velocidad para dar un par. Añada load.speed en rpm, o indique load.torque en su lugar.',
    });
  } else if (demands.load && !awaitsLoad && !hasLoad(application)) {
    report('load', 'missing', {
      en: 'There is no load. Give load.torque, load.power with load.speed, load.axialForce, load.radialForce or load.bendingMoment, above 0; or a machine with its tensions, mass or inertia.',
      es: 'Falta la carga. Indique load.torque, load.power con load.speed, load.axialForce, load.radialForce o load.bendingMoment, mayor que 0; o una máquina con sus tensiones, su masa o su inercia.',
    });
  }
  if (demands.diameter && application['shaft.diameter'] === undefined) {
    report('shaft.diameter', 'missing', {
      en: 'A check needs the shaft. Give its diameter in mm.',
      es: 'Una comprobación necesita el eje. Indique su diámetro en mm.',
    });
  }
  if (application['shaft.measuredDiameter'] !== undefined && application['shaft.diameter'] === undefined) {
    report('shaft.measuredDiameter', 'not-applicable', {
      en: 'A measured diameter is compared with the nominal one. Add shaft.diameter, or remove this.',
      es: 'Un diámetro medido se compara con el nominal. Añada shaft.diameter, o quite este dato.',
    });
  }
  for (const [lesser, greater, equal] of ORDERED_PAIRS) {
    const [low, high] = [numberIn(application, lesser), numberIn(application, greater)];
    if (low === undefined || high === undefined || low < high || (equal && low === high)) continue;
    report(lesser, 'too-large', {
      en: `This must be ${equal ? 'at most' : 'less than'} ${greater}. Lower it, or check that the two are not swapped.`,
      es: `Debe ser ${equal ? 'como máximo igual a' : 'menor que'} ${greater}. Redúzcalo, o compruebe que no estén intercambiados.`,
    });
  }
  return issues;
}

function unknownMaterial(field: string, typed: string, rulebook: Rulebook): InputIssue {
  const { materials } = rulebook;
  const names = materials.texts('name');
  const aliases = names.flatMap((_, row) => materials.aliases(row));
  const family = materialsOfFamily(typed, rulebook);
  // Which grade of a family it is cannot be guessed; a designation beside the word may be a slip for one of them.
  const alike = family.flatMap((name) => [name, ...materials.aliases(names.indexOf(name))]);
  const suggestion = nearest(typed, family.length === 0 ? [...names, ...aliases] : /\d/.test(typed) ? alike : []);
  const hint = didYouMean(suggestion);
  const strength = field.replace('material', 'yieldStrength');
  const known = (family.length > 0 ? family : names).slice(0, 30).join(', ');
  return {
    field: `application.${field}`,
    code: 'unknown-material',
    message: {
      en: `${quoted(typed)} is not a known material.${hint.en} Use one of ${known}, or give ${strength} instead.`,
      es: `${quoted(typed)} no es un material conocido.${hint.es} Use uno de ${known}, o indique ${strength} en su lugar.`,
    },
    suggestion,
  };
}
