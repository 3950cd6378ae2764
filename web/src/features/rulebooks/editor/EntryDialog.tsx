import { SimpleGrid, Stack, Text } from '@mantine/core';
import { type ReactElement, useState } from 'react';
import type { RulebookView, WordedDiagnostic } from '../../../../../src/modules/features/rulebooks/rulebooks.schemas';
import { listed, type Localized } from '../../../../../src/text/language';
import { Dialog } from '../../../ui/components/Dialog';
import { Form } from '../../../ui/components/Form';
import { usePreferences, useText } from '../../../ui/client/preferences';
import classes from './editor.module.css';
import { changesOf, checkable, gapsIn, suggestedKey } from './draft-edits';
import { mergeEntry } from './entry-merge';
import { TextField } from './fields';
import { Footer } from './Footer';
import { FormContext, useFieldLabel } from './form-context';
import { FORMS } from './forms';
import { OptionalFacts } from './OptionalFacts';
import {
  entriesOf,
  type Entry,
  findEntry,
  isWithin,
  keyOf,
  pathOf,
  plainPath,
  type Section,
  titleOf,
} from './sections';
import { TableFileButtons } from './TableFileButtons';
import { useCheck } from './useCheck';
import { useSaving } from './useSaving';

interface Props {
  rulebook: RulebookView;
  section: Section;
  /** Absent to add one. */
  opened?: Entry;
  editable: boolean;
  onImport(table: string, title: string): void;
  onClose(): void;
}

