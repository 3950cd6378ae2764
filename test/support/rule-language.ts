import { finish } from '../../src/slicing/interruptible-work';
import { Compiler } from '../../src/rules/compile/compiler';
import { ruleDocumentSchema } from '../../src/rules/language/rule-document';
import { Evaluation } from '../../src/rules/interpret/evaluation';

/** A small world with no shafts in it, for testing the rule language alone. */
export const FACTS = [
  { name: 'a', type: 'number' },
  { name: 'b', type: 'number' },
  { name: 'c', type: 'number' },
  { name: 'width', type: 'number', unit: 'mm', symbol: 'w', label: { en: 'width', es: 'ancho' } },
  { name: 'torque', type: 'number', unit: 'N·m' },
  { name: 'force', type: 'number', unit: 'kN' },
  { name: 'colour', type: 'text', options: ['dark red', 'green', 'blue'] },
  { name: 'word', type: 'text' },
  { name: 'flag', type: 'boolean' },
  { name: 'xs', type: 'list' },
  { name: 'ys', type: 'list' },
];

export const TABLES = [
  {
    name: 'paints',
    source: 'test',
    columns: [
      { name: 'colour', type: 'text', role: 'key' },
      { name: 'coats', type: 'number' },
    ],
    rows: [{ colour: 'dark red', coats: 3 }, { colour: 'green' }],
  },
  {
    name: 'bands',
    source: 'test',
    columns: [
      { name: 'above', type: 'number', role: 'above' },
      { name: 'upTo', type: 'number', role: 'upTo' },
      { name: 'factor', type: 'number' },
    ],
    rows: [
      { upTo: 1, factor: 10 },
      { above: 1, upTo: 2, factor: 20 },
      { above: 3, factor: 30 },
    ],
  },
];

export function rule(require, more = {}) {
  return { id: 'r', severity: 'fail', source: 'test', require, message: { en: 'No.', es: 'No.' }, ...more };
}

export function compile(document) {
  return finish(Compiler.of(ruleDocumentSchema.parse({ tables: TABLES, ...document }), FACTS));
}

export function evaluate(document, facts) {
  const { program, diagnostics } = compile(document);
  expect(diagnostics).toEqual([]);
  return new Evaluation(program, (name) => facts[name]);
}
