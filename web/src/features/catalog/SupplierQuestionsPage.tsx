import {
  Anchor,
  Box,
  Button,
  Checkbox,
  CloseButton,
  Group,
  Paper,
  SegmentedControl,
  Stack,
  Table,
} from '@mantine/core';
import { IconDownload, IconMailQuestion, IconUpload } from '@tabler/icons-react';
import { useMutation } from '@tanstack/react-query';
import { type ReactElement, useState } from 'react';
import { Link, useSearchParams } from 'react-router';
import type { SupplierLanguage } from '../../../../src/catalog/rating-request-words';
import type {
  ShownAsk,
  SupplierList,
  SupplierQuestion,
} from '../../../../src/modules/features/suppliers/suppliers.schemas';
import { api, queryString } from '../../ui/client/api';
import { download } from '../../ui/client/downloads';
import { notifyFailure } from '../../ui/client/notify';
import { useFormat, usePreferences, useText } from '../../ui/client/preferences';
import { useList, useRecord } from '../../ui/client/records';
import { useSession } from '../../ui/client/session';
import { EmptyState } from '../../ui/components/EmptyState';
import { Loaded } from '../../ui/components/Loaded';
import { Page } from '../../ui/components/Page';
import { Pager } from '../../ui/components/Pager';
import { Section } from '../../ui/components/Section';
import { capitalised } from '../../ui/words/field-words';
import { SentOn } from './AskSupplier';
import { askLink, partLink } from './part-links';
import { refreshQuestions, useAsksChange } from './supplier-requests';

const PAGE_SIZE = 15;
const LANGUAGE_NAMES: { value: SupplierLanguage; label: string }[] = [
  { value: 'en', label: 'English' },
  { value: 'es', label: 'Español' },
  { value: 'de', label: 'Deutsch' },
];

function Sending({ list: { maker, open, unsent, language: last } }: { list: SupplierList }): ReactElement {
  const text = useText();
  const own = usePreferences().language;
  const [language, setLanguage] = useState<SupplierLanguage>(last ?? own);
  const [isWhole, setWhole] = useState(false);
  const isMixed = unsent > 0 && unsent < open;
  const sending = useMutation({
    async mutationFn() {
      await api('POST', '/supplier-lists/sent', { maker, language, onlyUnsent: isMixed && !isWhole });
      await download(
        `/supplier-lists/workbook.xlsx${queryString({ maker, supplierLanguage: language, lastSent: true })}`,
      );
    },
    onError: notifyFailure,
    onSettled: refreshQuestions,
  });
  return (
    <Group px="md" pb="sm" gap="sm">
      <SegmentedControl
        aria-label={text("The supplier's language", 'Idioma del proveedor')}
        data={LANGUAGE_NAMES}
        value={language}
        onChange={(value) => setLanguage(value as SupplierLanguage)}
      />
      <Button
        variant={unsent > 0 ? 'filled' : 'default'}
        leftSection={<IconDownload size={16} aria-hidden />}
        loading={sending.isPending}
        onClick={() => sending.mutate()}
      >
        {text('Download and mark as sent', 'Descargar y marcar como enviadas')}
      </Button>
      {isMixed && (
        <Checkbox
          label={text('Include those already sent', 'Incluir las ya enviadas')}
          checked={isWhole}
          onChange={({ currentTarget }) => setWhole(currentTarget.checked)}
        />
      )}
    </Group>
  );
}

function Waiter({ reference, ask }: { reference: string; ask: ShownAsk }): ReactElement {
  const text = useText();
  const format = useFormat();
  const { user, hasRole } = useSession();
  const withdrawal = useAsksChange('/supplier-questions/withdraw');
  const { id, by, at, inquiry, configuration, requiredTorque } = ask;
  const rating = requiredTorque && format.quantity(requiredTorque, 'N·m', 'up');
  const withdraw = text(
    `Withdraw the question of ${by.name} about ${reference}`,
    `Retirar la pregunta de ${by.name} sobre ${reference}`,
  );
  return (
    <Group gap="xs" wrap="nowrap" align="flex-start" justify="space-between">
      <div>
        {[by.name, format.date(at), rating && text(`needs ${rating}`, `necesita ${rating}`)]
          .filter(Boolean)
          .join(' · ')}
        {inquiry && (
          <Anchor component={Link} to={askLink(reference, ask)} size="xs" lineClamp={2}>
            {configuration?.name ?? capitalised(inquiry.words)}
          </Anchor>
        )}
      </div>
      {(by.id === user.id || hasRole('admin')) && (
        <CloseButton size="sm" aria-label={withdraw} title={withdraw} onClick={() => withdrawal.mutate([id])} />
      )}
    </Group>
  );
}

