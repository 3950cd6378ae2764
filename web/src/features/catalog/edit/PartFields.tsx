import { Box, SimpleGrid } from '@mantine/core';
import type { ReactElement } from 'react';
import { OPTION_LABELS, PART_FIELDS, type PartField } from '../../../../../src/catalog/part-fields';
import { isRatedByPoints } from '../../../../../src/catalog/kinds';
import { useVocabulary } from '../../../ui/result/useVocabulary';
import { Section } from '../../../ui/components/Section';
import { usePreferences, useText } from '../../../ui/client/preferences';
import { capitalised } from '../../../ui/words/field-words';
import { type FieldGroup, groupOf } from '../field-groups';
import { EntryInput } from './EntryInput';
import { letterOf, type PartForm } from './part-form';
import { RowsInput } from './RowsInput';

const COLUMNS = { base: 1, xs: 2, md: 4 };

interface Props {
  form: PartForm;
  /** A stored part keeps its reference, by which saved work knows it. */
  stored: boolean;
  /** By the field's path inside the part. */
  errorAt(path: string): string | undefined;
  onChange(form: PartForm): void;
}

export function PartFields({ form, stored, errorAt, onChange }: Props): ReactElement {
  const text = useText();
  const { language } = usePreferences();
  const attributes = useVocabulary().data?.partAttributes ?? [];
  const flags = [
    { value: 'true', label: text('Yes', 'Sí') },
    { value: 'false', label: 'No' },
  ];
  const input = ({ name, type, unit, label, symbol, options, required }: PartField): ReactElement => (
    <Box key={name} style={name === 'source' ? { gridColumn: '1 / -1', order: 1 } : undefined}>
      <EntryInput
        label={capitalised(label[language]) + (symbol ? `, ${symbol}` : '')}
        withAsterisk={required}
        readOnly={stored && name === 'reference'}
        unit={unit}
        options={
          type === 'boolean' ? flags : options?.map((value) => ({ value, label: OPTION_LABELS[value][language] }))
        }
        entry={form.fields[name]}
        error={errorAt(name)}
        onChange={(entry) => onChange({ ...form, fields: { ...form.fields, [name]: entry } })}
      />
    </Box>
  );
  const inputs = (group: FieldGroup): ReactElement[] =>
    PART_FIELDS.filter((field) => field.name !== 'discontinued' && groupOf(field) === group).map(input);
  const attributeInputs = attributes.map(({ name, type, unit, label, options, help }) => {
    const key = name.slice(name.lastIndexOf('.') + 1);
    return (
      <EntryInput
        key={name}
        label={capitalised(label)}
        description={help}
        unit={unit}
        options={type === 'boolean' ? flags : options}
        entry={form.custom[key]}
        error={errorAt(`custom.${key}`)}
        onChange={(entry) => onChange({ ...form, custom: { ...form.custom, [key]: entry } })}
      />
    );
  });
  const letters = form.drawing.map(letterOf);
  const repeated = text('This letter is listed twice.', 'Esta letra figura dos veces.');

  return (
    <>
      <Section title={text('What it is', 'Qué es')}>
        <SimpleGrid cols={COLUMNS}>{inputs('identity')}</SimpleGrid>
      </Section>
      <Section title={text('Sizes', 'Medidas')}>
        <SimpleGrid cols={COLUMNS}>{inputs('sizes')}</SimpleGrid>
        <RowsInput
          title={text("Other sizes of the maker's drawing", 'Otras cotas del plano del fabricante')}
          add={text('Add a size', 'Añadir una cota')}
          columns={[
            { name: 'letter', label: text('Letter', 'Letra') },
            { name: 'size', label: text('Size', 'Medida'), unit: 'mm' },
          ]}
          rows={form.drawing}
          errorAt={(index, column) => {
            if (column === 'size') return errorAt(`drawing.${letters[index]}`);
            return letters[index] && letters.indexOf(letters[index]) < index ? repeated : undefined;
          }}
          onChange={(drawing) => onChange({ ...form, drawing })}
        />
      </Section>
      <Section
        title={text('Ratings', 'Valores nominales')}
        description={text(
          'Leave blank what is not known, or is borrowed from another part.',
          'Deje en blanco lo que no se conoce o se toma de otra pieza.',
        )}
      >
        <SimpleGrid cols={COLUMNS}>{inputs('ratings')}</SimpleGrid>
        {(isRatedByPoints(form.fields.kind?.sent) || form.points.length > 0) && (
          <RowsInput
            title={text('Ratings by shaft diameter', 'Valores por diámetro de eje')}
            add={text('Add a shaft diameter', 'Añadir un diámetro de eje')}
            columns={[
              { name: 'shaftDiameter', label: text('Solid shaft', 'Eje macizo'), unit: 'mm' },
              { name: 'torque', label: text('Torque', 'Par'), unit: 'N·m' },
              { name: 'axialForce', label: text('Axial force', 'Fuerza axial'), unit: 'kN' },
            ]}
            rows={form.points}
            errorAt={(index, column) => errorAt(`points[${index}].${column}`)}
            onChange={(points) => onChange({ ...form, points })}
          />
        )}
      </Section>
      <Section title={text('Whose rating it is', 'De quién son los valores')}>
        <SimpleGrid cols={{ base: 1, xs: 2 }}>{inputs('provenance')}</SimpleGrid>
      </Section>
      <Section title={text('Other data', 'Otros datos')}>
        <SimpleGrid cols={{ ...COLUMNS, md: 3 }}>
          {inputs('others')}
          {attributeInputs}
        </SimpleGrid>
        <RowsInput
          title={text('Capacity of 1, 2… units', 'Capacidad de 1, 2… unidades')}
          add={text('Add a factor', 'Añadir un factor')}
          columns={[{ name: 'factor', label: 'Factor', unit: '1' }]}
          rows={form.unitFactors}
          errorAt={(index) => errorAt(`unitFactors[${index}]`)}
          onChange={(unitFactors) => onChange({ ...form, unitFactors })}
        />
      </Section>
    </>
  );
}
