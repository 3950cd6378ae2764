import { LANGUAGES, type Localized } from '../../text/language';
import { quoted } from '../../text/matching';
import { type Condition, readCondition } from '../language/condition';
import { AlreadyReported, type Diagnostic, Mistake, unknownName } from '../language/diagnostic';
import type { FormulaEntry, RuleDocument } from '../language/rule-document';
import type { Expression } from '../language/expression';
import { LIMITS } from '../language/size-limits';
import { placeholdersOf } from '../explain/message';
import type { Argument, Definition, FactDefinition, Program, Rule } from '../language/program';
import { type Effort, RESERVED_NAMES, resolve, type Resolved, type Scope } from './resolve';
import { parseFormula } from '../language/syntax';
import { Table } from '../language/table';
import { checkComparable, declaredType, PLAIN_NUMBER, unify, type ValueType, wrongType } from '../language/value-type';
import { mapSlowly, type Work } from '../../slicing/interruptible-work';

const NO_EFFORT: Effort = { cost: 0, depth: 0, searches: false };
const LONGEST_CHAIN = 40;

/** Checks a rule document in stages (parse, resolve names, check units), and gathers a diagnostic for each mistake. */
export class Compiler implements Scope {
  readonly diagnostics: Diagnostic[] = [];
  /** Whole only while there are no diagnostics. */
  program!: Program;
  /** The formulas that stand outside the named ones, by path. */
  readonly unnamed = new Map<string, Expression>();

  private readonly definitions = new Map<string, Definition>();
  private readonly tables = new Map<string, Table | undefined>();
  private readonly declared = new Set<string>();
  private readonly functions: ReadonlySet<string>;
  private readonly pending = new Map<string, FormulaEntry>();
  private readonly efforts = new Map<string, Effort>();
  private readonly chain: string[] = [];
  private cost = 0;

  /** The words for every fact's options, since a formula may yield any of them. */
  private readonly optionLabels: FactDefinition['optionLabels'];

  private constructor(document: RuleDocument, facts: readonly FactDefinition[]) {
    this.optionLabels = Object.fromEntries(facts.flatMap(({ optionLabels = {} }) => Object.entries(optionLabels)));
    this.functions = new Set(document.formulas.flatMap((entry) => (entry.arguments?.length ? entry.name : [])));
  }

  static *of(document: RuleDocument, facts: readonly FactDefinition[]): Work<Compiler> {
    const compiler = new Compiler(document, facts);
    yield* compiler.compile(document, facts);
    return compiler;
  }

  private *compile(document: RuleDocument, facts: readonly FactDefinition[]): Work<void> {
    yield* this.eachOnce('tables', document.tables, (entry) => {
      this.tables.set(entry.name, undefined);
      this.tables.set(entry.name, new Table(entry));
    });
    const ownNames = new Set([...document.parameters, ...document.formulas].map(({ name }) => name));
    for (const fact of facts) {
      if (!fact.givesWay || !ownNames.has(fact.name)) this.attempt(`facts.${fact.name}`, () => this.defineFact(fact));
    }
    yield* this.eachOnce('parameters', document.parameters, (entry) => {
      this.declare(entry.name);
      this.definitions.set(entry.name, { ...entry, role: 'parameter', valueType: declaredType('number', entry.unit) });
    });
    yield* this.eachOnce('formulas', document.formulas, (entry) => {
      this.declare(entry.name);
      this.pending.set(entry.name, entry);
    });
    for (const entry of this.pending.values()) {
      this.defineFormula(entry);
      yield;
    }

    this.program = {
      // In the rulebook's order, which is the order of results.
      definitions: new Map([...this.declared].flatMap((name) => this.entryOf(name))),
      tables: this.tables as Map<string, Table>,
      sources: document.sources,
      rules: yield* this.eachOnce('rules', document.rules, (entry, path): Rule => {
        entry.shows?.forEach(({ actual, limit, message }, index) => {
          if (message) this.message(message, `${path}.shows.${index}`);
          const place = { within: `shows.${index}` };
          checkComparable(this.valueType(actual, place), this.valueType(limit, place), place);
        });
        const advice = new Set(entry.covers && document.advice.map(({ id }) => id));
        const unknown = entry.covers?.find((id) => !advice.has(id));
        if (unknown) throw unknownName(unknown, advice, { within: 'covers' });
        return { ...this.conditional(entry, path), require: this.condition(entry.require, `${path}.require`) };
      }),
      requirements: yield* this.eachOnce('requirements', document.requirements, (entry, path) => {
        const ends = (['min', 'max'] as const).filter((end) => entry[end] !== undefined);
        if (ends.length === 0) {
          throw new Mistake('missing-entry', { en: 'Give a min, a max or both.', es: 'Indique min, max o ambos.' });
        }
        let shared = this.definitions.get(entry.field)?.valueType ?? { type: 'none' };
        for (const end of ends) {
          const type = this.valueType(entry[end] ?? '', { within: end });
          if (type.type !== 'number') throw wrongType(type, PLAIN_NUMBER, { within: end });
          shared = unify(shared, type, { within: end });
        }
        return this.conditional(entry, path);
      }),
      advice: yield* this.eachOnce('advice', document.advice, (entry, path) => this.conditional(entry, path)),
    };
  }

