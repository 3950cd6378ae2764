import { Button, NativeSelect, SimpleGrid, TextInput } from '@mantine/core';
import { type ReactElement, useState } from 'react';
import { OPTION_LABELS, PART_FIELDS } from '../../../../src/catalog/part-fields';
import type { ImportView } from '../../../../src/modules/features/imports/staging/imports.schemas';
import { isPriceColumn, listAsRead, priceChoices } from '../prices/import-values';
import { NumberField } from '../../ui/components/NumberField';
import { agreedMark, isUnsettled, sentText, settledText } from '../../ui/client/typed-text';
import { usePreferences, useText, useTypist } from '../../ui/client/preferences';
import { capitalised } from '../../ui/words/field-words';
import { perChoices } from './per-choices';
import { SUBJECTS } from './subject-words';
import type { MappingDraft } from './useImport';

const DATES = ['validFrom', 'validUntil'];

/** A typed number is read as its typist writes, whatever the file's decimal mark. */
const unambiguous = (kept: string): string => (isUnsettled(kept) ? kept : sentText(kept));

export function WholeFileValues({ view, draft }: { view: ImportView; draft: MappingDraft }): ReactElement {
  const text = useText();
  const { language } = usePreferences();
  const mark = agreedMark(useTypist());
  const { mapping, change } = draft;
  const supplier = draft.supplier?.trim();
  const values = mapping.set ?? {};
  const [added, setAdded] = useState(() => Object.keys(values));
  const shown = new Set([...SUBJECTS[view.subject].usualValues, ...added, ...Object.keys(values)]);
  const set = (field: string, value: string): void =>
    change({
      ...mapping,
      set: Object.fromEntries(Object.entries({ ...values, [field]: value }).filter(([, typed]) => typed !== '')),
    });
  const placeholders: Partial<Record<string, string>> = {
    source: text('Title, edition and page', 'Título, edición y página'),
    ...(view.pdf && {
      series: text("From each table's title", 'Del título de cada tabla'),
      source: text('This file and the page', 'Este archivo y la página'),
    }),
    ...listAsRead(view),
  };

  const input = (field: string): ReactElement => {
    const { label = field, unit = '1' } = view.terms.find((term) => term.field === field) ?? {};
    const { type, options } = PART_FIELDS.find(({ name }) => name === field) ?? {};
    const column = view.columns.find((other) => other.field === field)?.key;
    const unset = column && text(`From the column ${column}`, `De la columna ${column}`);
    const value = values[field] ?? '';
    const bound = {
      label: capitalised(label) + (unit === '1' ? '' : ` (${unit})`),
      value,
      onChange: ({ target }: { target: { value: string } }) => set(field, target.value),
    };
    const choices =
      perChoices(field, text) ??
      priceChoices(field, text) ??
      (type === 'boolean'
        ? [
            { value: 'true', label: text('Yes', 'Sí') },
            { value: 'false', label: 'No' },
          ]
        : options?.map((option) => ({ value: option, label: capitalised(OPTION_LABELS[option][language]) })));
    if (choices) {
      const unlisted = value && !choices.some((choice) => choice.value === value) ? [value] : [];
      return (
        <NativeSelect key={field} {...bound} data={[{ value: '', label: unset ?? '—' }, ...choices, ...unlisted]} />
      );
    }
    if (type === 'number') {
      return (
        <NumberField
          key={field}
          label={bound.label}
          placeholder={unset}
          value={value}
          keep={(typed) => unambiguous(settledText(typed, mark))}
          onChange={(kept) => set(field, unambiguous(kept))}
        />
      );
    }
    // A supplier may be a dealer, so its name is only offered.
    const offer = field === 'maker' && !column && !value && supplier && (
      <Button variant="subtle" size="compact-xs" onClick={() => set(field, supplier)}>
        {text('Use supplier', 'Usar proveedor')}
      </Button>
    );
    return (
      <TextInput
        key={field}
        {...bound}
        rightSection={offer}
        rightSectionWidth={offer ? 112 : undefined}
        type={DATES.includes(field) && /^(\d{4}-\d\d-\d\d)?$/.test(value) ? 'date' : 'text'}
        autoComplete="off"
        placeholder={unset ?? placeholders[field]}
      />
    );
  };
  return (
    <SimpleGrid cols={{ base: 1, xs: 2, md: 4 }} verticalSpacing="xs">
      {[...shown].map(input)}
      <NativeSelect
        label={text('Another value', 'Otro valor')}
        data={[
          { value: '', label: text('Add…', 'Añadir…') },
          ...view.terms
            .filter(({ field }) => !shown.has(field) && !isPriceColumn(view, field))
            .map(({ field, label }) => ({ value: field, label: capitalised(label) })),
        ]}
        value=""
        onChange={({ target }) => setAdded([...added, target.value])}
      />
    </SimpleGrid>
  );
}
