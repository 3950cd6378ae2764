import { Button, Group } from '@mantine/core';
import { IconAdjustmentsHorizontal, IconPlus } from '@tabler/icons-react';
import { type ReactElement, useState } from 'react';
import { Link } from 'react-router';
import type { ListedPart } from '../../../../../src/modules/features/catalog/catalog.schemas';
import type { ListedConfiguration } from '../../../../../src/modules/features/configurations/configurations.schemas';
import type { Quote } from '../../../../../src/modules/features/quotes/quotes.schemas';
import { partsOf } from '../../../ui/words/configuration-summary';
import { VerdictAndStatus } from '../../../ui/components/VerdictAndStatus';
import { queryString } from '../../../ui/client/api';
import { Dialog } from '../../../ui/components/Dialog';
import { useCustomerName } from '../../../ui/customers/customer-names';
import { usePreferences, useText } from '../../../ui/client/preferences';
import type { Editor } from '../editing/editor';
import { formLine, type NewLine } from '../quote-form';
import { Picker } from '../Picker';
import { sizeBeside } from '../../../../../src/catalog/size-words';

const FREIGHT = { en: 'Freight', es: 'Portes' };

export function AddLine({
  editor,
  quote,
  onAdded,
}: {
  editor: Editor;
  quote: Quote;
  onAdded(key: number): void;
}): ReactElement {
  const text = useText();
  const { language } = usePreferences();
  const nameOf = useCustomerName();
  const [picking, setPicking] = useState<'configuration' | 'part'>();
  const close = (): void => setPicking(undefined);
  const add = (given: NewLine): void => {
    const line = formLine(given);
    editor.arrange((lines) => [...lines, line]);
    onAdded(line.key);
    close();
  };
  const look = { variant: 'default', size: 'xs', leftSection: <IconPlus size={14} aria-hidden /> };
  return (
    <Group gap="xs" flex="1 1 280px" role="group" aria-label={text('Add a line', 'Añadir una línea')}>
      <Button
        component={Link}
        to={`/configure${queryString({ customer: quote.customer?.id })}`}
        variant="light"
        size="xs"
        leftSection={<IconAdjustmentsHorizontal size={14} aria-hidden />}
      >
        {text('Configure a connection', 'Configurar una unión')}
      </Button>
      <Button {...look} onClick={() => setPicking('configuration')}>
        {text('Saved connection', 'Unión guardada')}
      </Button>
      <Button {...look} onClick={() => setPicking('part')}>
        {text('Part', 'Pieza')}
      </Button>
      <Button {...look} onClick={() => add({ description: FREIGHT[quote.language] })}>
        {text('Free line', 'Línea libre')}
      </Button>
      {picking === 'configuration' && (
        <Dialog
          title={text('Add a saved configuration', 'Añadir una configuración guardada')}
          size="lg"
          onClose={close}
        >
          <Picker<ListedConfiguration>
            path="/configurations"
            placeholder={text('Name, notes, part or customer', 'Nombre, notas, pieza o cliente')}
            describe={(saved) => ({
              name: saved.name,
              detail: [partsOf(saved.summary), nameOf(saved.customer)].filter(Boolean).join(' · '),
              marks: <VerdictAndStatus of={saved} />,
            })}
            onPick={({ id }) => add({ configurationId: id })}
          />
        </Dialog>
      )}
      {picking === 'part' && (
        <Dialog title={text('Add a part, with no calculation', 'Añadir una pieza, sin cálculo')} onClose={close}>
          <Picker<ListedPart>
            path="/parts"
            placeholder={text('Reference, maker, series or code', 'Referencia, fabricante, serie o código')}
            describe={({ part }) => ({
              name: part.reference,
              detail: [part.maker, part.series, sizeBeside(part, language), part.erpCode].filter(Boolean).join(' · '),
            })}
            onPick={({ part }) => add({ reference: part.reference })}
          />
        </Dialog>
      )}
    </Group>
  );
}
