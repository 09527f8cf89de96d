format: 1
topic: sighting-and-visibility
title: "Sighting distance and visibility of signals"
questions:
  - id: s1-10-unwarned-outer-sighting
    type: single
    level: advanced
    source: "IRISET S-1 10.2(a)"
    text: "In principle, what sighting distance does a two-aspect Outer need when no signal in rear pre-warns it?"
    options:
      - {text: "The block overlap plus the signal overlap"}
      - {text: "Normal braking distance less the block overlap"}
      - {text: "Emergency braking distance and nothing more"}
      - {text: "Normal braking distance plus reaction distance", correct: true}
    explanation: "The Loco Pilot's first warning is the sight of the Outer itself. He needs the distance run while he reacts, and then enough to stop with a normal brake application."

  - id: s1-10-distant-visibility
    type: single
    level: basic
    source: "IRISET S-1 10.6(b); IRSEM 7.1.11"
    text: "What are the minimum visibility distances of the Distant and the Inner Distant, in that order?"
    options:
      - {text: "400 m and 400 m"}
      - {text: "200 m and 200 m"}
      - {text: "400 m and 200 m", correct: true}
      - {text: "200 m and 400 m"}
    explanation: "The Distant is the first signal met and must be visible from 400 m. The Inner Distant is already pre-warned by it, so 200 m is enough."

  - id: s1-10-stop-signal-visibility
    type: single
    level: basic
    source: "IRISET S-1 10.6(b); IRSEM 7.1.11"
    text: "From what minimum distance must a multiple-aspect Home signal be continuously visible?"
    options:
      - {text: "800 m"}
      - {text: "200 m", correct: true}
      - {text: "400 m"}
      - {text: "120 m"}
    explanation: "Every multiple-aspect stop signal needs 200 m of continuous visibility. It need not be seen from braking distance, because the signal in rear warns of its aspect."

  - id: s1-10-visibility-not-obtainable
    type: single
    level: intermediate
    source: "IRISET S-1 10.6(b); IRSEM 7.1.11"
    text: "Because of a curve in a cutting, a multiple-aspect stop signal cannot be given its minimum continuous visibility at any possible site. What is required?"
    options:
      - {text: "A suitable speed restriction", correct: true}
      - {text: "A second Distant in rear"}
      - {text: "A calling-on signal below it"}
      - {text: "A longer overlap beyond it"}
    explanation: "Pre-warning reduces the visibility a stop signal needs but does not remove the minimum. If that cannot be obtained, speed is restricted so that the Loco Pilot has time to read the signal."

  - id: s1-10-outer-visibility
    type: single
    level: intermediate
    source: "IRISET S-1 10.6(a)"
    text: "A two-aspect Outer carries the Warner on the same post, and the sectional speed is 110 km/h. What visibility does the 1988 Signal Engineering Manual prescribe for it?"
    options:
      - {text: "800 m"}
      - {text: "1400 m"}
      - {text: "1200 m", correct: true}
      - {text: "400 m"}
    explanation: "The Outer needs 1200 m where the sectional speed is 100 km/h or more, and 800 m where it is less. If the Warner is moved out to its own post, 400 m is enough."

  - id: s1-10-warning-board-and-sighting
    type: true-false
    level: intermediate
    source: "IRISET S-1 10.5"
    text: "A warning board in rear of a two-aspect stop signal is an acceptable substitute for that signal's sighting distance."
    answer: false
    explanation: "The board says that a stop signal lies ahead but nothing about its aspect. Poor sighting has to be met in another way, such as resiting the signal, repeating it or restricting speed."
