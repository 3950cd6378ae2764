import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { CORE_SCHEMA, load } from 'js-yaml';
import { packageRoot } from '../catalog/package-root';
import { parseInput } from '../input/input-schemas';
import { RULEBOOK_FORMAT, type RulebookDocument, rulebookDocumentSchema } from './rulebook-document';

/** In the order in which findings are listed. */
export const TOPICS = [
  'sources',
  'fit',
  'capacity',
  'load',
  'machine',
  'bending',
  'materials',
  'hub',
  'shaft',
  'tolerances',
  'temperature',
  'conditions',
  'tightening',
  'screws',
  'taper-bushing',
  'star-disc',
  'shrink-disc',
  'mounting',
  'coverage',
  'search',
  'proposals',
  'ranking',
  'catalogue',
  'quotes',
];

const read = (file: string): string => readFileSync(join(packageRoot(), 'rulebook', file), 'utf8');

/** The files of `rulebook/` as one document. */
export function shippedRulebook(): RulebookDocument {
  return parseInput(rulebookDocumentSchema, { ...shippedRules(), scenarios: JSON.parse(read('scenarios.json')) });
}

/** All that an answer needs: the document without its scenarios, left for `compileRulebook` to check. */
export function shippedRules(): object {
  const document: Record<string, unknown> = { format: RULEBOOK_FORMAT };
  for (const topic of TOPICS) {
    const filename = `${topic}.yaml`;
    for (const [section, content] of Object.entries(
      load(read(filename), { filename, schema: CORE_SCHEMA }) as object,
    )) {
      document[section] = Array.isArray(content) ? [...((document[section] as unknown[]) ?? []), ...content] : content;
    }
  }
  return document;
}
