format: 1
topic: principles
title: "Principles of signal engineering"
questions:
  - id: s1-20-component-failure
    type: single
    level: basic
    source: "IRISET S-1 20.1(a); IRSEM 7.6.10"
    text: "Under the fail-safe principle, how should a signal be designed to behave when part of the apparatus or circuit controlling it fails?"
    options:
      - {text: "It goes to its most restrictive aspect", correct: true}
      - {text: "It goes dark until the fault is put right"}
      - {text: "It keeps the aspect it was last showing"}
      - {text: "It stays OFF until the approaching train has passed"}
    explanation: "The design aim is that a failure in any part sends the signal to its most restrictive aspect, or keeps it there. A fault may then delay a train but does not endanger it."

  - id: s1-20-design-considerations
    type: multiple
    level: intermediate
    source: "IRISET S-1 20.1(b), (e), (f)"
    text: "Which of these are among the principles of signal engineering given in the IRISET S-1 notes?"
    options:
      - {text: "Apparatus and circuits should be reliable and simple", correct: true}
      - {text: "Every signal should have the longest possible sighting distance"}
      - {text: "A system should be capable of being extended as traffic grows", correct: true}
      - {text: "The action that an indication calls for should be definite", correct: true}
      - {text: "Where to act on an indication should be left to the Loco Pilot"}
    explanation: "Reliable, simple equipment avoids delays, and a system that can be extended saves money. An indication must call for a definite action at a defined place. A signal needs the sighting distance required of it; seeking the longest possible is an older idea, now given up."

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
