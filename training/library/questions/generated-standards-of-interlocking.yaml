format: 1
topic: standards-of-interlocking
title: "Standards of interlocking"
questions:
  - id: generated-standard-of-interlocking
    generator: standard-of-interlocking
    type: single
    level: basic
    source: "IRISET S-1 15.4"
    text: "Which standard of interlocking does a given speed need?"
    explanation: "Each of the four revised standards has a top speed."
