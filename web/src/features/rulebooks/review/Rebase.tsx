import { Button, Group, Paper, Radio, Text } from '@mantine/core';
import { IconGitMerge } from '@tabler/icons-react';
import { type ReactElement, useState } from 'react';
import type {
  ListedRulebook,
  RulebookDifference,
  RulebookView,
} from '../../../../../src/modules/features/rulebooks/rulebooks.schemas';
import { Form } from '../../../ui/components/Form';
import { Section } from '../../../ui/components/Section';
import { useText } from '../../../ui/client/preferences';
import { useSession } from '../../../ui/client/session';
import { useDraftStep } from '../rulebook-requests';
import { BeforeAfter } from '../BeforeAfter';
import { labelled } from './Changes';

interface Props {
  draft: RulebookView;
  current: ListedRulebook;
  clashes: RulebookDifference['clashes'];
}

/** Merges a draft with the version in force. Where the two clash, an admin chooses. */
export function Rebase({ draft, current, clashes }: Props): ReactElement {
  const text = useText();
  const mayRebase = useSession().hasRole('admin');
  const [keep, setKeep] = useState<Record<string, string>>({});
  const done = text('The draft is up to date.', 'El borrador está al día.');
  const { mutate, error, isPending } = useDraftStep(draft, 'rebase', done);
  const inForce = text(`Version ${current.number}, in force`, `Versión ${current.number}, en vigor`);
  const heading = draft.behind
    ? {
        title: text('This draft is behind', 'Este borrador está desactualizado'),
        description: text(
          `It started from version ${draft.basedOn?.number}, and version ${current.number} is now in force. Bringing it up to date takes in the newer changes, so that publishing does not undo them.`,
          `Partió de la versión ${draft.basedOn?.number}, y ahora rige la ${current.number}. Al actualizarlo se incorporan los cambios posteriores, para que publicarlo no los deshaga.`,
        ),
      }
    : { title: text('Where the release and your changes clash', 'Conflictos entre la actualización y sus cambios') };

  return (
    <Section {...heading}>
      <Form onSubmit={() => mutate({ keep })} error={error}>
        <Text size="sm">
          {clashes.length === 0
            ? text(
                'The two change different things, so nothing is lost.',
                'Cambian cosas distintas, así que no se pierde nada.',
              )
            : text(
                'An admin chooses a side for each of these. Everything else is merged.',
                'Un administrador elige una opción en cada caso. Todo lo demás se combina.',
              )}
        </Text>
        {clashes.map(({ path, title, reason, details, chosen, only }) => (
          <Paper key={path} withBorder p="sm">
            <Radio.Group
              label={title}
              description={reason}
              inputWrapperOrder={['label', 'description', 'input']}
              value={keep[path] ?? chosen ?? null}
              onChange={(side) => setKeep({ ...keep, [path]: side })}
            >
              <BeforeAfter
                headings={[
                  inForce,
                  draft.release ? text('The release', 'La actualización') : text('This draft', 'Este borrador'),
                ]}
                pairs={details.map((pair) => labelled(pair, draft.glossary))}
              />
              <Group mt="sm" gap="8px 32px">
                <Radio
                  value="current"
                  label={text(`Keep version ${current.number}’s`, `Conservar lo de la versión ${current.number}`)}
                  disabled={!mayRebase || only === 'draft'}
                />
                <Radio
                  value="draft"
                  label={
                    draft.release
                      ? text('Take the release’s', 'Tomar lo de la actualización')
                      : text('Keep this draft’s', 'Conservar lo del borrador')
                  }
                  disabled={!mayRebase}
                />
              </Group>
            </Radio.Group>
          </Paper>
        ))}
        {mayRebase && (
          <Group>
            <Button
              type="submit"
              loading={isPending}
              disabled={
                clashes.some(({ path, chosen }) => !keep[path] && !chosen) ||
                (!draft.behind && Object.keys(keep).length === 0)
              }
              leftSection={<IconGitMerge size={16} aria-hidden />}
            >
              {draft.behind
                ? text('Bring it up to date', 'Actualizar el borrador')
                : text('Save the choices', 'Guardar lo elegido')}
            </Button>
          </Group>
        )}
      </Form>
    </Section>
  );
}
