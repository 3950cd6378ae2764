import { Button } from '@mantine/core';
import { IconDeviceFloppy } from '@tabler/icons-react';
import type { ReactElement } from 'react';
import type { SavedConfiguration } from '../../../../../src/modules/features/configurations/configurations.schemas';
import { FilesMenu } from '../../configurations/FilesMenu';
import { AddToQuote } from '../../quotes/AddToQuote';
import { useText } from '../../../ui/client/preferences';
import { useWorkbench } from '../inquiry/workbench-context';
import { NewOrRevisedDialog } from './NewOrRevisedDialog';
import { useQuoteLine } from './useQuoteLine';

interface Props {
  /** As it is checked. */
  request: object | null;
  /** Whether the choice has been checked as it now stands. Nobody saves a verdict that they have not seen. */
  checked: boolean;
  record: SavedConfiguration | undefined;
  /** Whether it differs from `record`. */
  changed: boolean;
  onSave: () => void;
}

/** Everything that can be done with a chosen part, in the order of the work. */
export function ChoiceActions({ request, checked, record, changed, onSave }: Props): ReactElement {
  const say = useText();
  const { inquiry } = useWorkbench();
  const { line, answer } = useQuoteLine(record, changed);
  return (
    <>
      <FilesMenu
        of={record && !changed ? { id: record.id, revision: record.revision } : { request: request ?? {} }}
        disabled={!checked}
      />
      <Button
        variant="default"
        leftSection={<IconDeviceFloppy size={16} aria-hidden />}
        disabled={!checked}
        onClick={onSave}
      >
        {say('Save…', 'Guardar…')}
      </Button>
      <AddToQuote customerId={record ? record.customer?.id : inquiry.get('customer')} line={line} disabled={!checked} />
      {record && answer && <NewOrRevisedDialog record={record} answer={answer} />}
    </>
  );
}
