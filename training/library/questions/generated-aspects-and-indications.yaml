format: 1
topic: aspects-and-indications
title: "Fixed signals, aspects and indications"
questions:
  - id: generated-colour-light-aspect
    generator: colour-light-aspect
    type: single
    level: basic
    source: "IRISET S-1 4.17"
    text: "What does the drawn colour light signal tell the Loco Pilot?"
    explanation: "Red is Stop, one yellow is Caution, two yellows are Attention and green is Proceed."

  - id: generated-lower-quadrant-by-day
    generator: lower-quadrant-by-day
    type: single
    level: basic
    source: "IRISET S-1 4.6"
    text: "What does the drawn two-aspect semaphore signal mean by day?"
    explanation: "A square-ended arm is a stop signal and a fish-tailed one is a Warner. Each is ON when level and OFF when lowered."

  - id: generated-lower-quadrant-by-night
    generator: lower-quadrant-by-night
    type: single
    level: intermediate
    source: "IRISET S-1 4.9"
    text: "What do the drawn lights of a two-aspect semaphore signal mean by night?"
    explanation: "Red alone or over red is Stop, green over red is Proceed with Caution, and green alone or over green is Proceed."

  - id: generated-upper-quadrant-aspect
    generator: upper-quadrant-aspect
    type: single
    level: intermediate
    source: "IRISET S-1 4.12"
    text: "What does the drawn upper-quadrant semaphore signal mean?"
    explanation: "From level to upright, a stop signal shows Stop, Caution and Proceed, and a Distant shows Caution, Attention and Proceed."
