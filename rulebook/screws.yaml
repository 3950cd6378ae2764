# The customer's screws, which preload ring pairs and star discs.

parameters:
  - name: screw.minCount
    label: { en: fewest of the customer's screws, es: número mínimo de tornillos del cliente }
    value: 3
    unit: '1'
    source: own R

  - name: ringPair.minPreloadRatio
    label:
      en: least share of a ring pair's table preload
      es: fracción mínima de la precarga de tabla de un par de anillos
    value: 0.5
    unit: '1'
    percent: true
    source: R

  - name: ringPair.maxPreloadRatio
    label:
      en: greatest share of a ring pair's table preload
      es: fracción máxima de la precarga de tabla de un par de anillos
    value: 2
    unit: '1'
    percent: true
    source: R

tables:
  - name: metricScrews
    label: { en: metric screws, es: tornillos métricos }
    source: R
    note:
      en: For a friction of 0.1 in the thread and under the head.
      es: Para un rozamiento de 0,1 en la rosca y bajo la cabeza.
    columns:
      - { name: size, type: text, role: key, label: { en: size, es: tamaño } }
      - { name: grade, type: text, role: key, label: { en: grade, es: clase } }
      - { name: preload, type: number, unit: kN, label: { en: preload, es: precarga } }
      - { name: tighteningTorque, type: number, unit: N·m, label: { en: tightening torque, es: par de apriete } }
    rows:
      - { size: M4, grade: '8.8', preload: 3.8, tighteningTorque: 2.6 }
      - { size: M4, grade: '10.9', preload: 5.5, tighteningTorque: 3.9 }
      - { size: M4, grade: '12.9', preload: 6.7, tighteningTorque: 4.5 }
      - { size: M5, grade: '8.8', preload: 6.3, tighteningTorque: 5.2 }
      - { size: M5, grade: '10.9', preload: 9.4, tighteningTorque: 7.6 }
      - { size: M5, grade: '12.9', preload: 11, tighteningTorque: 8.9 }
      - { size: M6, grade: '8.8', preload: 9.1, tighteningTorque: 9 }
      - { size: M6, grade: '10.9', preload: 13.2, tighteningTorque: 13.2 }
      - { size: M6, grade: '12.9', preload: 15.5, tighteningTorque: 15.4 }
      - { size: M8, grade: '8.8', preload: 16.3, tighteningTorque: 21.6 }
      - { size: M8, grade: '10.9', preload: 24, tighteningTorque: 31.8 }
      - { size: M8, grade: '12.9', preload: 28.2, tighteningTorque: 37.2 }
      - { size: M10, grade: '8.8', preload: 26.5, tighteningTorque: 43 }
      - { size: M10, grade: '10.9', preload: 38.5, tighteningTorque: 63 }
      - { size: M10, grade: '12.9', preload: 44.7, tighteningTorque: 73 }
      - { size: M12, grade: '8.8', preload: 37.4, tighteningTorque: 73 }
      - { size: M12, grade: '10.9', preload: 55.5, tighteningTorque: 108 }
      - { size: M12, grade: '12.9', preload: 64.8, tighteningTorque: 126 }
      - { size: M14, grade: '8.8', preload: 52, tighteningTorque: 117 }
      - { size: M14, grade: '10.9', preload: 76.5, tighteningTorque: 172 }
      - { size: M14, grade: '12.9', preload: 89.1, tighteningTorque: 201 }
      - { size: M16, grade: '8.8', preload: 70.7, tighteningTorque: 180 }
      - { size: M16, grade: '10.9', preload: 103.9, tighteningTorque: 264 }
      - { size: M16, grade: '12.9', preload: 121.3, tighteningTorque: 309 }
      - { size: M18, grade: '8.8', preload: 89.6, tighteningTorque: 259 }
      - { size: M18, grade: '10.9', preload: 127.1, tighteningTorque: 369 }
      - { size: M18, grade: '12.9', preload: 149.3, tighteningTorque: 432 }
      - { size: M20, grade: '8.8', preload: 113.7, tighteningTorque: 363 }
      - { size: M20, grade: '10.9', preload: 162.4, tighteningTorque: 517 }
      - { size: M20, grade: '12.9', preload: 189.7, tighteningTorque: 605 }
      - { size: M22, grade: '8.8', preload: 141.4, tighteningTorque: 495 }
      - { size: M22, grade: '10.9', preload: 201.5, tighteningTorque: 704 }
      - { size: M22, grade: '12.9', preload: 236.3, tighteningTorque: 824 }
      - { size: M24, grade: '8.8', preload: 164.6, tighteningTorque: 625 }
      - { size: M24, grade: '10.9', preload: 233.7, tighteningTorque: 890 }
      - { size: M24, grade: '12.9', preload: 273.8, tighteningTorque: 1041 }

  - name: screwChoice
    label: { en: screws proposed for a preload, es: tornillos propuestos para una precarga }
    source: own
    note:
      en: Common sizes, each up to what 4 to 12 of them give. Whether they fit the pressure flange is for its designer.
      es: Tamaños habituales, cada uno hasta lo que dan de 4 a 12 tornillos. Que quepan en la brida de presión es cosa de quien la diseña.
    columns:
      - { name: above, type: number, unit: kN, role: above, label: { en: preload above, es: precarga mayor que } }
      - { name: upTo, type: number, unit: kN, role: upTo, label: { en: up to, es: hasta } }
      - { name: size, type: text, label: { en: size, es: tamaño } }
      - { name: grade, type: text, label: { en: grade, es: clase } }
    rows:
      - { above: null, upTo: 22, size: M4, grade: '10.9' }
      - { above: 22, upTo: 37, size: M5, grade: '10.9' }
      - { above: 37, upTo: 79, size: M6, grade: '10.9' }
      - { above: 79, upTo: 144, size: M8, grade: '10.9' }
      - { above: 144, upTo: 308, size: M10, grade: '10.9' }
      - { above: 308, upTo: 444, size: M12, grade: '10.9' }
      - { above: 444, upTo: 1039, size: M16, grade: '10.9' }
      - { above: 1039, upTo: 1948, size: M20, grade: '10.9' }
      - { above: 1948, upTo: null, size: M24, grade: '10.9' }

formulas:
  - name: screwPreload
    label: { en: preload of one screw, es: precarga de un tornillo }
    symbol: ES
    formula: 'ownScrews ? none : lookup(metricScrews.preload, screws.size, screws.grade)'
    unit: kN
    round: exact
    source: R

  - name: screwTableTorque
    label: { en: table torque of one screw, es: par de tabla de un tornillo }
    symbol: MS
    formula: 'ownScrews ? none : lookup(metricScrews.tighteningTorque, screws.size, screws.grade)'
    unit: N·m
    round: exact
    source: R

  - name: requiredPreload
    label: { en: required preload, es: precarga necesaria }
    symbol: E
    formula: "part.kind == 'star-disc' ? count * part.preload : part.kind == 'ring-pair' ? (installation == 2 ? part.preload2 : part.preload) : none"
    unit: kN
    round: exact
    source: R

  - name: preload
    label: { en: applied preload, es: precarga aplicada }
    symbol: Fs
    formula: 'given(screws.count) ? screws.count * screwPreload * tighteningRatio : requiredPreload'
    unit: kN
    round: nearest
    source: R

  - name: preloadRatio
    label: { en: share of the required preload, es: fracción de la precarga necesaria }
    symbol: r
    formula: 'ownScrews ? none : given(screws.count) ? preload / requiredPreload : 1'
    unit: '1'
    round: nearest
    percent: true
    source: R
    note:
      en: The tables of RLK 300 already allow for 87 % and 128 % of the preload; that is not applied again.
      es: Las tablas de RLK 300 ya contemplan el 87 % y el 128 % de la precarga; no se aplica de nuevo.

rules:
  - id: preload-stated
    title: { en: Preload is known, es: Precarga conocida }
    severity: fail
    when: { all: [{ fact: ownScrews, operator: equal, value: false }] }
    require: { all: [{ fact: requiredPreload, operator: greaterThan, value: 0 }] }
    message:
      en: The part has no preload to tighten it to.
      es: La pieza no tiene una precarga a la que apretarla.
    source: own

  - id: screw-count
    title: { en: Number of screws, es: Número de tornillos }
    severity: review
    when: { all: [{ fact: screws.count, operator: given, value: true }] }
    require: { all: [{ fact: screws.count, operator: greaterThanInclusive, value: { fact: screw.minCount } }] }
    message:
      en: With fewer than {screw.minCount} screws the preload may not spread evenly.
      es: Con menos de {screw.minCount} tornillos la precarga puede no repartirse por igual.
    source: own R

  - id: preload-range
    title: { en: Range of preload, es: Intervalo de precarga }
    severity: review
    when: { all: [{ fact: part.kind, operator: equal, value: ring-pair }] }
    require:
      all:
        - { fact: preloadRatio, operator: lessThanInclusive, value: { fact: ringPair.maxPreloadRatio } }
        - { fact: preloadRatio, operator: greaterThanInclusive, value: { fact: ringPair.minPreloadRatio } }
    message:
      en: "The preload is {preloadRatio} of the table's, outside {ringPair.minPreloadRatio} to {ringPair.maxPreloadRatio}: ask the maker."
      es: 'La precarga es el {preloadRatio} de la de tabla, fuera del intervalo del {ringPair.minPreloadRatio} al {ringPair.maxPreloadRatio}: consulte al fabricante.'
    source: R

requirements:
  - id: preload
    field: preload
    when:
      all: [{ fact: ownScrews, operator: equal, value: false }, { fact: screws.count, operator: given, value: false }]
    min: requiredPreload
    max: requiredPreload
    message:
      en: An axial preload of {requiredPreload}, spread evenly by {screw.minCount} or more of the customer's screws.
      es: Una precarga axial de {requiredPreload}, repartida por igual entre {screw.minCount} o más tornillos del cliente.
    source: R

advice:
  - id: customer-screws
    topic: mounting
    stage: tightening
    when: { all: [{ fact: screws.count, operator: given, value: true }] }
    message:
      en: Tighten {screws.count} screws {screws.size}, grade {screws.grade}, crosswise and in steps to {wrenchTorque} each, for a preload of {preload}. They are not supplied with the part.
      es: Apriete {screws.count} tornillos {screws.size} de clase {screws.grade}, en cruz y por pasos, a {wrenchTorque} cada uno, para una precarga de {preload}. No se suministran con la pieza.
    source: R own
