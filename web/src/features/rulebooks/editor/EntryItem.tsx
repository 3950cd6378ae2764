import { ActionIcon, Anchor, Group, Text } from '@mantine/core';
import { IconEye, IconPencil, IconTrash } from '@tabler/icons-react';
import { Fragment, type ReactElement, type ReactNode, useState } from 'react';
import type { RulebookView } from '../../../../../src/modules/features/rulebooks/rulebooks.schemas';
import { useText } from '../../../ui/client/preferences';
import classes from './editor.module.css';
import { Problems } from './Problems';
import { isWithin, locate } from './sections';
import type { Summary } from './entry-summary';
import { readable, Typeset } from './Typeset';

const USES_SHOWN = 3;

interface Props {
  rulebook: RulebookView;
  summary: Summary;
  onOpen(path: string): void;
  /** Absent when the rulebook is read-only. */
  onRemove?(): void;
  /** Further actions, under its words. */
  children?: ReactNode;
}

export function EntryItem({ rulebook, summary, onOpen, onRemove, children }: Props): ReactElement {
  const { entry, path, title, figure, body, source, usedBy } = summary;
  const say = useText();
  const [expanded, setExpanded] = useState(false);
  const syntax = typeof entry.formula === 'string' && readable(entry.formula);
  const uses = expanded ? usedBy : usedBy.slice(0, USES_SHOWN);
  const action = { variant: 'subtle', color: 'gray' };
  return (
    <li className={classes.item}>
      <div>
        <Text size="sm" fw={summary.section.name === 'advice' ? 500 : 600}>
          {title}
        </Text>
        {body && (
          <Text size="sm" mt={2}>
            {body}
          </Text>
        )}
        {syntax && (
          <Typeset syntax={syntax} names={rulebook.glossary.names} symbol={entry.symbol as string | undefined} />
        )}
        <Problems of={rulebook.diagnostics.filter((each) => isWithin(each.path, path))} />
        {source && (
          <Text size="xs" c="dimmed" mt={4}>
            {say('Source', 'Fuente')}: {source}
          </Text>
        )}
        {uses.length > 0 && (
          <Text size="xs" c="dimmed" mt={2}>
            {say('Used by', 'Se usa en')}:{' '}
            {uses.map((use, index) => (
              <Fragment key={use.path}>
                {index > 0 && ' · '}
                {locate(rulebook.document, use.path) ? (
                  <Anchor component="button" inherit ta="left" onClick={() => onOpen(use.path)}>
                    {use.label}
                  </Anchor>
                ) : (
                  use.label
                )}
              </Fragment>
            ))}{' '}
            {uses.length < usedBy.length && (
              <Anchor component="button" inherit c="dimmed" underline="always" onClick={() => setExpanded(true)}>
                {say(`and ${usedBy.length - uses.length} more`, `y ${usedBy.length - uses.length} más`)}
              </Anchor>
            )}
          </Text>
        )}
        {children}
      </div>
      <Text className={classes.figure} data-main={'value' in entry || 'weight' in entry || undefined}>
        {figure}
      </Text>
      <Group gap={2} wrap="nowrap" align="flex-start" mt={-3}>
        <ActionIcon
          {...action}
          aria-label={`${onRemove ? say('Edit', 'Editar') : say('View', 'Ver')}: ${title}`}
          onClick={() => onOpen(path)}
        >
          {onRemove ? <IconPencil size={18} aria-hidden /> : <IconEye size={18} aria-hidden />}
        </ActionIcon>
        {onRemove && (
          <ActionIcon {...action} aria-label={`${say('Remove', 'Quitar')}: ${title}`} onClick={onRemove}>
            <IconTrash size={18} aria-hidden />
          </ActionIcon>
        )}
      </Group>
    </li>
  );
}
