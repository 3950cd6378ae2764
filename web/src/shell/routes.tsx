import {
  type Icon,
  IconAdjustmentsHorizontal,
  IconArrowsExchange,
  IconBook2,
  IconBuildingFactory2,
  IconBuildingStore,
  IconFileImport,
  IconFileInvoice,
  IconFolders,
  IconHistory,
  IconScale,
  IconSignature,
  IconTag,
  IconTable,
  IconUsers,
} from '@tabler/icons-react';
import { type ComponentType, lazy } from 'react';
import type { Role } from '../../../src/modules/identity/roles';
import type { Localized } from '../../../src/text/language';
import { QueueCount } from '../approvals/QueueCount';
import { DraftCount } from '../rules/DraftCount';

export interface PageRoute {
  path: string;
  Component: ComponentType;
  /** Any one of these opens the page; without them, everyone signed in may. The server checks again. */
  roles?: Role[];
  /** `Badge` is shown on the icon, such as a count of what is waiting. */
  navigation?: { label: Localized; Icon: Icon; Badge?: ComponentType };
}

export const HOME_PATH = '/configure';

/** Every page inside the frame, in the order of the navigation. */
export const PAGES: PageRoute[] = [
  {
    path: '/configure',
    Component: lazy(() => import('../workbench/WorkbenchPage')),
    navigation: { label: { en: 'Configure', es: 'Configurar' }, Icon: IconAdjustmentsHorizontal },
  },
  {
    path: '/inquiries',
    Component: lazy(() => import('../inquiries/InquiriesPage')),
    navigation: { label: { en: 'Inquiries', es: 'Consultas' }, Icon: IconTable },
  },
  { path: '/inquiries/:id', Component: lazy(() => import('../inquiries/RunPage')) },
  {
    path: '/configurations',
    Component: lazy(() => import('../saved/ConfigurationsPage')),
    navigation: { label: { en: 'Saved', es: 'Guardadas' }, Icon: IconFolders },
  },
  { path: '/configurations/:id', Component: lazy(() => import('../saved/ConfigurationPage')) },
  {
    path: '/quotes',
    Component: lazy(() => import('../quotes/QuotesPage')),
    navigation: { label: { en: 'Quotes', es: 'Ofertas' }, Icon: IconFileInvoice },
  },
  { path: '/quotes/:id', Component: lazy(() => import('../quotes/QuotePage')) },
  {
    path: '/reviews',
    Component: lazy(() => import('../approvals/ReviewsPage')),
    navigation: { label: { en: 'Reviews', es: 'Aprobaciones' }, Icon: IconSignature, Badge: QueueCount },
  },
  {
    path: '/customers',
    Component: lazy(() => import('../saved/CustomersPage')),
    navigation: { label: { en: 'Customers', es: 'Clientes' }, Icon: IconBuildingFactory2 },
  },
  { path: '/customers/:id', Component: lazy(() => import('../saved/CustomerPage')) },
  {
    path: '/catalogue',
    Component: lazy(() => import('../catalogue/CataloguePage')),
    navigation: { label: { en: 'Catalogue', es: 'Catálogo' }, Icon: IconBook2 },
  },
  { path: '/catalogue/coverage', Component: lazy(() => import('../catalogue/CoveragePage')) },
  { path: '/catalogue/edit', Component: lazy(() => import('../catalogue/edit/PartEditPage')), roles: ['admin'] },
  {
    path: '/prices',
    Component: lazy(() => import('../prices/PriceListsPage')),
    navigation: { label: { en: 'Prices', es: 'Precios' }, Icon: IconTag },
  },
  { path: '/prices/:id', Component: lazy(() => import('../prices/PriceListPage')) },
  {
    path: '/replacements',
    Component: lazy(() => import('../catalogue/ReplacementsPage')),
    navigation: { label: { en: 'Replacements', es: 'Sustitutos' }, Icon: IconArrowsExchange },
  },
  {
    path: '/imports',
    Component: lazy(() => import('../imports/ImportsPage')),
    roles: ['admin'],
    navigation: { label: { en: 'Imports', es: 'Importar' }, Icon: IconFileImport },
  },
  { path: '/imports/new', Component: lazy(() => import('../imports/NewImportPage')), roles: ['admin'] },
  { path: '/imports/:id', Component: lazy(() => import('../imports/ImportPage')), roles: ['admin'] },
  {
    path: '/rules',
    Component: lazy(() => import('../rules/RulesPage')),
    roles: ['engineer', 'admin'],
    navigation: { label: { en: 'Rules', es: 'Reglas' }, Icon: IconScale, Badge: DraftCount },
  },
  { path: '/rules/:id', Component: lazy(() => import('../rules/RulebookPage')), roles: ['engineer', 'admin'] },
  {
    path: '/audit',
    Component: lazy(() => import('../audit/AuditPage')),
    roles: ['engineer', 'admin'],
    navigation: { label: { en: 'Audit', es: 'Auditoría' }, Icon: IconHistory },
  },
  {
    path: '/users',
    Component: lazy(() => import('../accounts/UsersPage')),
    roles: ['admin'],
    navigation: { label: { en: 'Users', es: 'Usuarios' }, Icon: IconUsers },
  },
  {
    path: '/company',
    Component: lazy(() => import('../company/CompanyPage')),
    roles: ['admin'],
    navigation: { label: { en: 'Company', es: 'Empresa' }, Icon: IconBuildingStore },
  },
  { path: '/account', Component: lazy(() => import('../accounts/AccountPage')) },
];

export function mayOpen(page: PageRoute, hasRole: (role: Role) => boolean): boolean {
  return page.roles?.some(hasRole) ?? true;
}
