import type { Program } from '../../rules/language/program';
import { readGrids } from '../../tables/read-grids';
import type { Mapping } from '../../tables/table-reading';
import { partsJsonGrid } from './part-json';
import { partsOfGrids, type PartsReading } from './part-table';
import type { StoredParts } from './stored-parts';
import { answeredPart, answerMapping, supplierAnswerIn } from './supplier-answer';

/** The parts in a file for a stored catalogue: a maker's table, or a supplier's answer to a request for figures. */
export async function readUploadedParts(
  { name, bytes, receivedOn }: { name: string; bytes: Buffer; receivedOn: string },
  mapping: Mapping,
  stored: StoredParts,
  program: Program,
): Promise<PartsReading> {
  const grids = await readGrids(bytes, name, mapping, partsJsonGrid);
  const answer = supplierAnswerIn(grids, stored);
  if (!answer) return partsOfGrids(grids, name, mapping, stored, program);
  const reading = partsOfGrids(answer.grids, name, answerMapping(mapping), stored, program);
  for (const read of reading.parts) read.part = answeredPart(read, { ...answer, receivedOn }, mapping);
  return reading;
}
