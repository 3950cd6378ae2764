import type { EntityManager } from 'typeorm';
import { ImportSummary, type Remark, type SummaryLine } from '../../../../catalog/import/import-summary';
import type { ReadPart } from '../../../../catalog/import/part-table';
import type { Part } from '../../../../catalog/part';
import { finish } from '../../../../slicing/interruptible-work';
import type { Snapshot } from '../../../snapshot/snapshot';
import { questionOf, questionsOf } from '../../suppliers/question-standing';
import { readAsks } from '../../suppliers/stored-asks';
import { alteredParts } from './altered-parts';

const CLOSES: Remark = {
  code: 'closes-question',
  tone: 'neutral',
  words: () => ({
    en: 'This closes the question to its supplier. Those who were waiting are told.',
    es: 'Se cierra la pregunta a su proveedor, y se avisa a quienes la esperaban.',
  }),
};
const STAYS_OPEN: Remark = {
  code: 'question-stays-open',
  tone: 'neutral',
  words: () => ({
    en: 'The question to its supplier stays open, as figures are still missing.',
    es: 'La pregunta a su proveedor sigue abierta, porque aún faltan datos.',
  }),
};

/** The open questions that storing `changes` would close, through a lender too, and those of the file that it would not. */
export async function questionEffects(
  parts: readonly ReadPart[],
  changes: ReadonlyMap<string, Part>,
  manager: EntityManager,
  snapshot: Snapshot,
): Promise<SummaryLine[]> {
  const open = finish(questionsOf(await readAsks(manager), snapshot)).filter(({ state }) => state === 'open');
  if (open.length === 0) return [];
  const altered = alteredParts(
    open.map(({ reference }) => reference),
    changes,
    snapshot,
  );
  const inFile = new Map(parts.map((read) => [read.part.reference, read]));
  const summary = new ImportSummary();
  for (const { reference, asks, held } of open) {
    const [part, read] = [altered.get(reference), inFile.get(reference)];
    const stored = changes.get(reference) ?? held.stored;
    if (part && questionOf(asks, { ...held, part, stored }).state !== 'open')
      summary.add(CLOSES, read ?? parts[0], read ? undefined : reference);
    else if (read) summary.add(STAYS_OPEN, read);
  }
  return summary.lines().sort((one, other) => Number(other.code === CLOSES.code) - Number(one.code === CLOSES.code));
}
