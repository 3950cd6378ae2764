import { Button, Group, Paper, Stack, Text } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import type { ReactElement } from 'react';
import { useNavigate } from 'react-router';
import type {
  Equivalent,
  EquivalentSeries,
} from '../../../../../src/modules/features/catalog/equivalents/equivalents.schemas';
import { api } from '../../../ui/client/api';
import { useText } from '../../../ui/client/preferences';
import { useFilters, useRecord } from '../../../ui/client/records';
import { useSession } from '../../../ui/client/session';
import { createStore, useStore } from '../../../ui/client/store';
import { Loaded } from '../../../ui/components/Loaded';
import { Notice } from '../../../ui/components/Notice';
import { Pager } from '../../../ui/components/Pager';
import { refreshCatalogue } from '../part-requests';
import { type Choices, DonorsTable } from './DonorsTable';

const PAGE_SIZE = 50;
const NO_CHOICES: Choices = new Map();
/** They outlast a look at a part or at the preview, but not a change in their series' counts, as by a commit. */
const choicesBySeries = createStore<Record<string, Choices>>({});

export function SeriesDonors({ row }: { row: EquivalentSeries['series'][number] }): ReactElement {
  const text = useText();
  const navigate = useNavigate();
  const isAdmin = useSession().hasRole('admin');
  const { values, setPage } = useFilters();
  const { maker, series, unrated, proposed } = row;
  const page = Math.min(Number(values.page) || 1, Math.ceil(unrated / PAGE_SIZE));
  const filter = { maker, series, exact: true, detail: true, page, pageSize: PAGE_SIZE };
  const query = useRecord<Equivalent[]>('/parts/equivalents', filter);

  const key = JSON.stringify(row);
  const choices = useStore(choicesBySeries)[key] ?? NO_CHOICES;
  const accept = useMutation({
    mutationFn: () =>
      api<{ id: string }>('POST', '/parts/equivalents', {
        maker,
        series,
        choices: Array.from(choices, ([reference, donor]) => ({ reference, donor })),
      }),
    onSuccess: ({ id }) => navigate(`/imports/${id}?step=preview`),
    onError: refreshCatalogue,
  });
  const keep = (kept: Choices): void => {
    accept.reset();
    choicesBySeries.set({ ...choicesBySeries.get(), [key]: kept });
  };
  const choose = ({ reference, donors }: Equivalent, donor: string | null): void => {
    const changed = new Map(choices).set(reference, donor);
    if (donor === donors[0].reference) changed.delete(reference);
    keep(changed);
  };
  const borrowing = proposed - [...choices.values()].filter((donor) => donor === null).length;

  return (
    <>
      <Loaded query={query}>
        {(equivalents) => (
          <Paper withBorder>
            <DonorsTable equivalents={equivalents} choices={choices} onChoose={isAdmin ? choose : undefined} />
          </Paper>
        )}
      </Loaded>
      <Pager page={page} pageSize={PAGE_SIZE} total={unrated} onChange={setPage} />
      {isAdmin && (
        <Stack gap="xs" pos="sticky" bottom={0} pb="xs" bg="var(--hubfit-canvas)" style={{ zIndex: 2 }}>
          {accept.error && (
            <Notice tone="fail" role="alert">
              {accept.error.message}
            </Notice>
          )}
          <Paper withBorder p="sm">
            <Group justify="space-between">
              <Text size="sm" role="status">
                {text(
                  `${borrowing} of ${unrated} would borrow. Nothing changes until you have seen the preview.`,
                  `Tomarían valores ${borrowing} de ${unrated}. No cambia nada hasta que haya visto la vista previa.`,
                )}
              </Text>
              <Group gap="xs">
                {choices.size > 0 && (
                  <Button variant="default" onClick={() => keep(NO_CHOICES)}>
                    {text('Back to the proposals', 'Volver a las propuestas')}
                  </Button>
                )}
                <Button disabled={borrowing === 0} loading={accept.isPending} onClick={() => accept.mutate()}>
                  {text('Accept and preview', 'Aceptar y ver la vista previa')}
                </Button>
              </Group>
            </Group>
          </Paper>
        </Stack>
      )}
    </>
  );
}
