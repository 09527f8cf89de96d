format: 1
topic: subsidiary-signals
title: "Subsidiary signals, repeaters, indicators and markers"
questions:
  - id: generated-lesser-semaphore
    generator: lesser-semaphore
    type: single
    level: intermediate
    source: "IRISET S-1 7.11"
    text: "What kind of semaphore signal is drawn?"
    explanation: "The size and paint of an arm, and any ring, cross or marker, tell what it is for."
