# Taper bushings, alone or in pairs.

parameters:
  - name: taperBushing.secondShare
    label:
      en: share of its rating that a second bushing carries
      es: fracción de su valor que transmite un segundo casquillo
    value: 0.6
    unit: '1'
    percent: true
    source: H

  - name: taperBushing.fixedShare
    label:
      en: share of its rating that a bushing carries against a shoulder
      es: fracción de su valor que transmite un casquillo contra un resalte
    value: 0.6
    unit: '1'
    percent: true
    source: H

  - name: taperBushing.maxCount
    label: { en: most bushings in one hub, es: número máximo de casquillos en un cubo }
    value: 2
    unit: '1'
    source: own
    note:
      en: Halder describes no more.
      es: Halder no describe más.

  - name: taperBushing.wideHubRatio
    label:
      en: loaded lengths above which a hub is wide
      es: longitudes portantes a partir de las cuales un cubo es ancho
    value: 2
    unit: '1'
    source: own

formulas:
  - name: bushingCountFactor
    label: { en: effect of the number of bushings, es: efecto del número de casquillos }
    symbol: kn,b
    formula: "part.kind != 'taper-bushing' ? none : (hub.axiallyFixed ? taperBushing.fixedShare : 1) + (count >= 2 ? taperBushing.secondShare : 0)"
    unit: '1'
    round: down
    source: H own

  - name: wideHubLength
    label: { en: length above which a hub is wide, es: longitud a partir de la cual un cubo es ancho }
    symbol: Nw
    formula: "part.kind == 'taper-bushing' ? taperBushing.wideHubRatio * loadLength : none"
    unit: mm
    round: down
    source: own

rules:
  - id: bushing-hub-length
    title: { en: Hub length, es: Longitud del cubo }
    severity: review
    when: { all: [{ fact: part.kind, operator: equal, value: taper-bushing }] }
    require: { all: [{ fact: hubLength, operator: greaterThanInclusive, value: { fact: spannedLength } }] }
    message:
      en: The hub is {hubLength} long, and the maker's formula holds only from the {spannedLength} that the bearing faces span.
      es: El cubo mide {hubLength} de largo, y la fórmula del fabricante solo vale a partir de los {spannedLength} que abarcan las caras portantes.
    source: H

  - id: bushing-count
    title: { en: Number of bushings, es: Número de casquillos }
    severity: fail
    when: { all: [{ fact: part.kind, operator: equal, value: taper-bushing }] }
    require: { all: [{ fact: count, operator: lessThanInclusive, value: { fact: taperBushing.maxCount } }] }
    message:
      en: There are {count} bushings, and a hub takes at most {taperBushing.maxCount}.
      es: Hay {count} casquillos, y un cubo admite {taperBushing.maxCount} como máximo.
    source: own

advice:
  - id: bushing-mounting
    topic: mounting
    stage: fitting
    when: { all: [{ fact: part.kind, operator: equal, value: taper-bushing }] }
    message:
      en: 'To mount: degrease the seats, back the nut off until the inner sleeve stands 3 to 5 mm proud, tap the bushing home with a soft hammer, snug the nut, correct the position, then tighten fully.'
      es: 'Montaje: desengrase los asientos, afloje la tuerca hasta que el manguito interior asome de 3 a 5 mm, asiente el casquillo con una maza blanda, aproxime la tuerca, corrija la posición y apriete del todo.'
    source: H

  - id: bushing-removal
    topic: mounting
    stage: release
    when: { all: [{ fact: part.kind, operator: equal, value: taper-bushing }] }
    message:
      en: 'To remove: undo the nut until the inner sleeve again stands 3 to 5 mm proud.'
      es: 'Desmontaje: suelte la tuerca hasta que el manguito interior vuelva a asomar de 3 a 5 mm.'
    source: H

  - id: bushing-extractor
    topic: mounting
    stage: release
    when:
      all:
        - { fact: part.kind, operator: equal, value: taper-bushing }
        - { fact: hub.blindBore, operator: equal, value: true }
    message:
      en: The bore is blind, so removal takes an extractor.
      es: Al ser ciego el agujero, hará falta un extractor para desmontarlo.
    source: H

  - id: bushing-second-seat
    topic: design
    when:
      all:
        - { fact: part.kind, operator: equal, value: taper-bushing }
        - { fact: hub.length, operator: greaterThan, value: { fact: wideHubLength } }
    message:
      en: This hub is wider than {wideHubLength}. Give it a second centring seat on the shaft, so that it runs true and takes loads beside the bushing.
      es: Este cubo mide más de {wideHubLength} de ancho. Dele un segundo asiento de centrado en el eje, para que gire centrado y soporte las cargas alejadas del casquillo.
    source: H own

  - id: bushing-moves
    topic: design
    stage: tightening
    when: { all: [{ fact: part.kind, operator: equal, value: taper-bushing }] }
    message:
      en: The hub moves along the shaft as the nut is tightened. If a shoulder stops it, the bushing carries only {taperBushing.fixedShare} of its rating.
      es: El cubo se desplaza sobre el eje al apretar la tuerca. Si un resalte se lo impide, el casquillo solo transmite el {taperBushing.fixedShare} de su valor.
    source: H
