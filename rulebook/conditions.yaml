# Conditions of service: friction, a keyway, a shoulder, speed and corrosion.

parameters:
  - name: friction.ofTables
    label:
      en: friction that the ratings assume, but for a shrink disc's
      es: rozamiento que suponen los valores de tabla, salvo en discos de contracción
    value: 0.12
    unit: '1'
    source: own

  - name: keyway.defaultFactor
    label:
      en: capacity over a keyway, for a part that states none
      es: capacidad sobre un chavetero, para una pieza que no la indica
    value: 0.8
    unit: '1'
    percent: true
    source: Sung-il
    note:
      en: The lowest that a maker publishes.
      es: La más baja que publica un fabricante.

  - name: speed.rimConstant
    label: { en: rim speed from speed and diameter, es: velocidad periférica a partir de velocidad y diámetro }
    value: 60000
    unit: rpm·mm·s/m
    source: SI

  - name: speed.maxRimSpeed
    label: { en: greatest rim speed, es: velocidad periférica máxima }
    value: 30
    unit: m/s
    source: own
    note:
      en: About where TAS's speed limits lie.
      es: Aproximadamente donde están los límites de velocidad de TAS.

formulas:
  - name: tableFriction
    label: { en: friction that the part's ratings assume, es: rozamiento que suponen los valores de la pieza }
    symbol: μ0
    formula: "part.kind == 'shrink-disc' ? shrinkDisc.friction : friction.ofTables"
    unit: '1'
    round: exact
    source: R own

  - name: requiredFriction
    label:
      en: only friction at which the table's pressures hold
      es: único rozamiento con el que valen las presiones de tabla
    symbol: μ=
    formula: "given(fit.friction) && part.kind != 'shrink-disc' ? friction.ofTables : none"
    unit: '1'
    round: exact
    source: own

  - name: frictionFactor
    label: { en: effect of friction on capacity, es: efecto del rozamiento en la capacidad }
    symbol: kμ
    formula: "!given(fit.friction) ? 1 : part.kind == 'shrink-disc' ? fit.friction / shrinkDisc.friction : min(fit.friction / friction.ofTables, 1)"
    unit: '1'
    round: down
    source: R own

  - name: kindSuitsKeyway
    label: { en: this kind of part may sit over a keyway, es: este tipo de pieza puede ir sobre un chavetero }
    formula: lookup(kinds.overKeyway, part.kind)
    source: Tsubaki own

  - name: keywayFactor
    label: { en: effect of a keyway on capacity, es: efecto de un chavetero en la capacidad }
    symbol: kk
    formula: 'shaft.keyway ? default(part.keywayFactor, keyway.defaultFactor) : 1'
    unit: '1'
    round: down
    source: maker Sung-il

  - name: largestStatedDiameter
    label: { en: largest stated diameter that turns, es: mayor diámetro indicado que gira }
    symbol: Ø0
    formula: 'given(load.speed) ? max(default(machine.diameter, 0), default(hub.outerDiameter, 0), default(part.outerDiameter, 0), default(part.flangeDiameter, 0)) : none'
    unit: mm
    round: up
    source: own

  - name: largestKnownDiameter
    label: { en: largest diameter known to turn, es: mayor diámetro conocido que gira }
    symbol: Ø
    formula: max(largestStatedDiameter, default(hub.outerDiameter, hubMinDiameter, 0))
    unit: mm
    round: up
    source: own

  - name: rimSpeed
    label: { en: rim speed, es: velocidad periférica }
    symbol: v
    formula: 'pi * load.speed * (largestKnownDiameter > 0 ? largestKnownDiameter : part.outerDiameter) / speed.rimConstant'
    unit: m/s
    round: up
    source: own

  - name: rimMaxDiameter
    label: { en: greatest diameter for this speed, es: diámetro máximo a esta velocidad }
    symbol: Ømax
    formula: speed.maxRimSpeed * speed.rimConstant / (pi * load.speed)
    unit: mm
    round: down
    source: own

  - name: rimSlowEnough
    label: { en: the rim is slow enough, es: la velocidad periférica es admisible }
    formula: '(largestStatedDiameter > 0 ? largestStatedDiameter : part.outerDiameter) <= rimMaxDiameter && (given(hub.outerDiameter) || default(hubFitsWithin(rimMaxDiameter), true))'
    source: own

rules:
  - id: friction-assured
    title: { en: Friction, es: Rozamiento }
    severity: review
    when: { all: [{ fact: fit.friction, operator: given, value: true }] }
    require:
      any:
        - all:
            - { fact: fit.friction, operator: lessThanInclusive, value: { fact: shrinkDisc.friction } }
            - { fact: part.kind, operator: equal, value: shrink-disc }
        - all:
            - { fact: fit.friction, operator: equal, value: { fact: friction.ofTables } }
            - { fact: part.kind, operator: notEqual, value: shrink-disc }
    shows:
      - actual: fit.friction
        relation: '='
        limit: requiredFriction
        message:
          en: 'The ratings assume a friction of {requiredFriction}. One of {fit.friction} changes the pressures too: ask the maker.'
          es: 'Los valores de tabla suponen un rozamiento de {requiredFriction}. Uno de {fit.friction} cambia también las presiones: consulte al fabricante.'
      - { actual: fit.friction, relation: '≤', limit: shrinkDisc.friction }
    message:
      en: A friction of {fit.friction} is more than the {shrinkDisc.friction} that the maker assures.
      es: Un rozamiento de {fit.friction} supera el de {shrinkDisc.friction} que garantiza el fabricante.
    source: own

  - id: keyway-allowed
    title: { en: Use over a keyway, es: Uso sobre chavetero }
    severity: fail
    when:
      all:
        - { fact: ownScrews, operator: equal, value: false }
        - { fact: shaft.keyway, operator: equal, value: true }
    require: { all: [{ fact: kindSuitsKeyway, operator: equal, value: true }] }
    message:
      en: 'Ring pairs and star discs cannot sit over a keyway: they need the whole round of the shaft.'
      es: 'Los pares de anillos y las arandelas de estrella no pueden ir sobre un chavetero: necesitan todo el contorno del eje.'
    source: Tsubaki own

  - id: keyway-rated
    title: { en: Rated over a keyway, es: Apta sobre chavetero }
    severity: review
    when:
      all:
        - { fact: ownScrews, operator: equal, value: true }
        - { fact: shaft.keyway, operator: equal, value: true }
    require:
      all:
        - any:
            - { fact: part.kind, operator: equal, value: locking-assembly }
            - { fact: part.keywayFactor, operator: given, value: true }
        - { fact: shaft.bore, operator: equal, value: 0 }
    message:
      en: 'Over a keyway, only a solid shaft is covered, under a locking assembly or a part that its maker rates for it: ask the maker.'
      es: 'Sobre un chavetero solo se contempla un eje macizo, con un buje de fijación o una pieza con valores para ello: consulte al fabricante.'
    source: own

  - id: shoulder
    title: { en: Hub against a shoulder, es: Cubo contra un resalte }
    severity: review
    when:
      all:
        - { fact: part.kind, operator: in, value: [locking-assembly, ring-pair] }
        - { fact: hub.axiallyFixed, operator: equal, value: true }
    require:
      all:
        - { fact: part.shiftsHub, operator: equal, value: false }
        - { fact: part.shiftsHub, operator: given, value: true }
    message:
      en: 'This part may move the hub as it is tightened, and then carries less against a shoulder: ask the maker how much.'
      es: 'Esta pieza puede desplazar el cubo al apretarla, y entonces transmite menos contra un resalte: pregunte cuánto al fabricante.'
    source: own H

  - id: rim-speed
    title: { en: Rim speed, es: Velocidad periférica }
    severity: review
    when: { all: [{ fact: load.speed, operator: given, value: true }] }
    require: { all: [{ fact: rimSlowEnough, operator: equal, value: true }] }
    shows: [{ actual: rimSpeed, relation: '≤', limit: speed.maxRimSpeed }]
    message:
      en: The rim runs at {rimSpeed}. Past {speed.maxRimSpeed}, an engineer must check what spinning does to the grip and the hub.
      es: La periferia gira a {rimSpeed}. Por encima de {speed.maxRimSpeed}, un ingeniero debe comprobar el efecto centrífugo en el agarre y en el cubo.
    source: own

  - id: part-speed
    title: { en: Part's speed rating, es: Velocidad admisible de la pieza }
    severity: fail
    when:
      all:
        - { fact: load.speed, operator: given, value: true }
        - { fact: part.maxSpeed, operator: given, value: true }
    require: { all: [{ fact: load.speed, operator: lessThanInclusive, value: { fact: part.maxSpeed } }] }
    message:
      en: It turns at {load.speed}, and the part is rated up to {part.maxSpeed}.
      es: Gira a {load.speed}, y la pieza solo admite hasta {part.maxSpeed}.
    source: maker

  - id: corrosion
    title: { en: Corrosion, es: Corrosión }
    severity: fail
    when: { all: [{ fact: environment.corrosive, operator: equal, value: true }] }
    require: { all: [{ fact: part.corrosionResistant, operator: equal, value: true }] }
    message:
      en: The place is wet or corrosive, and this part does not resist corrosion.
      es: El ambiente es húmedo o corrosivo, y esta pieza no resiste la corrosión.
    source: own

advice:
  - id: slit-opposite-keyway
    topic: mounting
    stage: fitting
    when:
      all:
        - { fact: part.kind, operator: equal, value: locking-assembly }
        - { fact: shaft.keyway, operator: equal, value: true }
    message:
      en: Turn the part's slit to the side opposite the keyway.
      es: Oriente la ranura de la pieza hacia el lado opuesto al chavetero.
    source: own
