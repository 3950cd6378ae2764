import { Button, Checkbox, Group, Paper } from '@mantine/core';
import { IconBuildingFactory2, IconPlus } from '@tabler/icons-react';
import { type ReactElement, useState } from 'react';
import { useNavigate } from 'react-router';
import type { Customer } from '../../../../src/modules/features/customers/customers.schemas';
import { EmptyState } from '../../ui/components/EmptyState';
import { Page } from '../../ui/components/Page';
import { ActionMenu, Cell, RecordTable } from '../../ui/components/RecordTable';
import { SearchInput } from '../../ui/components/SearchInput';
import { useCustomerName } from '../../ui/customers/customer-names';
import { useText } from '../../ui/client/preferences';
import { useFilters, useList } from '../../ui/client/records';
import { CustomerFiles } from './CustomerFiles';
import { ArchiveItem } from '../configurations/archiving';
import { CustomerDialog, customerLabels, LANGUAGE_NAMES } from '../../ui/customers/CustomerDialog';

export default function CustomersPage(): ReactElement {
  const text = useText();
  const nameOf = useCustomerName();
  const navigate = useNavigate();
  const filters = useFilters('q', 'archived');
  const list = useList<Customer>('/customers', filters.values);
  const [adding, setAdding] = useState(false);
  const labels = customerLabels(text);
  return (
    <Page
      title={text('Customers', 'Clientes')}
      subtitle={text(
        'Open one to see the configurations saved for it.',
        'Abra uno para ver sus configuraciones guardadas.',
      )}
      maxWidth={1280}
      actions={
        <>
          <CustomerFiles {...filters.values} />
          <Button leftSection={<IconPlus size={16} aria-hidden />} onClick={() => setAdding(true)}>
            {text('New customer', 'Nuevo cliente')}
          </Button>
        </>
      }
    >
      <Paper withBorder>
        <Group px="md" py="sm">
          <SearchInput
            placeholder={text('Name, code, contact or tax number', 'Nombre, código, contacto o NIF')}
            value={filters.values.q}
            onChange={(q) => filters.set('q', q)}
          />
          <Checkbox
            label={text('Archived', 'Archivados')}
            checked={filters.values.archived === 'true'}
            onChange={(event) => filters.set('archived', event.target.checked)}
          />
        </Group>
        <RecordTable
          list={list}
          columns={[
            {
              title: labels.name,
              cell: (customer) => (
                <Cell to={`/customers/${customer.id}`} below={customer.taxId}>
                  {nameOf(customer)}
                </Cell>
              ),
            },
            { title: labels.erpCode, cell: ({ erpCode }) => <Cell>{erpCode}</Cell>, visibleFrom: 'md' },
            {
              title: labels.contact,
              cell: ({ contact, email }) => <Cell below={contact && email}>{contact || email}</Cell>,
            },
            { title: labels.phone, cell: ({ phone }) => <Cell>{phone}</Cell> },
            { title: labels.language, cell: ({ language }) => LANGUAGE_NAMES[language], visibleFrom: 'md' },
          ]}
          actions={(customer) => (
            <ActionMenu name={customer.name}>
              <ArchiveItem collection="customers" record={customer} />
            </ActionMenu>
          )}
          empty={
            <EmptyState
              icon={IconBuildingFactory2}
              title={text('No customers yet', 'Aún no hay clientes')}
              description={text(
                'Add one here, or type a new name when you save a configuration.',
                'Añada uno aquí, o escriba un nombre nuevo al guardar una configuración.',
              )}
            />
          }
          onPage={filters.setPage}
          onClear={filters.clear}
        />
      </Paper>
      {adding && <CustomerDialog onSaved={({ id }) => navigate(`/customers/${id}`)} onClose={() => setAdding(false)} />}
    </Page>
  );
}
