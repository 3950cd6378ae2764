# What the connection must carry.

parameters:
  - name: millimetresPerMetre
    label: { en: N·mm in one N·m, es: N·mm en un N·m }
    value: 1000
    unit: N·mm/N·m
    source: SI

  - name: newtonsPerKilonewton
    label: { en: N in one kN, es: N en un kN }
    value: 1000
    unit: N/kN
    source: SI

  - name: micrometresPerMillimetre
    label: { en: µm in one mm, es: µm en un mm }
    value: 1000
    unit: µm/mm
    source: SI

  - name: load.powerConstant
    label: { en: torque from power and speed, es: par a partir de potencia y velocidad }
    value: 9550
    unit: N·m·rpm/kW
    source: S

  - name: load.maxUtilisationOfMotor
    label:
      en: greatest utilisation by a motor's rated torque alone
      es: utilización máxima solo con el par nominal de un motor
    value: 0.5
    unit: '1'
    percent: true
    source: own S
    note:
      en: A motor starts with twice its rated torque.
      es: Un motor arranca con el doble de su par nominal.

tables:
  - name: serviceFactors
    label: { en: guidance on service factors, es: guía de factores de servicio }
    source: own
    note:
      en: A starting point, applied only when a duty is chosen or stated. The driven machine's own standard comes first.
      es: Un punto de partida, que solo se aplica si se elige o se indica un servicio. Prevalece la norma de la máquina accionada.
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
  - name: motorTorque
    label: { en: 'torque given, or that of the power', es: 'par indicado, o el de la potencia' }
    symbol: MP
    formula: '!given(load.power) ? default(load.torque, 0) : given(load.torque) ? max(load.torque, load.powerConstant * load.power / load.speed) : load.powerConstant * load.power / load.speed'
    unit: N·m
    round: up
    source: S

  - name: runningTorque
    label: { en: running torque, es: par en marcha }
    symbol: ML
    formula: '!beltDrum ? motorTorque : motorTorque > 0 ? max(motorTorque, beltTorque) : beltTorque'
    unit: N·m
    round: up
    source: S

  - name: nominalTorque
    label: { en: nominal torque, es: par nominal de la aplicación }
    symbol: MN
    formula: 'given(machine.inertia) ? runningTorque + startingTorque : runningTorque'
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

  - name: radialForce
    label: { en: radial force on the connection, es: fuerza radial sobre la unión }
    symbol: Fr
    formula: load.radialForce + machinePull + machineWeight
    unit: kN
    round: up
    source: own
    note:
      en: The forces are added as if all acted one way.
      es: Las fuerzas se suman como si todas actuaran en el mismo sentido.

  - name: axialForce
    label: { en: axial force on the connection, es: fuerza axial sobre la unión }
    symbol: FA
    formula: load.axialForce + machineThrust
    unit: kN
    round: up
    source: own

  - name: bendingMoment
    label: { en: bending moment through the connection, es: momento flector a través de la unión }
    symbol: Mb
    formula: 'beltDrum ? load.bendingMoment + machine.hubShare * radialForce * machine.bearingDistance : gearWheel ? load.bendingMoment + radialForce * machine.offset + machineThrust * machine.diameter / 2 : load.bendingMoment + radialForce * machine.offset'
    unit: N·m
    round: up
    source: CEMA own
    note:
      en: A drum's stiff end discs take the whole moment, unless a share is given.
      es: Los discos laterales rígidos de un tambor reciben todo el momento, salvo que se indique una fracción.

  - name: shaftBendingMoment
    label: { en: bending moment in the shaft at the seat, es: momento flector del eje en el asiento }
    symbol: Ms
    formula: 'given(machine.bearingDistance) ? (given(shaft.bendingMoment) ? max(bendingMoment, shaft.bendingMoment, load.bendingMoment + radialForce * machine.bearingDistance) : max(bendingMoment, load.bendingMoment + radialForce * machine.bearingDistance)) : given(shaft.bendingMoment) ? max(bendingMoment, shaft.bendingMoment) : bendingMoment'
    unit: N·m
    round: up
    source: own

  - name: resultantTorque
    label: { en: resultant torque, es: par resultante }
    symbol: Mr
    formula: 'bendingMoment > 0 ? load.safetyFactor * sqrt(designTorque^2 + bendingWeight * bendingMoment^2 + (axialForce * shaft.diameter / 2)^2) : load.safetyFactor * sqrt(designTorque^2 + (axialForce * shaft.diameter / 2)^2)'
    unit: N·m
    round: up
    source: R H S
    note:
      en: The safety factor is Halder's; the other two print the formula without it. The term for bending is Ringfeder's, TAS's and Fenner's.
      es: El factor de seguridad es de Halder; los otros dos dan la fórmula sin él. El término de flexión es de Ringfeder, TAS y Fenner.

rules:
  - id: peak-torque
    title: { en: Motor's starting torque, es: Par de arranque del motor }
    severity: review
    when:
      all:
        - { fact: load.power, operator: given, value: true }
        - { fact: load.serviceFactorStated, operator: equal, value: false }
        - { fact: load.safetyFactorStated, operator: equal, value: false }
    require: { all: [{ fact: utilisation, operator: lessThanInclusive, value: { fact: load.maxUtilisationOfMotor } }] }
    message:
      en: The motor's rated torque already uses {utilisation} of the capacity, and a motor starts with about twice that torque. Give a service factor.
      es: El par nominal del motor ya usa el {utilisation} de la capacidad, y un motor arranca con cerca del doble de ese par. Indique un factor de servicio.
    source: own S
