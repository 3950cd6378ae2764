import { Button, Group, Stack } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { type ReactElement, useState } from 'react';
import { Link, useNavigate, useSearchParams } from 'react-router';
import type { Part } from '../../../../../src/catalog/part';
import type { PartRecord } from '../../../../../src/modules/features/catalog/catalog.schemas';
import type { PartPreview } from '../../../../../src/modules/features/imports/parts/part-preview.schemas';
import { Notice, Points } from '../../../ui/components/Notice';
import { AffectedQuotes } from '../../../ui/impact/AffectedQuotes';
import { VerdictChanges } from '../../../ui/impact/VerdictChanges';
import { api, ApiError, queryString } from '../../../ui/client/api';
import { type ConflictRow, ConflictTable } from '../../../ui/components/ConflictTable';
import { Dialog, DialogButtons } from '../../../ui/components/Dialog';
import { ErrorState } from '../../../ui/components/ErrorState';
import { Form } from '../../../ui/components/Form';
import { LoadingState } from '../../../ui/components/LoadingState';
import { Page } from '../../../ui/components/Page';
import { notifyDone } from '../../../ui/client/notify';
import { usePreferences, useText } from '../../../ui/client/preferences';
import { isStale } from '../../../ui/client/records';
import { same } from '../../../ui/client/three-way';
import { partLink } from '../part-links';
import { PartDifferences } from '../PartDifferences';
import { Warnings } from '../PartMarks';
import { refreshCatalogue, usePartRecord } from '../part-requests';
import { formOf, letterOf, requestOf } from './part-form';
import { mergePart } from './part-merge';
import { PartFields } from './PartFields';

/** The errors that have no input of their own. */
const UNPLACED = /^(?!part\.)|^part\.(points|drawing|custom|unitFactors)$/;

interface ConfirmationProps {
  record?: PartRecord;
  preview: PartPreview;
  onError(error: Error): unknown;
  onClose(): void;
}

function Confirmation({ record, preview, onError, onClose }: ConfirmationProps): ReactElement {
  const { stored: part } = preview;
  const text = useText();
  const navigate = useNavigate();
  const save = useMutation({
    mutationFn: () =>
      record ? api('PUT', `/parts/${record.id}`, { version: record.version, part }) : api('POST', '/parts', { part }),
    onSuccess: async () => {
      await refreshCatalogue();
      notifyDone(text(`${part.reference} is saved.`, `Se ha guardado ${part.reference}.`));
      await navigate(partLink(part.reference));
    },
    onError,
  });
  return (
    <Dialog title={text(`Save ${part.reference}?`, `¿Guardar ${part.reference}?`)} size={720} onClose={onClose}>
      <Form onSubmit={save.mutate} error={save.error}>
        <PartDifferences differences={preview.differences} />
        <Warnings warnings={preview.warnings} />
        {record && <VerdictChanges {...preview.verdicts} />}
        {record && <AffectedQuotes quotes={preview.quotes} quotesTotal={preview.quotesTotal} aside />}
        <DialogButtons submit={text('Save', 'Guardar')} pending={save.isPending} onCancel={onClose} />
      </Form>
    </Dialog>
  );
}

