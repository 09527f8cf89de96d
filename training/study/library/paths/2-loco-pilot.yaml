format: 1
name: loco-pilot
title: Loco Pilot
posts: [lp]
stages:
  - title: Reading the road
    steps:
      - lesson:aspects-and-indications
      - drill:aspects
      - lesson:designation-of-signals
      - drawing:double-distant
      - lesson:subsidiary-signals
      - drill:markers
      - drill:hand-signals
      - bank:normal-working
  - title: Stopping a train
    steps:
      - lesson:braking-distance
      - lesson:sighting-and-visibility
      - scenario:stop-hand-signal
      - lesson:overlaps
      - questions:gr-3-working-of-signals
  - title: Signals at ON
    steps:
      - lesson:systems-of-working
      - drawing:four-aspect
      - drill:whistle-codes
      - scenario:automatic-by-day
      - lesson:level-crossings
      - page:rule-book
      - bank:signals-at-on
      - bank:defective-signals
      - questions:gr-3-defective-signals
  - title: Fog and protection
    steps: [bank:fog, questions:gr-3-detonators-and-fog]
  - title: Older and special workings
    steps: [lesson:classification-of-stations, lesson:isolation, bank:older-workings]
  - title: Putting it together
    steps: [bank:accidents, paper:full-3-operating-staff]
