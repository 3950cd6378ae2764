import { Encoder } from '../rules/machine/encoder';
import { unplannedKindRules } from './unplanned-kinds';
import { unreadLimitRules } from './unread-fields';
import { CONTRACT, declaredTable, type TableName } from './contract';
import type { Graph } from '../rules/machine/graph';
import { Compiler } from '../rules/compile/compiler';
import { type Diagnostic, Mistake } from '../rules/language/diagnostic';
import type { Expression } from '../rules/language/expression';
import type { Program } from '../rules/language/program';
import type { Table } from '../rules/language/table';
import { declaredType, unify } from '../rules/language/value-type';
import { InputError } from '../input/input-error';
import { MATERIALS_TABLE } from './application-fields';
import { SCREWS_TABLE } from './configuration-fields';
import { customFacts } from './added-inputs';
import { FACTS } from './facts';
import { POLICY_TABLE } from './quote-cases';
import { checkQuotePolicy } from './quote-policy';
import { withRowSources } from './row-credit';
import { readRulebookDocument, type RulebookDocument } from './rulebook-document';
import { compilePlans, graphOf, type SearchPlans } from './search-plans';
import { finish, type Work } from '../slicing/interruptible-work';

export type { RulebookDocument };

/** A checked rulebook, ready to answer with. */
export interface Rulebook extends SearchPlans {
  document: RulebookDocument;
  program: Program;
  /** The rules for the compiled evaluator, with every fact an input. */
  graph: Graph;
  materials: Table;
  screws: Table;
  /** The formulas of the search and the ranking, by path. */
  unnamed: ReadonlyMap<string, Expression>;
}

export class RulebookError extends InputError {
  constructor(readonly diagnostics: readonly Diagnostic[]) {
    super(diagnostics.map(({ path, code, message }) => ({ field: path, code, message })));
  }
}

/** Checks a rulebook in full. A fault of shape is an `InputError`; one of meaning, a `RulebookError`. */
export function compileRulebook(raw: unknown): Rulebook {
  return finish(compileWork(raw));
}

export function* compileWork(raw: unknown): Work<Rulebook> {
  const document = readRulebookDocument(raw);
  yield;
  const rulebook = yield* compiledWith(document, []);
  yield;
  // Only a compiled rulebook shows what it reads.
  const guards = unreadLimitRules(rulebook.program);
  yield;
  return guards.length === 0 ? rulebook : yield* compiledWith(document, guards);
}

function* compiledWith(document: RulebookDocument, guards: RulebookDocument['rules']): Work<Rulebook> {
  const tables = document.tables.map((table) => withRowSources(table));
  const rules = [...document.rules, ...unplannedKindRules(document), ...guards];
  const compiler = yield* Compiler.of({ ...document, tables, rules }, [...FACTS, ...customFacts(document.inputs)]);
  checkRequiredEntries(compiler, document);
  const buildPlans = compilePlans(document, compiler);
  const stopAtMistakes = (): void => {
    if (compiler.diagnostics.length > 0) throw new RulebookError(compiler.diagnostics);
  };
  stopAtMistakes();
  const { program, unnamed } = compiler;
  const graph = yield* graphOf(program, new Encoder());
  graph.close();
  const plans = (yield* compiler.attemptWork('search.plans', buildPlans(graph.encoder))) as SearchPlans;
  stopAtMistakes();
  const table = (name: TableName): Table => declaredTable(program, name) as Table;
  return {
    document,
    program,
    unnamed,
    graph,
    materials: table(MATERIALS_TABLE),
    screws: table(SCREWS_TABLE),
    ...plans,
  };
}

function checkRequiredEntries(compiler: Compiler, document: RulebookDocument): void {
  const missing = (what: string): Mistake =>
    new Mistake('missing-entry', {
      en: `Hubfit needs ${what} in every rulebook. Put it back.`,
      es: `Hubfit necesita ${what} en todo reglamento. Vuelva a ponerlo.`,
    });
  for (const [name, { type, unit, loss }] of Object.entries(CONTRACT.values)) {
    if (loss) continue;
    compiler.attempt(`formulas.${name}`, () => {
      if (!compiler.has(name)) throw missing(name);
      unify(declaredType(type, unit), compiler.valueType(name));
    });
  }
  for (const [name, { required, keys: columns = [] }] of Object.entries(CONTRACT.tables)) {
    if (!required) continue;
    compiler.attempt(`tables.${name}`, () => {
      const keys = compiler
        .table(name)
        ?.keys.map((key) => ('column' in key && key.type.type === 'text' ? key.column : ''));
      if (keys?.join() !== columns.join()) throw missing(`${name}(${columns.join(', ')})`);
      if (name === POLICY_TABLE) checkQuotePolicy(compiler.table(name) as Table);
    });
  }
  if (document.rules.length === 0) {
    compiler.attempt('rules', () => {
      throw new Mistake('missing-entry', {
        en: 'With no rules everything would pass. Add at least one.',
        es: 'Sin reglas todo sería válido. Añada al menos una.',
      });
    });
  }
}
