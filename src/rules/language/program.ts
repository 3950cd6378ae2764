import type { Localized } from '../../text/language';
import type { Rounding } from '../../units/quantity-format';
import type { Range } from '../../input/input-schemas';
import type { Condition } from './condition';
import type { AdviceEntry, RequirementEntry, RuleDocument, RuleEntry } from './rule-document';
import type { Expression, Known } from './expression';
import type { Scalar } from './scalar';
import type { Table } from './table';
import type { ValueType } from './value-type';

interface Presentation {
  name: string;
  unit?: string;
  label?: Localized;
  symbol?: string;
  round?: Rounding;
  /** For a given figure that was converted from another unit, and so has no exact digits. */
  roundConverted?: Rounding;
  percent?: boolean;
  optionLabels?: Readonly<Record<string, Localized>>;
}

interface Supplied {
  /** A rulebook may use its name for an entry or an argument, and does not read the fact there. */
  givesWay?: boolean;
  range?: Range;
  default?: Scalar;
  /** For a fact that may have been stored under another declaration: what it is worth under this one, if anything. */
  admit?: (value: Known) => Known | undefined;
}

/** A value that the caller supplies, and that a rulebook may read. */
export interface FactDefinition extends Presentation, Supplied {
  type: 'number' | 'text' | 'boolean' | 'list';
  options?: readonly string[];
  /** The `table.column` that holds its options. */
  optionsFrom?: string;
}

export type Definition = Presentation & { valueType: ValueType; source?: string } & (
    | ({ role: 'fact' } & Supplied)
    | { role: 'parameter'; value: number }
    | { role: 'formula'; text: string; expression: Expression; arguments: readonly Argument[] }
  );

export type FormulaDefinition = Extract<Definition, { role: 'formula' }>;

export interface Argument {
  name: string;
  type: ValueType;
}

export type Conditional<Entry> = Omit<Entry, 'when' | 'require'> & { when?: Condition };
export type Rule = Conditional<RuleEntry> & { require: Condition };

/** A rulebook that has been checked, ready for either evaluator. */
export interface Program {
  definitions: ReadonlyMap<string, Definition>;
  tables: ReadonlyMap<string, Table>;
  sources: RuleDocument['sources'];
  rules: readonly Rule[];
  requirements: readonly Conditional<RequirementEntry>[];
  advice: readonly Conditional<AdviceEntry>[];
}

/** A supplied value as both evaluators must see it. */
export function admitted(program: Program, name: string, value: Known | undefined): Known | undefined {
  return admittedAs(program.definitions.get(name), value);
}

export function admittedAs(definition: Definition | undefined, value: Known | undefined): Known | undefined {
  return value !== undefined && definition?.role === 'fact' && definition.admit ? definition.admit(value) : value;
}

export function definitionOf(program: Program, name: string): Definition {
  const definition = program.definitions.get(name);
  if (!definition) throw new Error(`The rulebook has no value named ${name}`);
  return definition;
}
