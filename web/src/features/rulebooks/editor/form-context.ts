import { createContext, use } from 'react';
import type { RulebookView, WordedDiagnostic } from '../../../../../src/modules/features/rulebooks/rulebooks.schemas';
import type { Localized } from '../../../../../src/text/language';
import { usePreferences } from '../../../ui/client/preferences';
import { type Entry, isWithin } from './sections';

export type Named = RulebookView['glossary']['names'][number];

export interface EntryForm {
  rulebook: RulebookView;
  /** As it is stored; absent for a new one. */
  saved?: Entry;
  entry: Entry;
  editable: boolean;
  set(changes: Entry): void;
  /** With paths from the entry down, such as `require.all.0.value`. */
  diagnostics: readonly WordedDiagnostic[];
}

export const FormContext = createContext<EntryForm | undefined>(undefined);

export function useEntryForm(): EntryForm {
  const form = use(FormContext);
  if (!form) throw new Error('A field of the rule editor is outside its form.');
  return form;
}

export function useDiagnostics(path: string): WordedDiagnostic[] {
  return useEntryForm().diagnostics.filter((diagnostic) => isWithin(diagnostic.path, path));
}

/** The names that stand for a value by themselves: neither tables nor functions. */
export function useValues(): Named[] {
  return useEntryForm().rulebook.glossary.names.filter((named) => named.role !== 'table' && !named.arguments?.length);
}

const FIELD_LABELS: Record<string, Localized> = {
  id: { en: 'Identifier', es: 'Identificador' },
  name: { en: 'Name in formulas', es: 'Nombre en las fórmulas' },
  tag: { en: 'Short tag', es: 'Sigla' },
  label: { en: 'Label', es: 'Nombre' },
  title: { en: 'Title', es: 'Título' },
  message: { en: 'Message', es: 'Mensaje' },
  note: { en: 'Note', es: 'Nota' },
  help: { en: 'Help', es: 'Ayuda' },
  source: { en: 'Source', es: 'Fuente' },
  value: { en: 'Value', es: 'Valor' },
  unit: { en: 'Unit', es: 'Unidad' },
  symbol: { en: 'Symbol', es: 'Símbolo' },
  round: { en: 'Shown rounded', es: 'Se muestra redondeado' },
  percent: { en: 'Read as a percentage', es: 'Se lee como porcentaje' },
  formula: { en: 'Formula', es: 'Fórmula' },
  when: { en: 'Applies when', es: 'Se aplica cuando' },
  require: { en: 'What must hold', es: 'Lo que debe cumplirse' },
  severity: { en: 'If it does not hold', es: 'Si no se cumple' },
  field: { en: 'What it bounds', es: 'Lo que acota' },
  min: { en: 'At least', es: 'Como mínimo' },
  max: { en: 'At most', es: 'Como máximo' },
  covers: { en: 'Stands in for', es: 'Sustituye a' },
  keywords: { en: 'Keywords', es: 'Palabras clave' },
  stage: { en: 'On the mounting record', es: 'En el registro de montaje' },
  topic: { en: 'Topic', es: 'Tema' },
  weight: { en: 'Weight', es: 'Peso' },
  score: { en: 'Score, from 0 to 1', es: 'Puntuación, de 0 a 1' },
  of: { en: 'It describes', es: 'Describe' },
  type: { en: 'Type', es: 'Tipo' },
  options: { en: 'Choices', es: 'Opciones' },
  columns: { en: 'Columns', es: 'Columnas' },
  rows: { en: 'Rows', es: 'Filas' },
};

const IN_LANGUAGE: Record<keyof Localized, Localized> = {
  en: { en: 'in English', es: 'en inglés' },
  es: { en: 'in Spanish', es: 'en español' },
};

export function useFieldLabel(): (field: string, writtenIn?: keyof Localized) => string {
  const { language } = usePreferences();
  return (field, writtenIn) =>
    [FIELD_LABELS[field]?.[language] ?? field, writtenIn && IN_LANGUAGE[writtenIn][language]].filter(Boolean).join(' ');
}
