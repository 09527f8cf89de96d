format: 1
topic: block-working
title: "Block working: bell codes"
questions:
  - id: generated-bell-code-heard
    generator: bell-code-heard
    type: single
    level: basic
    source: "GR 14.05"
    text: "What does a given bell code mean?"
    explanation: "One to five beats serve everyday working. Six beats, alone or with more after a pause, warn of danger."

  - id: generated-bell-code-to-send
    generator: bell-code-to-send
    type: single
    level: basic
    source: "GR 14.05"
    text: "Which bell code is sent for a given message?"
    explanation: "One to five beats serve everyday working. Six beats, alone or with more after a pause, warn of danger."

  - id: generated-bell-codes-matched
    generator: bell-codes-matched
    type: match
    level: intermediate
    source: "GR 14.05"
    text: "Match four messages to their bell codes."
    explanation: "Each message has its own number of beats, and is acknowledged by repeating them."
