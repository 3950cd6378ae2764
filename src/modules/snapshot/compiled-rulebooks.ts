import { createHash } from 'node:crypto';
import { type Diagnosis, diagnoseWork } from '../../rulebook/authoring/diagnose';
import { compileWork, type Rulebook } from '../../rulebook/rulebook';
import { builtOncePer } from '../../slicing/built-once-per';
import type { Work } from '../../slicing/interruptible-work';
import { inSlices } from '../platform/threads/time-slices';
import { Recent } from './recent-cache';

/** One object for all equal documents, by which their compiled form and diagnosis are cached while it is kept. */
interface Content {
  document: unknown;
  characters: number;
}

const MOST_KEPT = 8;
/** A compiled rulebook takes many times its text, so of the largest only two or three are kept. */
const CHARACTERS_TO_A_PLACE = 1_000_000;

const contents = new Recent<Content>(MOST_KEPT, ({ characters }) => Math.ceil(characters / CHARACTERS_TO_A_PLACE));
const rulebookOf = builtOncePer(({ document }: Content) => compileWork(document));
const diagnosisOf = builtOncePer((content: Content) => diagnoseWork(content.document, () => rulebookOf.ahead(content)));

/** The hash is made anew and not read from the row, so that a document altered in the database is never taken for its old self. */
function* byContent<Result>(document: unknown, make: (content: Content) => Work<Result>): Work<Result> {
  const text = JSON.stringify(document);
  const hash = createHash('sha256').update(text).digest('hex');
  const content = contents.use(hash, contents.get(hash) ?? { document, characters: text.length });
  yield;
  return yield* make(content);
}

/** What these give is shared between requests, and must not be changed. */
export function compiled(document: unknown): Promise<Rulebook> {
  return inSlices(byContent(document, rulebookOf.ahead));
}

export function diagnosed(document: unknown): Promise<Diagnosis> {
  return inSlices(byContent(document, diagnosisOf.ahead));
}
