format: 1
topic: principles
title: "Principles of signal engineering"
questions:
  - id: s1-20-component-failure
    type: single
    level: basic
    source: "IRISET S-1 20.1(a); IRSEM 7.6.10"
    text: "A wire breaks in the circuit controlling a stop signal that is showing green. What must the design make the signal do?"
    options:
      - {text: "Go to its most restrictive aspect", correct: true}
      - {text: "Go dark until the wire is repaired"}
      - {text: "Hold green until the train has passed"}
      - {text: "Step down to the Caution aspect"}
    explanation: "This is the fail-safe principle: a failure in any part must leave the signal at its most restrictive aspect. A fault may then delay a train but does not endanger it."

  - id: s1-20-design-considerations
    type: multiple
    level: intermediate
    source: "IRISET S-1 20.1(b)"
    text: "Which of these do the principles of signal engineering ask for in the design of apparatus and circuits?"
    options:
      - {text: "Reliability", correct: true}
      - {text: "Lowest first cost above all else"}
      - {text: "Scope for later expansion", correct: true}
      - {text: "Simplicity", correct: true}
      - {text: "A different design for each station"}
    explanation: "Reliable equipment avoids delays and risk, and simple equipment can be maintained and repaired quickly. A system that can be extended saves money as traffic grows."

  - id: s1-20-aspect-and-indication
    type: true-false
    level: basic
    source: "IRISET S-1 20.1(d)"
    text: "The same aspect may be given different indications at different stations, provided that the Station Working Rules say so."
    answer: false
    explanation: "One aspect has one name and one indication, everywhere and at all times. A Loco Pilot must know at once what a signal means, without having to recall a local rule."

  - id: s1-20-spacing-of-signals
    type: single
    level: advanced
    source: "IRISET S-1 20.1(e)"
    text: "A signal at Caution is followed by one at Stop. In principle, their spacing should let the Loco Pilot stop by doing what?"
    options:
      - {text: "Braking normally and running into the overlap"}
      - {text: "Braking normally once he sights the red signal"}
      - {text: "Braking normally from the signal at Caution", correct: true}
      - {text: "Braking in emergency from the signal at Caution"}
    explanation: "The point at which action begins must be definite, and the signal itself is that point. A normal application made there should stop the train at the next signal, with no reliance on sighting or on the overlap."

  - id: s1-20-number-of-signals
    type: single
    level: intermediate
    source: "IRISET S-1 20.1(g)"
    text: "Which principle governs the number of fixed signals provided in a yard?"
    options:
      - {text: "One in rear of every set of points, facing or trailing"}
      - {text: "The fewest on each route that will give the required capacity", correct: true}
      - {text: "As many on each route as the available space will allow"}
      - {text: "The fewest in the yard as a whole, whatever the routes"}
    explanation: "What is kept to a minimum is the number of signals on each route, for the capacity needed. This replaced the older idea of keeping down the total for the yard."

  - id: s1-20-junction-signal-arms
    type: single
    level: basic
    source: "IRISET S-1 20.1(c)"
    text: "Semaphore Home signals for a main line and two loops share one bracketed post. How is the signal for the main line recognised?"
    options:
      - {text: "It is placed higher than the others", correct: true}
      - {text: "It has a black ring on its arm"}
      - {text: "It has a fishtailed arm"}
      - {text: "It is always the one furthest to the left"}
    explanation: "The signal for the through line stands higher than the rest. The signals run from left to right in the order of the lines, so the main line's can be anywhere in the row."
