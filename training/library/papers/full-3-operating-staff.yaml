format: 1
id: full-3-operating-staff
title: "Refresher for operating staff"
description: >-
  What a Station Master or Loco Pilot needs: reading signals, working a station, and what to do in fog or when a signal
  fails. The last section must be passed on its own.
series: Full papers
minutes: 90
pass_percent: 60
bank: bundled
sections:
  - title: Reading signals
    blueprint:
      - count: 16
        topics: [aspects-and-indications, designation-of-signals, subsidiary-signals]
        types: [single, multiple, true-false, match, order, cloze]
      - {count: 4, topics: [reading-a-yard]}
  - title: Working a station
    blueprint:
      - {count: 2, topics: [block-working]}
      - count: 18
        topics:
          - systems-of-working
          - classification-of-stations
          - overlaps
          - simultaneous-reception
          - level-crossings
          - gr-3-working-of-signals
        types: [single, multiple, true-false, short, numeric, match, order, cloze]
  - title: Fog and failures
    pass_percent: 60
    blueprint:
      - count: 20
        topics: [gr-3-detonators-and-fog, gr-3-defective-signals]
        types: [single, multiple, true-false, short, numeric, match, order, cloze]
