format: 1
name: guard
title: Guard
posts: [guard]
stages:
  - title: First steps
    steps:
      - lesson:signalling-concepts
      - lesson:definitions
      - lesson:aspects-and-indications
      - drill:aspects
      - lesson:designation-of-signals
  - title: Signals by hand and whistle
    steps:
      - drill:hand-signals
      - drill:whistle-codes
      - lesson:subsidiary-signals
      - scenario:shunting-hand-signals
      - bank:normal-working
      - questions:gr-3-working-of-signals
  - title: Signals at ON
    steps:
      - lesson:systems-of-working
      - drawing:four-aspect
      - drill:markers
      - scenario:automatic-by-day
      - lesson:level-crossings
      - bank:signals-at-on
      - bank:defective-signals
      - questions:gr-3-defective-signals
  - title: Fog and protection
    steps: [page:rule-book, scenario:train-fails-on-single-line, bank:fog, questions:gr-3-detonators-and-fog]
  - title: Older and special workings
    steps: [lesson:isolation, lesson:braking-distance, bank:older-workings]
  - title: Putting it together
    steps: [bank:accidents, paper:full-3-operating-staff]
