# The tags by which entries name their sources.

sources:
  - tag: R
    title: { en: 'RINGSPANN, technical notes', es: 'RINGSPANN, consejos técnicos' }

  - tag: R*
    title:
      en: RINGSPANN, technical notes on cone clamping elements, applied by Hubfit to every kind
      es: RINGSPANN, consejos técnicos sobre uniones cónicas, aplicados por Hubfit a todos los tipos

  - tag: H
    title: { en: 'Halder, EH 25050 technical data', es: 'Halder, datos técnicos de EH 25050' }

  - tag: S
    title: { en: 'SITASA, catalogue of locking assemblies', es: 'SITASA, catálogo de bujes de fijación' }

  - tag: own
    title: { en: Hubfit's own assumption, es: Supuesto propio de Hubfit }

  - tag: local
    title: { en: This firm's own choice, es: Criterio propio de esta empresa }

  - tag: SI
    title: { en: Definition of the units, es: Definición de las unidades }
