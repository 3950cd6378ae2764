# Star discs, in packs.

parameters:
  - name: starDisc.fullCount
    label: { en: discs that carry their whole rating, es: arandelas que transmiten todo su valor }
    value: 16
    unit: '1'
    source: R

  - name: starDisc.furtherShare
    label:
      en: share of its rating that each further disc carries
      es: fracción de su valor que transmite cada arandela adicional
    value: 0.5
    unit: '1'
    percent: true
    source: R

  - name: starDisc.maxCount
    label: { en: most discs in a pack, es: número máximo de arandelas en un paquete }
    value: 25
    unit: '1'
    source: R

  - name: starDisc.maxCycles
    label:
      en: most times that discs may be clamped and released
      es: número máximo de aprietes y liberaciones de las arandelas
    value: 5000
    unit: '1'
    source: R

  - name: starDisc.maxPreloadRatio
    label: { en: greatest share of a pack's table preload, es: fracción máxima de la precarga de tabla de un paquete }
    value: 1
    unit: '1'
    percent: true
    source: R

  - name: starDisc.minPreloadRatio
    label: { en: least share of a pack's table preload, es: fracción mínima de la precarga de tabla de un paquete }
    value: 0.7
    unit: '1'
    percent: true
    source: own

formulas:
  - name: discCountFactor
    label: { en: effect of the number of discs, es: efecto del número de arandelas }
    symbol: kn,s
    formula: "part.kind == 'star-disc' ? min(count, starDisc.fullCount) + starDisc.furtherShare * max(count - starDisc.fullCount, 0) : none"
    unit: '1'
    round: down
    source: R

rules:
  - id: disc-count
    title: { en: Number of discs, es: Número de arandelas }
    severity: fail
    when: { all: [{ fact: part.kind, operator: equal, value: star-disc }] }
    require: { all: [{ fact: count, operator: lessThanInclusive, value: { fact: starDisc.maxCount } }] }
    message:
      en: The pack has {count} discs, and may have at most {starDisc.maxCount}.
      es: El paquete tiene {count} arandelas, y admite {starDisc.maxCount} como máximo.
    source: R

  - id: preload-max
    title: { en: Greatest preload, es: Precarga máxima }
    severity: fail
    when: { all: [{ fact: part.kind, operator: equal, value: star-disc }] }
    require: { all: [{ fact: preloadRatio, operator: lessThanInclusive, value: { fact: starDisc.maxPreloadRatio } }] }
    message:
      en: A preload of {preload} would overload discs made for {requiredPreload}.
      es: Una precarga de {preload} sobrecargaría unas arandelas hechas para {requiredPreload}.
    source: R

  - id: preload-min
    title: { en: Least preload, es: Precarga mínima }
    severity: review
    when: { all: [{ fact: part.kind, operator: equal, value: star-disc }] }
    require:
      all: [{ fact: preloadRatio, operator: greaterThanInclusive, value: { fact: starDisc.minPreloadRatio } }]
    message:
      en: "The preload is {preloadRatio} of the table's, below {starDisc.minPreloadRatio}: the discs may not grip evenly."
      es: 'La precarga es el {preloadRatio} de la de tabla, menos del {starDisc.minPreloadRatio}: las arandelas pueden no sujetar por igual.'
    source: own

  - id: disc-cycles
    title: { en: Clamping cycles, es: Ciclos de apriete }
    severity: fail
    when:
      all:
        - { fact: part.kind, operator: equal, value: star-disc }
        - any:
            - { fact: part.highStrength, operator: given, value: false }
            - { fact: part.highStrength, operator: equal, value: false }
        - { fact: load.cycles, operator: given, value: true }
    require: { all: [{ fact: load.cycles, operator: lessThanInclusive, value: { fact: starDisc.maxCycles } }] }
    message:
      en: The discs would be clamped {load.cycles} times, and last {starDisc.maxCycles}.
      es: Las arandelas se apretarían {load.cycles} veces, y solo admiten {starDisc.maxCycles} aprietes.
    source: R
    note:
      en: Discs from size A 080 060 IV up are of high strength, and have no such limit.
      es: Las arandelas a partir del tamaño A 080 060 IV son de alta resistencia y no tienen este límite.

  - id: disc-axial-force
    title: { en: Axial force on discs, es: Fuerza axial sobre las arandelas }
    severity: review
    when: { all: [{ fact: part.kind, operator: equal, value: star-disc }] }
    require: { all: [{ fact: axialForce, operator: equal, value: 0 }] }
    message:
      en: 'Star discs are not rated for an axial force ({axialForce}): ask the maker.'
      es: 'Las arandelas de estrella no tienen valores para fuerza axial ({axialForce}): consulte al fabricante.'
    source: R

advice:
  - id: disc-direction
    topic: mounting
    stage: fitting
    when: { all: [{ fact: part.kind, operator: equal, value: star-disc }] }
    message:
      en: Stack the discs with their concave side toward the hub's fixed stop, and press on their inner rim from the other side.
      es: Apile las arandelas con la cara cóncava hacia el tope fijo del cubo, y empuje sobre su borde interior desde el otro lado.
    source: R

  - id: disc-corners
    topic: design
    when: { all: [{ fact: part.kind, operator: equal, value: star-disc }] }
    message:
      en: Leave the corners where the discs seat sharp, with no radius or chamfer.
      es: Deje vivas las esquinas en las que asientan las arandelas, sin radio ni chaflán.
    source: R

  - id: disc-centring
    topic: design
    when: { all: [{ fact: part.kind, operator: equal, value: star-disc }] }
    message:
      en: 'The discs do not centre the hub: centre it on the shaft by other means.'
      es: 'Las arandelas no centran el cubo: céntrelo sobre el eje por otros medios.'
    source: R

  - id: disc-release
    topic: mounting
    stage: release
    when: { all: [{ fact: part.kind, operator: equal, value: star-disc }] }
    message:
      en: 'To release: slacken the screws, then shift the hub along the shaft.'
      es: 'Para soltar: afloje los tornillos y desplace después el cubo a lo largo del eje.'
    source: R

  - id: disc-cycles
    topic: design
    stage: release
    when:
      all:
        - { fact: part.kind, operator: equal, value: star-disc }
        - any:
            - { fact: part.highStrength, operator: given, value: false }
            - { fact: part.highStrength, operator: equal, value: false }
        - { fact: load.cycles, operator: given, value: false }
    message:
      en: These discs may be clamped and released at most {starDisc.maxCycles} times.
      es: Estas arandelas admiten como máximo {starDisc.maxCycles} aprietes y liberaciones.
    source: R
