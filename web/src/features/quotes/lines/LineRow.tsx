import { Anchor, Group, Menu, Text, Textarea } from '@mantine/core';
import { IconAdjustmentsHorizontal, IconArrowDown, IconArrowUp, IconTrash } from '@tabler/icons-react';
import { memo, type ReactElement, type ReactNode, useState } from 'react';
import { Link } from 'react-router';
import type { StandingLine } from '../../../../../src/modules/features/quotes/quotes.schemas';
import { isUsualDescription } from '../../../../../src/modules/features/quotes/usual-description';
import { IN_DOUBT, VerdictAndStatus } from '../../../ui/components/VerdictAndStatus';
import { DiscontinuedBadge } from '../../../ui/components/DiscontinuedBadge';
import { ActionMenu } from '../../../ui/components/RecordTable';
import type { Look } from '../../../ui/components/ToneBadge';
import { Coverage } from '../../../ui/result/Coverage';
import { useText } from '../../../ui/client/preferences';
import { type Editor, refusalAt } from '../editing/editor';
import type { FormLine } from '../quote-form';
import classes from '../quotes.module.css';
import { Figures, FIGURES } from './Figures';
import type { LineProps } from './line-props';
import { PartsList } from './PartsList';
import { LineMargin } from './Margins';

export const lineId = (position: number): string => `quote-line-${position}`;

interface Props extends LineProps {
  position: number;
  isLast: boolean;
  isNew: boolean;
}

const DOUBTED: Look = { ...IN_DOUBT, label: { en: 'In doubt since issued', es: 'En duda desde la emisión' } };
const OUTDATED: Look = { ...IN_DOUBT, label: { en: 'To be checked again', es: 'Pendiente de recomprobar' } };

function Review({ configurationId, revision, verdict, standing, doubt }: StandingLine & { doubt: Look }): ReactNode {
  const text = useText();
  if (!verdict)
    return (
      standing.discontinued && (
        <Group>
          <DiscontinuedBadge />
        </Group>
      )
    );
  return (
    <Group gap="4px 8px">
      <VerdictAndStatus of={{ summary: { verdict }, standing }} implied="draft" doubt={doubt} />
      <Anchor component={Link} to={`/configurations/${configurationId}?revision=${revision}`} size="xs">
        {text(`Calculation, revision ${revision}`, `Cálculo, revisión ${revision}`)}
      </Anchor>
    </Group>
  );
}

function Description({ editor, line, priced, failure, isNew }: Props): ReactElement {
  const text = useText();
  // Held while it is typed, since the server trims it and gives a blank one its usual words.
  const [typing, setTyping] = useState<string>();
  if (!editor) return <div className={classes.description}>{priced?.description}</div>;
  const isUsual = isUsualDescription(line.description) && isUsualDescription(priced?.description);
  const value = typing ?? ((!isUsual && line.description) || priced?.description || line.reference || '');
  return (
    <Textarea
      rows={value.split('\n').length}
      autoFocus={isNew && !line.configurationId && !line.reference}
      maxLength={1000}
      aria-label={text('Description', 'Descripción')}
      classNames={{ input: classes.describing }}
      error={refusalAt({ failure }, 'description', line.key) !== undefined}
      value={value}
      onFocus={({ currentTarget }) => isNew && currentTarget.select()}
      onBlur={() => setTyping(undefined)}
      onChange={({ target }) => {
        setTyping(target.value);
        editor.typeInLine(line.key, { description: target.value });
      }}
    />
  );
}

function LineMenu({ editor, line, position, isLast }: Props & { editor: Editor }): ReactElement {
  const text = useText();
  const others = (lines: FormLine[]): FormLine[] => lines.filter(({ key }) => key !== line.key);
  const moveTo = (index: number): void =>
    editor.arrange((lines) => [...others(lines).slice(0, index), line, ...others(lines).slice(index)]);
  return (
    <div className={classes.menu}>
      <ActionMenu name={`${text('line', 'la línea')} ${position}`}>
        {line.configurationId && (
          <Menu.Item
            component={Link}
            to={`/configure?edit=${line.configurationId}`}
            leftSection={<IconAdjustmentsHorizontal size={16} aria-hidden />}
          >
            {text('Edit in the workbench', 'Editar en el configurador')}
          </Menu.Item>
        )}
        <Menu.Item
          disabled={position === 1}
          leftSection={<IconArrowUp size={16} aria-hidden />}
          onClick={() => moveTo(position - 2)}
        >
          {text('Move up', 'Subir')}
        </Menu.Item>
        <Menu.Item
          disabled={isLast}
          leftSection={<IconArrowDown size={16} aria-hidden />}
          onClick={() => moveTo(position)}
        >
          {text('Move down', 'Bajar')}
        </Menu.Item>
        <Menu.Item color="red" leftSection={<IconTrash size={16} aria-hidden />} onClick={() => editor.arrange(others)}>
          {text('Remove', 'Quitar')}
        </Menu.Item>
      </ActionMenu>
    </div>
  );
}

/** Drawn again only when it changes: a quote may have hundreds. */
export const LineRow = memo(function LineRow(props: Props): ReactElement {
  const text = useText();
  const { editor, line, priced, position } = props;
  const refusals = ['description', 'reference', 'unitCost', ...FIGURES].flatMap(
    (name) => refusalAt(props, name, line.key) ?? [],
  );
  return (
    <div
      className={classes.line}
      id={lineId(position)}
      tabIndex={-1}
      role="group"
      aria-label={`${text('Line', 'Línea')} ${position}`}
    >
      <div className={classes.position} aria-hidden>
        {position}
      </div>
      <Description {...props} />
      <Figures {...props} />
      {editor && <LineMenu {...props} editor={editor} />}
      <div className={classes.below}>
        {refusals.map((message, index) => (
          <Text key={index} size="xs" c="var(--hubfit-fail)">
            {message}
          </Text>
        ))}
        {priced && <PartsList {...props} priced={priced} />}
        {priced && <Review {...priced} doubt={editor ? OUTDATED : DOUBTED} />}
        <Coverage of={priced?.coverage} />
        <LineMargin {...props} />
      </div>
    </div>
  );
});