export function EntryDialog({ rulebook, section, opened, editable, onImport, onClose }: Props): ReactElement {
  const { language } = usePreferences();
  const say = useText();
  const labelOf = useFieldLabel();
  const [{ saved, typed, overwritten }, setState] = useState({
    saved: opened,
    typed: opened ?? section.blank,
    overwritten: [] as string[],
  });
  const saving = useSaving(rulebook, onClose, (newer) =>
    setState((before) => {
      const theirs = opened && findEntry(newer.document, section, keyOf(opened, section));
      const { merged, conflicts } = mergeEntry(before.saved, before.typed, theirs);
      return { saved: theirs, typed: merged, overwritten: conflicts };
    }),
  );
  const { base } = saving;

  const taken = entriesOf(base.document, section).map((each) => keyOf(each, section));
  const title = (typed.label ?? typed.title ?? typed.message) as Localized | undefined;
  const suggestion = suggestedKey(title?.en || title?.es || '', section.key, [
    ...taken,
    ...base.glossary.names.map(({ name }) => name),
  ]);
  const entry = section.key in typed ? typed : { ...typed, [section.key]: suggestion || undefined };
  // Saving under a key that is taken would change that entry, where a new one is meant.
  const clash = !saved && taken.includes(keyOf(entry, section));
  const gaps = gapsIn(entry, section);
  const editOf = (version: Entry): object => {
    const { [section.key]: _key, ...changes } = changesOf(saved, version);
    return { [section.name]: { [keyOf(version, section)]: changes } };
  };
  const unchanged = Object.keys(changesOf(saved, entry)).length === 0;
  const trial = clash || unchanged ? undefined : checkable(entry, gaps);
  const check = useCheck(base, trial && editOf(trial));

  const path = pathOf(section, keyOf(trial ?? entry, section));
  const { Fields, shows } = FORMS[section.name];
  const found = unchanged ? base.diagnostics : (check.result?.diagnostics ?? []);
  const isPlaced = (each: WordedDiagnostic): boolean =>
    [...shows, section.key].some((field) => isWithin(each.path, `${path}.${field}`));
  const isNews = (each: WordedDiagnostic): boolean =>
    isWithin(each.path, path) || !base.diagnostics.some((old) => old.path === each.path && old.code === each.code);
  const diagnostics = found
    .filter(isPlaced)
    .map((each) => ({ ...each, path: plainPath(each.path).slice(path.length + 1) }));
  if (clash) {
    const message = say('This is already in use. Choose another.', 'Ya está en uso. Elija otro.');
    diagnostics.push({ severity: 'error', code: 'duplicate', path: section.key, message });
  }

  const needed = [...gaps, ...(clash ? [{ field: section.key, language: undefined }] : [])].map((gap) =>
    labelOf(gap.field, gap.language).replace(/^./, (letter) => letter.toLowerCase()),
  );
  const waiting =
    needed.length > 0
      ? `${say('Still to complete:', 'Falta completar:')} ${listed(needed, language)}.`
      : unchanged
        ? say('Nothing is changed yet.', 'Aún no hay cambios.')
        : undefined;
  const sentence = (unchanged ? base.glossary.sentences : check.result?.sentences)?.[path];
  const set = (changes: Entry): void => setState((before) => ({ ...before, typed: { ...before.typed, ...changes } }));
  const overwrittenLabels = listed(
    overwritten.map((field) => labelOf(field)),
    language,
  );

  return (
    <Dialog
      size={section.name === 'tables' ? 1160 : 940}
      title={opened ? titleOf(opened, section, language) : section.add[language]}
      onClose={onClose}
    >
      {section.name === 'tables' && saved && (
        <TableFileButtons
          rulebook={base}
          table={keyOf(saved, section)}
          title={titleOf(saved, section, language)}
          unsaved={!unchanged}
          onImport={() => onImport(keyOf(saved, section), titleOf(saved, section, language))}
        />
      )}
      <FormContext value={{ rulebook: base, saved, entry, set, diagnostics, editable }}>
        <Form
          error={null}
          unsaved={editable && Object.keys(changesOf(saved ?? section.blank, typed)).length > 0}
          onSubmit={() => waiting === undefined && check.result?.ok && saving.save.mutate(editOf(entry))}
        >
          <fieldset className={classes.fields} disabled={!editable}>
            <Stack gap="sm">
              <Fields />
              <SimpleGrid cols={{ base: 1, sm: 2 }}>
                <TextField
                  field={section.key}
                  readOnly={opened !== undefined}
                  description={
                    opened
                      ? undefined
                      : say(
                          'Suggested for you. It cannot be changed once saved.',
                          'Es una sugerencia. Una vez guardado no se puede cambiar.',
                        )
                  }
                />
              </SimpleGrid>
            </Stack>
          </fieldset>
          {editable && (
            <Footer
              check={check}
              saving={saving}
              unplaced={found.filter((each) => !isPlaced(each) && isNews(each))}
              waiting={waiting}
              submit={
                saving.conflict
                  ? say('Save on the new version', 'Guardar sobre la nueva versión')
                  : say('Save', 'Guardar')
              }
              onCancel={onClose}
            >
              {saving.conflict && (
                <Text role="alert" size="sm" className={classes.offer}>
                  {say(
                    'Someone else changed this draft meanwhile. What you typed is kept, and is not saved yet.',
                    'Otra persona cambió este borrador entretanto. Lo que ha escrito se conserva y aún no está guardado.',
                  )}{' '}
                  {opened &&
                    !saved &&
                    say(
                      'They removed this entry, and saving brings it back.',
                      'Quitó esta entrada, y al guardar se repone.',
                    )}
                  {overwritten.length > 0 &&
                    say(
                      `Saving replaces their change to: ${overwrittenLabels}.`,
                      `Al guardar se sustituye su cambio en: ${overwrittenLabels}.`,
                    )}
                </Text>
              )}
              {section.name === 'rules' && <OptionalFacts />}
              {['rules', 'requirements', 'advice'].includes(section.name) && (
                <Text size="sm" className={classes.sentence} c={sentence ? undefined : 'dimmed'} aria-live="polite">
                  {sentence ??
                    say(
                      'It is read back to you here, once it is complete and checked.',
                      'Aquí se lee como una frase, una vez completado y comprobado.',
                    )}
                </Text>
              )}
            </Footer>
          )}
        </Form>
      </FormContext>
    </Dialog>
  );
}
