import { Stack, Text } from '@mantine/core';
import { type ReactElement, useState } from 'react';
import type {
  AffectedConfiguration,
  ImportImpact,
  ImportView,
} from '../../../../src/modules/features/imports/staging/imports.schemas';
import { ReversedPrices } from '../prices/PriceOutlook';
import { Loaded } from '../../ui/components/Loaded';
import { ApiError } from '../../ui/client/api';
import { Dialog, DialogButtons } from '../../ui/components/Dialog';
import { Form } from '../../ui/components/Form';
import { Pager } from '../../ui/components/Pager';
import { useText } from '../../ui/client/preferences';
import { AffectedQuotes } from '../../ui/impact/AffectedQuotes';
import { usePreviewList } from './useImport';
import { useMove } from './useMove';
import { VerdictChanges } from '../../ui/impact/VerdictChanges';

const PAGE_SIZE = 10;

/** Lists what a revert would break, or why it cannot be done, before it offers it. */
export function RevertDialog({ view, onClose }: { view: ImportView; onClose(): void }): ReactElement {
  const text = useText();
  const revert = useMove(view, 'revert');
  const [pages, setPages] = useState({ page: 1, quotePage: 1 });
  const impact = usePreviewList<AffectedConfiguration, ImportImpact>(
    view,
    'revert-impact',
    {
      ...pages,
      pageSize: PAGE_SIZE,
    },
    revert.isIdle || revert.isError,
  );
  const refusal = impact.error instanceof ApiError && impact.error.status === 409 ? impact.error : null;
  const seen = impact.isSuccess && !impact.isFetching;
  return (
    <Dialog
      title={text('Revert this import?', '¿Revertir esta importación?')}
      size={view.subject === 'prices' ? 'xl' : 'lg'}
      onClose={onClose}
    >
      <Form onSubmit={() => (seen ? revert.mutate() : void impact.refetch())} error={refusal ?? revert.error}>
        <Text size="sm">
          {text(
            'What it added is removed, and what it changed is put back.',
            'Se quita lo que añadió y se restaura lo que cambió.',
          )}{' '}
          {view.subject === 'customers' &&
            text(
              'A customer that it added, and that has quotes or configurations, is archived instead.',
              'Si un cliente que añadió tiene ofertas o configuraciones, se archiva en lugar de quitarse.',
            )}
          {view.release &&
            text(
              'The release then awaits a decision again.',
              'La versión vuelve entonces a quedar pendiente de decisión.',
            )}
        </Text>
        {!refusal && (
          <Loaded query={impact}>
            {({ items, total, quotes, quotesTotal, prices }) => (
              <Stack gap="sm">
                {prices && <ReversedPrices {...prices} />}
                {view.subject === 'parts' && <VerdictChanges items={items} total={total} />}
                {total > PAGE_SIZE && (
                  <Pager
                    page={pages.page}
                    pageSize={PAGE_SIZE}
                    total={total}
                    onChange={(page) => setPages({ ...pages, page })}
                  />
                )}
                <AffectedQuotes quotes={quotes} quotesTotal={quotesTotal} aside />
                {quotesTotal > PAGE_SIZE && (
                  <Pager
                    page={pages.quotePage}
                    pageSize={PAGE_SIZE}
                    total={quotesTotal}
                    onChange={(quotePage) => setPages({ ...pages, quotePage })}
                  />
                )}
              </Stack>
            )}
          </Loaded>
        )}
        <DialogButtons
          submit={text('Revert', 'Revertir')}
          pending={revert.isPending || impact.isFetching}
          onCancel={onClose}
        />
      </Form>
    </Dialog>
  );
}
