import { Anchor, Paper, Text, ThemeIcon, Title, VisuallyHidden } from '@mantine/core';
import { IconAlertTriangle, IconCheck, IconClock, IconLock, IconUser, IconX } from '@tabler/icons-react';
import { type ReactElement, type ReactNode, useId } from 'react';
import { Link } from 'react-router';
import type { Tray, Waiting } from '../../../../src/modules/features/home/home.schemas';
import { formatMoney } from '../../../../src/money/money-format';
import type { Language } from '../../../../src/text/language';
import { STATUS_LOOKS } from '../../ui/components/StatusBadge';
import { type Look, ToneBadge } from '../../ui/components/ToneBadge';
import { useCustomerName } from '../../ui/customers/customer-names';
import { useFormat, usePreferences, useText } from '../../ui/client/preferences';
import classes from './home.module.css';
import type { TrayLook } from './trays';

const DAY_MS = 86_400_000;

const STATES: Record<NonNullable<Waiting['state']>, Look> = {
  ready: { label: { en: 'Ready to issue', es: 'Lista para emitir' }, Icon: IconCheck, tone: 'pass' },
  refused: { label: { en: 'Refused', es: 'Denegada' }, Icon: IconX, tone: 'fail' },
  blocked: { label: { en: 'Needs work', es: 'Por completar' }, Icon: IconLock, tone: 'incomplete' },
  waiting: { label: { en: 'Awaits approval', es: 'Espera aprobación' }, Icon: IconClock, tone: 'review' },
  revoked: { ...STATUS_LOOKS.revoked, label: { en: 'Approval revoked', es: 'Aprobación revocada' } },
  rejected: STATUS_LOOKS.rejected,
  'in-doubt': { label: { en: 'In doubt', es: 'En duda' }, Icon: IconAlertTriangle, tone: 'review' },
  own: { label: { en: 'Your own work', es: 'Trabajo propio' }, Icon: IconUser, tone: 'incomplete' },
};

function expiryOf(lastDay: string, today: string): Look {
  const days = Math.round((Date.parse(lastDay) - Date.parse(today)) / DAY_MS);
  const when = (language: Language): string =>
    new Intl.RelativeTimeFormat(language, { numeric: 'auto' }).format(days, 'day');
  return {
    label: { en: `Ends ${when('en')}`, es: `Vence ${when('es')}` },
    Icon: IconClock,
    tone: days <= 1 ? 'fail' : 'review',
  };
}

function Row({ item, look, today }: { item: Waiting; look: TrayLook; today: string }): ReactElement {
  const { language } = usePreferences();
  const format = useFormat();
  const nameOf = useCustomerName();
  const { id, name, customer, customerId, person, at, state, amount } = item;
  const isExpiring = look.name === 'expiring';
  const badge = isExpiring ? expiryOf(at, today) : state && STATES[state];
  return (
    <li>
      <Link to={`${look.path}/${id}`} className={classes.row}>
        <div className={classes.words}>
          <Text size="sm" fw={600} lineClamp={2}>
            {name || look.untitled}
          </Text>
          <Text size="xs" c="dimmed" lineClamp={2}>
            {[customer && nameOf({ id: customerId ?? '', name: customer }), person, !isExpiring && format.date(at)]
              .filter(Boolean)
              .join(' · ')}
          </Text>
        </div>
        {badge && <ToneBadge look={badge} />}
        {amount && <span className={classes.amount}>{formatMoney(amount.total, amount.currency, language)}</span>}
      </Link>
    </li>
  );
}

type WaitingCardProps = Pick<TrayLook, 'title' | 'hint' | 'Icon' | 'alarming'> & { total: number; children: ReactNode };

export function WaitingCard({ title, hint, Icon, alarming, total, children }: WaitingCardProps): ReactElement {
  const format = useFormat();
  const titleId = useId();
  return (
    <Paper component="section" aria-labelledby={titleId} withBorder className={classes.card}>
      <div className={classes.heading}>
        <ThemeIcon
          variant="light"
          size={38}
          radius="xl"
          aria-hidden
          className={alarming ? classes.alarming : undefined}
        >
          <Icon size={20} stroke={1.6} />
        </ThemeIcon>
        <div className={classes.words}>
          <Title order={2} id={titleId}>
            {title}
          </Title>
          <Text size="xs" c="dimmed">
            {hint}
          </Text>
        </div>
        <span className={classes.total}>{format.number(total, 'exact')}</span>
      </div>
      {children}
    </Paper>
  );
}

export function TrayCard({
  look,
  tray: { total, items },
  today,
}: {
  look: TrayLook;
  tray: Tray;
  today: string;
}): ReactElement {
  const text = useText();
  const format = useFormat();
  const { title, hint, Icon, alarming, all } = look;
  const more = format.number(total - items.length, 'exact');
  return (
    <WaitingCard title={title} hint={hint} Icon={Icon} alarming={alarming} total={total}>
      <ul className={classes.list}>
        {items.map((item, index) => (
          <Row key={index} item={item} look={look} today={today} />
        ))}
      </ul>
      {total > items.length && (
        <Text size="sm" c="dimmed" className={classes.more}>
          {text(`And ${more} more.`, `Y ${more} más.`)}{' '}
          {all && (
            <Anchor component={Link} to={all} inherit underline="always">
              {text('See all', 'Ver todo')}
              <VisuallyHidden>: {title}</VisuallyHidden>
            </Anchor>
          )}
        </Text>
      )}
    </WaitingCard>
  );
}
