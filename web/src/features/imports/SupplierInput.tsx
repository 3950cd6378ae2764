import { Autocomplete, type AutocompleteProps } from '@mantine/core';
import type { ReactElement } from 'react';
import type { SubjectName, Supplier } from '../../../../src/modules/features/imports/staging/imports.schemas';
import { useText } from '../../ui/client/preferences';
import { useList } from '../../ui/client/records';

export function SupplierInput({ subject, ...input }: AutocompleteProps & { subject: SubjectName }): ReactElement {
  const text = useText();
  const suppliers = useList<Supplier>('/import-suppliers', { subject, pageSize: 200 }).data?.items ?? [];
  return (
    <Autocomplete
      label={subject === 'customers' ? text('Source', 'Origen') : text('Supplier', 'Proveedor')}
      maxLength={200}
      data={[...new Set(suppliers.map(({ name }) => name))]}
      {...input}
    />
  );
}
