# How hard the screws or nut are tightened, and what that does to capacity and pressure.

parameters:
  - name: tightening.maxRatio
    label: { en: greatest share of the table's tightening torque, es: fracción máxima del par de apriete de tabla }
    value: 1.1
    unit: '1'
    percent: true
    source: R*

  - name: tightening.minRatio
    label: { en: least share of the table's tightening torque, es: fracción mínima del par de apriete de tabla }
    value: 0.7
    unit: '1'
    percent: true
    source: R*

formulas:
  - name: tighteningRatio
    label: { en: share of the table's tightening torque, es: fracción del par de apriete de tabla }
    symbol: t
    formula: 'ownScrews ? tightening : given(screws.torque) ? screws.torque / screwTableTorque : 1'
    unit: '1'
    round: nearest
    percent: true
    source: R

  - name: overTightening
    label:
      en: tightening of the customer's screws past their table
      es: apriete de los tornillos del cliente por encima de su tabla
    symbol: t⁺
    formula: 'ownScrews ? none : max(tighteningRatio, 1)'
    unit: '1'
    round: up
    percent: true
    source: R

  - name: capacityFactor
    label: { en: effect of tightening on capacity, es: efecto del apriete en la capacidad }
    symbol: kt
    formula: 'ownScrews ? min(tighteningRatio, 1) : preloadRatio / overTightening'
    unit: '1'
    round: down
    source: R own
    note:
      en: Tightening past the table earns no capacity. For star discs the proportion is our assumption.
      es: Apretar por encima de la tabla no da más capacidad. En las arandelas de estrella la proporción es un supuesto propio.

  - name: pressureFactor
    label: { en: effect of tightening on pressure, es: efecto del apriete en la presión }
    symbol: kp
    formula: '!ownScrews ? preloadRatio : equivalentStress ? min(tighteningRatio, 1) : tighteningRatio'
    unit: '1'
    round: up
    source: R own
    note:
      en: The equivalent-stress method's 1.27 already covers tightening 10 % over.
      es: El 1,27 del método de la tensión equivalente ya cubre un apriete un 10 % mayor.

  - name: wrenchTorque
    label: { en: wrench setting, es: ajuste de la llave }
    symbol: Mw
    formula: 'ownScrews ? tighteningRatio * part.tighteningTorque : given(screws.count) ? default(screws.torque, screwTableTorque) : none'
    unit: N·m
    round: down
    source: R

  - name: wrenchMinTorque
    label:
      en: least wrench setting that the maker's table covers
      es: ajuste mínimo de la llave que cubre la tabla del fabricante
    symbol: Mw,min
    formula: 'ownScrews ? (default(part.derating, false) ? tightening.minRatio * part.tighteningTorque : part.tighteningTorque) : none'
    unit: N·m
    round: up
    source: R* own

  - name: wrenchMaxTorque
    label: { en: greatest wrench setting, es: ajuste máximo de la llave }
    symbol: Mw,max
    formula: 'ownScrews ? tightening.maxRatio * part.tighteningTorque : none'
    unit: N·m
    round: down
    source: R*

rules:
  - id: tightening-max
    title: { en: Greatest tightening, es: Apriete máximo }
    severity: fail
    require: { all: [{ fact: tighteningRatio, operator: lessThanInclusive, value: { fact: tightening.maxRatio } }] }
    message:
      en: Tightening to {tighteningRatio} of the table's torque is past the limit of {tightening.maxRatio}.
      es: Apretar al {tighteningRatio} del par de tabla supera el límite del {tightening.maxRatio}.
    source: R*

  - id: tightening-min
    title: { en: Least tightening, es: Apriete mínimo }
    severity: review
    when: { all: [{ fact: ownScrews, operator: equal, value: true }] }
    require: { all: [{ fact: tighteningRatio, operator: greaterThanInclusive, value: { fact: tightening.minRatio } }] }
    message:
      en: "Tightening to {tighteningRatio} of the table's torque is below {tightening.minRatio}: ask the maker."
      es: 'Apretar al {tighteningRatio} del par de tabla queda por debajo del {tightening.minRatio}: consulte al fabricante.'
    source: R*

  - id: tightening-reduced
    title: { en: Reduced tightening, es: Apriete reducido }
    severity: review
    when:
      all:
        - { fact: ownScrews, operator: equal, value: true }
        - any:
            - { fact: part.derating, operator: given, value: false }
            - { fact: part.derating, operator: equal, value: false }
    require: { all: [{ fact: tighteningRatio, operator: greaterThanInclusive, value: 1 }] }
    message:
      en: It is tightened to {tighteningRatio} of the table's torque, and the maker publishes no ratings for that.
      es: Se aprieta al {tighteningRatio} del par de tabla, y el fabricante no publica valores para ello.
    source: own

advice:
  - id: assembly-oiled
    topic: mounting
    stage: lubrication
    when: { all: [{ fact: part.kind, operator: equal, value: locking-assembly }] }
    message:
      en: Fit it clean and lightly oiled. Keep molybdenum disulphide (MoS₂), extreme-pressure additives and threadlocker off the seats.
      es: Móntelo limpio y ligeramente aceitado. No aplique en los asientos bisulfuro de molibdeno (MoS₂), aditivos de extrema presión ni fijador de roscas.
    source: Fenner

  - id: tighten-crosswise
    topic: mounting
    stage: tightening
    when:
      all:
        - { fact: ownScrews, operator: equal, value: true }
        - { fact: part.kind, operator: notEqual, value: taper-bushing }
    message:
      en: Tighten the screws crosswise, in several rising steps, with a torque wrench; go round again until none turns.
      es: Apriete los tornillos en cruz, en varios pasos crecientes y con llave dinamométrica; repita la vuelta hasta que ninguno gire.
    source: S own

  - id: wrench-setting
    topic: mounting
    stage: tightening
    when:
      { all: [{ fact: ownScrews, operator: equal, value: true }, { fact: wrenchTorque, operator: given, value: true }] }
    message:
      en: Set the wrench to {wrenchTorque}. The checks hold for this setting; check again before using another.
      es: Ajuste la llave a {wrenchTorque}. Las comprobaciones valen para este ajuste; repítalas antes de usar otro.
    source: R* own

  - id: wrench-window
    topic: mounting
    stage: tightening
    when:
      all:
        - { fact: wrenchTorque, operator: lessThan, value: { fact: wrenchMaxTorque } }
        - { fact: tighteningRatio, operator: greaterThanInclusive, value: 1 }
    message:
      en: Its window runs from that setting up to {wrenchMaxTorque}, the most that the part takes. This hub may allow less.
      es: Su margen va de ese ajuste hasta {wrenchMaxTorque}, lo máximo que admite la pieza. Este cubo puede admitir menos.
    source: R* own

  - id: wrench-unknown
    topic: mounting
    stage: tightening
    when:
      all: [{ fact: ownScrews, operator: equal, value: true }, { fact: wrenchTorque, operator: given, value: false }]
    message:
      en: The catalogue has no tightening torque for this part. Ask the supplier for it, and apply {tighteningRatio} of it.
      es: El catálogo no tiene el par de apriete de esta pieza. Pídalo al proveedor y aplique el {tighteningRatio}.
    source: own

  - id: assembly-release
    topic: mounting
    stage: release
    when: { all: [{ fact: part.kind, operator: equal, value: locking-assembly }] }
    message:
      en: 'To release: take the load off, and slacken the screws crosswise, a few turns each. If the cones stay locked, drive screws evenly into the release threads, where it has them.'
      es: 'Para soltar: retire la carga y afloje los tornillos en cruz, unas vueltas cada uno. Si los conos siguen bloqueados, apriete tornillos por igual en las roscas de extracción, si las tiene.'
    source: own
