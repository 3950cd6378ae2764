import { Anchor, Button, Group, Paper, Stack, Text, ThemeIcon, Title } from '@mantine/core';
import { IconAlertTriangle, IconCircleCheck, IconHourglass, IconListCheck } from '@tabler/icons-react';
import { type ReactElement, type ReactNode, useId, useState } from 'react';
import { Link } from 'react-router';
import { spelledDay } from '../../../../../src/catalog/prices/day';
import type { Quote } from '../../../../../src/modules/features/quotes/quotes.schemas';
import type { Language } from '../../../../../src/text/language';
import { Notice } from '../../../ui/components/Notice';
import { type Look, ToneBadge } from '../../../ui/components/ToneBadge';
import { notifyFailure } from '../../../ui/client/notify';
import { type Text as Words, useFormat, usePreferences, useText } from '../../../ui/client/preferences';
import { useSession } from '../../../ui/client/session';
import { CUSTOMER_INPUT } from './Conditions';
import type { EditorProps } from '../editing/editor';
import { lineId } from '../lines/LineRow';
import { OrderDialog } from '../order/OrderDialog';
import { QUOTE_LOOKS } from '../QuoteBadge';
import classes from '../quotes.module.css';
import { type ConfirmedStep, StepDialog } from './QuoteStepDialog';
import { type Step, useStep } from './quote-steps';
import { quotePath } from '../quote-words';
import { MarginSentence } from '../lines/Margins';

const SENT: Look = { label: { en: 'Sent', es: 'Enviada' }, Icon: IconHourglass, tone: 'review' };

type Headline = Pick<Look, 'Icon' | 'tone'> & { title: string; detail?: string };

const isToSend = ({ remedy, requested }: Quote['blockers'][number]): boolean => remedy !== 'edit' && !requested;

function draftHeadline({ blockers }: Quote, text: Words): Headline {
  if (blockers.length === 0) {
    return { Icon: IconCircleCheck, tone: 'pass', title: text('Ready to issue', 'Lista para emitir') };
  }
  if (blockers.every(({ requested }) => requested)) {
    return { Icon: IconHourglass, tone: 'review', title: text('Waiting for approval', 'A la espera de aprobación') };
  }
  const title = text('Before it can be issued', 'Antes de poder emitirla');
  const onlyBegun = blockers.every(({ code }) => code === 'no-customer' || code === 'no-lines');
  return onlyBegun
    ? { Icon: IconListCheck, tone: 'incomplete', title }
    : { Icon: IconAlertTriangle, tone: 'review', title };
}

function headlineOf(quote: Quote, text: Words, language: Language): Headline {
  const { status } = quote;
  if (status === 'draft') return draftHeadline(quote, text);
  const day = spelledDay(quote.validUntil, language);
  const [title, detail] = {
    issued: [
      text("Waiting for the customer's answer", 'A la espera de la respuesta del cliente'),
      text(`Valid until ${day}.`, `Válida hasta el ${day}.`),
    ],
    accepted: [text('The customer accepted it', 'El cliente la aceptó')],
    lost: [text('It was lost', 'Se perdió'), quote.reason],
    expired: [
      text('It has expired', 'Ha caducado'),
      text(
        `It was valid until ${day}. Revise it to offer it again.`,
        `Era válida hasta el ${day}. Revísela para ofrecerla de nuevo.`,
      ),
    ],
    superseded: [text('A later revision replaces it', 'La sustituye una revisión posterior')],
    discarded: [
      text('This draft was discarded', 'Este borrador se descartó'),
      text('Duplicate it to use it again.', 'Duplíquelo para volver a usarlo.'),
    ],
  }[status];
  return { ...QUOTE_LOOKS[status], title, detail };
}

/** Each leads to the line or the input that it is about. */
function Remarks({ remarks }: { remarks: (Quote['warnings'][number] & { requested?: boolean })[] }): ReactNode {
  const text = useText();
  const lead = (id: string, words: string): ReactElement => (
    <Anchor component="button" type="button" inherit fw={600} onClick={() => document.getElementById(id)?.focus()}>
      {words}
    </Anchor>
  );
  if (remarks.length === 0) return null;
  return (
    <ul className={classes.remarks}>
      {remarks.map(({ line, code, message, requested }, index) => (
        <li key={index}>
          {line !== null && <>{lead(lineId(line), `${text('Line', 'Línea')} ${line}`)}: </>}
          {code === 'no-customer' ? lead(CUSTOMER_INPUT, message) : message} {requested && <ToneBadge look={SENT} />}
        </li>
      ))}
    </ul>
  );
}

