format: 1
name: station-master
title: Station Master
posts: [sm, cabinman, gateman, fogman]
stages:
  - title: First steps
    steps:
      - lesson:signalling-concepts
      - scenario:first-train
      - lesson:aspects-and-indications
      - drill:aspects
      - lesson:designation-of-signals
      - drawing:double-distant
      - scenario:through-train
      - lesson:definitions
  - title: Block working
    steps:
      - lesson:systems-of-working
      - lesson:overlaps
      - drill:bell-codes
      - scenario:lock-and-block
      - lesson:classification-of-stations
      - scenario:token
      - lesson:simultaneous-reception
      - scenario:crossing
  - title: Working a station
    steps:
      - lesson:subsidiary-signals
      - drill:hand-signals
      - lesson:operation-of-points
      - lesson:level-crossings
      - bank:normal-working
      - questions:gr-3-working-of-signals
  - title: When equipment fails
    steps: [page:rule-book, bank:defective-signals, bank:signals-at-on, questions:gr-3-defective-signals]
  - title: Fog and protection
    steps: [drill:whistle-codes, bank:fog, questions:gr-3-detonators-and-fog]
  - title: Older and special workings
    steps: [lesson:inter-cabin-control, lesson:isolation, bank:older-workings]
  - title: Putting it together
    steps: [bank:accidents, paper:full-3-operating-staff]
