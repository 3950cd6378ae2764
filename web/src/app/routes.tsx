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
  IconHome,
  IconScale,
  IconSignature,
  IconTag,
  IconTable,
  IconUsers,
} from '@tabler/icons-react';
import { type ComponentType, lazy } from 'react';
import type { Role } from '../../../src/modules/platform/caller/roles';
import type { Localized } from '../../../src/text/language';
import { QueueCount } from '../features/approvals/QueueCount';
import { DraftCount } from '../features/rulebooks/DraftCount';

export interface PageRoute {
  path: string;
  Component: ComponentType;
  /** Any one of these opens the page; without them, everyone signed in may. The server checks again. */
  roles?: Role[];
  /** It shows verdicts, so sales too are told there of a release that awaits. */
  showsResults?: boolean;
  /** `Badge` is shown on the icon, such as a count of what is waiting. */
  navigation?: { group: keyof typeof GROUPS; label: Localized; Icon: Icon; Badge?: ComponentType };
}

export const GROUPS = {
  selling: { en: 'Sales', es: 'Ventas' },
  engineering: { en: 'Engineering', es: 'Ingeniería' },
  products: { en: 'Products', es: 'Productos' },
  administration: { en: 'Administration', es: 'Administración' },
} satisfies Record<string, Localized>;

/** Every page inside the frame, in the order of the navigation. */
export const PAGES: PageRoute[] = [
  {
    path: '/',
    Component: lazy(() => import('../features/home/HomePage')),
    navigation: { group: 'selling', label: { en: 'Home', es: 'Inicio' }, Icon: IconHome },
  },
  {
    path: '/configure',
    Component: lazy(() => import('../features/selection/WorkbenchPage')),
    showsResults: true,
    navigation: { group: 'selling', label: { en: 'Configure', es: 'Configurar' }, Icon: IconAdjustmentsHorizontal },
  },
  {
    path: '/inquiries',
    Component: lazy(() => import('../features/inquiries/InquiriesPage')),
    navigation: { group: 'selling', label: { en: 'Inquiries', es: 'Consultas' }, Icon: IconTable },
  },
  { path: '/inquiries/:id', Component: lazy(() => import('../features/inquiries/RunPage')), showsResults: true },
  {
    path: '/configurations',
    Component: lazy(() => import('../features/configurations/ConfigurationsPage')),
    navigation: { group: 'selling', label: { en: 'Saved', es: 'Guardadas' }, Icon: IconFolders },
  },
  {
    path: '/configurations/:id',
    Component: lazy(() => import('../features/configurations/ConfigurationPage')),
    showsResults: true,
  },
  {
    path: '/quotes',
    Component: lazy(() => import('../features/quotes/QuotesPage')),
    navigation: { group: 'selling', label: { en: 'Quotes', es: 'Ofertas' }, Icon: IconFileInvoice },
  },
  { path: '/quotes/sales', Component: lazy(() => import('../features/quotes/sales/SalesPage')) },
  { path: '/quotes/:id', Component: lazy(() => import('../features/quotes/page/QuotePage')), showsResults: true },
  {
    path: '/customers',
    Component: lazy(() => import('../features/customers/CustomersPage')),
    navigation: { group: 'selling', label: { en: 'Customers', es: 'Clientes' }, Icon: IconBuildingFactory2 },
  },
  { path: '/customers/:id', Component: lazy(() => import('../features/customers/CustomerPage')) },
  {
    path: '/reviews',
    Component: lazy(() => import('../features/approvals/ReviewsPage')),
    navigation: {
      group: 'engineering',
      label: { en: 'Reviews', es: 'Aprobaciones' },
      Icon: IconSignature,
      Badge: QueueCount,
    },
  },
  {
    path: '/rules',
    Component: lazy(() => import('../features/rulebooks/pages/RulesPage')),
    roles: ['engineer', 'admin'],
    navigation: { group: 'engineering', label: { en: 'Rules', es: 'Reglas' }, Icon: IconScale, Badge: DraftCount },
  },
  {
    path: '/rules/:id',
    Component: lazy(() => import('../features/rulebooks/pages/RulebookPage')),
    roles: ['engineer', 'admin'],
  },
  {
    path: '/catalogue',
    Component: lazy(() => import('../features/catalog/CataloguePage')),
    navigation: { group: 'products', label: { en: 'Catalogue', es: 'Catálogo' }, Icon: IconBook2 },
  },
  { path: '/catalogue/coverage', Component: lazy(() => import('../features/catalog/CoveragePage')) },
  { path: '/catalogue/equivalents', Component: lazy(() => import('../features/catalog/equivalents/EquivalentsPage')) },
  { path: '/catalogue/questions', Component: lazy(() => import('../features/catalog/SupplierQuestionsPage')) },
  { path: '/catalogue/edit', Component: lazy(() => import('../features/catalog/edit/PartEditPage')), roles: ['admin'] },
  {
    path: '/replacements',
    Component: lazy(() => import('../features/catalog/ReplacementsPage')),
    showsResults: true,
    navigation: { group: 'products', label: { en: 'Replacements', es: 'Sustitutos' }, Icon: IconArrowsExchange },
  },
  {
    path: '/prices',
    Component: lazy(() => import('../features/prices/PriceListsPage')),
    navigation: { group: 'products', label: { en: 'Prices', es: 'Precios' }, Icon: IconTag },
  },
  { path: '/prices/:id', Component: lazy(() => import('../features/prices/PriceListPage')) },
  {
    path: '/imports',
    Component: lazy(() => import('../features/imports/ImportsPage')),
    roles: ['admin'],
    navigation: { group: 'products', label: { en: 'Imports', es: 'Importar' }, Icon: IconFileImport },
  },
  { path: '/imports/new', Component: lazy(() => import('../features/imports/NewImportPage')), roles: ['admin'] },
  {
    path: '/imports/:id',
    Component: lazy(() => import('../features/imports/ImportPage')),
    roles: ['engineer', 'admin'],
  },
  {
    path: '/company',
    Component: lazy(() => import('../features/company/CompanyPage')),
    roles: ['admin'],
    navigation: { group: 'administration', label: { en: 'Company', es: 'Empresa' }, Icon: IconBuildingStore },
  },
  {
    path: '/users',
    Component: lazy(() => import('../features/identity/UsersPage')),
    roles: ['admin'],
    navigation: { group: 'administration', label: { en: 'Users', es: 'Usuarios' }, Icon: IconUsers },
  },
  {
    path: '/audit',
    Component: lazy(() => import('../features/audit/AuditPage')),
    roles: ['engineer', 'admin'],
    navigation: { group: 'administration', label: { en: 'Audit', es: 'Auditoría' }, Icon: IconHistory },
  },
  { path: '/account', Component: lazy(() => import('../features/identity/AccountPage')) },
];

export function mayOpen(page: PageRoute, hasRole: (role: Role) => boolean): boolean {
  return page.roles?.some(hasRole) ?? true;
}
