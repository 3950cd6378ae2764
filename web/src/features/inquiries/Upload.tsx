import { Button, FileInput, Group, Stack, Textarea } from '@mantine/core';
import { IconFileSpreadsheet } from '@tabler/icons-react';
import { useMutation } from '@tanstack/react-query';
import { type ReactElement, useState } from 'react';
import { useNavigate } from 'react-router';
import type { Run } from '../../../../src/modules/features/inquiries/inquiries.schemas';
import { Notice } from '../../ui/components/Notice';
import { api, queryString } from '../../ui/client/api';
import { useText } from '../../ui/client/preferences';
import { queryClient } from '../../ui/client/query-client';
import { refresh } from '../../ui/client/records';
import { useUnsavedWork } from '../../ui/client/unsaved-work';

export function Upload(): ReactElement {
  const text = useText();
  const navigate = useNavigate();
  const [rows, setRows] = useState('');
  const { mutate, error, isPending } = useMutation({
    mutationFn: (file: Blob & { name?: string }) =>
      api<Run>('POST', `/inquiries${queryString({ name: file.name })}`, file),
    onSuccess: ({ id }) => {
      void refresh('inquiries');
      return navigate(`/inquiries/${id}`);
    },
  });
  useUnsavedWork({ isUnsaved: () => rows.trim() !== '', isSaving: () => queryClient.isMutating() > 0 });
  return (
    <Stack
      gap="sm"
      onDragOver={(event) => event.dataTransfer.types.includes('Files') && event.preventDefault()}
      onDrop={(event) => {
        const file = event.dataTransfer.files.item(0);
        if (!file) return;
        event.preventDefault();
        mutate(file);
      }}
    >
      <FileInput
        size="md"
        label={text('Spreadsheet', 'Hoja de cálculo')}
        placeholder={text(
          'Choose or drop a file: Excel (.xlsx, .xls), LibreOffice (.ods) or CSV',
          'Elija o suelte un archivo: Excel (.xlsx, .xls), LibreOffice (.ods) o CSV',
        )}
        leftSection={<IconFileSpreadsheet size={20} aria-hidden />}
        disabled={isPending}
        value={null}
        onChange={(file) => file && mutate(file)}
      />
      <Group align="flex-end" justify="flex-end">
        <Textarea
          flex="1 1 320px"
          label={text('Or paste its rows, with their headings', 'O pegue sus filas, con los encabezados')}
          rows={4}
          wrap="off"
          value={rows}
          onChange={({ target }) => setRows(target.value)}
        />
        <Button disabled={rows.trim() === ''} loading={isPending} onClick={() => mutate(new Blob([rows]))}>
          {text('Read the rows', 'Leer las filas')}
        </Button>
      </Group>
      {error && (
        <Notice tone="fail" role="alert">
          {error.message}
        </Notice>
      )}
    </Stack>
  );
}
