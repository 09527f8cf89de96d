format: 1
topic: level-crossings
title: "Level crossing gates"
questions:
  - id: generated-train-vehicle-units
    generator: train-vehicle-units
    type: numeric
    level: intermediate
    source: "IRISET S-1 18.2"
    text: "Work out the train vehicle units of a level crossing from its census."
    explanation: "Multiply the trains by the road vehicles, counting a rickshaw as half a vehicle."

  - id: generated-gate-class
    generator: gate-class
    type: single
    level: advanced
    source: "IRISET S-1 18.2"
    text: "What is the class of a level crossing with given traffic?"
    explanation: "The class follows from the train vehicle units, which are trains times road vehicles."
