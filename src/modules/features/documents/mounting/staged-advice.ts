import type { MountingStage } from '../../../../rules/language/rule-document';
import type { Note } from '../../../../solver/result-schemas';
import type { MountingData } from './mounting-data';

/** Where mounting advice that names no stage belongs: that of the first release, and the solver's own warning. */
const KNOWN_STAGES = new Map<string, MountingStage>([
  ['shrink-dry', 'lubrication'],
  ['tighten-crosswise', 'tightening'],
  ['wrench-setting', 'tightening'],
  ['wrench-window', 'tightening'],
  ['wrench-unknown', 'tightening'],
  ['customer-screws', 'tightening'],
  ['too-fine-to-set', 'tightening'],
  ['bushing-removal', 'release'],
  ['bushing-extractor', 'release'],
  ['disc-release', 'release'],
]);

/** All mounting advice is on the record. Advice on another topic is there if it names a stage. */
export function adviceAt(stage: MountingStage, { result, program }: MountingData): Note[] {
  const stageOf = ({ id, topic }: Note): MountingStage | undefined =>
    program.advice.find((entry) => entry.id === id)?.stage ??
    (topic === 'mounting' ? (KNOWN_STAGES.get(id) ?? 'fitting') : undefined);
  const notes = result.notes.filter((note) => stageOf(note) === stage);
  // What to do comes before the remarks on it.
  return notes.toSorted((a, b) => Number(b.topic === 'mounting') - Number(a.topic === 'mounting'));
}
