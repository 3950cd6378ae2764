import { Button, Paper, SimpleGrid, Stack, Text } from '@mantine/core';
import { IconChartBar, IconDownload } from '@tabler/icons-react';
import { type ReactElement, useState } from 'react';
import { SALES_DEFINITIONS, SALES_WORDS } from '../../../../../src/modules/features/quotes/sales/sales-words';
import type { SalesReport } from '../../../../../src/modules/features/quotes/sales/sales.schemas';
import { ApiError, queryString } from '../../../ui/client/api';
import { usePreferences, useText } from '../../../ui/client/preferences';
import { useFilters, useRecord } from '../../../ui/client/records';
import { EmptyState } from '../../../ui/components/EmptyState';
import { Loaded } from '../../../ui/components/Loaded';
import { Page } from '../../../ui/components/Page';
import { Section } from '../../../ui/components/Section';
import { useSalesFormat } from './sales-format';
import classes from './sales.module.css';
import { SalesChart, SalesTable } from './SalesBreakdown';
import { SalesFilters } from './SalesFilters';
import { EngineerWaits, LostQuotes, SalesHeadline } from './SalesPanels';

export default function SalesPage(): ReactElement {
  const text = useText();
  const { language } = usePreferences();
  const { values, clear } = useFilters('from', 'to', 'currency');
  const query = useRecord<SalesReport>('/sales-report', {
    from: values.from,
    to: values.to,
    currency: values.currency,
  });
  const { data, error } = query;
  // The filters outlast a refusal, so that the day at fault can be mended.
  const [lastRead, setLastRead] = useState(data);
  if (data && data !== lastRead) setLastRead(data);
  return (
    <Page
      title={SALES_WORDS.title[language]}
      subtitle={text(
        'Issued quotes, net of tax, in one currency at a time.',
        'Ofertas emitidas, sin impuestos y en una sola moneda cada vez.',
      )}
      parent={{ to: '/quotes', label: SALES_WORDS.quotes[language] }}
      maxWidth={1280}
      actions={
        data && (
          <Button
            component="a"
            download
            variant="default"
            leftSection={<IconDownload size={16} aria-hidden />}
            href={`/api/v1/sales-report.xlsx${queryString({ from: data.from, to: data.to, currency: data.currency, language })}`}
          >
            {text('Export to Excel', 'Exportar a Excel')}
          </Button>
        )
      }
    >
      {lastRead && <SalesFilters report={lastRead} />}
      {error instanceof ApiError && error.status === 400 ? (
        <Paper withBorder role="alert">
          <EmptyState
            icon={IconChartBar}
            title={error.errors[0]?.message ?? error.message}
            action={<Button onClick={clear}>{text('Show the last 12 months', 'Ver los últimos 12 meses')}</Button>}
          />
        </Paper>
      ) : (
        <Loaded query={query}>{(report) => <SalesSections report={report} stale={query.isPlaceholderData} />}</Loaded>
      )}
    </Page>
  );
}

function SalesSections({ report, stale }: { report: SalesReport; stale: boolean }): ReactElement {
  const text = useText();
  const { language } = usePreferences();
  const format = useSalesFormat(report.currency);
  const months = report.months.map((row) => ({ ...row, name: format.month(row.month) }));
  return (
    <Stack gap="md" data-stale={stale || undefined} aria-busy={stale}>
      {report.total.quoted.count === 0 ? (
        <>
          <Paper withBorder>
            <EmptyState
              icon={IconChartBar}
              title={text(
                `No quote was issued in ${report.currency} in this period`,
                `No se emitió ninguna oferta en ${report.currency} en este periodo`,
              )}
              description={text(
                'A quote counts here once it is issued. Try another period or currency.',
                'Una oferta cuenta aquí desde que se emite. Pruebe con otro periodo u otra moneda.',
              )}
            />
          </Paper>
          <EngineerWaits report={report} format={format} />
        </>
      ) : (
        <>
          <SalesHeadline report={report} format={format} />
          <Text size="xs" c="dimmed" mt={-6}>
            {SALES_DEFINITIONS.hitRate[language]}
          </Text>
          <Section flush title={format.word('months')} description={SALES_DEFINITIONS.counting[language]}>
            <SalesChart rows={months} format={format} />
            <details>
              <summary className={classes.disclosure}>
                {text('The figures of each month', 'Las cifras de cada mes')}
              </summary>
              <SalesTable heading="month" rows={months} format={format} />
            </details>
          </Section>
          <SimpleGrid cols={{ base: 1, lg: 2 }}>
            <Section
              flush
              title={format.word('sellers')}
              description={text(
                'A quote counts for the owner of its last issued revision.',
                'Cada oferta cuenta para el responsable de su última revisión emitida.',
              )}
            >
              <SalesChart ranked rows={report.sellers} format={format} />
              <SalesTable heading="seller" rows={report.sellers} format={format} />
            </Section>
            <Section flush title={format.word('makers')} description={SALES_DEFINITIONS.makers[language]}>
              <SalesChart ranked rows={report.makers} format={format} />
              <SalesTable heading="maker" rows={report.makers} format={format} />
            </Section>
            <LostQuotes report={report} format={format} />
            <EngineerWaits report={report} format={format} />
          </SimpleGrid>
        </>
      )}
    </Stack>
  );
}
