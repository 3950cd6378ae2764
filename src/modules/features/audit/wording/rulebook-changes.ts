import { differenceBetween } from '../../../../rulebook/authoring/difference';
import { holding } from '../../../../rulebook/authoring/merge-words';
import { type Change, inQuotes, type Reading, say } from './entry-reading';
import { changesIn } from './recorded-fields';

function entryChanges(path: string, reading: Reading): Change[] {
  const { rulebook, before, after, language } = reading;
  if (!rulebook) throw new Error('The rulebook is gone, or does not compile.');
  const [was, is] = [before, after].map((state) => holding(rulebook, path, state[path]));
  // A formula's names, and those in a message's braces, go by their labels.
  const labelled = (text: string | null, code = false): string | null =>
    text?.replace(code ? /([A-Za-z][\w.]*)/g : /\{([^{}]*)\}/g, (written, name: string) => {
      const [table, column] = name.split('.');
      const named =
        rulebook.program.definitions.get(name) ??
        rulebook.program.tables.get(table)?.entry.columns.find((each) => each.name === column);
      return named?.label ? `[${named.label[language]}]` : written;
    }) ?? null;
  return differenceBetween(was, is, { language, system: 'metric' }).flatMap(({ title, change, details: written }) => {
    const name = inQuotes(reading, labelled(title));
    const details = written.map(({ label, before, after, code }) => ({
      label,
      before: labelled(before, code),
      after: labelled(after, code),
    }));
    if (change === 'changed')
      return details.map((detail) => ({
        ...detail,
        label: `${name}, ${detail.label.replace(/^./, (first) => first.toLowerCase())}`,
      }));
    const deed = change === 'added' ? say(reading, 'added', 'añadió') : say(reading, 'removed', 'quitó');
    const [{ before = null, after = null } = {}] = details;
    return { label: name, before, after, phrase: `${deed} ${name} (${(after ?? before)?.replace(/\.$/, '')})` };
  });
}

/** An entry records each changed entry of the rulebook under its path, such as `rules.hub-length`. */
export function* rulebookChanges(reading: Reading): Generator<Change> {
  const { before, after, language } = reading;
  const paths = Object.keys({ ...before, ...after }).filter((key) => key.includes('.'));
  for (const path of paths) {
    try {
      yield* entryChanges(path, reading);
    } catch {
      // It may use a name that the rulebook has since lost, and then only its title can be given.
      const { title, label } = (after[path] ?? before[path]) as Partial<Record<string, Record<string, string>>>;
      const name = inQuotes(reading, (title ?? label)?.[language] ?? path.replace(/^\w+\./, '').replace(/[-_.]/g, ' '));
      const [en, es] = !before[path]
        ? ['added', 'añadió']
        : after[path]
          ? ['changed', 'modificó']
          : ['removed', 'quitó'];
      const deed = say(reading, en, es);
      yield { label: name, before: null, after: deed, phrase: `${deed} ${name}` };
    }
  }
  yield* changesIn({ note: ['note', 'nota'] })(reading);
}
