import { NativeSelect, Table, Text } from '@mantine/core';
import type { ReactElement } from 'react';
import { DRAWING_PREFIX } from '../../../../src/catalog/part';
import type { ImportView } from '../../../../src/modules/features/imports/staging/imports.schemas';
import type { ColumnChoice } from '../../../../src/tables/table-reading';
import { MEASURES } from '../../../../src/units/conversions';
import { isUnit } from '../../../../src/units/quantity';
import { SearchSelect } from '../../ui/components/SearchSelect';
import { useText } from '../../ui/client/preferences';
import { capitalised } from '../../ui/words/field-words';
import type { MappingDraft } from './useImport';

const LEFT_OUT = '-';
const SAMPLES = 4;
const ERRORS_SHOWN = 2;

/** Inquiries have columns too, but no subject. */
type ReadFile = Pick<ImportView, 'columns' | 'terms'> & Partial<Pick<ImportView, 'subject'>>;

interface RowProps {
  view: ReadFile;
  column: ImportView['columns'][number];
  choice: ColumnChoice;
  errors: string[];
  onChange(choice: ColumnChoice): void;
}

function ColumnRow({ view: { terms, subject }, column, choice, errors, onChange }: RowProps): ReactElement {
  const text = useText();
  const { key, samples, candidates = [] } = column;
  const asked = column.how === 'asked' && choice.field === undefined;
  const field = choice.field === undefined ? column.field : choice.field;
  const letterOf = (name: string): string | undefined =>
    name.startsWith(DRAWING_PREFIX) ? name.slice(DRAWING_PREFIX.length) : undefined;
  const option = (value: string): { value: string; label: string } => {
    const letter = letterOf(value);
    const own = letter && text(`Drawing size ${letter}`, `Cota ${letter} del plano`);
    return { value, label: capitalised(terms.find((term) => term.field === value)?.label ?? own ?? value) };
  };
  // Any column of a maker's table may be kept as a size of its drawing, under the heading's first word.
  const asDrawing = subject === 'parts' ? /^[\p{L}\p{N}]{1,20}/u.exec(key)?.[0] : undefined;
  const rest = [
    ...new Set([field, asDrawing && DRAWING_PREFIX + asDrawing, ...terms.map((term) => term.field)]),
  ].flatMap((name) => (name && !candidates.includes(name) ? option(name) : []));
  const leftOut = { value: LEFT_OUT, label: text('Leave out', 'Omitir') };
  const baseUnit = field && (letterOf(field) ? 'mm' : terms.find((term) => term.field === field)?.unit);
  const unit = choice.unit ?? column.unit ?? '';
  const units = baseUnit && baseUnit !== '1' && isUnit(baseUnit) ? MEASURES[baseUnit].examples : undefined;
  const mark = choice.decimalMark ?? column.decimalMark ?? '';
  const numeric = field && (baseUnit || mark || samples.some((sample) => /^[^\p{L}]*\d[.,]\d/u.test(sample)));
  const question = text('Say what this column holds.', 'Indique qué contiene esta columna.');
  const remarks = asked && errors.length === 0 ? [question] : [...new Set(errors)].slice(0, ERRORS_SHOWN);
  return (
    <Table.Tr bg={asked || errors.length > 0 ? 'var(--hubfit-review-tint)' : undefined}>
      <Table.Th scope="row" c={field || asked ? undefined : 'dimmed'} style={{ overflowWrap: 'anywhere' }}>
        {key}
      </Table.Th>
      <Table.Td>
        <Text size="sm" c="dimmed" truncate data-code>
          {samples.slice(0, SAMPLES).join('  ·  ')}
        </Text>
        {remarks.map((remark) => (
          <Text key={remark} size="sm" fw={500} c="var(--hubfit-review)">
            {remark}
          </Text>
        ))}
      </Table.Td>
      <Table.Td>
        <SearchSelect
          size="xs"
          aria-label={text(`Field of ${key}`, `Campo de ${key}`)}
          placeholder={text('Choose…', 'Elija…')}
          allowDeselect={false}
          comboboxProps={{ keepMounted: false }}
          styles={field || asked ? undefined : { input: { color: 'var(--mantine-color-dimmed)' } }}
          data={
            candidates.length === 0
              ? [leftOut, ...rest]
              : [
                  { group: text('Likely', 'Probables'), items: [...candidates.map(option), leftOut] },
                  { group: text('Others', 'Otros'), items: rest },
                ]
          }
          value={asked ? null : (field ?? LEFT_OUT)}
          onChange={(value) => onChange({ decimalMark: choice.decimalMark, field: value === LEFT_OUT ? null : value })}
        />
      </Table.Td>
      <Table.Td>
        {units ? (
          <NativeSelect
            size="xs"
            aria-label={text(`Unit of ${key}`, `Unidad de ${key}`)}
            data={[
              ...(unit ? [] : [{ value: '', label: text(`${baseUnit} (assumed)`, `${baseUnit} (supuesto)`) }]),
              ...new Set([unit, ...units].filter(Boolean)),
            ]}
            value={unit}
            onChange={({ target }) => onChange({ ...choice, unit: target.value || undefined })}
          />
        ) : (
          field && unit
        )}
      </Table.Td>
      <Table.Td>
        {numeric && (
          <NativeSelect
            size="xs"
            aria-label={text(`Decimal mark of ${key}`, `Separador decimal de ${key}`)}
            data={[
              { value: '', label: '—' },
              { value: '.', label: text('Point: 1,234.5', 'Punto: 1,234.5') },
              { value: ',', label: text('Comma: 1.234,5', 'Coma: 1.234,5') },
            ]}
            value={mark}
            onChange={({ target }) =>
              onChange({ ...choice, decimalMark: (target.value || undefined) as ColumnChoice['decimalMark'] })
            }
          />
        )}
      </Table.Td>
    </Table.Tr>
  );
}

interface Props {
  view: ReadFile;
  draft: Pick<MappingDraft, 'mapping' | 'change'>;
  errorsOf(key: string): string[];
}

export function ColumnsTable({ view, draft: { mapping, change }, errorsOf }: Props): ReactElement {
  const text = useText();
  const choices = new Map(Object.entries(mapping.columns ?? {}));
  return (
    <Table.ScrollContainer minWidth={820} type="native">
      <Table layout="fixed" verticalSpacing={4} horizontalSpacing="md">
        <Table.Thead bg="gray.0">
          <Table.Tr>
            <Table.Th w="15%">{text('Heading', 'Encabezado')}</Table.Th>
            <Table.Th>{text('First cells', 'Primeras celdas')}</Table.Th>
            <Table.Th w="25%">{text('Read as', 'Se lee como')}</Table.Th>
            <Table.Th w="14%">{text('Unit', 'Unidad')}</Table.Th>
            <Table.Th w="16%">{text('Decimal mark', 'Separador decimal')}</Table.Th>
          </Table.Tr>
        </Table.Thead>
        <Table.Tbody>
          {view.columns.map((column) => (
            <ColumnRow
              key={column.key}
              view={view}
              column={column}
              choice={choices.get(column.key) ?? {}}
              errors={errorsOf(column.key)}
              onChange={(choice) => change({ ...mapping, columns: { ...mapping.columns, [column.key]: choice } })}
            />
          ))}
        </Table.Tbody>
      </Table>
    </Table.ScrollContainer>
  );
}
