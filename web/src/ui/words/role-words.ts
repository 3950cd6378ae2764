import type { Role } from '../../../../src/modules/platform/caller/roles';
import type { Language, Localized } from '../../../../src/text/language';

export const ROLE_WORDS: Record<Role, { name: Localized; duties: Localized }> = {
  sales: {
    name: { en: 'Sales', es: 'Ventas' },
    duties: {
      en: 'Selects parts, and makes quotes for customers.',
      es: 'Selecciona piezas y prepara las ofertas de los clientes.',
    },
  },
  engineer: {
    name: { en: 'Engineer', es: 'Ingeniería' },
    duties: {
      en: 'Also signs calculations, and publishes rules.',
      es: 'Además, firma los cálculos y publica las reglas.',
    },
  },
  admin: {
    name: { en: 'Admin', es: 'Administración' },
    duties: {
      en: 'Also keeps the catalogue, prices, rule drafts and users, sees costs, and signs off quotes.',
      es: 'Además, mantiene el catálogo, los precios, los borradores de reglas y los usuarios, ve los costes y da el visto bueno a las ofertas.',
    },
  },
};

export function roleNames(roles: Role[], language: Language): string {
  return roles.map((role) => ROLE_WORDS[role].name[language]).join(', ');
}