function Editor({ start, ...opened }: { start: Partial<Part>; record?: PartRecord }): ReactElement {
  const text = useText();
  const { language } = usePreferences();
  // The version that was opened: a later one must be merged, not overwritten.
  const [record, setRecord] = useState(opened.record);
  const base = formOf(record?.stored ?? start);
  const [form, setForm] = useState(base);
  const [conflicts, setConflicts] = useState<ConflictRow[]>();
  const moveOntoNewer = async (error: Error): Promise<void> => {
    if (!record || !isStale(error)) return;
    const newer = await api<PartRecord>('GET', `/parts/record${queryString({ reference: record.part.reference })}`);
    const merged = mergePart([base, form, formOf(newer.stored)], language);
    setRecord(newer);
    setForm(merged.form);
    setConflicts(merged.conflicts);
    preview.reset();
  };
  const preview = useMutation({
    mutationFn: () =>
      api<PartPreview>('POST', '/parts/preview', { id: record?.id, version: record?.version, part: requestOf(form) }),
    onError: (error): Promise<void> => moveOntoNewer(error),
  });
  const issues = preview.error instanceof ApiError ? preview.error.errors : [];
  const unplaced = issues.filter(({ field }) => UNPLACED.test(field)).map(({ message }) => message);
  const letters = form.drawing.map(letterOf).filter(Boolean);
  return (
    <>
      <Form onSubmit={preview.mutate} error={null} unsaved={!same(form, base)}>
        <Stack gap="md">
          <PartFields
            form={form}
            stored={record !== undefined}
            errorAt={(path) => issues.find(({ field }) => field === `part.${path}`)?.message}
            onChange={setForm}
          />
          <Stack gap="xs" pos="sticky" bottom={0} py="sm" bg="var(--hubfit-canvas)" style={{ zIndex: 2 }}>
            {conflicts && (
              <Notice
                tone="review"
                role="alert"
                title={text('Someone else saved a change meanwhile', 'Otra persona guardó un cambio entretanto')}
              >
                {text(
                  'The form has their changes and yours, and is not saved yet.',
                  'El formulario tiene los cambios de ambos, y aún no está guardado.',
                )}{' '}
                {conflicts.length > 0 && text('Saving replaces these of theirs:', 'Al guardar se sustituyen estos:')}
                {conflicts.length > 0 && <ConflictTable rows={conflicts} />}
              </Notice>
            )}
            {preview.error && (
              <Notice tone="fail" role="alert">
                {issues.length === 0 && preview.error.message}
                {issues.length > unplaced.length && text('Mend the marked fields.', 'Corrija los campos marcados.')}
                <Points sentences={unplaced} />
              </Notice>
            )}
            <Group justify="flex-end" gap="xs">
              <Button component={Link} to={record ? partLink(record.part.reference) : '/catalogue'} variant="default">
                {text('Cancel', 'Cancelar')}
              </Button>
              <Button type="submit" loading={preview.isPending} disabled={new Set(letters).size < letters.length}>
                {text('Review and save', 'Revisar y guardar')}
              </Button>
            </Group>
          </Stack>
        </Stack>
      </Form>
      {preview.data && (
        <Confirmation record={record} preview={preview.data} onError={moveOntoNewer} onClose={preview.reset} />
      )}
    </>
  );
}

function FromStored({ reference, copy }: { reference: string; copy: boolean }): ReactElement {
  const { data, error, refetch, isFetchedAfterMount } = usePartRecord(reference);
  if (!data && error) return <ErrorState error={error} onRetry={refetch} />;
  if (!data || !isFetchedAfterMount) return <LoadingState rows={8} />;
  if (!copy) return <Editor start={data.stored} record={data} />;
  return <Editor start={{ ...data.stored, reference: undefined, discontinued: undefined, erpCode: undefined }} />;
}

export default function PartEditPage(): ReactElement {
  const text = useText();
  const [address] = useSearchParams();
  const edited = address.get('part');
  const from = edited ?? address.get('like');
  return (
    <Page
      title={edited ?? text('Add a part', 'Añadir una pieza')}
      subtitle={text(
        'Type a quantity in any unit, such as 1.2 kNm or 2 in. A bare number is in the unit shown.',
        'Escriba cada cantidad en cualquier unidad, como 1,2 kNm o 2 in. Un número solo va en la unidad indicada.',
      )}
      parent={{ to: '/catalogue', label: text('Catalogue', 'Catálogo') }}
      maxWidth={1100}
    >
      {from ? <FromStored key={address.toString()} reference={from} copy={!edited} /> : <Editor start={{}} />}
    </Page>
  );
}
