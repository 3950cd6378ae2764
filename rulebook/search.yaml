# What the solver varies. `ratio` is the share of the table's tightening or preload that it is trying.

parameters:
  - name: search.ratioStep
    label:
      { en: step in which tightening and preload are tried, es: paso con el que se prueban el apriete y la precarga }
    value: 0.05
    unit: '1'
    percent: true
    source: own

search:
  considers: connection == kindConnection
  diameterTolerance: fit.diameterTolerance
  ratioStep: search.ratioStep
  plans:
    - kind: locking-assembly
      maxCount: ratedUnits
      minRatio: tightening.minRatio
      sets: { tightening: ratio }

    - kind: taper-bushing
      maxCount: taperBushing.maxCount

    - kind: ring-pair
      maxCount: ratedUnits
      minRatio: 'given(requiredPreload) ? ringPair.minPreloadRatio : 1'
      maxRatio: 'given(requiredPreload) ? ringPair.maxPreloadRatio : 1'
      sets: &screws
        screws.size: lookup(screwChoice.size, ratio * requiredPreload)
        screws.grade: lookup(screwChoice.grade, ratio * requiredPreload)
        screws.count: ceil(max(screw.minCount, ratio * requiredPreload / screwPreload))
        screws.torque: screwTableTorque * min(ratio * requiredPreload / (screws.count * screwPreload), 1)
      # What those screws give. It lets the solver rule out ranges at once, and is tested on each part before use.
      gives: &preload
        ratio: [preloadRatio]
        one: [overTightening]

    - kind: star-disc
      maxCount: starDisc.maxCount
      minRatio: 'given(requiredPreload) ? starDisc.minPreloadRatio : 1'
      maxRatio: 'given(requiredPreload) ? starDisc.maxPreloadRatio : 1'
      sets: *screws
      gives: *preload

    - kind: shrink-disc
      maxCount: ratedUnits

    - kind: rigid-coupling
      maxCount: ratedUnits
