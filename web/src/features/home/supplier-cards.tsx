import { Anchor, Button, CloseButton, Group, Text } from '@mantine/core';
import { IconMailCheck, IconMailQuestion, IconRulerMeasure } from '@tabler/icons-react';
import type { ReactElement } from 'react';
import { Link } from 'react-router';
import type {
  RatingOffer,
  SupplierList,
  ToldAnswer,
} from '../../../../src/modules/features/suppliers/suppliers.schemas';
import { queryString } from '../../ui/client/api';
import { usePreferences, useText } from '../../ui/client/preferences';
import { useSession } from '../../ui/client/session';
import { ErrorState } from '../../ui/components/ErrorState';
import { VerdictBadge } from '../../ui/components/VerdictBadge';
import { capitalised } from '../../ui/words/field-words';
import { OfferedRating } from '../catalog/OfferedRatings';
import { askLink, partLink } from '../catalog/part-links';
import { QUESTIONS_PAGE, useAsksChange } from '../catalog/supplier-requests';
import classes from './home.module.css';
import { WaitingCard } from './TrayCard';
import { useWaiting } from './useWaiting';

const SHOWN = 5;

function Answers({ answers }: { answers: ToldAnswer[] }): ReactElement {
  const text = useText();
  const dismissal = useAsksChange('/supplier-answers/dismiss');
  const outcomeOf = ({ state, verdict, missing }: ToldAnswer): string => {
    if (state === 'discontinued') return text('It has been discontinued.', 'Se ha descatalogado.');
    if (state === 'borrowed') return text("It borrows another part's ratings.", 'Toma los valores de otra pieza.');
    if (state === 'answered' || verdict !== 'incomplete')
      return text('Its figures have arrived.', 'Han llegado sus valores.');
    return text(`Still missing: ${missing.join(', ')}.`, `Aún falta: ${missing.join(', ')}.`);
  };
  const more = answers.length - SHOWN;
  return (
    <WaitingCard
      title={text('Answers to your questions', 'Respuestas a sus preguntas')}
      hint={text('Parts that you asked a supplier about.', 'Piezas por las que preguntó a un proveedor.')}
      Icon={IconMailCheck}
      total={answers.length}
    >
      <ul className={classes.list}>
        {answers.slice(0, SHOWN).map((answer) => {
          const { id, reference, state, verdict, inquiry, configuration } = answer;
          return (
            <li key={id} className={classes.row}>
              <div className={classes.words}>
                <Anchor component={Link} to={askLink(reference, answer)} size="sm" fw={600}>
                  {[reference, configuration?.name].filter(Boolean).join(' · ')}
                </Anchor>
                <Text size="xs" c="dimmed" lineClamp={2}>
                  {outcomeOf(answer)} {inquiry && capitalised(inquiry.words)}
                </Text>
              </div>
              {verdict && state !== 'discontinued' && <VerdictBadge verdict={verdict} />}
              <CloseButton
                aria-label={`${text('Dismiss', 'Descartar')} ${reference}`}
                onClick={() => dismissal.mutate([id])}
              />
            </li>
          );
        })}
      </ul>
      {more > 0 && (
        <Group justify="space-between" className={classes.more}>
          <Text size="sm" c="dimmed">
            {text(`And ${more} more.`, `Y ${more} más.`)}
          </Text>
          <Button size="compact-xs" variant="default" onClick={() => dismissal.mutate(answers.map(({ id }) => id))}>
            {text('Dismiss all', 'Descartar todas')}
          </Button>
        </Group>
      )}
    </WaitingCard>
  );
}

function Offers({ offers }: { offers: RatingOffer[] }): ReactElement {
  const text = useText();
  return (
    <WaitingCard
      title={text('Ratings offered for the catalogue', 'Valores propuestos para el catálogo')}
      hint={text(
        'An engineer entered each for one configuration.',
        'Un ingeniero los introdujo para una sola configuración.',
      )}
      Icon={IconRulerMeasure}
      total={offers.length}
    >
      <ul className={classes.list}>
        {offers.slice(0, SHOWN).map((offer) => (
          <li key={offer.id} className={classes.row}>
            <div className={classes.words}>
              <Anchor component={Link} to={partLink(offer.reference)} size="sm" fw={600}>
                {offer.reference}
              </Anchor>
              <OfferedRating offer={offer} />
            </div>
          </li>
        ))}
      </ul>
    </WaitingCard>
  );
}

function Unsent({ lists }: { lists: SupplierList[] }): ReactElement {
  const text = useText();
  return (
    <WaitingCard
      title={text('Questions to send', 'Preguntas por enviar')}
      hint={text("Parts that wait for their maker's figures.", 'Piezas que esperan los valores de su fabricante.')}
      Icon={IconMailQuestion}
      total={lists.reduce((sum, { unsent }) => sum + unsent, 0)}
    >
      <ul className={classes.list}>
        {lists.map(({ maker, unsent }) => (
          <li key={maker}>
            <Link to={QUESTIONS_PAGE + queryString({ maker })} className={classes.row}>
              <Text size="sm" fw={600} className={classes.words}>
                {maker ?? text('No maker', 'Sin fabricante')}
              </Text>
              <span className={classes.amount}>{unsent}</span>
            </Link>
          </li>
        ))}
      </ul>
    </WaitingCard>
  );
}

/** The home page's cards about suppliers. */
export function useSupplierCards(): { cards: ReactElement[]; isLoading: boolean } {
  const { language, system } = usePreferences();
  const isAdmin = useSession().hasRole('admin');
  const reader = queryString({ language, units: system });
  const answers = useWaiting<{ items: ToldAnswer[] }>(`/supplier-answers${reader}`);
  const offers = useWaiting<{ items: RatingOffer[] }>(`/rating-offers${reader}`, isAdmin);
  const lists = useWaiting<{ items: SupplierList[] }>('/supplier-lists', isAdmin);
  const queries = [answers, offers, lists];
  const failed = queries.find(({ error }) => error);
  const unsent = lists.data?.items.filter((list) => list.unsent > 0) ?? [];
  const cards = [
    failed?.error && <ErrorState key="error" error={failed.error} onRetry={failed.refetch} />,
    answers.data?.items.length && <Answers key="answers" answers={answers.data.items} />,
    offers.data?.items.length && <Offers key="offers" offers={offers.data.items} />,
    unsent.length && <Unsent key="unsent" lists={unsent} />,
  ];
  return { cards: cards.flatMap((card) => card || []), isLoading: queries.some(({ isLoading }) => isLoading) };
}
