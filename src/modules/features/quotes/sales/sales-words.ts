// What the page and the workbook both say.
import type { Localized } from '../../../../text/language';

export const SHARE_WORDS = {
  'no-maker': { en: 'Parts with no maker', es: 'Piezas sin fabricante' },
  screws: { en: 'Screws', es: 'Tornillos' },
  free: { en: 'Free lines', es: 'Líneas libres' },
} satisfies Record<string, Localized>;

export const SALES_WORDS = {
  title: { en: 'How sales are going', es: 'Cómo van las ventas' },
  from: { en: 'From', es: 'Desde' },
  to: { en: 'To', es: 'Hasta' },
  currency: { en: 'Currency', es: 'Moneda' },
  quotes: { en: 'Quotes', es: 'Ofertas' },
  quoted: { en: 'Quoted', es: 'Ofertado' },
  won: { en: 'Won', es: 'Ganado' },
  lost: { en: 'Lost', es: 'Perdido' },
  expired: { en: 'Expired', es: 'Caducado' },
  open: { en: 'Still open', es: 'Aún abierto' },
  hitRate: { en: 'Hit rate', es: 'Tasa de éxito' },
  byCount: { en: 'Hit rate by count', es: 'Éxito por número' },
  byValue: { en: 'Hit rate by value', es: 'Éxito por importe' },
  month: { en: 'Month', es: 'Mes' },
  months: { en: 'By month', es: 'Por mes' },
  seller: { en: 'Seller', es: 'Comercial' },
  sellers: { en: 'By seller', es: 'Por comercial' },
  maker: { en: 'Maker', es: 'Fabricante' },
  makers: { en: 'By maker', es: 'Por fabricante' },
  reason: { en: 'Reason', es: 'Motivo' },
  reasons: { en: 'Why quotes were lost', es: 'Por qué se perdieron' },
  value: { en: 'Value', es: 'Importe' },
  lapsed: { en: 'Expired, with no reason recorded', es: 'Caducadas, sin motivo registrado' },
  reviews: { en: 'Waiting for an engineer', es: 'Espera por un ingeniero' },
  decided: { en: 'Reviews decided', es: 'Revisiones resueltas' },
  median: { en: 'Median wait', es: 'Mediana de la espera' },
  ninetieth: { en: '90th percentile', es: 'Percentil 90' },
  waiting: { en: 'Waiting now', es: 'En espera ahora' },
  longest: { en: 'Longest of those waiting', es: 'La que más lleva esperando' },
} satisfies Record<string, Localized>;

export const SALES_DEFINITIONS = {
  counting: {
    en: 'A quote counts once, in the month in which its last revision was issued, and so does its order. Won is what was ordered. Values are net of tax.',
    es: 'Cada oferta cuenta una vez, en el mes en que se emitió su última revisión, y su pedido también. Lo ganado es lo pedido. Los importes son sin impuestos.',
  },
  hitRate: {
    en: 'The hit rate is what was won out of all that was accepted, lost or has expired: by count of quotes, and by value ordered over value quoted. Open quotes are left out.',
    es: 'La tasa de éxito es lo ganado sobre todo lo aceptado, perdido o caducado: por número de ofertas, y por importe pedido sobre importe ofertado. No cuentan las ofertas abiertas.',
  },
  makers: {
    en: 'A line is shared between its part and its screws by their list prices. A quote counts under each maker that it offers.',
    es: 'Cada línea se reparte entre su pieza y sus tornillos según sus precios de tarifa. Una oferta cuenta en cada fabricante que incluye.',
  },
  reviews: {
    en: 'From submission to approval or rejection, nights and weekends included, for the decisions of the period in any currency.',
    es: 'Del envío a la aprobación o el rechazo, con noches y fines de semana, para las decisiones del periodo en cualquier moneda.',
  },
} satisfies Record<string, Localized>;
