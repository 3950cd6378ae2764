import type { AdviceEntry, MountingStage, RuleEntry } from '../../../../../src/rules/language/rule-document';
import type { Text } from '../../../ui/client/preferences';

export function typeChoices(say: Text): Record<string, string> {
  return { number: say('Number', 'Número'), text: say('Text', 'Texto'), boolean: say('Yes or no', 'Sí o no') };
}

export function ownerChoices(say: Text): Record<string, string> {
  return { application: say('The inquiry', 'La consulta'), part: say('A part', 'Una pieza') };
}

export function severityChoices(say: Text): Record<RuleEntry['severity'], string> {
  return {
    review: say('An engineer must review it', 'Debe revisarlo un ingeniero'),
    fail: say('The part fails', 'La pieza no es válida'),
  };
}

export function topicChoices(say: Text): Record<AdviceEntry['topic'], string> {
  return {
    design: say('Design', 'Diseño'),
    mounting: say('Mounting', 'Montaje'),
    assumption: say('Assumption', 'Supuesto'),
    'not-checked': say('Not checked', 'No comprobado'),
  };
}

export function stageChoices(say: Text, topic: AdviceEntry['topic']): Record<MountingStage | '', string> {
  return {
    '': topic === 'mounting' ? say('In its usual place', 'En su lugar habitual') : say('Not shown', 'No figura'),
    measuring: say('Measuring', 'Medición'),
    lubrication: say('Lubrication', 'Lubricación'),
    fitting: say('Fitting', 'Colocación'),
    tightening: say('Tightening', 'Apriete'),
    release: say('Release', 'Desmontaje'),
  };
}

export function roundingChoices(say: Text): Record<string, string> {
  return {
    '': say('As usual', 'Normal'),
    up: say('Up: a load or least size', 'Hacia arriba: carga o mínimo'),
    down: say('Down: a capacity', 'Hacia abajo: capacidad'),
    nearest: say('To the nearest', 'Al más próximo'),
    exact: say('Not at all', 'Sin redondear'),
  };
}
