import { type ReactElement, useState } from 'react';
import type { SavedConfiguration } from '../../../../src/modules/features/configurations/configurations.schemas';
import type { Vocabulary } from '../../../../src/modules/features/selection/vocabulary';
import type { OptionsResult } from '../../../../src/solver/questions/options';
import type { CheckResult } from '../../../../src/solver/result-schemas';
import type { SelectSummary } from '../../../../src/solver/summary-schemas';
import { ChosenPart } from './choice/ChosenPart';
import { Comparison } from './choice/Comparison';
import { InquiryForm } from './form/InquiryForm';
import { useUnfolding } from './form/useUnfolding';
import { fieldErrorsOf, isUnfinished } from './inquiry/field-errors';
import {
  applicationOf,
  type Change,
  changed,
  checkRequestOf,
  filterOf,
  hasLoad,
  type Inquiry,
  lacksSpeed,
  withStatedFields,
} from './inquiry/inquiry';
import { useAnswer } from './inquiry/useAnswer';
import { WorkbenchContext } from './inquiry/workbench-context';
import { Results } from './results/Results';
import { Unfinished } from './results/Unfinished';
import { ChoiceActions } from './saving/ChoiceActions';
import { SaveDialog } from './saving/SaveDialog';
import { differsFrom } from './saving/useSavedRecord';
import { AskedLoadSteps } from './sketch/LoadSteps';
import { LoadsPanel } from './sketch/LoadsPanel';
import { viewOf, Views } from './Views';
import classes from './inquiry/workbench.module.css';

const PAGE_SIZE = 20;

interface Props {
  inquiry: Inquiry;
  change: Change;
  vocabulary: Vocabulary;
  record: SavedConfiguration | undefined;
}

/** Puts the inquiry to the solver, and lays the answers beside the form. */
export function Workbench({ inquiry, change, vocabulary: offered, record }: Props): ReactElement {
  const vocabulary = withStatedFields(offered, inquiry);
  const { reveal, ...unfolding } = useUnfolding(inquiry);
  const [saving, setSaving] = useState(false);
  const [more, setMore] = useState({ question: '', limit: PAGE_SIZE });

  // A power that still lacks its speed is left out, so that the other inputs are read and checked meanwhile.
  const sofar = lacksSpeed(inquiry) ? changed(inquiry, { 'load.power': null }) : inquiry;
  const question = { application: applicationOf(sofar, vocabulary), filter: filterOf(inquiry) };
  const questionText = JSON.stringify(question);
  const limit = more.question === questionText ? more.limit : PAGE_SIZE;
  const listRequest = { ...question, rankBy: inquiry.get('rankBy'), limit };
  const checkRequest = checkRequestOf(inquiry, vocabulary);
  const view = viewOf(inquiry);
  const loaded = hasLoad(inquiry);

  const check = useAnswer<CheckResult>('/check', checkRequest, { subject: inquiry.get('part') });
  // Away from the list, a selection is needed only for its loads and its refusals, which a check has too.
  const checkServes = view !== 'parts' && checkRequest !== null && !check.error;
  const selection = useAnswer<SelectSummary>('/select', loaded ? { ...listRequest, detail: 'summary' } : null, {
    watched: !checkServes,
  });
  // Until there is a load, this asks for no list, and only has the inputs read.
  const options = useAnswer<OptionsResult>(
    '/options',
    { ...question, lists: loaded ? ['shaftDiameters', 'missing'] : [] },
    { watched: view === 'parts' || !loaded },
  );
  const errors = fieldErrorsOf([options.error, selection.error, check.error], vocabulary.fields);

  const unfinished = !loaded || isUnfinished(selection.error);
  const revised = Boolean(record && check.result && differsFrom(record, check.result, inquiry));
  const withLoads = (checkServes ? [check, selection] : [selection, check]).filter(({ result }) => result);
  const source = withLoads.find(({ current }) => current) ?? withLoads.at(0);
  const loads = { loads: source?.result?.loads ?? [], current: source?.current ?? false };

  return (
    <WorkbenchContext value={{ inquiry, change, vocabulary, errors, question, reveal }}>
      <div className={classes.frame}>
        <div className={classes.columns}>
          <InquiryForm {...unfolding} />
          <div className={classes.answers}>
            <LoadsPanel {...loads} working={<AskedLoadSteps question={question} {...loads} />} />
            <Views
              check={check}
              panels={{
                parts: unfinished ? (
                  <Unfinished />
                ) : (
                  <Results
                    request={listRequest}
                    selection={selection}
                    options={options}
                    onMore={() => setMore({ question: questionText, limit: limit + PAGE_SIZE })}
                  />
                ),
                choice: (
                  <ChosenPart
                    key={inquiry.get('part')}
                    request={checkRequest}
                    check={check}
                    actions={
                      <ChoiceActions
                        request={checkRequest}
                        checked={check.current}
                        record={record}
                        changed={revised}
                        onSave={() => setSaving(true)}
                      />
                    }
                  />
                ),
                comparison: unfinished ? <Unfinished /> : <Comparison />,
              }}
            />
          </div>
        </div>
      </div>
      {saving && <SaveDialog record={record} changed={revised} onClose={() => setSaving(false)} />}
    </WorkbenchContext>
  );
}