  /** Compiles a formula that stands outside the named ones. With no `wanted` type, any number will do. */
  expression(text: string, path: string, wanted?: ValueType, locals: readonly Argument[] = []): Expression {
    const expression = this.attempt(path, () => {
      const { expression, type } = this.formula(text, locals);
      if (wanted) unify(wanted, type);
      else if (type.type !== 'number') throw wrongType(type, PLAIN_NUMBER);
      this.unnamed.set(path, expression);
      return expression;
    });
    return expression ?? { form: 'none' };
  }

  /** Runs one step of checking; a mistake in it becomes a diagnostic at `path`. */
  attempt<Result>(path: string, step: () => Result): Result | undefined {
    try {
      return step();
    } catch (error) {
      this.report(error, path);
      return undefined;
    }
  }

  /** The same, for a step that pauses. */
  *attemptWork<Result>(path: string, step: Work<Result>): Work<Result | undefined> {
    try {
      return yield* step;
    } catch (error) {
      this.report(error, path);
      return undefined;
    }
  }

  named(name: string, place: Mistake['place']): ReturnType<Scope['named']> {
    if (!this.declared.has(name)) throw unknownName(name, this.declared, place);
    if (this.chain.includes(name)) {
      const circle = [...this.chain.slice(this.chain.indexOf(name)), name].join(' → ');
      const wording = {
        en: `These formulas need each other: ${circle}. Break the circle.`,
        es: `Estas fórmulas se necesitan entre sí: ${circle}. Rompa el círculo.`,
      };
      throw new Mistake('cycle', wording, place);
    }
    const entry = this.pending.get(name);
    if (entry) {
      if (this.chain.length >= LONGEST_CHAIN) throw tooMuchWork();
      this.defineFormula(entry);
    }
    const definition = this.definitions.get(name);
    if (!definition) throw new AlreadyReported();
    return {
      type: definition.valueType,
      arguments: definition.role === 'formula' ? definition.arguments : [],
      effort: this.efforts.get(name) ?? NO_EFFORT,
    };
  }

  has(name: string): boolean {
    return this.declared.has(name);
  }

  takesArguments(name: string): boolean {
    return this.functions.has(name);
  }

  isTaken(name: string): boolean {
    const definition = this.definitions.get(name);
    return RESERVED_NAMES.has(name) || (this.has(name) && !(definition?.role === 'fact' && definition.givesWay));
  }

  names(): Iterable<string> {
    return this.declared;
  }

  table(name: string): Table | undefined {
    if (this.tables.has(name) && !this.tables.get(name)) throw new AlreadyReported();
    return this.tables.get(name);
  }

  columns(): string[] {
    return [...this.tables].flatMap(([name, table]) =>
      [...(table?.columns.keys() ?? [])].map((column) => `${name}.${column}`),
    );
  }

  valueType(name: string, place: Mistake['place'] = {}): ValueType {
    const named = this.named(name, place);
    if (named.arguments.length === 0) return named.type;
    const wording = {
      en: `${quoted(name)} takes arguments, so only a formula can use it.`,
      es: `${quoted(name)} lleva argumentos, así que solo puede usarse en una fórmula.`,
    };
    throw new Mistake('wrong-arguments', wording, place);
  }

