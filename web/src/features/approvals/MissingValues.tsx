import { Button, Group, Text } from '@mantine/core';
import type { ReactElement } from 'react';
import { Link } from 'react-router';
import { PART_FIELDS } from '../../../../src/catalog/part-fields';
import type { SavedConfiguration } from '../../../../src/modules/features/configurations/configurations.schemas';
import { listed } from '../../../../src/text/language';
import { neededField } from '../../ui/result/needed-ratings';
import { useVocabulary } from '../../ui/result/useVocabulary';
import { usePreferences, useText } from '../../ui/client/preferences';
import { useSession } from '../../ui/client/session';
import { SupplierQuestion } from '../../ui/result/SupplierQuestion';
import { AskSupplier } from '../catalog/AskSupplier';

/** Leads to each value that is missing or only borrowed: an input to the workbench, a rating to the supplier. */
export function MissingValues({
  saved: { id, result, configuration },
  onRate,
}: {
  saved: SavedConfiguration;
  onRate(): void;
}): ReactElement {
  const text = useText();
  const { language } = usePreferences();
  const isEngineer = useSession().hasRole('engineer');
  const { fields = [], partAttributes = [] } = useVocabulary().data ?? {};
  const labelOf = (need: string): string =>
    PART_FIELDS.find(({ name }) => name === neededField(need))?.label[language] ??
    [...fields, ...partAttributes].find(({ name }) => name === need)?.label ??
    need;
  const needs = result.verdict === 'incomplete' ? result.needs : [];
  const ratings = needs.filter((need) => need.startsWith('part.'));
  const inputs = needs.filter((need) => !ratings.includes(need));
  const names = (some: string[]): ReactElement => <b>{listed([...new Set(some.map(labelOf))], language)}</b>;
  const toConfirm = isEngineer && result.verdict !== 'fail' && result.part.basis === 'equivalent';
  return (
    <>
      {inputs.length > 0 && (
        <Group justify="space-between" gap="xs">
          <Text size="sm" flex="1 1 320px">
            {text('Missing from the inputs:', 'Falta en los datos:')} {names(inputs)}.
          </Text>
          <Button component={Link} to={`/configure?edit=${id}`} variant="light" size="xs">
            {text('Complete the inputs', 'Completar los datos')}
          </Button>
        </Group>
      )}
      {(ratings.length > 0 || toConfirm) && (
        <Group justify="space-between" gap="xs">
          <Text size="sm" flex="1 1 320px">
            {ratings.length > 0 ? (
              <>
                {text('Missing from the part:', 'Falta en la pieza:')} {names(ratings)}.{' '}
                {!isEngineer &&
                  text(
                    'Ask the supplier, and add the answer as a comment for an engineer to enter.',
                    'Pregunte al proveedor y añada la respuesta como comentario, para que la introduzca un ingeniero.',
                  )}
              </>
            ) : (
              text(
                'Its ratings are borrowed from an equivalent part.',
                'Sus valores se toman de una pieza equivalente.',
              )
            )}
          </Text>
          {isEngineer && (
            <Button variant="light" size="xs" onClick={onRate}>
              {text("Enter the supplier's rating", 'Introducir los valores del proveedor')}
            </Button>
          )}
        </Group>
      )}
      {ratings.length > 0 && <SupplierQuestion of={result} />}
      {ratings.length > 0 && typeof configuration.part === 'string' && (
        <AskSupplier reference={configuration.part} configurationId={id} />
      )}
    </>
  );
}