function MakersList({ list }: { list: SupplierList }): ReactElement {
  const text = useText();
  const { language, system } = usePreferences();
  const { maker, open, unsent } = list;
  const [wanted, setPage] = useState(1);
  const page = Math.min(wanted, Math.ceil(open / PAGE_SIZE));
  const query = { maker, withoutMaker: maker === null, open: true, page, pageSize: PAGE_SIZE, language, units: system };
  return (
    <Section
      title={maker ?? text('No maker', 'Sin fabricante')}
      description={text(`Open: ${open} · Not sent yet: ${unsent}`, `Abiertas: ${open} · Sin enviar: ${unsent}`)}
      flush
    >
      <Sending list={list} />
      <Loaded query={useList<SupplierQuestion>('/supplier-questions', query)}>
        {({ items }) => (
          <Table.ScrollContainer minWidth={720} type="native">
            <Table verticalSpacing={6} layout="fixed">
              <Table.Thead>
                <Table.Tr>
                  <Table.Th w="17%">{text('Part', 'Pieza')}</Table.Th>
                  <Table.Th w="29%">{text('Missing', 'Falta')}</Table.Th>
                  <Table.Th w="18%">{text('Status', 'Estado')}</Table.Th>
                  <Table.Th>{text('Who waits', 'Quién espera')}</Table.Th>
                </Table.Tr>
              </Table.Thead>
              <Table.Tbody>
                {items.map(({ reference, missing, sentAt, asks }) => (
                  <Table.Tr key={reference} style={{ verticalAlign: 'top' }}>
                    <Table.Td>
                      <Anchor component={Link} to={partLink(reference)} size="sm" fw={600}>
                        {reference}
                      </Anchor>
                    </Table.Td>
                    <Table.Td>{capitalised(missing.join(', '))}</Table.Td>
                    <Table.Td>
                      <SentOn sentAt={sentAt} />
                    </Table.Td>
                    <Table.Td>
                      <Stack gap={6}>
                        {asks.map((ask) => (
                          <Waiter key={ask.id} reference={reference} ask={ask} />
                        ))}
                      </Stack>
                    </Table.Td>
                  </Table.Tr>
                ))}
              </Table.Tbody>
            </Table>
          </Table.ScrollContainer>
        )}
      </Loaded>
      {open > PAGE_SIZE && (
        <Box px="md" py="xs">
          <Pager page={page} pageSize={PAGE_SIZE} total={open} onChange={setPage} />
        </Box>
      )}
    </Section>
  );
}

export default function SupplierQuestionsPage(): ReactElement {
  const text = useText();
  const isAdmin = useSession().hasRole('admin');
  const first = useSearchParams()[0].get('maker');
  return (
    <Page
      title={text('Questions for suppliers', 'Preguntas a proveedores')}
      subtitle={text(
        'Send each maker its workbook, which names no customer. Importing it when it comes back rates the parts, and tells those who wait.',
        'Envíe a cada fabricante su libro, que no nombra a ningún cliente. Al importarlo de vuelta, las piezas reciben sus valores y se avisa a quienes esperan.',
      )}
      parent={{ to: '/catalogue/coverage', label: text('Coverage', 'Cobertura') }}
      maxWidth={1100}
      actions={
        isAdmin && (
          <Button
            component={Link}
            to="/imports/new?subject=parts"
            variant="default"
            leftSection={<IconUpload size={16} aria-hidden />}
          >
            {text('Import an answer', 'Importar una respuesta')}
          </Button>
        )
      }
    >
      <Loaded query={useRecord<{ items: SupplierList[] }>('/supplier-lists')}>
        {({ items }) =>
          items.length > 0 ? (
            items
              .toSorted((one, other) => Number(other.maker === first) - Number(one.maker === first))
              .map((list) => <MakersList key={list.maker} list={list} />)
          ) : (
            <Paper withBorder>
              <EmptyState
                icon={IconMailQuestion}
                title={text('No question is open', 'No hay preguntas abiertas')}
                description={text(
                  'Ask about a part under “Fits, rating needed” when you configure, or about a whole series in Coverage.',
                  'Pregunte por una pieza en «Encaja, faltan sus valores» al configurar, o por toda una serie en Cobertura.',
                )}
              />
            </Paper>
          )
        }
      </Loaded>
    </Page>
  );
}
