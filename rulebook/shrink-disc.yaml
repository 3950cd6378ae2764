# Shrink discs, which press a hollow shaft onto a solid one.

parameters:
  - name: shrinkDisc.maxContactRatio
    label:
      en: greatest contact length, in loaded lengths
      es: longitud de contacto máxima, en longitudes portantes
    value: 1.1
    unit: '1'
    source: R

  - name: shrinkDisc.friction
    label: { en: friction that the ratings assume, es: rozamiento que suponen los valores de tabla }
    value: 0.15
    unit: '1'
    source: R

  - name: shrinkDisc.minHollowYield
    label: { en: least yield strength of the hollow shaft, es: límite elástico mínimo del eje hueco }
    value: 350
    unit: N/mm²
    source: own

formulas:
  - name: tableMinDiameter
    label: { en: smallest shaft in the maker's table, es: eje menor de la tabla del fabricante }
    symbol: dw,min
    formula: "part.kind == 'shrink-disc' ? entry(part.points.shaftDiameter, 1) : none"
    unit: mm
    round: exact
    source: R

  - name: tableMaxDiameter
    label: { en: largest shaft in the maker's table, es: eje mayor de la tabla del fabricante }
    symbol: dw,max
    formula: "part.kind == 'shrink-disc' ? entry(part.points.shaftDiameter, entries(part.points.shaftDiameter)) : none"
    unit: mm
    round: exact
    source: R

  - name: nearestTableDiameter
    label: { en: nearest shaft that the maker's table covers, es: eje más próximo que cubre la tabla del fabricante }
    symbol: dw,n
    formula: min(max(shaft.diameter, tableMinDiameter), tableMaxDiameter)
    unit: mm
    round: exact
    source: R

  - name: shaftInTable
    label: { en: the shaft lies within the maker's table, es: el eje está dentro de la tabla del fabricante }
    formula: abs(shaft.diameter - nearestTableDiameter) <= fit.diameterTolerance
    source: R

  - name: tableDiameter
    label: { en: shaft diameter at which the table is read, es: diámetro de eje con el que se lee la tabla }
    symbol: dw
    formula: 'shaftInTable ? nearestTableDiameter : none'
    unit: mm
    round: exact
    source: R

  - name: fitsMaxClearance
    label: { en: greatest clearance that the fits allow, es: juego máximo que permiten los ajustes }
    symbol: Smax
    formula: "part.kind == 'shrink-disc' ? boreUpperDeviation - shaftLowerDeviation : none"
    unit: mm
    round: exact
    source: ISO286

  - name: contactLength
    label: { en: contact length in use, es: longitud de contacto empleada }
    symbol: LF
    formula: "part.kind == 'shrink-disc' ? default(fit.contactLength, loadLength) : none"
    unit: mm
    round: exact
    source: R

  - name: maxContactLength
    label: { en: greatest contact length, es: longitud de contacto máxima }
    symbol: LF,max
    formula: "part.kind == 'shrink-disc' ? shrinkDisc.maxContactRatio * loadLength : none"
    unit: mm
    round: down
    source: R

rules:
  - id: shaft-in-table
    title: { en: Shaft within the maker's table, es: Eje dentro de la tabla del fabricante }
    severity: review
    when: { all: [{ fact: part.kind, operator: equal, value: shrink-disc }] }
    require: { all: [{ fact: shaftInTable, operator: equal, value: true }] }
    shows: [{ actual: shaft.diameter, relation: '=', limit: nearestTableDiameter }]
    message:
      en: 'The maker rates it on shafts of {tableMinDiameter} to {tableMaxDiameter}, and this one is {shaft.diameter}: ask the maker.'
      es: 'El fabricante da valores para ejes de {tableMinDiameter} a {tableMaxDiameter}, y este mide {shaft.diameter}: consúltele.'
    source: R

  - id: shrink-solid-shaft
    title: { en: Solid inner shaft, es: Eje interior macizo }
    severity: review
    when: { all: [{ fact: part.kind, operator: equal, value: shrink-disc }] }
    require: { all: [{ fact: shaft.bore, operator: equal, value: 0 }] }
    message:
      en: The ratings are for a solid inner shaft, and this one has a bore of {shaft.bore}.
      es: Los valores son para un eje interior macizo, y este tiene un diámetro interior de {shaft.bore}.
    source: own

  - id: hollow-shaft-yield
    title: { en: Strength of the hollow shaft, es: Resistencia del eje hueco }
    severity: review
    when:
      all:
        - { fact: part.kind, operator: equal, value: shrink-disc }
        - any:
            - { fact: hub.yieldStrength, operator: given, value: true }
            - { fact: hub.material, operator: given, value: true }
    require: { all: [{ fact: hubYield, operator: greaterThanInclusive, value: { fact: shrinkDisc.minHollowYield } }] }
    message:
      en: "The hollow shaft's yield strength is {hubYield}, below {shrinkDisc.minHollowYield}: its stress must be calculated."
      es: 'El límite elástico del eje hueco es de {hubYield}, menos de {shrinkDisc.minHollowYield}: hay que calcular su tensión.'
    source: own

  - id: contact-length-max
    title: { en: Greatest contact length, es: Longitud de contacto máxima }
    severity: fail
    when: { all: [{ fact: part.kind, operator: equal, value: shrink-disc }] }
    require: { all: [{ fact: contactLength, operator: lessThanInclusive, value: { fact: maxContactLength } }] }
    message:
      en: The shafts touch over {contactLength}. Past {maxContactLength} the pressure fades, and they fret.
      es: Los ejes están en contacto a lo largo de {contactLength}. Más allá de {maxContactLength} la presión cae y aparece corrosión por contacto.
    source: R
    note:
      en: RINGSPANN recommends this limit; failing a connection past it is our choice.
      es: RINGSPANN recomienda este límite; rechazar la unión que lo supera es decisión propia.

  - id: contact-length-min
    title: { en: Least contact length, es: Longitud de contacto mínima }
    severity: review
    when: { all: [{ fact: part.kind, operator: equal, value: shrink-disc }] }
    require: { all: [{ fact: contactLength, operator: greaterThanInclusive, value: { fact: loadLength } }] }
    message:
      en: 'The shafts touch over {contactLength}, less than the loaded length of {loadLength}, which raises the pressure: ask the maker.'
      es: 'Los ejes están en contacto a lo largo de {contactLength}, menos que la longitud portante de {loadLength}, lo que eleva la presión: consulte al fabricante.'
    source: R

  - id: clearance-stated
    title: { en: Clearance is bounded, es: Juego acotado }
    severity: review
    when:
      all:
        - { fact: part.kind, operator: equal, value: shrink-disc }
        - { fact: fit.clearance, operator: given, value: true }
    require: { all: [{ fact: part.maxClearance, operator: given, value: true }] }
    message:
      en: 'The catalogue has no greatest clearance for this part, so {fit.clearance} cannot be judged: ask the maker.'
      es: 'El catálogo no da un juego máximo para esta pieza, así que no se puede juzgar uno de {fit.clearance}: consulte al fabricante.'
    source: own

  - id: clearance-max
    title: { en: Greatest clearance, es: Juego máximo }
    severity: review
    when:
      all:
        - { fact: part.kind, operator: equal, value: shrink-disc }
        - { fact: fit.clearance, operator: given, value: true }
        - { fact: part.maxClearance, operator: given, value: true }
    require: { all: [{ fact: fit.clearance, operator: lessThanInclusive, value: { fact: part.maxClearance } }] }
    message:
      en: 'A clearance of {fit.clearance} is more than {part.maxClearance}, and lowers the capacity: ask the maker.'
      es: 'Un juego de {fit.clearance} supera {part.maxClearance} y reduce la capacidad: consulte al fabricante.'
    source: R S

  - id: clearance-min
    title: { en: Least clearance, es: Juego mínimo }
    severity: review
    when:
      all:
        - { fact: part.kind, operator: equal, value: shrink-disc }
        - { fact: fit.clearance, operator: given, value: true }
        - { fact: part.minClearance, operator: given, value: true }
    require: { all: [{ fact: fit.clearance, operator: greaterThanInclusive, value: { fact: part.minClearance } }] }
    message:
      en: 'A clearance of {fit.clearance} is less than {part.minClearance}, and mounting could damage the parts: ask the maker.'
      es: 'Un juego de {fit.clearance} es menor que {part.minClearance}, y el montaje podría dañar las piezas: consulte al fabricante.'
    source: R

requirements:
  - id: hollow-shaft-diameter
    field: hub.outerDiameter
    when:
      all:
        - { fact: part.kind, operator: equal, value: shrink-disc }
        - { fact: hub.outerDiameter, operator: given, value: false }
    min: partSeat
    max: partSeat
    message:
      en: Hollow shaft of {partSeat} outside diameter.
      es: Eje hueco de {partSeat} de diámetro exterior.
    source: own

  - id: hollow-shaft-yield
    field: hub.yieldStrength
    when:
      all: [{ fact: part.kind, operator: equal, value: shrink-disc }, { fact: hubYield, operator: given, value: false }]
    min: shrinkDisc.minHollowYield
    message:
      en: Hollow shaft yield strength at least {shrinkDisc.minHollowYield}.
      es: Límite elástico del eje hueco de al menos {shrinkDisc.minHollowYield}.
    source: own

  - id: contact-length
    field: fit.contactLength
    when:
      all:
        - { fact: part.kind, operator: equal, value: shrink-disc }
        - { fact: fit.contactLength, operator: given, value: false }
    min: loadLength
    max: maxContactLength
    message:
      en: Contact between the shafts {loadLength} to {maxContactLength} long.
      es: Contacto entre los ejes de {loadLength} a {maxContactLength} de largo.
    source: R

  - id: clearance-max
    field: fit.clearance
    when:
      all:
        - { fact: part.kind, operator: equal, value: shrink-disc }
        - { fact: fit.clearance, operator: given, value: false }
        - { fact: part.minClearance, operator: given, value: false }
    max: part.maxClearance
    message:
      en: Clearance between the shafts at most {part.maxClearance}.
      es: Juego entre los ejes de {part.maxClearance} como máximo.
    source: R S

  - id: clearance-min
    field: fit.clearance
    when:
      all:
        - { fact: part.kind, operator: equal, value: shrink-disc }
        - { fact: fit.clearance, operator: given, value: false }
        - { fact: part.maxClearance, operator: given, value: false }
    min: part.minClearance
    message:
      en: Clearance between the shafts at least {part.minClearance}.
      es: Juego entre los ejes de al menos {part.minClearance}.
    source: R

  - id: clearance-range
    field: fit.clearance
    when:
      all:
        - { fact: part.kind, operator: equal, value: shrink-disc }
        - { fact: fit.clearance, operator: given, value: false }
    min: part.minClearance
    max: part.maxClearance
    message:
      en: Clearance between the shafts {part.minClearance} to {part.maxClearance}.
      es: Juego entre los ejes de {part.minClearance} a {part.maxClearance}.
    source: R S

advice:
  - id: shrink-dry
    topic: mounting
    stage: lubrication
    when: { all: [{ fact: part.kind, operator: equal, value: shrink-disc }] }
    message:
      en: 'Degrease the contact between the two shafts: the ratings assume dry steel on steel (μ = {shrinkDisc.friction}).'
      es: 'Desengrase el contacto entre los dos ejes: los valores suponen acero sobre acero en seco (μ = {shrinkDisc.friction}).'
    source: R

  - id: shrink-steel-shaft
    topic: design
    when:
      all:
        - { fact: part.kind, operator: equal, value: shrink-disc }
        - { fact: shaftYield, operator: given, value: false }
    message:
      en: Make the solid shaft of steel, as the ratings assume. Its least yield strength covers the loads alone, not the disc's pressure.
      es: Haga el eje macizo de acero, como suponen los valores de tabla. Su límite elástico mínimo solo cubre las cargas, no la presión del disco.
    source: R own

  - id: shrink-match-shafts
    topic: design
    stage: measuring
    when:
      all:
        - { fact: fitsMaxClearance, operator: greaterThan, value: { fact: part.maxClearance } }
        - { fact: fit.clearance, operator: given, value: false }
    message:
      en: The fits allow a clearance of up to {fitsMaxClearance}, and the disc only {part.maxClearance}. Match the two shafts by measuring them.
      es: Los ajustes permiten un juego de hasta {fitsMaxClearance}, y el disco solo {part.maxClearance}. Empareje los dos ejes midiéndolos.
    source: own

  - id: shrink-small-shaft
    topic: design
    when:
      all:
        - { fact: part.kind, operator: equal, value: shrink-disc }
        - { fact: shaftInTable, operator: equal, value: false }
        - { fact: shaft.diameter, operator: lessThan, value: { fact: tableMinDiameter } }
    message:
      en: For a shaft below {tableMinDiameter}, ask the maker to calculate what the disc carries.
      es: Para un eje de menos de {tableMinDiameter}, pida al fabricante que calcule lo que transmite el disco.
    source: R

  - id: shrink-clearance-unknown
    topic: design
    stage: measuring
    when:
      all:
        - { fact: part.kind, operator: equal, value: shrink-disc }
        - { fact: part.maxClearance, operator: given, value: false }
        - { fact: fit.clearance, operator: given, value: false }
    message:
      en: Ask the maker what clearance between the shafts the ratings allow.
      es: Pregunte al fabricante qué juego entre los ejes admiten sus valores.
    source: R
