# Yield strengths by name of material.

parameters:
  - name: material.thinUpTo
    label:
      en: greatest shaft diameter for the first yield strength
      es: diámetro de eje máximo para el primer límite elástico
    value: 40
    unit: mm
    source: H own
    note:
      en: Halder's first column starts above 16 mm; using it below that is our assumption.
      es: La primera columna de Halder empieza por encima de 16 mm; usarla por debajo es un supuesto propio.

  - name: material.maxDiameter
    label:
      en: greatest shaft diameter in the table of materials
      es: diámetro de eje máximo de la tabla de materiales
    value: 100
    unit: mm
    source: H

tables:
  - name: materials
    label: { en: materials, es: materiales }
    source: H
    note:
      en: Cast irons, aluminium and stainless steel are given by proof stress. The EN and AISI names are Hubfit's additions.
      es: Para fundiciones, aluminio y acero inoxidable se da el límite elástico convencional. Los nombres EN y AISI son añadidos de Hubfit.
    columns:
      - { name: name, type: text, role: key, label: { en: name, es: nombre } }
      - { name: aliases, type: text, role: aliases, label: { en: other names, es: otros nombres } }
      - name: yieldUpTo40
        type: number
        unit: N/mm²
        label: { en: 'yield strength, thin shafts', es: 'límite elástico, ejes finos' }
      - name: yieldUpTo100
        type: number
        unit: N/mm²
        label: { en: 'yield strength, thick shafts', es: 'límite elástico, ejes gruesos' }
      - { name: en, type: text, label: { en: description in English, es: descripción en inglés } }
      - { name: es, type: text, label: { en: description in Spanish, es: descripción en español } }
    rows:
      - {
          name: St 37-2,
          aliases: [Ust 37-2, S235JR],
          yieldUpTo40: 225,
          yieldUpTo100: 205,
          en: mild steel,
          es: acero dulce,
        }
      - {
          name: St 50-2,
          aliases: [E295],
          yieldUpTo40: 285,
          yieldUpTo100: 265,
          en: structural steel,
          es: acero de construcción,
        }
      - { name: Ck 35, aliases: [C35E], yieldUpTo40: 320, yieldUpTo100: 260, en: carbon steel, es: acero al carbono }
      - { name: Ck 45, aliases: [C45E], yieldUpTo40: 380, yieldUpTo100: 300, en: carbon steel, es: acero al carbono }
      - {
          name: '11SMn30',
          aliases: ['11SMnPb30'],
          yieldUpTo40: 375,
          yieldUpTo100: 245,
          en: free-cutting steel,
          es: acero de fácil mecanización,
        }
      - {
          name: GG 15,
          aliases: [EN-GJL-150],
          yieldUpTo40: 90,
          yieldUpTo100: 90,
          en: grey cast iron,
          es: fundición gris,
        }
      - {
          name: GG 20,
          aliases: [EN-GJL-200],
          yieldUpTo40: 130,
          yieldUpTo100: 130,
          en: grey cast iron,
          es: fundición gris,
        }
      - {
          name: GG 25,
          aliases: [EN-GJL-250],
          yieldUpTo40: 165,
          yieldUpTo100: 165,
          en: grey cast iron,
          es: fundición gris,
        }
      - {
          name: GGG-40,
          aliases: [EN-GJS-400-15],
          yieldUpTo40: 250,
          yieldUpTo100: 250,
          en: ductile cast iron,
          es: fundición nodular,
        }
      - { name: AlMg3 F25, aliases: [], yieldUpTo40: 180, yieldUpTo100: 180, en: aluminium, es: aluminio }
      - {
          name: '1.4301',
          aliases: ['1.4305', AISI 304, AISI 303],
          yieldUpTo40: 190,
          yieldUpTo100: 190,
          en: stainless steel,
          es: acero inoxidable,
        }

formulas:
  - name: hubYield
    label: { en: hub's yield strength in use, es: límite elástico del cubo empleado }
    symbol: ReN
    formula: 'default(hub.yieldStrength, shaft.diameter <= material.thinUpTo ? lookup(materials.yieldUpTo40, hub.material) : lookup(materials.yieldUpTo100, hub.material))'
    unit: N/mm²
    round: down
    source: H

  - name: shaftYield
    label: { en: shaft's yield strength in use, es: límite elástico del eje empleado }
    symbol: ReW
    formula: 'default(shaft.yieldStrength, shaft.diameter <= material.thinUpTo ? lookup(materials.yieldUpTo40, shaft.material) : lookup(materials.yieldUpTo100, shaft.material))'
    unit: N/mm²
    round: down
    source: H

rules:
  - id: material-range
    title: { en: Table of materials, es: Tabla de materiales }
    severity: review
    when:
      any:
        - all:
            - { fact: hub.material, operator: given, value: true }
            - { fact: hub.yieldStrength, operator: given, value: false }
        - all:
            - { fact: shaft.material, operator: given, value: true }
            - { fact: shaft.yieldStrength, operator: given, value: false }
    require: { all: [{ fact: shaft.diameter, operator: lessThanInclusive, value: { fact: material.maxDiameter } }] }
    message:
      en: The table of materials ends at shafts of {material.maxDiameter}, and thicker sections are weaker. Give the yield strength from the material's certificate.
      es: La tabla de materiales termina en ejes de {material.maxDiameter}, y las secciones más gruesas resisten menos. Indique el límite elástico del certificado del material.
    source: H
