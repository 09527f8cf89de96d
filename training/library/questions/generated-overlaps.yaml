format: 1
topic: overlaps
title: "Overlaps"
questions:
  - id: generated-signal-overlap
    generator: signal-overlap
    type: numeric
    level: intermediate
    source: "IRISET S-1 8.1"
    text: "Up to what kilometre must the line be clear beyond a Starter?"
    explanation: "The signal overlap is measured on from the Starter, and is longer with two-aspect signals."

  - id: generated-block-overlap
    generator: block-overlap
    type: numeric
    level: intermediate
    source: "IRISET S-1 8.1"
    text: "At what kilometre does the block overlap end?"
    explanation: "The block overlap is measured on from the first stop signal, and is longer with two-aspect signals."
