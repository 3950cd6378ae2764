import { Button, Menu } from '@mantine/core';
import { IconChevronDown, IconCopy, IconDownload, IconFileTypePdf, IconPencil, IconTrash } from '@tabler/icons-react';
import { type ReactElement, useState } from 'react';
import { MOST_REPORTS } from '../../../../../src/modules/features/documents/quote/appended-reports';
import { queryString } from '../../../ui/client/api';
import { ActionMenu } from '../../../ui/components/RecordTable';
import { notifyDone, notifyFailure } from '../../../ui/client/notify';
import { usePreferences, useText } from '../../../ui/client/preferences';
import { SendQuoteButton } from '../../mail/QuoteMail';
import { type EditorProps, isUnsaved } from '../editing/editor';
import { StepDialog } from './QuoteStepDialog';
import { useStep } from './quote-steps';
import { mayRevise, quoteName, quotePath } from '../quote-words';

function Downloads({ editing }: Pick<EditorProps, 'editing'>): ReactElement {
  const text = useText();
  const { quote } = editing;
  const reports = `quote.pdf${queryString({ reports: true })}`;
  const archive = `quote.zip${queryString({ units: usePreferences().system })}`;
  const connections = new Set(quote.lines.flatMap(({ configurationId }) => configurationId ?? [])).size;
  const tooMany = connections > MOST_REPORTS;
  const isOff = (file: string): boolean => isUnsaved(editing) || (file === reports && tooMany);
  const most = tooMany ? text(` (${MOST_REPORTS} at most)`, ` (${MOST_REPORTS} como máximo)`) : '';
  const files = [
    ['quote.pdf', quote.issuedAt ? 'PDF' : text('PDF of the draft', 'PDF del borrador')],
    [reports, text('PDF with calculation reports', 'PDF con los informes de cálculo') + most],
    [archive, text('ZIP with reports, drawings and models', 'ZIP con informes, planos y modelos')],
    ['quote.xlsx', text('Spreadsheet (XLSX)', 'Hoja de cálculo (XLSX)')],
    ['quote.json', text('Data for an ERP (JSON)', 'Datos para un ERP (JSON)')],
  ].filter(([file]) => ![reports, archive].includes(file) || connections > 0);
  return (
    <Menu position="bottom-end" shadow="md" withInitialFocusPlaceholder={false}>
      <Menu.Target>
        <Button
          variant="default"
          leftSection={<IconDownload size={16} aria-hidden />}
          rightSection={<IconChevronDown size={14} aria-hidden />}
        >
          {text('Download', 'Descargar')}
        </Button>
      </Menu.Target>
      <Menu.Dropdown>
        {files.map(([file, label]) => (
          <Menu.Item
            key={file}
            component="a"
            download
            disabled={isOff(file)}
            href={isOff(file) ? undefined : `/api/v1${quotePath(quote)}/${file}`}
          >
            {label}
          </Menu.Item>
        ))}
      </Menu.Dropdown>
    </Menu>
  );
}

export function QuoteActions(props: EditorProps): ReactElement {
  const text = useText();
  const { quote } = props.editing;
  const [discarding, setDiscarding] = useState(false);
  const { mutateAsync, isPending } = useStep(props.editor);
  const copied = text(
    "This is the copy: a draft, at today's prices.",
    'Esta es la copia: un borrador, con los precios de hoy.',
  );
  return (
    <>
      {quote.status === 'issued' && (
        <Button
          component="a"
          download
          href={`/api/v1${quotePath(quote)}/quote.pdf`}
          leftSection={<IconFileTypePdf size={16} aria-hidden />}
        >
          {text('PDF for the customer', 'PDF para el cliente')}
        </Button>
      )}
      <SendQuoteButton quote={quote} />
      <Downloads editing={props.editing} />
      {mayRevise(quote) && (
        <Button
          variant="default"
          leftSection={<IconPencil size={16} aria-hidden />}
          disabled={isPending}
          onClick={() => mutateAsync({ step: 'revise' }).catch(notifyFailure)}
        >
          {text('Revise', 'Crear revisión')}
        </Button>
      )}
      <ActionMenu name={quoteName(quote, text)} prominent>
        <Menu.Item
          leftSection={<IconCopy size={16} aria-hidden />}
          disabled={isPending}
          onClick={() => mutateAsync({ step: 'duplicate' }).then(() => notifyDone(copied), notifyFailure)}
        >
          {text('Duplicate', 'Duplicar')}
        </Menu.Item>
        {quote.status === 'draft' && (
          <Menu.Item color="red" leftSection={<IconTrash size={16} aria-hidden />} onClick={() => setDiscarding(true)}>
            {text('Discard…', 'Descartar…')}
          </Menu.Item>
        )}
      </ActionMenu>
      {discarding && <StepDialog {...props} step="discard" onClose={() => setDiscarding(false)} />}
    </>
  );
}
