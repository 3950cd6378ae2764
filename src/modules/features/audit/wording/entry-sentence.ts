import { type Action, ACTIONS, actionWords, actorWords } from '../../../platform/audit/audit-actions';
import { DEEDS } from './deeds';
import { type Change, type Reading, say } from './entry-reading';
import type { Work } from '../../../../slicing/interruptible-work';

export interface Worded {
  sentence: string;
  /** All of them, and whole: the sentence stops after a few. */
  changes: Omit<Change, 'phrase'>[];
}

const MOST_PHRASES = 8;
const LONGEST_VALUE = 200;

function shortened(text: string): string {
  const characters = [...text.replace(/[\r\n\t]+/g, ' ')];
  if (characters.length <= LONGEST_VALUE) return characters.join('');
  return `${characters.slice(0, LONGEST_VALUE).join('')}…${/[”»)]$/.exec(text)?.[0] ?? ''}`;
}

function phraseOf({ label, before, after, phrase }: Change, reading: Reading, cut = shortened): string {
  if (phrase) return cut(phrase);
  const [yes, no] = [say(reading, 'yes', 'sí'), 'no'];
  if (after === yes) return label;
  if (before === yes && after === no) return say(reading, `no longer ${label}`, `ya no ${label}`);
  if (before === null) return `${label} ${cut(after ?? '')}`;
  const was = cut(before);
  if (after === null) return say(reading, `${label} removed (was ${was})`, `${label} sin valor (antes, ${was})`);
  return say(reading, `${label} from ${was} to ${cut(after)}`, `${label} pasa de ${was} a ${cut(after)}`);
}

/** An entry as people read it, on the page and in the CSV. `rest` is what the sentence had no room for. */
export function* worded(
  { action, actor }: { action: string; actor: { id: string | null; name: string } },
  reading: Reading,
): Work<Worded & { rest: string }> {
  const who = actorWords(actor, reading.language);
  const bare = { sentence: `${who}: ${actionWords(action, reading.language)}.`, changes: [], rest: '' };
  if (!ACTIONS.has(action)) return bare;
  try {
    const deed = DEEDS[action as Action];
    const changes: Change[] = [];
    for (const change of deed.changes?.(reading) ?? []) {
      changes.push(change);
      yield;
    }
    const phrases = changes.slice(0, MOST_PHRASES).map((change) => phraseOf(change, reading));
    const whole = changes.map((change) => phraseOf(change, reading, (text) => text));
    const rest = whole.filter((phrase, index) => phrase !== phrases[index]).join('; ');
    const more = changes.length - phrases.length;
    if (more > 0) phrases.push(say(reading, `and ${more} more`, `y ${more} más`));
    return {
      sentence: `${who} ${deed.words(reading)}${phrases.length > 0 ? `: ${phrases.join('; ')}` : ''}`.replace(
        /\.?$/,
        '.',
      ),
      changes: changes.map(({ label, before, after }) => ({
        label: label.replace(/^./, (first) => first.toUpperCase()),
        before,
        after,
      })),
      rest,
    };
  } catch {
    // An entry that was altered may hold anything, and must not keep the others from being read.
    return bare;
  }
}
