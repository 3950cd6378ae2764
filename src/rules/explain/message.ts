import { inEachLanguage, type Language, type Localized } from '../../text/language';
import { formatQuantity, printedRounding, type Rounding, type Style } from '../../units/quantity-format';
import type { Span } from '../language/diagnostic';
import type { Evaluation } from '../interpret/evaluation';
import type { Known } from '../language/expression';
import { oncePer } from '../language/once-per';
import { type Definition, definitionOf, type Program } from '../language/program';

const PLACEHOLDER = /\{([^{}]*)\}/g;
const YES: Localized = { en: 'yes', es: 'sí' };
const NO: Localized = { en: 'no', es: 'no' };

export function placeholdersOf(template: string): { name: string; span: Span }[] {
  return [...template.matchAll(PLACEHOLDER)].map(({ 0: whole, 1: name, index }) => ({
    name,
    span: { start: index, end: index + whole.length },
  }));
}

export function labelOf(program: Program, name: string, language: Language): string {
  return program.definitions.get(name)?.label?.[language] ?? name;
}

/** A requirement may be on something that is no input, and is then known by its limit. */
export function requirementLabel(
  program: Program,
  { field, min, max }: Program['requirements'][number],
  language: Language,
): string {
  return labelOf(program, program.definitions.has(field) ? field : (min ?? max ?? field), language);
}

/** What decides how a value is shown. */
export type Manner = Pick<Definition, 'role' | 'unit' | 'round' | 'roundConverted' | 'percent' | 'optionLabels'>;

function roundingOf(value: number, { round, roundConverted, role }: Manner, style: Style): Rounding {
  if (roundConverted) return printedRounding(value, roundConverted, style);
  return round ?? (role === 'formula' ? 'nearest' : 'exact');
}

/** A value as people read it, with the unit and the safe-side rounding of its definition. */
export function showValue(value: Known | undefined, definition: Manner, style: Style): string {
  if (value === undefined) return '?';
  if (typeof value === 'boolean') return (value ? YES : NO)[style.language];
  if (typeof value === 'string') {
    const { optionLabels = {} } = definition;
    return Object.hasOwn(optionLabels, value) ? optionLabels[value][style.language] : value;
  }
  if (typeof value !== 'number') {
    return value.map((item) => showValue(Number.isNaN(item) ? undefined : item, definition, style)).join('; ');
  }
  const unit = definition.percent ? '%' : (definition.unit ?? '1');
  return formatQuantity(value, unit, roundingOf(value, definition, style), style);
}

const piecesOf = oncePer((message: Localized) => inEachLanguage((language) => message[language].split(PLACEHOLDER)));

/** `shown` has the texts of values that the caller has already put into words. */
export function fillMessage(
  message: Localized,
  evaluation: Evaluation,
  style: Style,
  shown?: Readonly<Record<string, string>>,
): string {
  // Texts and names alternate.
  const pieces = piecesOf(message)[style.language];
  let filled = pieces[0];
  for (let at = 1; at < pieces.length; at += 2) {
    const name = pieces[at];
    const known = shown && Object.hasOwn(shown, name) ? shown[name] : undefined;
    filled +=
      (known ?? showValue(evaluation.known(name), definitionOf(evaluation.program, name), style)) + pieces[at + 1];
  }
  return filled;
}

interface Source {
  source: string;
  tags: string[];
}

const sourcesOf = oncePer((_: Program) => inEachLanguage(() => new Map<string, Source>()));

/** A source in words, with its tags where it is given by tags. */
export function describeSource(program: Program, source: string, language: Language): Source {
  const described = sourcesOf(program)[language];
  let found = described.get(source);
  if (!found) {
    const tags = source.split(' ');
    const titles = tags.map((tag) => program.sources.find((entry) => entry.tag === tag)?.title[language]);
    described.set(
      source,
      (found = titles.includes(undefined) ? { source, tags: [] } : { source: titles.join('; '), tags }),
    );
  }
  return { source: found.source, tags: [...found.tags] };
}
