import { Checkbox, SimpleGrid, Stack, Text, TextInput } from '@mantine/core';
import { useMutation, useQuery } from '@tanstack/react-query';
import { type ReactElement, useState } from 'react';
import { useNavigate } from 'react-router';
import type { AnsweredRow, Run } from '../../../../src/modules/features/inquiries/inquiries.schemas';
import { INQUIRY_LIMITS } from '../../../../src/modules/features/inquiries/inquiry-limits';
import type { Page } from '../../../../src/modules/platform/database/paging';
import { holdsQuantity } from '../../../../src/solver/inquiries/row-quantity';
import { api, ApiError } from '../../ui/client/api';
import { usePreferences, useText } from '../../ui/client/preferences';
import { refresh } from '../../ui/client/records';
import { Dialog, DialogButtons } from '../../ui/components/Dialog';
import { ErrorState } from '../../ui/components/ErrorState';
import { LoadingState } from '../../ui/components/LoadingState';
import { Notice, Points } from '../../ui/components/Notice';
import { CustomerSelect } from '../../ui/customers/CustomerSelect';
import { type Choice, hasBadQuantity, QuoteRows } from './QuoteRows';
import { RunQuotes } from './RunQuotes';

interface Props {
  run: Run;
  onClose(): void;
}

const MOST = INQUIRY_LIMITS.quotedRows;

async function allRows(id: string, signal: AbortSignal): Promise<AnsweredRow[]> {
  const rows: AnsweredRow[] = [];
  for (let page = 1; ; page++) {
    const path = `/inquiries/${id}/rows?pageSize=200&page=${page}`;
    const { items, total } = await api<Page<AnsweredRow>>('GET', path, undefined, { signal });
    rows.push(...items);
    if (items.length === 0 || rows.length >= total) return rows;
  }
}

function firstChoices(rows: AnsweredRow[]): Record<string, Choice> {
  const ticked = new Set(rows.filter(({ offers }) => offers.length > 0).slice(0, MOST));
  return Object.fromEntries(
    rows.map((row) => [
      row.id,
      { ticked: ticked.has(row), reference: row.offers.at(0)?.reference, quantity: String(row.quantity ?? '') },
    ]),
  );
}

function QuoteForm({ run, rows, onClose }: Props & { rows: AnsweredRow[] }): ReactElement {
  const text = useText();
  const navigate = useNavigate();
  const [choices, setChoices] = useState(() => firstChoices(rows));
  const [customerId, setCustomerId] = useState<string | null>(null);
  const [title, setTitle] = useState('');
  const [again, setAgain] = useState(false);
  const [tried, setTried] = useState(false);
  const offered = rows.filter(({ offers }) => offers.length > 0);
  const count = offered.filter(({ id }) => choices[id].ticked).length;
  const make = useMutation({
    mutationFn: () =>
      api<{ id: string }>('POST', `/inquiries/${run.id}/quote`, {
        version: run.version,
        customer: { id: customerId },
        title,
        rows: offered.map(({ id }) => {
          const { ticked, reference, quantity } = choices[id];
          return ticked ? { id, reference, quantity } : { id, leaveOut: true };
        }),
      }),
    onSuccess: ({ id }) => navigate(`/quotes/${id}`),
    onSettled: () => void refresh('inquiries', 'quotes', 'configurations'),
  });
  const bad = offered
    .filter(({ id }) => hasBadQuantity(choices[id]))
    .map(({ row }) => row)
    .join(', ');
  const faults = [
    !customerId && text('Choose the customer.', 'Elija el cliente.'),
    count === 0 && text('Tick at least one row.', 'Marque al menos una fila.'),
    bad && text(`Mend the quantity in these rows: ${bad}.`, `Corrija la cantidad en estas filas: ${bad}.`),
    run.quotes.length > 0 && !again && text('Confirm that you want another quote.', 'Confirme que desea otra oferta.'),
  ].filter((fault): fault is string => Boolean(fault));
  const { error } = make;
  const refusals = error instanceof ApiError && error.errors.length > 0 ? error.errors : error ? [error] : [];
  const shown = tried && faults.length > 0 ? faults : refusals.map(({ message }) => message);
  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        setTried(true);
        if (faults.length === 0 && !make.isPending) make.mutate();
      }}
    >
      <Stack gap="sm">
        {run.quotes.length > 0 && (
          <Notice tone="review" title={text('This file has been quoted already', 'Este archivo ya se ha ofertado')}>
            <RunQuotes quotes={run.quotes} />
            <Checkbox
              label={text(
                'Make another quote, with new configurations',
                'Crear otra oferta, con configuraciones nuevas',
              )}
              checked={again}
              onChange={({ target }) => setAgain(target.checked)}
            />
          </Notice>
        )}
        <SimpleGrid cols={{ base: 1, sm: 2 }}>
          <CustomerSelect value={customerId} onChange={setCustomerId} />
          <TextInput
            label={text('Project, or their reference', 'Proyecto o su referencia')}
            maxLength={200}
            value={title}
            onChange={({ target }) => setTitle(target.value)}
          />
        </SimpleGrid>
        <QuoteRows
          rows={rows}
          choices={choices}
          onChange={(ids, change) =>
            setChoices((all) => ({ ...all, ...Object.fromEntries(ids.map((id) => [id, { ...all[id], ...change }])) }))
          }
        />
        <Text size="sm" c="dimmed">
          {[
            text(
              `Rows to quote: ${count} of ${rows.length}. Each is checked again and saved as a configuration. The draft lists any left out.`,
              `Filas que se ofertan: ${count} de ${rows.length}. Cada una se comprueba de nuevo y se guarda como configuración. El borrador indica las excluidas.`,
            ),
            offered.length > MOST &&
              text(`A quote holds ${MOST} lines at most.`, `Una oferta admite ${MOST} líneas como máximo.`),
            !run.columns.some(holdsQuantity) &&
              text(
                'The file has no column “Quantity”, so each starts at 1.',
                'El archivo no tiene columna «Cantidad»: cada fila parte de 1.',
              ),
          ]
            .filter(Boolean)
            .join(' ')}
        </Text>
        {shown.length > 0 && (
          <Notice tone="fail" role="alert">
            <Points sentences={shown} />
          </Notice>
        )}
        <DialogButtons
          submit={text('Make the draft', 'Crear el borrador')}
          pending={make.isPending}
          onCancel={onClose}
        />
      </Stack>
    </form>
  );
}

export function QuoteRunDialog({ run, onClose }: Props): ReactElement {
  const text = useText();
  const { language } = usePreferences();
  const { data, error, refetch } = useQuery({
    queryKey: ['inquiry-rows', run.id, run.version, language],
    queryFn: ({ signal }) => allRows(run.id, signal),
  });
  const waiting = error ? <ErrorState error={error} onRetry={refetch} /> : <LoadingState />;
  return (
    <Dialog
      title={text('Make a quote of these rows', 'Crear una oferta con estas filas')}
      size={1100}
      onClose={onClose}
    >
      {data ? <QuoteForm key={run.version} run={run} rows={data} onClose={onClose} /> : waiting}
    </Dialog>
  );
}
