# What the connection must carry.

parameters:
  - name: millimetresPerMetre
    label: { en: N·mm in one N·m, es: N·mm en un N·m }
    value: 1000
    unit: N·mm/N·m
    source: SI

  - name: load.powerConstant
    label: { en: torque from power and speed, es: par a partir de potencia y velocidad }
    value: 9550
    unit: N·m·rpm/kW
    source: S

tables:
  - name: serviceFactors
    label: { en: guidance on service factors, es: guía de factores de servicio }
    source: own
    note:
      en: A starting point that is offered, and never applied unasked. The driven machine's own standard comes first.
      es: Un punto de partida que se ofrece y nunca se aplica sin pedirlo. Prevalece la norma de la máquina accionada.
    columns:
      - { name: value, type: number, role: key, label: { en: service factor, es: factor de servicio } }
      - { name: en, type: text, label: { en: duty in English, es: servicio en inglés } }
      - { name: es, type: text, label: { en: duty in Spanish, es: servicio en español } }
    rows:
      - { value: 1, en: The torque given is already the peak, es: El par indicado ya es el de pico }
      - {
          value: 1.5,
          en: 'Smooth running: fans, centrifugal pumps',
          es: 'Marcha uniforme: ventiladores, bombas centrífugas',
        }
      - {
          value: 2,
          en: 'Moderate shocks or frequent starts: conveyors, mixers',
          es: 'Choques moderados o arranques frecuentes: transportadores, mezcladoras',
        }
      - {
          value: 3,
          en: 'Heavy shocks or reversing: crushers, presses, piston drives',
          es: 'Choques fuertes o inversiones: trituradoras, prensas, motores de pistón',
        }

formulas:
  - name: nominalTorque
    label: { en: nominal torque, es: par nominal de la aplicación }
    symbol: MN
    formula: 'given(load.power) ? max(default(load.torque, 0), load.powerConstant * load.power / load.speed) : default(load.torque, 0)'
    unit: N·m
    round: up
    source: S

  - name: designTorque
    label: { en: design torque, es: par de cálculo }
    symbol: MA
    formula: load.serviceFactor * nominalTorque
    unit: N·m
    round: up
    source: S

  - name: resultantTorque
    label: { en: resultant torque, es: par resultante }
    symbol: Mr
    formula: load.safetyFactor * sqrt(designTorque^2 + (load.axialForce * shaft.diameter / 2)^2)
    unit: N·m
    round: up
    source: R H S
    note:
      en: The safety factor is Halder's; the other two print the formula without it.
      es: El factor de seguridad es de Halder; los otros dos dan la fórmula sin él.

rules:
  - id: bending-moment
    title: { en: Bending moment, es: Momento flector }
    severity: review
    require: { all: [{ fact: load.bendingMoment, operator: equal, value: 0 }] }
    message:
      en: A bending moment of {load.bendingMoment} lowers the capacity by an amount that only the maker can give.
      es: Un momento flector de {load.bendingMoment} reduce la capacidad en una medida que solo puede indicar el fabricante.
    source: R*

advice:
  - id: service-factor-assumed
    topic: assumption
    when: { all: [{ fact: load.serviceFactorStated, operator: equal, value: false }] }
    message:
      en: 'No service factor was given, so 1 was used: a steady load with no starting peak or shock.'
      es: 'No se indicó factor de servicio y se ha tomado 1: carga constante, sin picos de arranque ni choques.'
    source: S

  - id: safety-factor-assumed
    topic: assumption
    when: { all: [{ fact: load.safetyFactorStated, operator: equal, value: false }] }
    message:
      en: 'No safety factor was given, so 1 was used: there is no reserve beyond the rating.'
      es: 'No se indicó factor de seguridad y se ha tomado 1: no hay reserva más allá del valor nominal.'
    source: H

  - id: not-checked
    topic: not-checked
    message:
      en: 'Not checked: fatigue, speed, temperature, radial load and bending of the shaft.'
      es: 'No se han comprobado la fatiga, la velocidad, la temperatura, la carga radial ni la flexión del eje.'
    source: own
