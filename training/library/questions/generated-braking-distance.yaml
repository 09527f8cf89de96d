format: 1
topic: braking-distance
title: "Braking distance"
questions:
  - id: generated-braking-order
    generator: braking-order
    type: order
    level: basic
    source: "IRISET S-1 9.1"
    text: "Put four stops of one train in order of braking distance."
    explanation: "Braking distance grows with speed and with a falling gradient."

  - id: generated-distance-to-stop
    generator: distance-to-stop
    type: numeric
    level: advanced
    source: "IRISET S-1 10.2"
    text: "How far does a train run while its Loco Pilot reacts and then brakes?"
    explanation: "The distance run at full speed during the reaction time is added to the braking distance."
