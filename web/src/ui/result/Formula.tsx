import type { ReactElement, ReactNode } from 'react';
import { PART_FIELDS } from '../../../../src/catalog/part-fields';
import { notationOf } from '../../../../src/rules/language/symbol-notation';
import { APPLICATION_FIELDS } from '../../../../src/rulebook/application-fields';
import { CONFIGURATION_FIELDS } from '../../../../src/rulebook/configuration-fields';
import type { Language } from '../../../../src/text/language';
import { usePreferences } from '../client/preferences';
import { formatQuantity } from '../../../../src/units/quantity-format';
import classes from './result.module.css';
import type { Step } from './working';

const FIELDS = [...APPLICATION_FIELDS, ...CONFIGURATION_FIELDS, ...PART_FIELDS];

export function symbolsIn(trace: readonly Pick<Step, 'name' | 'symbol'>[]): ReadonlySet<string> {
  return new Set([...FIELDS, ...trace].flatMap(({ name, symbol }) => (symbol && symbol !== name ? symbol : [])));
}

export function typeset(formula: string, symbols: ReadonlySet<string>, language: Language): ReactNode[] {
  // An input with no symbol, such as screws.size, is written as its label.
  const upright = (word: string): string =>
    (word.includes('.') && FIELDS.find(({ name }) => name === word)?.label[language]) || word;
  return notationOf(formula, symbols, upright).map((piece, place) =>
    typeof piece === 'string' ? (
      piece
    ) : (
      <span key={place}>
        <i>{piece.letter}</i>
        {piece.index && <sub>{piece.index}</sub>}
      </span>
    ),
  );
}

/** Symbol = formula = numbers = result, without the terms that say nothing new. */
export function Formula({ step, symbols }: { step: Step; symbols: ReadonlySet<string> }): ReactElement {
  const { language, system } = usePreferences();
  const { name, label, symbol, formula, numbers, value, unit, shown, source } = step;
  const bare = /^[\d\s.,]+$/;
  // The numbers are metric, so they must come to a metric result before it is converted.
  const metric = system === 'inch' && typeof value === 'number' && unit && unit !== '1' && !bare.test(numbers);
  const terms = [
    symbol !== name && typeset(symbol, symbols, language),
    !bare.test(formula) && typeset(formula, symbols, language),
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
