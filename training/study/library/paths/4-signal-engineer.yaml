format: 1
name: signal-engineer
title: Signal engineer
stages:
  - title: First steps
    steps:
      - lesson:role-of-signalling
      - lesson:definitions
      - lesson:signalling-concepts
      - scenario:first-train
      - lesson:aspects-and-indications
      - drill:aspects
      - lesson:designation-of-signals
      - drawing:double-distant
  - title: Placing signals
    steps:
      - lesson:location-of-signals
      - lesson:subsidiary-signals
      - drill:markers
      - lesson:overlaps
      - lesson:braking-distance
      - page:calculators
      - lesson:sighting-and-visibility
      - page:rule-book
      - questions:irsem-7-signals-and-boards
  - title: Laying out a yard
    steps:
      - lesson:isolation
      - lesson:simultaneous-reception
      - scenario:crossing
      - lesson:operation-of-points
      - page:plans
      - questions:reading-a-yard
      - questions:irsem-7-points-and-sidings
  - title: Block working
    steps:
      - lesson:systems-of-working
      - drawing:four-aspect
      - scenario:lock-and-block
      - lesson:classification-of-stations
      - lesson:level-crossings
      - drawing:gate
      - lesson:section-capacity
  - title: Interlocking and its failures
    steps:
      - lesson:standards-of-interlocking
      - page:control-table
      - page:relays
      - lesson:inter-cabin-control
      - scenario:track-circuit-fails
      - scenario:points-lose-detection
      - page:faults
      - scenario:disconnection-and-reconnection
      - questions:irsem-7-interlocking
  - title: Putting it together
    steps: [lesson:principles, scenario:wrong-after-reconnection, paper:designing-a-yard, paper:full-1-course-end]
