import type { ReactElement, ReactNode } from 'react';
import { PART_FIELDS } from '../../../src/catalog/part-fields';
import { APPLICATION_FIELDS } from '../../../src/solver/application-fields';
import { CONFIGURATION_FIELDS } from '../../../src/solver/configuration-fields';
import { usePreferences } from '../shell/preferences';
import { formatQuantity } from '../../../src/units/format';
import classes from './result.module.css';
import type { Step } from './working';

const FIELDS = [...APPLICATION_FIELDS, ...CONFIGURATION_FIELDS, ...PART_FIELDS];
const WORD = /(\p{L}[\p{L}\d]*(?:,[a-z]+)?)/u;

export function symbolsIn(trace: readonly Step[]): ReadonlySet<string> {
  return new Set([...FIELDS, ...trace].flatMap(({ name, symbol }) => (symbol && symbol !== name ? symbol : [])));
}

/** "pN,tab" is an italic p with the rest below it. Other words, such as min or a table's name, stay upright. */
function typeset(formula: string, symbols: ReadonlySet<string>): ReactNode[] {
  return formula.split(WORD).map((word, index) => {
    if (index % 2 === 0 || !(word.length === 1 || word.endsWith(',tab') || symbols.has(word))) return word;
    const letters = word.startsWith('Δ') ? 2 : 1;
    return (
      <span key={index}>
        <i>{word.slice(0, letters)}</i>
        {word.length > letters && <sub>{word.slice(letters).replace(/^,/, '')}</sub>}
      </span>
    );
  });
}

/** Symbol = formula = numbers = result, without the terms that say nothing new. */
export function Formula({ step, symbols }: { step: Step; symbols: ReadonlySet<string> }): ReactElement {
  const { language, system } = usePreferences();
  const { name, label, symbol, formula, numbers, value, unit, shown, source } = step;
  const bare = /^[\d\s.,]+$/;
  // The numbers are metric, so they must come to a metric result before it is converted.
  const metric = system === 'inch' && typeof value === 'number' && unit && unit !== '1' && !bare.test(numbers);
  const terms = [
    symbol !== name && typeset(symbol, symbols),
    !bare.test(formula) && typeset(formula, symbols),
    !bare.test(numbers) && numbers !== formula && numbers,
    metric && formatQuantity(value, unit, 'exact', { language }),
    <b key="result">{shown}</b>,
  ].filter(Boolean);
  return (
    <div className={classes.step}>
      <div className={`${classes.aside} ${classes.sentence}`}>
        <b>{label}</b>
        {source && ` · ${source}`}
      </div>
      <div className={classes.formula}>
        {terms.map((term, index) => (
          <span key={index}>
            {index > 0 && '= '}
            {term}
          </span>
        ))}
      </div>
    </div>
  );
}
