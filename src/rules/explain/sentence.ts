import { mapSlowly, type Work } from '../../slicing/interruptible-work';
import { listed, type Localized } from '../../text/language';
import type { Style } from '../../units/quantity-format';
import { comparedFact, type Comparison, type Condition, type Operator } from '../language/condition';
import { labelOf, placeholdersOf, showValue } from './message';
import { definitionOf, type Program, type Rule } from '../language/program';
import type { Scalar } from '../language/scalar';

/** A condition either states a case, or demands something. */
type Mood = 'is' | 'must';
type Comparing = Exclude<Operator, 'given'>;

const OPPOSITES: Record<Comparing, Comparing> = {
  equal: 'notEqual',
  notEqual: 'equal',
  lessThan: 'greaterThanInclusive',
  lessThanInclusive: 'greaterThan',
  greaterThan: 'lessThanInclusive',
  greaterThanInclusive: 'lessThan',
  in: 'notIn',
  notIn: 'in',
};

const DEGREES: Partial<Record<Comparing, Localized>> = {
  lessThan: { en: 'less than ', es: 'menor que ' },
  lessThanInclusive: { en: 'at most ', es: 'como máximo ' },
  greaterThan: { en: 'more than ', es: 'mayor que ' },
  greaterThanInclusive: { en: 'at least ', es: 'al menos ' },
};

/** Each verb affirmed and denied, with `_` for its subject. */
const VERBS: Record<'be' | 'given' | 'known' | 'hold', Record<Mood, Record<keyof Localized, [string, string]>>> = {
  be: {
    is: { en: ['_ is', '_ is not'], es: ['_ es', '_ no es'] },
    must: { en: ['_ must be', '_ must not be'], es: ['_ debe ser', '_ no debe ser'] },
  },
  given: {
    is: { en: ['_ is given', '_ is not given'], es: ['se indica _', 'no se indica _'] },
    must: { en: ['_ must be given', '_ must not be given'], es: ['debe indicarse _', 'no debe indicarse _'] },
  },
  known: {
    is: { en: ['_ is known', '_ is not known'], es: ['se conoce _', 'no se conoce _'] },
    must: { en: ['_ must be known', '_ must not be known'], es: ['debe conocerse _', 'no debe conocerse _'] },
  },
  hold: {
    is: { en: ['_ is true', '_ is false'], es: ['se cumple _', 'no se cumple _'] },
    must: { en: ['_ must be true', '_ must be false'], es: ['debe cumplirse _', 'no debe cumplirse _'] },
  },
};

const OTHERWISE: Record<Rule['severity'], Localized> = {
  fail: { en: 'otherwise it fails', es: 'si no, no es válido' },
  review: { en: 'otherwise an engineer must review it', es: 'si no, debe revisarlo un ingeniero' },
};

/** Reads the entries of a program aloud, with plain names, units and the values of parameters. */
export class Sentences {
  constructor(
    private readonly program: Program,
    private readonly style: Style,
  ) {}

  rule({ when, require, severity }: Rule): string {
    return this.sentence(when, `${this.condition(require, 'must')}; ${this.say(OTHERWISE[severity])}.`);
  }

  requirement({ when, field, min, max }: Program['requirements'][number]): string {
    const ends = [
      ...(min ? [this.degree('greaterThanInclusive') + this.limit(min)] : []),
      ...(max ? [this.degree('lessThanInclusive') + this.limit(max)] : []),
    ];
    // A requirement may be on something that is no input, and so has no plain name.
    const subject = this.program.definitions.has(field)
      ? this.name(field)
      : this.say({ en: 'the value chosen', es: 'el valor elegido' });
    return this.sentence(when, `${this.verb('be', 'must', true, subject)} ${listed(ends, this.style.language)}.`);
  }

  advice({ when, message }: Program['advice'][number]): string {
    const verb = when ? { en: 'say', es: 'se avisa' } : { en: 'always say', es: 'siempre se avisa' };
    return this.sentence(when, `${this.say(verb)}: ${this.quote(this.message(message))}`);
  }

