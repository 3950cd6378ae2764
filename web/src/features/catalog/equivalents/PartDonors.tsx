import { Anchor, Group, Paper, Stack, Text } from '@mantine/core';
import type { ReactElement } from 'react';
import { Link } from 'react-router';
import type { Equivalent } from '../../../../../src/modules/features/catalog/equivalents/equivalents.schemas';
import { useText } from '../../../ui/client/preferences';
import { useRecord } from '../../../ui/client/records';
import { Loaded } from '../../../ui/components/Loaded';
import { Section } from '../../../ui/result/ResultSection';
import { partLink } from '../part-links';
import { useFigure } from '../useFigure';
import { DonorCapacity, DonorDifferences, DonorMaker, PassedOver } from './DonorFacts';
import { equivalentsLink } from './equivalents-link';

/** What an unrated part could borrow from. */
export function PartDonors({ reference }: { reference: string }): ReactElement {
  const text = useText();
  const figure = useFigure();
  return (
    <Section title={text('Could borrow from', 'Podría tomar los valores de')}>
      <Loaded query={useRecord<Equivalent[]>('/parts/equivalents', { reference, detail: true })}>
        {([equivalent]) =>
          equivalent && (
            <Stack gap="xs">
              {equivalent.donors.map((donor) => (
                <Paper key={donor.reference} withBorder p="xs">
                  <Group justify="space-between" align="flex-start" wrap="nowrap">
                    <div>
                      <Anchor component={Link} to={partLink(donor.reference)} size="sm" fw={600}>
                        {donor.reference}
                      </Anchor>{' '}
                      <Text span size="xs" c="dimmed">
                        <DonorMaker donor={donor} />
                      </Text>
                      <DonorDifferences donor={donor} />
                    </div>
                    <Text component="div" size="sm" ta="right" flex="none">
                      <DonorCapacity donor={donor} of="torque" />
                      {donor.hubPressure !== undefined && (
                        <Text size="xs" c="dimmed">
                          {text('hub', 'cubo')} {figure(donor.hubPressure, 'N/mm²')}
                        </Text>
                      )}
                    </Text>
                  </Group>
                </Paper>
              ))}
              <PassedOver equivalent={equivalent} />
              {equivalent.donors.length > 0 && (
                <Anchor component={Link} to={equivalentsLink(equivalent)} size="sm">
                  {text('See the equivalents of its series', 'Ver las equivalentes de su serie')}
                </Anchor>
              )}
            </Stack>
          )
        }
      </Loaded>
    </Section>
  );
}
