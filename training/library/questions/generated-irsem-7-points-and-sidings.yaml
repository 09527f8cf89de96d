format: 1
topic: irsem-7-points-and-sidings
title: "IRSEM: Points, isolation and sidings"
questions:
  - id: generated-ground-indicator
    generator: ground-indicator
    type: single
    level: intermediate
    source: "IRSEM 7.4.5"
    text: "What does the drawn point, trap or shunting indicator show?"
    explanation: "A white target is points set straight, a red target is an open trap, and a yellow cross permits shunting."
