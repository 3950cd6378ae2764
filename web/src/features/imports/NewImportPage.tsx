import {
  Anchor,
  Button,
  FileButton,
  Group,
  Paper,
  SegmentedControl,
  SimpleGrid,
  Stack,
  Text,
  Textarea,
  ThemeIcon,
} from '@mantine/core';
import { IconFileSpreadsheet } from '@tabler/icons-react';
import { useMutation } from '@tanstack/react-query';
import { type ReactElement, useState } from 'react';
import { useNavigate } from 'react-router';
import type { ImportView } from '../../../../src/modules/features/imports/staging/imports.schemas';
import { Notice } from '../../ui/components/Notice';
import { useAddress } from '../../ui/client/useAddress';
import { api, queryString } from '../../ui/client/api';
import { Page } from '../../ui/components/Page';
import { usePreferences, useText } from '../../ui/client/preferences';
import { queryClient } from '../../ui/client/query-client';
import { useUnsavedWork } from '../../ui/client/unsaved-work';
import { Steps } from './Steps';
import { SUBJECTS } from './subject-words';
import { SupplierInput } from './SupplierInput';

function DropZone({
  busy,
  takesCatalogues,
  onFile,
}: {
  busy: boolean;
  takesCatalogues: boolean;
  onFile(file: File): void;
}): ReactElement {
  const text = useText();
  const [over, setOver] = useState(false);
  // A new input each time, so that a file that was refused and mended can be chosen again.
  const [chosen, setChosen] = useState(0);
  const take = (file: File | null): void => {
    setChosen(chosen + 1);
    if (file && !busy) onFile(file);
  };
  return (
    <Stack
      align="center"
      justify="center"
      gap={6}
      p="lg"
      ta="center"
      bdrs="md"
      bd={`2px dashed var(${over ? '--mantine-primary-color-filled' : '--mantine-color-gray-4'})`}
      bg={over ? 'var(--mantine-primary-color-light)' : 'gray.0'}
      onDragOver={(event) => {
        event.preventDefault();
        setOver(true);
      }}
      onDragLeave={() => setOver(false)}
      onDrop={(event) => {
        event.preventDefault();
        setOver(false);
        take(event.dataTransfer.files.item(0));
      }}
    >
      <ThemeIcon variant="light" size={52} radius="xl" aria-hidden>
        <IconFileSpreadsheet size={26} stroke={1.5} />
      </ThemeIcon>
      <Text fw={600}>{text('Drop a file here', 'Suelte aquí un archivo')}</Text>
      <Text size="sm" c="dimmed">
        {!takesCatalogues
          ? text(
              'Excel (.xlsx, .xls), LibreOffice (.ods), CSV, TSV or JSON.',
              'Excel (.xlsx, .xls), LibreOffice (.ods), CSV, TSV o JSON.',
            )
          : text(
              "A maker's catalogue in PDF, or Excel (.xlsx, .xls), LibreOffice (.ods), CSV, TSV or JSON.",
              'El catálogo de un fabricante en PDF, o Excel (.xlsx, .xls), LibreOffice (.ods), CSV, TSV o JSON.',
            )}
      </Text>
      <FileButton key={chosen} onChange={take}>
        {(opener) => (
          <Button {...opener} mt="xs" loading={busy}>
            {text('Choose a file', 'Elegir un archivo')}
          </Button>
        )}
      </FileButton>
    </Stack>
  );
}

export default function NewImportPage(): ReactElement {
  const text = useText();
  const { language } = usePreferences();
  const navigate = useNavigate();
  const [address, change] = useAddress();
  const subject = (['prices', 'customers'] as const).find((name) => name === address.get('subject')) ?? 'parts';
  const { title, templates } = SUBJECTS[subject];
  const [supplier, setSupplier] = useState(address.get('supplier') ?? '');
  const listId = subject === 'prices' ? (address.get('listId') ?? undefined) : undefined;
  const [pasted, setPasted] = useState('');
  const upload = useMutation({
    mutationFn: (file: Blob & { name?: string }) =>
      api<ImportView>('POST', `/imports${queryString({ subject, supplier, listId, name: file.name })}`, file),
    onSuccess: ({ id }) => navigate(`/imports/${id}`),
  });
  useUnsavedWork({ isUnsaved: () => pasted.trim() !== '', isSaving: () => queryClient.isMutating() > 0 });
  const pasting = upload.isPending && upload.variables.name === undefined;
  return (
    <Page
      title={title[language]}
      subtitle={text(
        'Nothing changes until you have seen the preview.',
        'No cambia nada hasta que haya visto la vista previa.',
      )}
      parent={{ to: '/imports', label: text('Imports', 'Importaciones') }}
      maxWidth={1240}
    >
      <Steps step="file" />
      <Paper withBorder p="md">
        <Stack gap="md">
          <Group align="flex-start" justify="space-between" gap="lg">
            <SupplierInput
              subject={subject}
              description={text(
                'Your answers are remembered for its next file.',
                'Sus respuestas se recuerdan para su próximo archivo.',
              )}
              flex="0 1 400px"
              value={supplier}
              onChange={setSupplier}
            />
            <SegmentedControl
              aria-label={text('What the file holds', 'Qué contiene el archivo')}
              data={Object.entries(SUBJECTS).map(([value, { name }]) => ({ value, label: name[language] }))}
              value={subject}
              onChange={(value) => change({ subject: value }, true)}
            />
          </Group>
          {upload.error && (
            <Notice tone="fail" role="alert">
              {upload.error.message}
            </Notice>
          )}
          <SimpleGrid cols={{ base: 1, sm: 2 }} spacing="lg">
            <DropZone
              takesCatalogues={subject !== 'customers'}
              busy={upload.isPending && !pasting}
              onFile={upload.mutate}
            />
            <Stack gap="xs" align="flex-end">
              <Textarea
                w="100%"
                label={text('Or paste a table', 'O pegue una tabla')}
                description={text(
                  'From a spreadsheet or a PDF, with its headings.',
                  'De una hoja de cálculo o un PDF, con sus encabezados.',
                )}
                rows={9}
                wrap="off"
                spellCheck={false}
                styles={{ input: { fontFamily: 'var(--mantine-font-family-monospace)' } }}
                value={pasted}
                onChange={({ target }) => setPasted(target.value)}
              />
              <Button
                variant="default"
                disabled={pasted.trim() === ''}
                loading={pasting}
                onClick={() => upload.mutate(new Blob([pasted]))}
              >
                {text('Read the pasted table', 'Leer la tabla pegada')}
              </Button>
            </Stack>
          </SimpleGrid>
          <Group gap="sm">
            <Text size="sm" c="dimmed">
              {text('Templates to fill in:', 'Plantillas para rellenar:')}
            </Text>
            {templates.map(({ file, url, label }) => (
              <Anchor key={file} href={url.href} download={file} size="sm">
                {label[language]}
              </Anchor>
            ))}
          </Group>
        </Stack>
      </Paper>
    </Page>
  );
}