  private report(error: unknown, path: string): void {
    if (error instanceof Mistake) this.diagnostics.push(error.at(path));
    else if (!(error instanceof AlreadyReported)) throw error;
  }

  private entryOf(name: string): [string, Definition][] {
    const definition = this.definitions.get(name);
    return definition ? [[name, definition]] : [];
  }

  private *eachOnce<Entry extends { name: string } | { id: string }, Result>(
    section: string,
    entries: readonly Entry[],
    read: (entry: Entry, path: string) => Result,
  ): Work<Result[]> {
    const seen = new Set<string>();
    const results = yield* mapSlowly(entries, (entry) => {
      const key = 'id' in entry ? entry.id : entry.name;
      const path = `${section}.${key}`;
      const result = this.attempt(path, () => {
        if (seen.has(key)) throw taken(key);
        seen.add(key);
        return [read(entry, path)];
      });
      return result ?? [];
    });
    return results.flat();
  }

  private declare(name: string): void {
    if (this.declared.has(name) || RESERVED_NAMES.has(name)) throw taken(name);
    this.declared.add(name);
  }

  private defineFact(fact: FactDefinition): void {
    this.declare(fact.name);
    const [table, column] = fact.optionsFrom?.split('.') ?? [];
    const options = fact.options ?? this.tables.get(table)?.texts(column);
    this.definitions.set(fact.name, { ...fact, role: 'fact', valueType: declaredType(fact.type, fact.unit, options) });
  }

  private defineFormula(entry: FormulaEntry): void {
    const { name, formula: text, unit } = entry;
    this.pending.delete(name);
    this.chain.push(name);
    this.attempt(`formulas.${name}.formula`, () => {
      const locals = (entry.arguments ?? []).map((argument, index, all) => {
        const repeated = all.findIndex((other) => other.name === argument.name) < index;
        if (repeated || this.isTaken(argument.name)) throw taken(argument.name);
        return { name: argument.name, type: declaredType('number', argument.unit) };
      });
      const { expression, type, ...effort } = this.formula(text, locals);
      const span = { start: 0, end: text.length };
      const isNumber = unit !== undefined || type.type === 'number' || type.type === 'list';
      const valueType = unify(isNumber ? declaredType('number', unit) : type, type, { span });
      const optionLabels = valueType.type === 'text' ? this.optionLabels : undefined;
      this.efforts.set(name, effort);
      this.definitions.set(name, {
        ...entry,
        role: 'formula',
        text,
        expression,
        valueType,
        optionLabels,
        arguments: locals,
      });
    });
    this.chain.pop();
  }

  private formula(text: string, locals: readonly Argument[]): Resolved {
    const resolved = resolve(parseFormula(text), this, new Map(locals.map(({ name, type }) => [name, type])));
    if (this.cost + resolved.cost > LIMITS.totalCost || resolved.depth > LIMITS.totalDepth) throw tooMuchWork();
    this.cost += resolved.cost;
    return resolved;
  }

  private conditional<Entry extends { when?: unknown; message: Localized }>(
    entry: Entry,
    path: string,
  ): Omit<Entry, 'when'> & { when?: Condition } {
    this.message(entry.message, path);
    return { ...entry, when: entry.when === undefined ? undefined : this.condition(entry.when, `${path}.when`) };
  }

  /** Checks the names in a message's braces. */
  message(message: Localized, path: string): void {
    for (const language of LANGUAGES) {
      for (const { name, span } of placeholdersOf(message[language])) {
        this.attempt(`${path}.message.${language}`, () => this.valueType(name, { span }));
      }
    }
  }

  private condition(raw: unknown, path: string): Condition {
    return this.attempt(path, () => readCondition(raw, (name, place) => this.valueType(name, place))) ?? { any: [] };
  }
}

function taken(name: string): Mistake {
  return new Mistake('duplicate', {
    en: `The name ${quoted(name)} is already taken. Choose another.`,
    es: `El nombre ${quoted(name)} ya está en uso. Elija otro.`,
  });
}

function tooMuchWork(): Mistake {
  return new Mistake('too-large', {
    en: 'This formula, with those that it uses, is too deep or takes too many steps. Simplify it.',
    es: 'Esta fórmula, con las que usa, es demasiado profunda o lleva demasiados pasos. Simplifíquela.',
  });
}
