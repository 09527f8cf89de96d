format: 1
topic: section-capacity
title: "Section capacity"
questions:
  - id: generated-capacity-by-scott
    generator: capacity-by-scott
    type: numeric
    level: intermediate
    source: "IRISET S-1 19.1"
    text: "Work out the capacity of a single line by Scott's formula."
    explanation: "Divide the usable minutes of the day by the running and block operation time, and halve it for a single line."

  - id: generated-capacity-by-steinbeck
    generator: capacity-by-steinbeck
    type: numeric
    level: advanced
    source: "IRISET S-1 19.1"
    text: "Work out the capacity of a single line by Steinbeck's formula."
    explanation: "Divide the usable minutes of the day by the whole time that a pair of trains takes, waiting included."
