import { Anchor, Group, Stack, Text } from '@mantine/core';
import type { ReactElement } from 'react';
import { Link } from 'react-router';
import type { Run } from '../../../../src/modules/features/inquiries/inquiries.schemas';
import { useFormat, useText } from '../../ui/client/preferences';

export function RunQuotes({ quotes }: Pick<Run, 'quotes'>): ReactElement {
  const text = useText();
  const format = useFormat();
  return (
    <Stack gap={4}>
      {quotes.map(({ id, number, customer, owner, createdAt }) => (
        <Group key={id} gap={6}>
          <Anchor component={Link} to={`/quotes/${id}`} size="sm" fw={600}>
            {[number ?? text('Draft', 'Borrador'), customer].filter(Boolean).join(' · ')}
          </Anchor>
          <Text size="sm">{`${owner} · ${format.dateTime(createdAt)}`}</Text>
        </Group>
      ))}
    </Stack>
  );
}
