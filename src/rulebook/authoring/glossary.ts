import { type Condition, expressionOf } from '../../rules/language/condition';
import { type Expression, namesIn } from '../../rules/language/expression';
import { titleOf } from '../../rules/explain/finding';
import { labelOf, placeholdersOf, requirementLabel, showValue } from '../../rules/explain/message';
import type { Definition } from '../../rules/language/program';
import { Sentences } from '../../rules/explain/sentence';
import { type Language, LANGUAGES, type Localized } from '../../text/language';
import type { Style } from '../../units/quantity-format';
import { APPLICATION_FIELDS } from '../application-fields';
import { CONFIGURATION_FIELDS } from '../configuration-fields';
import type { Rulebook } from '../rulebook';
import { planTitle, settingTitle } from './difference-labels';
import type { Work } from '../../slicing/interruptible-work';

export interface Use {
  /** An entry, as `differenceBetween` names it; or the fact whose options a table holds, as `facts.NAME`. */
  path: string;
  label: string;
}

export interface GlossaryName {
  name: string;
  role: Definition['role'] | 'table';
  type: 'number' | 'text' | 'boolean' | 'list' | 'table';
  unit?: string;
  percent?: boolean;
  label: string;
  symbol?: string;
  arguments?: string[];
  options?: { value: string; label: string }[];
  usedBy: Use[];
}

export interface Glossary {
  names: GlossaryName[];
  sentences: Record<string, string>;
}

/** Every name that a rule or formula may use, what uses it, and each rule, requirement and advice as a sentence. */
export function* glossaryWork(rulebook: Rulebook, style: Style): Work<Glossary> {
  const { program } = rulebook;
  const { language } = style;
  const uses = yield* usesIn(rulebook, language);
  const usedBy = (key: string): Use[] => [...(uses.get(key)?.values() ?? [])];
  const values = [...program.definitions.values()].map((definition): GlossaryName => {
    const { name, role, valueType, unit, percent, symbol } = definition;
    const options = valueType.type === 'text' ? valueType.options : undefined;
    const locals = definition.role === 'formula' ? definition.arguments : [];
    return {
      name,
      role,
      type: valueType.type === 'none' ? 'number' : valueType.type,
      unit,
      percent,
      label: labelOf(program, name, language),
      symbol,
      arguments: locals.length > 0 ? locals.map((local) => local.name) : undefined,
      options: options?.map((value) => ({ value, label: showValue(value, definition, style) })),
      usedBy: usedBy(name),
    };
  });
  const tables = [...program.tables.values()].map(({ name, entry }): GlossaryName => ({
    name,
    role: 'table',
    type: 'table',
    label: entry.label?.[language] ?? name,
    usedBy: usedBy(tableKey(name)),
  }));
  return { names: [...values, ...tables], sentences: yield* new Sentences(program, style).all() };
}

/** A table may share its name with a value. */
const tableKey = (name: string): string => `table ${name}`;

const inFormula = (expression: Expression): string[] =>
  namesIn(expression).map(({ name, isTable }) => (isTable ? tableKey(name) : name));
const inCondition = (condition?: Condition): string[] => (condition ? inFormula(expressionOf(condition)) : []);
const inMessage = (message?: Localized): string[] =>
  LANGUAGES.flatMap((language) => placeholdersOf(message?.[language] ?? '').map(({ name }) => name));

function* usesIn({ program, document, unnamed }: Rulebook, language: Language): Work<Map<string, Map<string, Use>>> {
  const uses = new Map<string, Map<string, Use>>();
  const add = (path: string, label: string, ...lists: (string | undefined)[][]): void => {
    for (const key of lists.flat()) {
      if (key !== undefined) uses.set(key, (uses.get(key) ?? new Map<string, Use>()).set(path, { path, label }));
    }
  };
  const under = (path: string): string[] =>
    [...unnamed].flatMap(([at, expression]) => (at === path || at.startsWith(`${path}.`) ? inFormula(expression) : []));
  const label = (name: string): string => labelOf(program, name, language);

  for (const definition of program.definitions.values()) {
    const { name } = definition;
    if (definition.role === 'formula') add(`formulas.${name}`, label(name), inFormula(definition.expression));
  }
  for (const rule of program.rules) {
    const shown = (rule.shows ?? []).flatMap(({ actual, limit, message }) => [actual, limit, ...inMessage(message)]);
    add(
      `rules.${rule.id}`,
      titleOf(rule, language),
      inCondition(rule.when),
      inCondition(rule.require),
      inMessage(rule.message),
      shown,
    );
    yield;
  }
  for (const requirement of program.requirements) {
    const { id, field, min, max, when, message } = requirement;
    add(
      `requirements.${id}`,
      requirementLabel(program, requirement, language),
      [field, min, max],
      inCondition(when),
      inMessage(message),
    );
  }
  for (const { id, when, message } of program.advice) add(`advice.${id}`, id, inCondition(when), inMessage(message));
  for (const { name, optionsFrom } of [...APPLICATION_FIELDS, ...CONFIGURATION_FIELDS]) {
    if (optionsFrom) add(`facts.${name}`, label(name), [tableKey(optionsFrom.split('.')[0])]);
  }

  const { search, ranking } = document;
  for (const path of ['search.considers', 'ranking.rated', 'ranking.unrated', 'ranking.orders']) {
    add(path, settingTitle(path, language), under(path));
  }
  for (const field of ['diameterTolerance', 'ratioStep'] as const) {
    add(`search.${field}`, settingTitle(`search.${field}`, language), [search[field]]);
  }
  for (const { kind, sets, gives } of search.plans) {
    add(
      `plans.${kind}`,
      planTitle(kind, language),
      under(`search.plans.${kind}`),
      Object.keys(sets),
      gives?.ratio ?? [],
      gives?.one ?? [],
    );
  }
  for (const { id, label: title, message } of ranking.weights) {
    add(`weights.${id}`, title[language], under(`ranking.weights.${id}.score`), inMessage(message));
  }
  return uses;
}
