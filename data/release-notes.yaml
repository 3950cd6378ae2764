# What each release corrects, oldest first. Each note is a plain sentence or two, as { en: …, es: … }.
# `rules` are shown with the release's draft rulebook, and `parts` with its import.
- version: 0.1.0
  rules: []
  parts: []

- version: 0.2.0
  rules:
    - en: Some connections that passed under 0.1.0 should not have. The impact lists the saved ones whose result changes, and their approvals need an engineer again.
      es: Algunas uniones válidas según 0.1.0 no debían serlo. El impacto enumera las guardadas cuyo resultado cambia, y un ingeniero debe revisar sus aprobaciones.
    - en: Several units in a row passed in a hub too short to hold them, because the lengths between their bearing faces were left out.
      es: Varias unidades en fila se daban por válidas en un cubo demasiado corto para alojarlas, porque no se contaba la longitud entre sus caras portantes.
    - en: A stated friction was ignored for every part but a shrink disc, so a slippery seat passed at the full rating. It lowers the capacity and asks for a review.
      es: El rozamiento indicado se ignoraba salvo en los discos de contracción, así que un asiento resbaladizo valía con toda la capacidad. Ahora la reduce y exige una revisión.
    - en: A locking assembly or ring pair passed against a shoulder, though one that moves the hub as it is tightened carries less there. It asks for a review.
      es: Un buje de fijación o un par de anillos se daba por válido contra un resalte, aunque transmite menos si desplaza el cubo al apretarlo. Ahora exige una revisión.
    - en: A shaft passed when it stood the part's pressure and the torque each alone. They are checked together, with the axial force, the bending and the safety factor.
      es: Un eje se daba por válido si resistía por separado la presión de la pieza y el par. Ahora se comprueban juntos, con la fuerza axial, la flexión y el factor de seguridad.
    - en: A hub no wider than its part could be left as incomplete, for want of a material or a pressure. It fails.
      es: Un cubo de diámetro no mayor que el de su pieza podía quedar como incompleto, a falta de un material o de una presión. Ahora se rechaza.
    - en: A bending moment only asked for a review, beside a torque capacity and a hub diameter that ignored it. It takes its share of the capacity and raises the pressures, so check any approval that waived it.
      es: Un momento flector solo pedía una revisión, junto a un par transmisible y un diámetro de cubo que lo ignoraban. Ahora consume capacidad y eleva las presiones; compruebe toda aprobación que lo dispensara.
    - en: Any speed passed, and so did a motor's rated torque with no allowance for starting. A rim faster than 30 m/s asks for a review, as does a motor that uses over half the capacity with no factor given.
      es: Se daba por válida cualquier velocidad, y también el par nominal de un motor sin margen para el arranque. Ahora exigen revisión una periferia a más de 30 m/s y un motor que use más de la mitad de la capacidad sin indicar ningún factor.
    - en: The loads of a drum, pulley, sprocket, gear or hung gearbox, radial force, keyways, temperature, corrosion and the shaft's tolerance could not be stated, so no earlier pass covers them. The impact cannot find those; enter them and check again.
      es: No se podían indicar las cargas de un tambor, una polea, un piñón, un engranaje o un reductor pendular, la fuerza radial, los chaveteros, la temperatura, la corrosión ni la tolerancia del eje, así que ningún resultado anterior los cubre. El impacto no puede detectar esos casos; indíquelos y vuelva a comprobar.
    - en: There are 23 materials, with strengths by size up to 250 mm. Give each of your own a family, without which it cannot be checked at a temperature, and a hub size of 2 if it is quenched and tempered. A rule of your own that reads the typed axial force or bending moment does not see what the machine adds.
      es: Hay 23 materiales, con resistencias por tamaño hasta 250 mm. Asigne a cada material propio una familia, sin la cual no se puede comprobar con temperatura, y un tamaño de cubo de 2 si es bonificado. Una regla propia que lea la fuerza axial o el momento flector indicados no ve lo que añade la máquina.
    - en: Three parameters say how far two parts may differ in length and flange and be of one build, and how much their screws count. They choose equivalents and order replacements, and change no verdict.
      es: Tres parámetros indican cuánto pueden diferir dos piezas en longitud y brida y ser de igual construcción, y cuánto cuentan sus tornillos. Eligen las equivalentes y ordenan los sustitutos, y no cambian ningún resultado.
    - en: The rulebook has the mounting record's steps of tightening, and more advice on lubrication, fitting and release. They change no verdict.
      es: Las reglas incluyen los pasos de apriete del registro de montaje y más consejos de lubricación, colocación y desmontaje. No cambian ningún resultado.
    - en: A shrink disc's advice says to make its solid shaft of steel, and to match the shafts where their fits allow too much clearance. No verdict changes.
      es: Los consejos del disco de contracción piden un eje macizo de acero, y emparejar los ejes si sus ajustes permiten demasiado juego. No cambia ningún resultado.
    - en: The quote policy has a least margin, which is off at 0. Once you set it, an admin signs off a line whose margin is below it, or whose part has no known cost.
      es: La política de ofertas tiene un margen mínimo, desactivado con 0. Una vez fijado, un administrador da el visto bueno a toda línea cuyo margen no lo alcance o cuya pieza no tenga coste conocido.
  parts:
    - en: Ringfeder's RfN 7012 gains its greatest bending moments and the pressures under them. Until they are imported, its bending is judged as that of a part with no such rating.
      es: La serie RfN 7012 de Ringfeder incorpora sus momentos flectores máximos y las presiones correspondientes. Hasta que se importen, su flexión se juzga como la de una pieza sin esos valores.
    - en: Sung-il's and Tsubaki's parts gain their factors for a keyway, and some of Sung-il's their fits. No earlier rating changes.
      es: Las piezas de Sung-il y Tsubaki incorporan sus factores para chavetero, y algunas de Sung-il sus ajustes. No cambia ningún valor anterior.
