import { List } from '@mantine/core';
import type { ReactElement } from 'react';
import type { RulebookView } from '../../../../src/modules/rulebooks/rulebooks.schemas';

export function Editor({ rulebook }: { rulebook: RulebookView; editable: boolean }): ReactElement {
  return (
    <List>
      {Object.entries(rulebook.glossary.sentences).map(([path, sentence]) => (
        <List.Item key={path}>{sentence}</List.Item>
      ))}
    </List>
  );
}
