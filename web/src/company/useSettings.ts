import { useMutation, type UseMutationResult } from '@tanstack/react-query';
import { useState } from 'react';
import type { Company } from '../../../src/modules/company/company.schemas';
import type { Language } from '../../../src/text/language';
import { writtenDigits } from '../../../src/units/format';
import { api, ApiError } from '../shell/api';
import { notifyDone } from '../shell/notify';
import { usePreferences, useText } from '../shell/preferences';
import { refresh } from '../shell/records';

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

function settingsOf({ version: _version, today: _today, terms, ...company }: Company, language: Language): Settings {
  return {
    ...company,
    logoId: company.logoId ?? '',
    validityDays: String(company.validityDays),
    taxPercent: writtenDigits(company.taxPercent, language),
    'terms.en': terms.en,
    'terms.es': terms.es,
  };
}

export function isStale(error: Error | null): boolean {
  return error instanceof ApiError && error.code === 'stale-version';
}

/** Only what was touched is sent, so that saving again after a conflict undoes no other field. */
export function useSettings(company: Company): SettingsForm {
  const text = useText();
  const { language } = usePreferences();
  const [edit, setEdit] = useState<{ version?: number; typed: Partial<Settings> }>({ typed: {} });
  const stored = settingsOf(company, language);

  const save = useMutation({
    mutationFn() {
      const { 'terms.en': en, 'terms.es': es, ...fields } = edit.typed;
      const version = edit.version ?? company.version;
      return api<Company>('PUT', '/company', { ...fields, terms: { en, es }, version, locale: language });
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
      await refresh('company');
      setEdit(({ typed }) => ({ typed }));
    },
  });

  return {
    values: { ...stored, ...edit.typed },
    changed: Object.entries(edit.typed).some(([name, value]) => stored[name as keyof Settings] !== value),
    set: (name, value) =>
      setEdit(({ version = company.version, typed }) => ({ version, typed: { ...typed, [name]: value } })),
    errorOf: (name) =>
      save.error instanceof ApiError ? save.error.errors.find(({ field }) => field === name)?.message : undefined,
    undo() {
      setEdit({ typed: {} });
      save.reset();
    },
    save,
  };
}
