format: 1
topic: gr-3-working-of-signals
title: "General Rules: Working of signals and points, and hand signals"
questions:
  - id: generated-hand-signal-by-day
    generator: hand-signal-by-day
    type: single
    level: basic
    source: "GR 3.53"
    text: "What does the drawn hand signal mean by day?"
    explanation: "Red or both arms raised is Stop. Green or one arm is Proceed if held steady, and Caution if waved up and down."

  - id: generated-hand-signal-by-night
    generator: hand-signal-by-night
    type: single
    level: basic
    source: "GR 3.53"
    text: "What does the drawn hand signal mean by night?"
    explanation: "Red, or white waved across the body, is Stop. Green is Proceed if held steady, and Caution if waved up and down."

  - id: generated-shunting-hand-signal
    generator: shunting-hand-signal
    type: single
    level: intermediate
    source: "GR 3.56"
    text: "What does the drawn hand signal mean in shunting?"
    explanation: "Up and down sends the engine away, across the body calls it nearer, and a signal overhead is for coupling."
