import { judge } from '../../../../solver/judge';
import { labelOf, showValue } from '../../../../rules/explain/message';
import { definitionOf } from '../../../../rules/language/program';
import { flattened } from '../../../../rulebook/inputs';
import type { Style } from '../../../../units/quantity-format';
import { sayingFor } from '../report/report-data';
import type { Connection } from './quote-data';
import { shaftWordsInFull } from '../../../../catalog/size-words';

/** What the calculation was told. The requirements hold for this alone, and the least hub only for its material. */
export function designBasis({ revision, program, lines }: Connection, style: Style): string {
  const { application, configuration, part } = revision.result;
  const judgement = judge({ application: flattened({ ...application, ...configuration }), part }, program);
  // A quote that was issued without its parts' sizes reads as it did.
  const inInches = lines[0].items[0]?.size !== undefined;
  const given = flattened(application);
  const stated = [...program.definitions.keys()].filter((name) => given[name] !== undefined);
  const figures = new Map(stated.map((name) => [name, judgement.fact(name)]));
  if (given['hub.yieldStrength'] === undefined) figures.set('hubYield', judgement.value('hubYield'));
  const values = [...figures].flatMap(([name, value]) => {
    if (value === undefined) return [];
    const isShaft = name === 'shaft.diameter' && inInches;
    const words = isShaft
      ? shaftWordsInFull(Number(value), style, part)
      : showValue(value, definitionOf(program, name), style);
    const shown = words.replace(/(?<=\d) /g, '\u00a0');
    return `${labelOf(program, name, style.language)} ${shown}`;
  });
  return `${sayingFor({ style })('Calculated for', 'Datos del cálculo')}: ${values.join('; ')}.`;
}
