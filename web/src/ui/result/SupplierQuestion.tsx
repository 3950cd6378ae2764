import { Box, Group, Text } from '@mantine/core';
import type { ReactElement } from 'react';
import type { Part } from '../../../../src/catalog/part';
import { PART_FIELDS } from '../../../../src/catalog/part-fields';
import type { Outcome } from '../../../../src/solver/result-schemas';
import { listed } from '../../../../src/text/language';
import { useText } from '../client/preferences';
import { CopyTextButton } from '../components/CopyTextButton';

/** What to ask the maker of a part whose data is lacking; nothing if none is. */
export function SupplierQuestion({ of }: { of: Outcome & { part: Part } }): ReactElement | null {
  const say = useText();
  const { part, needs, requirements } = of;
  const labels = PART_FIELDS.filter(({ name }) => needs.includes(`part.${name}`)).map(({ label }) => label);
  const rating = requirements.find(({ field }) => field === 'part.torque')?.message;
  if (labels.length === 0 && !rating) return null;

  const name = [part.maker, part.reference].filter(Boolean).join(' ');
  const [en, es] = (['en', 'es'] as const).map((language) =>
    listed(
      labels.map((label) => label[language]),
      language,
    ),
  );
  const question = [
    say(`We are considering the ${name}.`, `Estamos estudiando la pieza ${name}.`),
    labels.length > 0 && say(`Could you send us its ${en}?`, `¿Pueden enviarnos estos datos: ${es}?`),
    rating && `${say('Our requirement:', 'Nuestro requisito:')} ${rating.charAt(0).toLowerCase()}${rating.slice(1)}`,
  ]
    .filter(Boolean)
    .join(' ');

  return (
    <Box bg="gray.1" p="xs" bdrs="sm">
      <Group gap="xs" justify="flex-end" align="flex-start">
        <Text size="sm" flex="1 1 280px">
          {question}
        </Text>
        <CopyTextButton
          value={question}
          label={say('Copy the question', 'Copiar la pregunta')}
          size="compact-xs"
          variant="default"
        />
      </Group>
    </Box>
  );
}
