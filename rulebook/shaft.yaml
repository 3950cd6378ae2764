# The shaft, solid or hollow, under torque and under the pressure of the part.

parameters:
  - name: shaft.torsionConstant
    label: { en: '16/π, as the catalogue rounds it', es: '16/π, redondeado como en el catálogo' }
    value: 5.1
    unit: '1'
    source: S

formulas:
  - name: shaftMinDiameter
    label: { en: least shaft diameter, es: diámetro mínimo del eje }
    symbol: dmin
    formula: cbrt(shaft.torsionConstant * designTorque * millimetresPerMetre / shaft.allowableShear)
    unit: mm
    round: up
    source: S

  - name: shaftSolidDiameter
    label:
      en: diameter of a solid shaft as strong in torsion
      es: diámetro de un eje macizo igual de resistente a torsión
    symbol: deq
    formula: 'shaft.bore > 0 ? shaft.diameter * cbrt(1 - (shaft.bore / shaft.diameter)^4) : shaft.diameter'
    unit: mm
    round: down
    source: S own

  - name: shaftShear
    label: { en: shear stress in the shaft, es: tensión de torsión en el eje }
    symbol: τ
    formula: 'shaft.bore > 0 ? shaft.torsionConstant * designTorque * millimetresPerMetre / (shaft.diameter^3 * (1 - (shaft.bore / shaft.diameter)^4)) : shaft.torsionConstant * designTorque * millimetresPerMetre / shaft.diameter^3'
    unit: N/mm²
    round: up
    source: S own

  - name: shaftMinYield
    label: { en: yield strength that the torque needs of the shaft, es: límite elástico que el par exige al eje }
    symbol: σW
    formula: sqrt(3) * shaftShear
    unit: N/mm²
    round: up
    source: own

  - name: shaftPressureAllowance
    label: { en: allowance on the pressure on a hollow shaft, es: margen sobre la presión en un eje hueco }
    symbol: q
    formula: "part.kind == 'shrink-disc' ? none : equivalentStress ? equivalentStress.pressureAllowance : 1"
    unit: '1'
    round: exact
    source: R H S

  - name: shaftMaxBore
    label: { en: greatest bore of the shaft, es: diámetro interior máximo del eje }
    symbol: di,max
    formula: shaft.diameter * sqrt(max(1 - 2 * shaftPressureAllowance * shaftPressure / shaftYield, 0))
    unit: mm
    round: down
    source: R H S

  - name: shaftStress
    label: { en: tangential stress in a hollow shaft, es: tensión tangencial en un eje hueco }
    symbol: σt
    formula: '2 * shaftPressureAllowance * shaftPressure / (1 - (shaft.bore / shaft.diameter)^2)'
    unit: N/mm²
    round: up
    source: R H S

  - name: shaftRequiredYield
    label: { en: yield strength that the shaft needs, es: límite elástico que necesita el eje }
    symbol: ReW,min
    formula: "part.kind == 'shrink-disc' || !given(shaftPressure) ? shaftMinYield : max(shaftMinYield, shaft.bore > 0 ? shaftStress : shaftPressure)"
    unit: N/mm²
    round: up
    source: own

rules:
  - id: shaft-torsion
    title: { en: Shaft in torsion, es: Eje a torsión }
    severity: fail
    when: { all: [{ fact: shaft.allowableShear, operator: given, value: true }] }
    require: { all: [{ fact: shaftSolidDiameter, operator: greaterThanInclusive, value: { fact: shaftMinDiameter } }] }
    message:
      en: The torque needs a solid shaft of {shaftMinDiameter}, and this one is as strong as one of {shaftSolidDiameter}.
      es: El par exige un eje macizo de {shaftMinDiameter}, y este equivale a uno de {shaftSolidDiameter}.
    source: S own

  - id: shaft-yield
    title: { en: Shaft strength, es: Resistencia del eje }
    severity: fail
    when:
      any:
        - { fact: shaft.yieldStrength, operator: given, value: true }
        - { fact: shaft.material, operator: given, value: true }
    require: { all: [{ fact: shaftMinYield, operator: lessThanInclusive, value: { fact: shaftYield } }] }
    message:
      en: 'The shaft would twist permanently: it needs a yield strength of {shaftMinYield}, and has {shaftYield}.'
      es: 'El eje quedaría deformado por la torsión: necesita un límite elástico de {shaftMinYield}, y tiene {shaftYield}.'
    source: own

  - id: shaft-pressure
    title: { en: Pressure on the shaft, es: Presión sobre el eje }
    severity: review
    when:
      all:
        - { fact: part.kind, operator: notEqual, value: shrink-disc }
        - any:
            - { fact: shaft.yieldStrength, operator: given, value: true }
            - { fact: shaft.material, operator: given, value: true }
        - { fact: shaft.bore, operator: equal, value: 0 }
    require: { all: [{ fact: shaftPressure, operator: lessThanInclusive, value: { fact: shaftYield } }] }
    message:
      en: A pressure of {shaftPressure} could dent a shaft whose yield strength is {shaftYield}.
      es: Una presión de {shaftPressure} podría marcar un eje con un límite elástico de {shaftYield}.
    source: own

  - id: shaft-bore
    title: { en: Bore of the shaft, es: Interior del eje }
    severity: fail
    when:
      all:
        - { fact: part.kind, operator: notEqual, value: shrink-disc }
        - { fact: shaft.bore, operator: greaterThan, value: 0 }
    require: { all: [{ fact: shaft.bore, operator: lessThanInclusive, value: { fact: shaftMaxBore } }] }
    message:
      en: The shaft's bore is {shaft.bore}, and at most {shaftMaxBore} stands the pressure.
      es: El diámetro interior del eje es de {shaft.bore}; para resistir la presión no puede pasar de {shaftMaxBore}.
    source: R H S

requirements:
  - id: shaft-yield
    field: shaft.yieldStrength
    when:
      all:
        - { fact: shaftYield, operator: given, value: false }
        - { fact: shaftRequiredYield, operator: greaterThan, value: 0 }
    min: shaftRequiredYield
    message:
      en: Shaft yield strength at least {shaftRequiredYield}.
      es: Límite elástico del eje de al menos {shaftRequiredYield}.
    source: own

advice:
  - id: shaft-pressure-unknown
    topic: not-checked
    when:
      all:
        - { fact: part.kind, operator: notEqual, value: shrink-disc }
        - { fact: shaftPressure, operator: given, value: false }
    message:
      en: 'Not checked: the pressure on the shaft, which the catalogue does not give for this part.'
      es: No se ha comprobado la presión sobre el eje, que el catálogo no da para esta pieza.
    source: own
