# What may be issued to a customer. A line is held to every row that describes it.

parameters:
  - name: quote.maxDiscount
    label: { en: greatest ordinary discount on a quote, es: descuento ordinario máximo en una oferta }
    value: 0.15
    unit: '1'
    percent: true
    source: own
  - name: quote.minMargin
    label: { en: least margin on a line of a quote, es: margen mínimo en una línea de oferta }
    value: 0
    unit: '1'
    percent: true
    source: own
    note:
      en: The net less the cost, as a share of the net. At 0, margins are not checked.
      es: El importe menos el coste, en proporción al importe. Con 0 no se comprueban los márgenes.

tables:
  - name: quotePolicy
    label:
      { en: what a line of a quote needs before it is issued, es: qué necesita una línea de oferta antes de emitirse }
    source: own
    note:
      en: An approval is an engineer's, of that very revision. A sign-off is an admin's, of that very version of the quote.
      es: La aprobación es la de un ingeniero, de esa misma revisión. El visto bueno es el de un administrador, de esa misma versión de la oferta.
    columns:
      - { name: case, type: text, role: key, label: { en: case, es: caso } }
      - { name: refused, type: boolean, label: { en: never issued, es: no se emite nunca } }
      - { name: approval, type: boolean, label: { en: needs an approval, es: necesita aprobación } }
      - { name: signOff, type: boolean, label: { en: needs a sign-off, es: necesita visto bueno } }
    rows:
      - { case: fail, refused: true, approval: false, signOff: false }
      - { case: incomplete, refused: true, approval: false, signOff: false }
      - { case: review, refused: false, approval: true, signOff: false }
      - { case: pass, refused: false, approval: false, signOff: false }
      - { case: typed-part, refused: false, approval: true, signOff: false }
      - { case: rejected, refused: false, approval: true, signOff: false }
      - { case: discontinued, refused: false, approval: false, signOff: false }
      - { case: unpriced, refused: true, approval: false, signOff: false }
      - { case: typed-price, refused: false, approval: false, signOff: false }
      - { case: high-discount, refused: false, approval: false, signOff: true }
      - { case: low-margin, refused: false, approval: false, signOff: true }
      - { case: unknown-cost, refused: false, approval: false, signOff: true }
