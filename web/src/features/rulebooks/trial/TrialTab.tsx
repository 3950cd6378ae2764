import { Button, Paper } from '@mantine/core';
import { IconBookmarkPlus } from '@tabler/icons-react';
import { type Dispatch, type ReactElement, type SetStateAction, useState } from 'react';
import type { RulebookView, TrialResult } from '../../../../../src/modules/features/rulebooks/rulebooks.schemas';
import type { Vocabulary } from '../../../../../src/modules/features/selection/vocabulary';
import { flattened } from '../../../../../src/rulebook/inputs';
import type { Scenario } from '../../../../../src/rulebook/rulebook-document';
import { Section } from '../../../ui/components/Section';
import { useText } from '../../../ui/client/preferences';
import { useRecord } from '../../../ui/client/records';
import { AnswerFrame } from '../../selection/inquiry/AnswerFrame';
import { InquiryForm } from '../../selection/form/InquiryForm';
import { useUnfolding } from '../../selection/form/useUnfolding';
import { LoadSteps } from '../../selection/sketch/LoadSteps';
import { LoadsPanel } from '../../selection/sketch/LoadsPanel';
import { fieldErrorsOf, isUnfinished } from '../../selection/inquiry/field-errors';
import {
  applicationOf,
  type Change,
  changed,
  changesOf,
  type CheckRequest,
  choosing,
  configurationOf,
  hasLoad,
  type Inquiry,
} from '../../selection/inquiry/inquiry';
import { useAnswer } from '../../selection/inquiry/useAnswer';
import { WorkbenchContext } from '../../selection/inquiry/workbench-context';
import { Unfinished } from '../../selection/results/Unfinished';
import workbench from '../../selection/inquiry/workbench.module.css';
import { Loaded } from '../../../ui/components/Loaded';
import { KeepDialog } from './KeepDialog';
import { trialRows } from './trial-rows';
import { SideBySide } from './SideBySide';

interface Props {
  draft: RulebookView;
  editable: boolean;
  inquiry: Inquiry;
  onInquiry: Dispatch<SetStateAction<Inquiry>>;
}

export function inquiryOf(request: Scenario['request']): Inquiry {
  const { application, configuration } = request as Partial<CheckRequest>;
  return changed(new URLSearchParams(), {
    ...changesOf(flattened(application ?? {})),
    ...choosing(configuration ?? null),
  });
}

export function TrialTab(props: Props): ReactElement {
  const vocabulary = useRecord<Vocabulary>('/vocabulary', { rulebook: props.draft.id });
  return <Loaded query={vocabulary}>{(loaded) => <Trial {...props} vocabulary={loaded} />}</Loaded>;
}

/** The workbench's form, with the draft's fields and materials, beside the answers of both rulebooks. */
function Trial({ draft, editable, inquiry, onInquiry, vocabulary }: Props & { vocabulary: Vocabulary }): ReactElement {
  const text = useText();
  const { reveal, ...unfolding } = useUnfolding(inquiry);
  const [keeping, setKeeping] = useState(false);
  const change: Change = (changes) => onInquiry((before) => changed(before, changes));

  const configuration = configurationOf(inquiry) ?? undefined;
  const part = inquiry.get('part');
  const answer = useAnswer<TrialResult>(
    `/rulebooks/${draft.id}/try`,
    hasLoad(inquiry) ? { application: applicationOf(inquiry, vocabulary), configuration } : null,
    { subject: `${draft.version} ${part}` },
  );
  const errors = fieldErrorsOf([answer.error], vocabulary.fields);
  const tried = answer.result?.draft;
  const loads = (tried?.select ?? tried?.check)?.loads ?? [];
  const check = answer.current ? tried?.check : undefined;

  return (
    <WorkbenchContext value={{ inquiry, change, vocabulary, errors, question: null, reveal }}>
      <div className={workbench.frame}>
        <div className={workbench.columns}>
          <InquiryForm {...unfolding} />
          <div className={workbench.answers}>
            <LoadsPanel loads={loads} current={answer.current} working={<LoadSteps loads={loads} />} />
            {!hasLoad(inquiry) || isUnfinished(answer.error) ? (
              <Paper withBorder>
                <Unfinished />
              </Paper>
            ) : (
              <Section
                flush
                title={part ?? text('Parts for this inquiry', 'Piezas para esta consulta')}
                description={
                  !part &&
                  text(
                    'The best-ranked under each. Choose one to see its checks, and to keep it as a scenario.',
                    'Las mejor clasificadas en cada caso. Elija una para ver sus comprobaciones y guardarla como escenario.',
                  )
                }
                actions={
                  part && (
                    <>
                      <Button variant="default" size="xs" onClick={() => change(choosing(null))}>
                        {text('All parts', 'Todas las piezas')}
                      </Button>
                      {editable && (
                        <Button
                          size="xs"
                          disabled={!check}
                          leftSection={<IconBookmarkPlus size={15} aria-hidden />}
                          onClick={() => setKeeping(true)}
                        >
                          {text('Keep as a scenario', 'Guardar como escenario')}
                        </Button>
                      )}
                    </>
                  )
                }
              >
                <AnswerFrame answer={answer}>
                  {(result) => (
                    <div>
                      <SideBySide
                        rows={trialRows(result, text, (chosen, diameter) =>
                          change({
                            ...choosing(chosen),
                            'shaft.diameter': inquiry.get('shaft.diameter') ?? String(diameter),
                          }),
                        )}
                      />
                    </div>
                  )}
                </AnswerFrame>
              </Section>
            )}
          </div>
        </div>
      </div>
      {keeping && check && configuration && (
        <KeepDialog draft={draft} part={configuration.part} check={check} onClose={() => setKeeping(false)} />
      )}
    </WorkbenchContext>
  );
}