  /** Every entry's sentence by its path. */
  *all(): Work<Record<string, string>> {
    const { rules, requirements, advice } = this.program;
    return Object.fromEntries([
      ...(yield* mapSlowly(rules, (entry) => [`rules.${entry.id}`, this.rule(entry)] as const)),
      ...requirements.map((entry) => [`requirements.${entry.id}`, this.requirement(entry)] as const),
      ...advice.map((entry) => [`advice.${entry.id}`, this.advice(entry)] as const),
    ]);
  }

  private message(message: Localized): string {
    const template = this.say(message);
    return placeholdersOf(template).reduceRight((text, { name, span }) => {
      const shown = this.parameterValue(name) ?? `[${labelOf(this.program, name, this.style.language)}]`;
      return text.slice(0, span.start) + shown + text.slice(span.end);
    }, template);
  }

  private sentence(when: Condition | undefined, main: string): string {
    if (when) return `${this.say({ en: 'When', es: 'Cuando' })} ${this.condition(when, 'is')}, ${main}`;
    return main.charAt(0).toUpperCase() + main.slice(1);
  }

  /** A `not` is carried down to the comparisons, where it reads best. */
  private condition(condition: Condition, mood: Mood, affirmed = true, within?: 'and' | 'or'): string {
    if ('fact' in condition) return this.comparison(condition, mood, affirmed);
    if ('not' in condition) return this.condition(condition.not, mood, !affirmed, within);
    const members = 'all' in condition ? condition.all : condition.any;
    if (members.length === 1) return this.condition(members[0], mood, affirmed, within);
    const joiner = 'all' in condition === affirmed ? 'and' : 'or';
    const text = listed(
      members.map((member) => this.condition(member, mood, affirmed, joiner)),
      this.style.language,
      joiner,
    );
    return within && within !== joiner ? `(${text})` : text;
  }

  private comparison(comparison: Comparison, mood: Mood, affirmed: boolean): string {
    const { fact, value } = comparison;
    const definition = definitionOf(this.program, fact);
    const subject = this.name(fact);
    if (comparison.operator === 'given') {
      return this.verb(definition.role === 'fact' ? 'given' : 'known', mood, value === affirmed, subject);
    }
    const operator = affirmed ? comparison.operator : OPPOSITES[comparison.operator];
    const positive = operator !== 'notEqual' && operator !== 'notIn';
    if (typeof value === 'boolean') return this.verb('hold', mood, value === positive, subject);
    const other = comparedFact(comparison);
    const objects = other
      ? [this.limit(other)]
      : ([value].flat() as Scalar[]).map((item) => showValue(item, { ...definition, round: 'exact' }, this.style));
    return `${this.verb('be', mood, positive, subject)} ${this.degree(operator)}${listed(objects, this.style.language, 'or')}`;
  }

  /** English needs its article here: "at least the least diameter". */
  private limit(name: string): string {
    const words = this.name(name);
    return this.style.language === 'en' && /^(?!the |an? )[a-z]/.test(words) ? `the ${words}` : words;
  }

  private name(name: string): string {
    const label = labelOf(this.program, name, this.style.language);
    const value = this.parameterValue(name);
    if (value !== undefined) return `${value} (${label})`;
    // The label of a yes-or-no value is often a clause of its own.
    return this.program.definitions.get(name)?.valueType.type === 'boolean' ? this.quote(label) : label;
  }

  private parameterValue(name: string): string | undefined {
    const definition = this.program.definitions.get(name);
    return definition?.role === 'parameter' ? showValue(definition.value, definition, this.style) : undefined;
  }

  private verb(verb: keyof typeof VERBS, mood: Mood, affirmed: boolean, subject: string): string {
    return VERBS[verb][mood][this.style.language][affirmed ? 0 : 1].replace('_', () => subject);
  }

  private degree(operator: Comparing): string {
    return DEGREES[operator]?.[this.style.language] ?? '';
  }

  private quote(text: string): string {
    return this.say({ en: `“${text}”`, es: `«${text}»` });
  }

  private say(text: Localized): string {
    return text[this.style.language];
  }
}
