import type { Content } from 'pdfmake/interfaces';
import type { CheckResult } from '../../../../solver/result-schemas';
import type { Localized } from '../../../../text/language';
import { aside, type Column, section, strong } from '../../../platform/pdf/pdf-blocks';
import { type ReportData, sayingFor } from './report-data';

type Topic = CheckResult['notes'][number]['topic'];

interface Sourced {
  source: string | null;
  tags: readonly string[];
}

export const SOURCE_COLUMN: Column = { width: 48, alignment: 'right' };

const TOPICS: Record<Topic, Localized> = {
  assumption: { en: 'What was assumed', es: 'Lo que se ha supuesto' },
  design: { en: 'Design notes', es: 'Notas de diseño' },
  mounting: { en: 'Mounting', es: 'Montaje' },
  'not-checked': { en: 'What was not checked', es: 'Lo que no se ha comprobado' },
};

/** The tags of a source, or its text where it has none. */
export function sourceMark({ source, tags }: Sourced): Content {
  return aside(tags.length > 0 ? tags.join(' ') : (source ?? ''));
}

export function statementsSection(title: string, statements: readonly (Sourced & { message: string })[]): Content[] {
  return section(
    title,
    [{}, SOURCE_COLUMN],
    statements.map((statement) => [statement.message, sourceMark(statement)]),
  );
}

export function adviceSection({ revision, style }: ReportData, topic: Topic): Content[] {
  return statementsSection(
    TOPICS[topic][style.language],
    revision.result.notes.filter((note) => note.topic === topic),
  );
}

/** Only those that the report cites. */
export function sourcesSection(data: ReportData): Content[] {
  const { findings, requirements, notes, trace, loads } = data.revision.result;
  const steps = [...trace, ...loads];
  const names = [...steps.flatMap(({ uses }) => uses), ...findings.flatMap(({ names }) => names.limit ?? [])];
  const cited = new Set([
    ...[...findings, ...requirements, ...notes, ...steps].flatMap(({ tags }) => tags),
    ...names.flatMap((name) => {
      const definition = data.program.definitions.get(name);
      return definition?.role === 'parameter' ? (definition.source?.split(' ') ?? []) : [];
    }),
  ]);
  return section(
    sayingFor(data)('Key to the sources', 'Clave de las fuentes'),
    [{ width: 64 }, {}],
    data.program.sources
      .filter(({ tag }) => cited.has(tag))
      .map(({ tag, title }) => [strong(tag), title[data.style.language]]),
  );
}
