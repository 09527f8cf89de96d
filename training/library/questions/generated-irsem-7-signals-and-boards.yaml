format: 1
topic: irsem-7-signals-and-boards
title: "IRSEM: Signals and boards"
questions:
  - id: generated-double-distant-aspects
    generator: double-distant-aspects
    type: cloze
    level: intermediate
    source: "IRSEM 7.1.12"
    text: "What do the Distant, Inner Distant and Home show for a given move?"
    explanation: "The Distant is green only for the main line, and the Inner Distant is green only for a run through on it."

  - id: generated-single-distant-aspects
    generator: single-distant-aspects
    type: cloze
    level: intermediate
    source: "IRSEM 7.1.12"
    text: "What do a single Distant and the Home show for a given move?"
    explanation: "A lone Distant is yellow for a Home at ON, green for a run through on the main line, and otherwise double yellow."

  - id: generated-reading-the-distants
    generator: reading-the-distants
    type: single
    level: advanced
    source: "IRSEM 7.1.12"
    text: "From the aspects of the two Distants, how will the train be received?"
    explanation: "Between them, the two Distants tell a stop at the Home, the loop, a stop on the main line and a run through apart."

  - id: generated-place-in-rear
    generator: place-in-rear
    type: numeric
    level: intermediate
    source: "IRSEM 7.1.13"
    text: "At what kilometre does a Distant, a warning board or a gate signal go?"
    explanation: "Each has a least distance from what it protects, measured back against the traffic."

  - id: generated-distants-for-braking
    generator: distants-for-braking
    type: single
    level: intermediate
    source: "IRSEM 7.1.13(b)"
    text: "How many Distants does a given braking distance call for, and where?"
    explanation: "A second Distant is needed where trains cannot stop within the warning that one gives."

  - id: generated-signal-visibility
    generator: signal-visibility
    type: true-false
    level: basic
    source: "IRSEM 7.1.11"
    text: "Can a given signal be seen from far enough away?"
    explanation: "A Distant needs a longer view than an Inner Distant or a stop signal."
