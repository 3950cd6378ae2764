import { useMutation, type UseMutationResult } from '@tanstack/react-query';
import { useState } from 'react';
import type { Company } from '../../../../src/modules/features/company/company.schemas';
import type { Language } from '../../../../src/text/language';
import { api, ApiError } from '../../ui/client/api';
import { notifyDone } from '../../ui/client/notify';
import { useText } from '../../ui/client/preferences';
import { isStale, refresh } from '../../ui/client/records';
import { changedFrom, mergeFields } from '../../ui/client/three-way';

/** Each field as its input holds it, under its path in the API. */
export type Settings = Record<Exclude<keyof Company, 'version' | 'today' | 'terms'> | `terms.${Language}`, string>;

export interface SettingsForm {
  values: Settings;
  changed: boolean;
  set(name: keyof Settings, value: string): void;
  errorOf(name: keyof Settings): string | undefined;
  undo(): void;
  save: UseMutationResult<Company, Error, void>;
}

function settingsOf({ version: _version, today: _today, terms, ...company }: Company): Settings {
  return {
    ...company,
    logoId: company.logoId ?? '',
    validityDays: String(company.validityDays),
    everyoneSeesCost: String(company.everyoneSeesCost),
    'terms.en': terms.en,
    'terms.es': terms.es,
  };
}

/** Only what was touched is sent, so that saving again after a conflict undoes no other field. */
export function useSettings(company: Company): SettingsForm {
  const text = useText();
  const [edit, setEdit] = useState<{ base?: Company; typed: Partial<Settings> }>({ typed: {} });
  const stored = settingsOf(company);
  const [beforeConflict, setBeforeConflict] = useState<Settings>();

  const save = useMutation({
    mutationFn() {
      const { 'terms.en': en, 'terms.es': es, ...fields } = edit.typed;
      const version = (edit.base ?? company).version;
      return api<Company>('PUT', '/company', { ...fields, terms: { en, es }, version });
    },
    async onSuccess() {
      const sent = edit.typed;
      await refresh('company');
      // What was typed while the request was under way is still to be saved.
      setEdit(({ typed }) => ({
        typed: Object.fromEntries(
          Object.entries(typed).filter(([name, value]) => sent[name as keyof Settings] !== value),
        ),
      }));
      notifyDone(text('Saved.', 'Guardado.'));
    },
    async onError(error) {
      if (!isStale(error)) return;
      const base = settingsOf(edit.base ?? company);
      await refresh('company');
      setBeforeConflict(base);
      setEdit(({ typed }) => ({ typed: changedFrom(base, typed) }));
    },
  });

  const base = isStale(save.error) ? beforeConflict : undefined;
  const conflicts = base ? mergeFields(base, { ...base, ...edit.typed }, stored).conflicts : [];
  const conflictAt = (name: keyof Settings): string | undefined =>
    conflicts.includes(name)
      ? text(`Someone else saved “${stored[name]}” here.`, `Otra persona guardó aquí «${stored[name]}».`)
      : undefined;

  return {
    values: { ...stored, ...edit.typed },
    changed: Object.entries(edit.typed).some(([name, value]) => stored[name as keyof Settings] !== value),
    set: (name, value) => setEdit(({ base = company, typed }) => ({ base, typed: { ...typed, [name]: value } })),
    errorOf: (name) =>
      conflictAt(name) ??
      (save.error instanceof ApiError ? save.error.errors.find(({ field }) => field === name)?.message : undefined),
    undo() {
      setEdit({ typed: {} });
      save.reset();
    },
    save,
  };
}