function SignOffLine({ signOff, status }: Quote): ReactNode {
  const text = useText();
  const format = useFormat();
  if (!signOff) return null;
  const who = `${signOff.by.name}, ${format.dateTime(signOff.at)}`;
  const words = {
    requested: text(`Sign-off asked for by ${who}.`, `Visto bueno solicitado por ${who}.`),
    given: text(`Signed off by ${who}.`, `Visto bueno de ${who}.`),
    refused: text(
      `Sign-off refused by ${who}: “${signOff.reason}”`,
      `Visto bueno denegado por ${who}: «${signOff.reason}»`,
    ),
  };
  const refused = signOff.state === 'refused';
  return (
    <Text size="sm" c={refused ? 'var(--hubfit-fail)' : 'dimmed'}>
      {words[signOff.state]}{' '}
      {signOff.changedSince && text('The quote has changed since.', 'La oferta ha cambiado desde entonces.')}
      {status === 'draft' &&
        !refused &&
        !signOff.changedSince &&
        text('Any change to the quote cancels this.', 'Cualquier cambio en la oferta lo anula.')}
    </Text>
  );
}

/** Where the quote stands, what holds it up, and the next step. */
export function Standing(props: EditorProps): ReactElement {
  const text = useText();
  const { language } = usePreferences();
  const titleId = useId();
  const { quote } = props.editing;
  const { status, blockers, warnings } = quote;
  const [confirming, setConfirming] = useState<ConfirmedStep | 'accept'>();
  const { mutate, isPending } = useStep(props.editor);
  const { Icon, tone, title, detail } = headlineOf(quote, text, language);
  const maySignOff = useSession().hasRole('admin') && blockers.some(({ remedy }) => remedy === 'sign-off');
  const toSend = blockers.filter((blocker) => isToSend(blocker) && !(maySignOff && blocker.remedy === 'sign-off'));
  const newest = quote.revisions.at(-1);

  const taking = (step: Step, label: string): ReactElement => (
    <Button disabled={isPending} onClick={() => mutate({ step }, { onError: notifyFailure })}>
      {label}
    </Button>
  );
  const asking = (step: ConfirmedStep | 'accept', label: string, variant = 'default'): ReactElement => (
    <Button variant={variant} onClick={() => setConfirming(step)}>
      {label}
    </Button>
  );
  return (
    <>
      <Paper
        component="section"
        aria-labelledby={titleId}
        withBorder
        p="md"
        style={{ borderLeft: `4px solid var(--hubfit-${tone})` }}
      >
        <Group align="flex-start" gap="sm">
          <ThemeIcon size={36} radius="xl" bg={`var(--hubfit-${tone}-tint)`} c={`var(--hubfit-${tone})`} aria-hidden>
            <Icon size={20} />
          </ThemeIcon>
          <Stack gap={4} flex="1 1 240px" miw={0} mih={36} justify="center" style={{ overflowWrap: 'anywhere' }}>
            <Title order={2} id={titleId} aria-live="polite">
              {title}
            </Title>
            {detail && <Text size="sm">{detail}</Text>}
            <Remarks remarks={blockers} />
            {maySignOff && <MarginSentence quote={quote} />}
            <SignOffLine {...quote} />
          </Stack>
          <Group gap="xs">
            {maySignOff &&
              quote.signOff?.state === 'requested' &&
              asking('refuse-sign-off', text('Refuse…', 'Denegar…'))}
            {maySignOff && taking('sign-off', text('Sign off', 'Dar el visto bueno'))}
            {toSend.length > 0 &&
              taking(
                'request-approval',
                toSend.every(({ remedy }) => remedy === 'recheck')
                  ? text('Check again', 'Volver a comprobar')
                  : text('Send for approval', 'Enviar a aprobación'),
              )}
            {status === 'draft' && blockers.length === 0 && asking('issue', text('Issue…', 'Emitir…'), 'filled')}
            {status === 'issued' && asking('accept', text('Accepted…', 'Aceptada…'))}
            {(status === 'issued' || status === 'expired') && asking('lose', text('Lost…', 'Perdida…'))}
            {newest && newest.revision > quote.revision && (
              <Button component={Link} to={quotePath(newest)} variant="light">
                {text(`Open revision ${newest.revision}`, `Abrir la revisión ${newest.revision}`)}
              </Button>
            )}
          </Group>
        </Group>
      </Paper>
      {warnings.length > 0 && (
        <Notice
          tone={status !== 'draft' && quote.lines.some(({ standing }) => standing.mark) ? 'fail' : 'review'}
          title={
            status === 'draft'
              ? text('Worth knowing', 'Conviene saber')
              : text('Since it was issued', 'Desde que se emitió')
          }
        >
          <Remarks remarks={warnings} />
        </Notice>
      )}
      {confirming === 'accept' && <OrderDialog {...props} onClose={() => setConfirming(undefined)} />}
      {confirming && confirming !== 'accept' && (
        <StepDialog {...props} step={confirming} onClose={() => setConfirming(undefined)} />
      )}
    </>
  );
}
