format: 1
topic: subsidiary-signals
title: "Subsidiary signals, repeaters, indicators and markers"
questions:
  - id: generated-signal-with-fittings
    generator: signal-with-fittings
    type: single
    level: intermediate
    source: "IRISET S-1 7.3"
    text: "What does the drawn signal mean, with its calling-on signal, shunt signal or route indicator?"
    explanation: "A subsidiary signal at OFF allows a cautious move past the red above it. A lit route indicator means a diverging route."

  - id: generated-shunt-signal
    generator: shunt-signal
    type: single
    level: basic
    source: "IRISET S-1 7.5"
    text: "What does the drawn shunt signal mean?"
    explanation: "Level lights or a level bar mean Stop. On a slant, they allow a cautious shunt move."

  - id: generated-signal-marker
    generator: signal-marker
    type: single
    level: basic
    source: "IRISET S-1 7.12"
    text: "What kind of signal carries the drawn marker?"
    explanation: "The letter and colours of a marker tell the Loco Pilot which rules apply when the signal is at ON."

  - id: generated-lineside-board
    generator: lineside-board
    type: single
    level: intermediate
    source: "IRISET S-1 7.16"
    text: "What does the drawn board mean?"
    explanation: "Boards warn of a stop signal ahead, or mark a siding or the limit of a station or block section."
