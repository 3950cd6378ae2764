import { Button, Paper, Text } from '@mantine/core';
import { IconAdjustmentsHorizontal, IconChecks } from '@tabler/icons-react';
import type { UseQueryResult } from '@tanstack/react-query';
import type { ReactElement } from 'react';
import { Link } from 'react-router';
import type { Home, HomeDoubts } from '../../../../src/modules/features/home/home.schemas';
import { Loaded } from '../../ui/components/Loaded';
import { EmptyState } from '../../ui/components/EmptyState';
import { ErrorState } from '../../ui/components/ErrorState';
import { Page } from '../../ui/components/Page';
import { useText } from '../../ui/client/preferences';
import { useSession } from '../../ui/client/session';
import { FirstSteps } from './FirstSteps';
import classes from './home.module.css';
import { useSupplierCards } from './supplier-cards';
import { TrayCard } from './TrayCard';
import { trayLooks } from './trays';
import { useWaiting } from './useWaiting';

function Trays({ home, doubts }: { home: Home; doubts: UseQueryResult<HomeDoubts> }): ReactElement {
  const text = useText();
  const trays = { ...home.trays, ...doubts.data };
  const suppliers = useSupplierCards();
  const trayCards = trayLooks(text, home.expiryDays).flatMap((look) => {
    const tray = trays[look.name];
    return tray?.total ? <TrayCard key={look.name} look={look} tray={tray} today={home.today} /> : [];
  });
  const cards = [...suppliers.cards, ...trayCards];
  return (
    <>
      <FirstSteps steps={home.firstSteps} />
      {doubts.error && <ErrorState error={doubts.error} onRetry={doubts.refetch} />}
      {cards.length > 0 && <div className={classes.trays}>{cards}</div>}
      {doubts.isPending && (
        <Text role="status" size="sm" c="dimmed">
          {text("Checking issued work against today's rules…", 'Comprobando lo emitido con las reglas de hoy…')}
        </Text>
      )}
      {cards.length === 0 && doubts.isSuccess && !suppliers.isLoading && (
        <Paper withBorder>
          <EmptyState
            icon={IconChecks}
            title={text('Nothing is waiting for you', 'No tiene nada pendiente')}
            description={text(
              'Your drafts, quotes about to expire and whatever needs your signature will appear here.',
              'Aquí aparecerán sus borradores, las ofertas a punto de caducar y todo lo que necesite su firma.',
            )}
          />
        </Paper>
      )}
    </>
  );
}

export default function HomePage(): ReactElement {
  const text = useText();
  const { name } = useSession().user;
  const home = useWaiting<Home>('/home');
  const doubts = useWaiting<HomeDoubts>('/home/doubts');
  return (
    <Page
      title={text('Home', 'Inicio')}
      subtitle={text(`What waits for you, ${name}.`, `Lo que tiene pendiente, ${name}.`)}
      maxWidth={1200}
      actions={
        <Button component={Link} to="/configure" leftSection={<IconAdjustmentsHorizontal size={16} aria-hidden />}>
          {text('New inquiry', 'Nueva consulta')}
        </Button>
      }
    >
      <Loaded query={home}>{(loaded) => <Trays home={loaded} doubts={doubts} />}</Loaded>
    </Page>
  );
}
