# What makes a catalogue's figure suspect. These give warnings on importing and editing, and never change a verdict.
# Nor do the limits of likeness, which choose and order equivalents and replacements.

parameters:
  - name: catalogue.maxAxialDeviation
    label:
      en: greatest gap between a rated axial force and the one that its torque implies
      es: diferencia máxima entre la fuerza axial nominal y la que se deduce del par
    value: 0.15
    unit: '1'
    percent: true
    source: own

  - name: catalogue.minFriction
    label: { en: least plausible friction behind a rating, es: rozamiento mínimo verosímil de un valor nominal }
    value: 0.09
    unit: '1'
    source: own

  - name: catalogue.maxFriction
    label: { en: greatest plausible friction behind a rating, es: rozamiento máximo verosímil de un valor nominal }
    value: 0.2
    unit: '1'
    source: own

  - name: catalogue.maxNeighbourRatio
    label:
      en: greatest ratio between a figure and those of the neighbouring sizes
      es: relación máxima entre un valor y los de los tamaños vecinos
    value: 5.5
    unit: '1'
    source: own

  - name: likeness.maxLengthDifference
    label:
      en: greatest difference in length between two parts of one build, as a share of the shorter
      es: diferencia máxima de longitud entre dos piezas de igual construcción, como fracción de la más corta
    value: 0.15
    unit: '1'
    percent: true
    source: own

  - name: likeness.maxFlangeDifference
    label:
      en: greatest difference in flange diameter between two parts of one build, as a share of the smaller
      es: diferencia máxima de diámetro de brida entre dos piezas de igual construcción, como fracción del menor
    value: 0.15
    unit: '1'
    percent: true
    source: own

  - name: likeness.screwWeight
    label:
      en: weight of a difference in the screws, against one in length, in ordering like parts
      es: peso de una diferencia en los tornillos, frente a una de longitud, al ordenar piezas semejantes
    value: 0.25
    unit: '1'
    source: own

formulas:
  - name: catalogue.impliedAxialForce
    label: { en: axial force that a rated torque implies, es: fuerza axial que se deduce de un par nominal }
    arguments: [{ name: M, unit: N·m }, { name: d, unit: mm }]
    formula: 2 * M / d
    unit: kN
    source: own

  - name: catalogue.impliedFriction
    label: { en: friction that a rating implies, es: rozamiento que se deduce de un valor nominal }
    arguments: [{ name: M, unit: N·m }, { name: d, unit: mm }, { name: L, unit: mm }, { name: p, unit: N/mm² }]
    formula: 2 * M * millimetresPerMetre / (pi * d^2 * L * p)
    unit: '1'
    source: own
