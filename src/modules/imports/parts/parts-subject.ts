import { PART_TERMS } from '../../../catalog/import/part-terms';
import type { Part } from '../../../catalog/part';
import { applyStagedParts, lockCatalog } from '../../catalog/part-changes';
import { catalogRevision, vouchForParts } from '../../catalog/stored-catalog';
import { currentRulebookEdition } from '../../rulebooks/stored-rulebook';
import type { ImportSubject } from '../import-subject';
import { customTerms } from './custom-attributes';
import { quoteEffects } from './quote-effects';
import { readParts } from './read-parts';
import { revertParts } from './revert-parts';
import { shownPart } from './shown-part';
import { verdictChanges } from './verdict-changes';

export const partsSubject: ImportSubject<Part> = {
  terms: ({ rulebook }) => [...PART_TERMS, ...customTerms(rulebook)],
  // Not the series: it would give another series' sizes the references of the last.
  remembered: ['maker', 'kind', 'basis', 'source', 'method', 'derating'],
  state: async (manager) => `${await catalogRevision(manager)} ${(await currentRulebookEdition(manager)).id}`,
  lock: async (manager) => void (await lockCatalog(manager)),
  read: readParts,
  impact: verdictChanges,
  quoteEffects,
  fields: shownPart,
  async apply(context) {
    await vouchForParts(context.manager);
    await applyStagedParts(context.manager, context);
  },
  revert: revertParts,
};
