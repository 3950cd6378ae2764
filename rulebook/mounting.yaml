# The steps of tightening on the mounting record, and advice for the kinds whose makers' texts give none.

tables:
  - name: tighteningSteps
    label: { en: steps of tightening, es: pasos de apriete }
    source: own
    note:
      en: Shares of the wrench setting, such as 0.3, for the mounting record. The whole setting is always the last step, and a share that is blank or not between 0 and 1 is left out. Screws that are not tightened crosswise are numbered round the circle.
      es: Fracciones del ajuste de la llave, como 0,3, para el registro de montaje. El ajuste completo es siempre el último paso, y se omite la fracción en blanco o que no esté entre 0 y 1. Los tornillos que no se aprietan en cruz se numeran siguiendo el círculo.
    columns:
      - { name: kind, type: text, role: key, label: { en: kind, es: tipo } }
      - { name: crosswise, type: boolean, label: { en: crosswise, es: en cruz } }
      - { name: first, type: number, unit: '1', label: { en: first step (0 to 1), es: primer paso (0 a 1) } }
      - { name: second, type: number, unit: '1', label: { en: second step (0 to 1), es: segundo paso (0 a 1) } }
      - { name: third, type: number, unit: '1', label: { en: third step (0 to 1), es: tercer paso (0 a 1) } }
    rows:
      - { kind: locking-assembly, crosswise: true, first: 0.3, second: 0.6, third: null }
      - { kind: taper-bushing, crosswise: false, first: null, second: null, third: null }
      - { kind: ring-pair, crosswise: true, first: 0.3, second: 0.6, third: null }
      - { kind: star-disc, crosswise: true, first: 0.3, second: 0.6, third: null }
      - { kind: shrink-disc, crosswise: true, first: 0.3, second: 0.6, third: null }
      - { kind: rigid-coupling, crosswise: true, first: 0.3, second: 0.6, third: null }

advice:
  - id: seats-clean
    topic: mounting
    stage: lubrication
    when: { all: [{ fact: part.kind, operator: in, value: [ring-pair, star-disc, rigid-coupling] }] }
    message:
      en: Clean the seats, and leave them oiled or dry as the maker's ratings assume. Keep molybdenum disulphide (MoS₂) and extreme-pressure additives off them.
      es: Limpie los asientos y déjelos aceitados o secos, según supongan los valores del fabricante. No les aplique bisulfuro de molibdeno (MoS₂) ni aditivos de extrema presión.
    source: own

  - id: screws-lubricated
    topic: mounting
    stage: lubrication
    when: { all: [{ fact: screws.count, operator: given, value: true }] }
    message:
      en: "Lubricate the screws' threads and under their heads: the wrench setting assumes a friction of 0.1 there."
      es: 'Lubrique los tornillos en la rosca y bajo la cabeza: el ajuste de la llave supone ahí un rozamiento de 0,1.'
    source: R own

  - id: shrink-shaft-first
    topic: mounting
    stage: fitting
    when: { all: [{ fact: part.kind, operator: equal, value: shrink-disc }] }
    message:
      en: Tighten no screw until the solid shaft is in place, or the hollow shaft may be deformed for good.
      es: No apriete ningún tornillo hasta haber introducido el eje macizo, o el eje hueco puede quedar deformado.
    source: own

  - id: coupling-aligned
    topic: mounting
    stage: fitting
    when: { all: [{ fact: part.kind, operator: equal, value: rigid-coupling }] }
    message:
      en: Align the two shafts, and centre the coupling over their ends before you tighten it.
      es: Alinee los dos ejes y centre el acoplamiento sobre sus extremos antes de apretarlo.
    source: own

  - id: shrink-order
    topic: mounting
    stage: tightening
    when: { all: [{ fact: part.kind, operator: equal, value: shrink-disc }] }
    message:
      en: Keep the rings parallel. If the disc's own instructions take the screws one after another round the circle, follow that order.
      es: Mantenga paralelos los anillos. Si las instrucciones del disco piden apretar los tornillos uno tras otro, en círculo, siga ese orden.
    source: own

  - id: rings-release
    topic: mounting
    stage: release
    when: { all: [{ fact: part.kind, operator: equal, value: ring-pair }] }
    message:
      en: 'To release: take the load off, support the hub, and slacken the screws crosswise, a few turns each. If the rings stay locked, tap the hub with a soft hammer.'
      es: 'Para soltar: retire la carga, sostenga el cubo y afloje los tornillos en cruz, unas vueltas cada uno. Si los anillos siguen bloqueados, golpee el cubo con una maza blanda.'
    source: own

  - id: outer-part-release
    topic: mounting
    stage: release
    when: { all: [{ fact: part.kind, operator: in, value: [shrink-disc, rigid-coupling] }] }
    message:
      en: 'To release: take the load off, support the shafts, and slacken the screws evenly, a little at a time. Take none out until the rings are loose, as they may spring apart.'
      es: 'Para soltar: retire la carga, sostenga los ejes y afloje los tornillos por igual, poco a poco. No saque ninguno hasta que los anillos estén sueltos, pues pueden saltar.'
    source: own
