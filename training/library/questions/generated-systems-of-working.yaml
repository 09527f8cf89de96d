format: 1
topic: systems-of-working
title: "Systems of working"
questions:
  - id: generated-behind-a-train-four-aspect
    generator: behind-a-train-four-aspect
    type: cloze
    level: advanced
    source: "IRISET S-1 13.5.1"
    text: "What do the four-aspect automatic signals behind the drawn train show?"
    explanation: "Red, yellow, double yellow and green follow a train, with a second red while it is within the overlap."

  - id: generated-behind-a-train-three-aspect
    generator: behind-a-train-three-aspect
    type: cloze
    level: intermediate
    source: "IRISET S-1 13.5.1"
    text: "What do the three-aspect automatic signals behind the drawn train show?"
    explanation: "Red, yellow and green follow a train, with a second red while it is within the overlap."

  - id: generated-automatic-signal-at-on
    generator: automatic-signal-at-on
    type: cloze
    level: intermediate
    source: "IRISET S-1 13.5.2"
    text: "How long does a Loco Pilot wait at an automatic signal at ON, and how fast may he then go?"
    explanation: "The wait is longer by night, and the speed is lower when the view is poor."
