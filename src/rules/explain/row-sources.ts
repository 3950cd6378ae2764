import type { Language } from '../../text/language';
import type { Evaluation } from '../interpret/evaluation';
import type { Expression } from '../language/expression';
import { describeSource } from './message';
import { Missing } from '../interpret/missing';
import { oncePer } from '../language/once-per';
import { definitionOf, type FormulaDefinition, type Program } from '../language/program';
import type { Scalar } from '../language/scalar';
import { type Frame, NO_LOCALS } from '../interpret/evaluation-steps';
import type { Table } from '../language/table';

type Source = ReturnType<typeof describeSource>;

interface ReadRow {
  table: Table;
  row: number;
}

const hasSourcedRows = (table: Table): boolean => table.entry.rows.some((_, row) => table.sourceOf(row) !== undefined);

/** Whether an expression could ever read a row with a source of its own. Most cannot, and need not be followed. */
const mayCiteIn = oncePer((program: Program) => {
  const mayCite = oncePer((expression: Expression): boolean => {
    if (expression.form === 'lookup' && hasSourcedRows(expression.table)) return true;
    if ('operands' in expression && expression.operands.some(mayCite)) return true;
    if (expression.form !== 'name' && expression.form !== 'call') return false;
    const definition = definitionOf(program, expression.name);
    return definition.role === 'formula' && mayCite(definition.expression);
  });
  return mayCite;
});

const citingFormulas = oncePer((program: Program): ReadonlySet<string> => {
  const mayCite = mayCiteIn(program);
  return new Set([...program.definitions.keys()].filter((name) => mayCite({ form: 'name', name })));
});

/** A formula's source. Where it reads a row that has a source of its own, that stands in for the table's. */
export function formulaSource(evaluation: Evaluation, name: string, language: Language): Source | undefined {
  const { program } = evaluation;
  const { source } = definitionOf(program, name);
  const given = source === undefined ? undefined : describeSource(program, source, language);
  if (!citingFormulas(program).has(name)) return given;
  const read = rowsRead(evaluation, [name], false);
  const own = read.flatMap(({ table, row }) => table.sourceOf(row) ?? []);
  if (own.length === 0) return given;
  const ofTables = (isOwn: boolean): string[] =>
    read
      .filter(({ table, row }) => isOwn === (table.sourceOf(row) !== undefined))
      .flatMap(({ table }) => [table.entry.source, ...table.entry.source.split(' ')]);
  const [replaced, stillRead] = [ofTables(true), ofTables(false)];
  const cited = given?.tags.length ? given.tags : source === undefined ? [] : [source];
  const kept = cited.filter((each) => !replaced.includes(each) || stillRead.includes(each));
  const sources = [...new Set([...kept, ...own])].map((each) => describeSource(program, each, language));
  return {
    source: sources.map((each) => each.source).join('; '),
    // Tags stand for the whole source or for none of it.
    tags: sources.every(({ tags }) => tags.length > 0) ? sources.flatMap(({ tags }) => tags) : [],
  };
}

/** An entry's source, followed by that of each row with its own which the named values rest on. */
export function sourceWithRows(
  evaluation: Evaluation,
  source: string,
  names: readonly (string | null | undefined)[],
  language: Language,
): Source {
  const { program } = evaluation;
  const whole = describeSource(program, source, language);
  const citing = citingFormulas(program);
  if (!names.some((name) => name && citing.has(name))) return whole;
  for (const { table, row } of rowsRead(evaluation, names, true)) {
    const own = table.sourceOf(row);
    if (own === undefined) continue;
    const cited = describeSource(program, own, language);
    const words = `; ${table.nameOf(row, language)}: ${cited.source}`;
    if (whole.source.includes(words)) continue;
    whole.source += words;
    if (whole.tags.length > 0) whole.tags = [...new Set([...whole.tags, ...cited.tags])];
  }
  return whole;
}

/** The rows that the named formulas look up in the branches that are taken; if `deep`, through other formulas too. */
function rowsRead(evaluation: Evaluation, names: readonly (string | null | undefined)[], deep: boolean): ReadRow[] {
  const { program } = evaluation;
  const mayCite = mayCiteIn(program);
  const read: ReadRow[] = [];
  const seen = new Set<string>();
  const visitNamed = (name: string): void => {
    const definition = definitionOf(program, name);
    if (seen.has(name) || definition.role !== 'formula') return;
    seen.add(name);
    visit(definition.expression, { formula: name, locals: NO_LOCALS });
  };
  const visit = (expression: Expression, frame: Frame): void => {
    if (deep && !mayCite(expression)) return;
    if (expression.form === 'name' && deep) visitNamed(expression.name);
    if (!('operands' in expression)) return;
    for (const operand of takenOperands(evaluation, expression, frame)) visit(operand, frame);
    if (expression.form === 'call') {
      const called = definitionOf(program, expression.name) as FormulaDefinition;
      visit(called.expression, evaluation.frameOfCall(called, expression.operands, frame));
    } else if (expression.form === 'lookup') {
      const keys = expression.operands.map((operand) => evaluation.evaluate(operand, frame));
      const row = Missing.among(keys) ? -1 : expression.table.find(keys as Scalar[]);
      if (row >= 0) read.push({ table: expression.table, row });
    }
  };
  for (const name of names) if (name) visitNamed(name);
  return read;
}

function takenOperands(
  evaluation: Evaluation,
  expression: Extract<Expression, { operands: unknown }>,
  frame: Frame,
): Expression[] {
  const { operands } = expression;
  const operation = expression.form === 'operation' ? expression.operation : undefined;
  if (operation === 'default')
    return operands.filter((operand) => !(evaluation.evaluate(operand, frame) instanceof Missing)).slice(0, 1);
  if (operation !== '?') return operands;
  const test = evaluation.evaluate(operands[0], frame);
  return test instanceof Missing ? [] : [operands[0], operands[test ? 1 : 2]];
}
