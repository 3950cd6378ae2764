import type { TableEntry } from '../../rules/language/rule-document';
import { requirementLabel } from '../../rules/explain/message';
import { Sentences } from '../../rules/explain/sentence';
import { canonicalJson } from '../../text/canonical-json';
import { openingWords } from '../../text/opening-words';
import type { Style } from '../../units/quantity-format';
import type { Rulebook } from '../rulebook';
import {
  type Detail,
  detailsBetween,
  keyed,
  quantityText,
  reordering,
  rowsOf,
  type Statement,
  statementsIn,
  tableStatements,
} from './difference-details';
import { fieldLabel, planTitle, settingTitle } from './difference-labels';
import { finish, mapSlowly, type Work } from '../../slicing/interruptible-work';

export interface Change {
  /** `section.key`; a section alone when its entries changed places. */
  path: string;
  section: string;
  change: 'added' | 'removed' | 'changed';
  title: string;
  details: Detail[];
}

interface Described {
  key: string;
  title: string;
  entry: unknown;
  statements: () => Statement[];
}

/** Every change from one rulebook to another, in plain words. */
export function differenceBetween(before: Rulebook, after: Rulebook, style: Style): Change[] {
  return finish(differenceWork(before, after, style));
}

export function* differenceWork(before: Rulebook, after: Rulebook, style: Style): Work<Change[]> {
  const [was, is] = [before, after].map((rulebook) => sectionsOf(rulebook, style));
  const changes: Change[] = [];
  for (const section of Object.keys(is)) {
    const [olds, nows] = [was, is].map((sections) => keyed(sections[section], ({ key }) => key));
    for (const [key, { title }] of new Map([...nows, ...olds])) {
      const [old, now] = [olds.get(key), nows.get(key)];
      const details = yield* entryDetails(section, old, now, style);
      const change = !old ? 'added' : now ? 'changed' : 'removed';
      // A blank cell is the same whether it is null or left out.
      if (details.length > 0)
        changes.push({ path: `${section}.${key}`, section, change, title: now?.title ?? title, details });
    }
    const details = reordering(
      fieldLabel('order', style.language),
      olds.keys(),
      nows.keys(),
      (key) => nows.get(key)?.title ?? key,
    );
    if (details.length > 0)
      changes.push({
        path: section,
        section,
        change: 'changed',
        title: settingTitle(section, style.language),
        details,
      });
  }
  return changes;
}

function* entryDetails(
  section: string,
  old: Described | undefined,
  now: Described | undefined,
  style: Style,
): Work<Detail[]> {
  const [wasText, isText] = yield* mapSlowly([old, now], (side) => canonicalJson(side?.entry));
  if (wasText === isText) return [];
  const [was, is] = yield* mapSlowly([old, now], (side) => side?.statements() ?? []);
  const details = detailsBetween(was, is);
  if (section !== 'tables' || !old || !now) return details;
  return [...details, ...tableOrder(old.entry as TableEntry, now.entry as TableEntry, style)];
}

function tableOrder(before: TableEntry, after: TableEntry, style: Style): Detail[] {
  const names = ({ columns }: TableEntry): string[] => columns.map(({ name }) => name);
  const heading = (name: string): string =>
    after.columns.find((column) => column.name === name)?.label?.[style.language] ?? name;
  return [
    ...reordering(fieldLabel('columnOrder', style.language), names(before), names(after), heading),
    ...reordering(fieldLabel('rowOrder', style.language), rowsOf(before, style).keys(), rowsOf(after, style).keys()),
  ];
}

function sectionsOf({ document, program }: Rulebook, style: Style): Record<string, Described[]> {
  const { language } = style;
  const sentences = new Sentences(program, style);
  /** Whatever is not `told` in a statement of its own is listed field by field, so that nothing can go unlisted. */
  const described = (
    key: string,
    title: string | undefined,
    entry: object,
    told: string[],
    own?: () => Statement[],
  ): Described => ({
    key,
    title: title ?? key,
    entry,
    statements: () => [
      ...(own?.() ?? []),
      ...statementsIn(
        Object.fromEntries(Object.entries(entry).filter(([field]) => !told.includes(field))),
        program,
        language,
      ),
    ],
  });
  const statement = (key: string, value: unknown, text: string): Statement[] => [
    { key, label: fieldLabel(key, language), value, text },
  ];
  const settings = (section: string, fields: object, list: string): Described[] =>
    Object.entries(fields)
      .filter(([field]) => field !== list)
      .sort(([a], [b]) => (a < b ? -1 : 1))
      .map(([key, entry]: [string, unknown]) => ({
        key,
        title: settingTitle(`${section}.${key}`, language),
        entry,
        statements: () => statementsIn(entry, program, language),
      }));

  return {
    parameters: document.parameters.map((entry) =>
      described(entry.name, entry.label?.[language], entry, ['name', 'value'], () =>
        statement('value', entry.value, quantityText(entry.value, entry.percent ? '%' : entry.unit, style)),
      ),
    ),
    rules: program.rules.map((entry) =>
      described(entry.id, entry.title?.[language], entry, ['id', 'when', 'require', 'severity'], () =>
        statement('sentence', [entry.when, entry.require, entry.severity], sentences.rule(entry)),
      ),
    ),
    tables: document.tables.map((entry) =>
      described(entry.name, entry.label?.[language], entry, ['name', 'columns', 'rows'], () =>
        tableStatements(entry, program, style),
      ),
    ),
    formulas: document.formulas.map((entry) => described(entry.name, entry.label?.[language], entry, ['name'])),
    inputs: document.inputs.map((entry) => described(entry.name, entry.label[language], entry, ['name'])),
    requirements: program.requirements.map((entry) =>
      described(
        entry.id,
        requirementLabel(program, entry, language),
        entry,
        ['id', 'when', 'field', 'min', 'max'],
        () => statement('sentence', [entry.when, entry.field, entry.min, entry.max], sentences.requirement(entry)),
      ),
    ),
    advice: program.advice.map((entry) =>
      described(entry.id, openingWords(entry.message[language]), entry, ['id', 'when'], () =>
        statement('sentence', entry.when, sentences.advice(entry)),
      ),
    ),
    weights: document.ranking.weights.map((entry) => described(entry.id, entry.label[language], entry, ['id'])),
    ranking: settings('ranking', document.ranking, 'weights'),
    plans: document.search.plans.map((entry) =>
      described(entry.kind, planTitle(entry.kind, language), entry, ['kind']),
    ),
    search: settings('search', document.search, 'plans'),
    sources: document.sources.map((entry) => described(entry.tag, entry.title[language], entry, ['tag'])),
    scenarios: document.scenarios.map((entry) => described(entry.name, undefined, entry, ['name'])),
  };
}
