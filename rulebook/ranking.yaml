# How candidates of one verdict are ordered. `price` is that of all units, and `lowestPrice` the least among candidates.

parameters:
  - name: ranking.ampleReserve
    label: { en: reserve of capacity that earns the full score, es: reserva de capacidad que da la puntuación completa }
    value: 0.4
    unit: '1'
    percent: true
    source: own

  - name: ranking.leanUtilisation
    label: { en: utilisation below which a part is oversized, es: utilización por debajo de la cual una pieza sobra }
    value: 0.25
    unit: '1'
    percent: true
    source: own

  - name: ranking.specialSettingEffort
    label: { en: added effort of tightening off the table, es: esfuerzo añadido de un apriete distinto del de tabla }
    value: 0.5
    unit: '1'
    source: own

tables:
  - name: assembly
    label: { en: effort of assembly, es: esfuerzo de montaje }
    source: own
    note:
      en: Points for comparing candidates, not times. The customer's screws need a pressure flange, which is made to order.
      es: Puntos para comparar candidatos, no tiempos. Los tornillos del cliente exigen una brida de presión hecha a medida.
    columns:
      - { name: kind, type: text, role: key, label: { en: kind, es: tipo } }
      - { name: first, type: number, label: { en: first unit, es: primera unidad } }
      - { name: further, type: number, label: { en: each further unit, es: cada unidad adicional } }
    rows:
      - { kind: locking-assembly, first: 2, further: 2 }
      - { kind: taper-bushing, first: 1, further: 1 }
      - { kind: ring-pair, first: 4, further: 0.5 }
      - { kind: star-disc, first: 4, further: 0.1 }
      - { kind: shrink-disc, first: 2, further: 2 }
      - { kind: rigid-coupling, first: 2, further: 2 }

formulas:
  - name: assemblyEffort
    label: { en: effort of assembly, es: esfuerzo de montaje }
    formula: 'lookup(assembly.first, part.kind) + (count - 1) * lookup(assembly.further, part.kind) + (ownScrews && tightening != 1 ? ranking.specialSettingEffort : 0)'
    unit: '1'
    source: own

ranking:
  rated: given(ratedTorque)
  # Stands in for the margin and the balanced score of a part with no rating.
  unrated: impliedPressure
  # Each lists what is compared, in turn: the lowest first, and a missing value last.
  orders:
    size: [overallDiameter, overallLength]
    margin: [utilisation]
    assembly: [assemblyEffort, 'ownScrews ? count * part.screwCount : screws.count']
    price: [price]
  # The balanced score is the weighted mean of these, each held between 0 and 1. A missing one scores 0.
  weights:
    - id: margin
      label: { en: Margin, es: Margen }
      weight: 35
      score: (1 - governingUtilisation) / ranking.ampleReserve
      message:
        en: It uses {governingUtilisation} of its capacity; a reserve of {ranking.ampleReserve} scores in full.
        es: Usa el {governingUtilisation} de su capacidad; una reserva del {ranking.ampleReserve} puntúa al máximo.

    - id: sizing
      label: { en: Not oversized, es: Sin sobredimensionar }
      weight: 20
      score: governingUtilisation / ranking.leanUtilisation
      message:
        en: A part that uses less than {ranking.leanUtilisation} of its capacity is larger than it need be.
        es: Una pieza que usa menos del {ranking.leanUtilisation} de su capacidad es mayor de lo necesario.

    - id: diameter
      label: { en: Diameter, es: Diámetro }
      weight: 25
      score: 'shaft.diameter / (insideHub ? max(hubMinDiameter, overallDiameter) : overallDiameter)'
      message:
        en: The shaft's {shaft.diameter} as a share of the diameter that the part and its least hub take up.
        es: Los {shaft.diameter} del eje, como fracción del diámetro que ocupan la pieza y su cubo mínimo.

    - id: length
      label: { en: Length, es: Longitud }
      weight: 10
      score: shaft.diameter / (shaft.diameter + overallLength)
      message:
        en: It takes up {overallLength} of the shaft; shorter scores higher.
        es: Ocupa {overallLength} de eje; cuanto más corto, más puntúa.

    - id: assembly
      label: { en: Assembly, es: Montaje }
      weight: 15
      score: 1 / assemblyEffort
      message:
        en: Its effort of assembly is {assemblyEffort}, where one nut is 1.
        es: Su esfuerzo de montaje es {assemblyEffort}, siendo 1 el de una sola tuerca.

    - id: price
      label: { en: Price, es: Precio }
      weight: 15
      score: 'price > 0 ? lowestPrice / price : 1'
      message:
        en: The lowest price among the candidates as a share of its own; with no price it scores nothing.
        es: El precio más bajo de los candidatos, como fracción del suyo; sin precio no puntúa.
