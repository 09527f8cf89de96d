format: 1
topic: gr-3-detonators-and-fog
title: "General Rules: Detonators and fog"
questions:
  - id: generated-detonator-positions
    generator: detonator-positions
    type: cloze
    level: advanced
    source: "GR 3.62"
    text: "At what kilometres do the detonators go behind a disabled train?"
    explanation: "One goes halfway out and three at the full distance, which is longer on broad gauge."

  - id: generated-fog-signal-post
    generator: fog-signal-post
    type: numeric
    level: intermediate
    source: "GR 3.61"
    text: "At what kilometre does the fog signalman lay his detonators?"
    explanation: "The fog signal post stands a fixed distance in rear of the first stop signal."
