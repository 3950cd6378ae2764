import { Anchor, Box, Button, Table, Text } from '@mantine/core';
import { type ReactElement, useState } from 'react';
import { Link } from 'react-router';
import { partSizeWords } from '../../../../src/catalog/size-words';
import type { Gaps } from '../../../../src/modules/features/suppliers/suppliers.schemas';
import { useFormat, usePreferences, useText } from '../../ui/client/preferences';
import { Pager } from '../../ui/components/Pager';
import { Section } from '../../ui/components/Section';
import { useRecord } from '../../ui/client/records';
import { Loaded } from '../../ui/components/Loaded';
import { SentOn } from './AskSupplier';
import { partLink } from './part-links';
import { useAsking } from './supplier-requests';

const PAGE_SIZE = 8;

function AskButton({ about, name, label }: { about: object; name: string; label: string }): ReactElement {
  const asking = useAsking();
  return (
    <Button
      size="compact-xs"
      variant="light"
      aria-label={`${label}: ${name}`}
      loading={asking.isPending}
      onClick={() => asking.mutate(about)}
    >
      {label}
    </Button>
  );
}

/** The series that have unrated parts, the most met first. */
export function useSeriesGaps(): Gaps['series'] {
  return useRecord<Gaps>('/rating-gaps', { page: 1, pageSize: PAGE_SIZE }).data?.series ?? [];
}

/** How often a series' unrated parts were met, and the way to ask about them all. */
export function SeriesGapCells({ gap }: { gap?: Gaps['series'][number] }): ReactElement {
  const text = useText();
  const format = useFormat();
  return (
    <>
      <Table.Td ta="right">{gap?.meetings ? format.number(gap.meetings, 'exact') : '—'}</Table.Td>
      <Table.Td ta="right" style={{ whiteSpace: 'nowrap' }}>
        {gap?.unasked === 0 && text('Asked', 'Preguntado')}
        {gap && gap.unasked > 0 && (
          <AskButton
            about={{ maker: gap.maker, series: gap.series }}
            name={[gap.maker, gap.series].filter(Boolean).join(' ')}
            label={text(`Ask about ${gap.unasked}`, `Preguntar por ${gap.unasked}`)}
          />
        )}
      </Table.Td>
    </>
  );
}

export function RatingGaps(): ReactElement {
  const text = useText();
  const format = useFormat();
  const { language, system } = usePreferences();
  const [page, setPage] = useState(1);
  return (
    <Section
      title={text('The gaps that sales meets most', 'Las carencias que más encuentra ventas')}
      description={text(
        'Parts that fitted an inquiry but had no rating. A person counts once for each shaft and load.',
        'Piezas que encajaban en una consulta, pero no tenían valores. Cada persona cuenta una vez por eje y carga.',
      )}
      flush
    >
      <Loaded query={useRecord<Gaps>('/rating-gaps', { page, pageSize: PAGE_SIZE })}>
        {({ items, total }) =>
          total === 0 ? (
            <Text size="sm" px="md" pb="md">
              {text(
                'No inquiry has met an unrated part yet.',
                'Ninguna consulta ha dado aún con una pieza sin valores.',
              )}
            </Text>
          ) : (
            <>
              <Table.ScrollContainer minWidth={640} type="native">
                <Table verticalSpacing={6} highlightOnHover>
                  <Table.Thead>
                    <Table.Tr>
                      <Table.Th>{text('Part', 'Pieza')}</Table.Th>
                      <Table.Th>{text('Maker', 'Fabricante')}</Table.Th>
                      <Table.Th>{text('Size', 'Tamaño')}</Table.Th>
                      <Table.Th ta="right">{text('Inquiries', 'Consultas')}</Table.Th>
                      <Table.Th>{text('Last met', 'Última vez')}</Table.Th>
                      <Table.Th ta="right">{text('Supplier', 'Proveedor')}</Table.Th>
                    </Table.Tr>
                  </Table.Thead>
                  <Table.Tbody>
                    {items.map(({ part, meetings, lastMetAt, asked, sentAt }) => (
                      <Table.Tr key={part.reference}>
                        <Table.Td>
                          <Anchor component={Link} to={partLink(part.reference)} size="sm" fw={600}>
                            {part.reference}
                          </Anchor>
                        </Table.Td>
                        <Table.Td>{part.maker ?? '—'}</Table.Td>
                        <Table.Td>{partSizeWords(part, { language, system })}</Table.Td>
                        <Table.Td ta="right">{format.number(meetings, 'exact')}</Table.Td>
                        <Table.Td>{lastMetAt && format.date(lastMetAt)}</Table.Td>
                        <Table.Td ta="right">
                          {asked ? (
                            <SentOn sentAt={sentAt} />
                          ) : (
                            <AskButton
                              about={{ reference: part.reference }}
                              name={part.reference}
                              label={text('Ask', 'Preguntar')}
                            />
                          )}
                        </Table.Td>
                      </Table.Tr>
                    ))}
                  </Table.Tbody>
                </Table>
              </Table.ScrollContainer>
              {total > PAGE_SIZE && (
                <Box px="md" py="xs">
                  <Pager page={page} pageSize={PAGE_SIZE} total={total} onChange={setPage} />
                </Box>
              )}
            </>
          )
        }
      </Loaded>
    </Section>
  );
}
