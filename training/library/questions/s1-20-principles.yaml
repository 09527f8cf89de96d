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

  - id: s1-20-twin-purposes
    type: cloze
    level: basic
    source: "IRISET S-1 20.1"
    text: "Fixed signals are installed for two purposes: the [[1]] of passengers and the [[2]] of operation."
    gaps:
      - type: single
        options:
          - {text: "safety", correct: true}
          - {text: "convenience"}
          - {text: "comfort"}
          - {text: "guidance"}
      - type: single
        options:
          - {text: "supervision"}
          - {text: "simplicity"}
          - {text: "uniformity"}
          - {text: "efficiency", correct: true}
    explanation: "Stopping every train would be safe but useless. Signalling has to keep trains apart while letting as many as possible run."

  - id: s1-20-unsafe-failure
    type: single
    level: intermediate
    source: "IRISET S-1 20.1(a)"
    text: "Which of these faults goes against the fail-safe principle?"
    options:
      - {text: "A track relay drops with no train present, because its battery is flat"}
      - {text: "A signal stays at ON because a cable has been cut"}
      - {text: "A track relay's front contacts stick closed with a train on the track", correct: true}
      - {text: "A signal arm goes to ON in front of a train because its wire breaks"}
    explanation: "Stuck contacts report an occupied line as clear, so a signal could stay OFF. The other faults delay trains, but leave the signal more restrictive than it need be."

  - id: s1-20-proving-relay
    type: single
    level: advanced
    source: "IRISET S-1 20.1(a)"
    text: "How do vital circuits guard against a track relay whose contacts might stick?"
    options:
      - {text: "They use only its back contacts to clear the signal"}
      - {text: "They use its front and back contacts in close sequence, to prove that it moves", correct: true}
      - {text: "They feed it at a higher voltage, so that it picks up more firmly"}
      - {text: "They use two of its front contacts in parallel, so that either can carry the feed"}
    explanation: "A circuit that needs the relay first in one position and then in the other cannot be completed by one that has stuck. Contacts in parallel would make a stuck one more dangerous."

  - id: s1-20-no-exceptions
    type: true-false
    level: intermediate
    source: "IRISET S-1 20.1(a)"
    text: "If the broken wire lock of a double wire point mechanism does not act when a wire breaks, the failure is on the safe side."
    answer: false
    explanation: "Like a relay whose front contacts stick, this is an exception to the fail-safe principle. To lessen the risk, the detector is made to act as a lock too."

  - id: s1-20-design-qualities
    type: match
    level: intermediate
    source: "IRISET S-1 20.1(a), (b)"
    text: "Match each quality of a signalling design with what it chiefly gives."
    pairs:
      - {prompt: "Fail-safe working", answer: "A fault stops trains instead of endangering them"}
      - {prompt: "Reliability", answer: "Faults seldom happen"}
      - {prompt: "Simplicity", answer: "Faults are quickly found and repaired"}
      - {prompt: "Room for expansion", answer: "Growing traffic does not force a complete renewal"}
    explanation: "The four are separate. A system can be perfectly fail-safe and yet fail so often, or take so long to mend, that it cripples the traffic."

  - id: s1-20-why-reliability
    type: single
    level: intermediate
    source: "IRISET S-1 20.1(b)"
    text: "A circuit is fail-safe. Why must its parts still be made to very exacting specifications?"
    options:
      - {text: "Such parts remove the need for periodic tests"}
      - {text: "Each failure delays trains, and a few kinds can still be unsafe", correct: true}
      - {text: "A fail-safe circuit gives no sign that it has failed"}
      - {text: "A fail-safe circuit cannot be repaired, only replaced"}
    explanation: "Failing safely still means stopping trains, and no design covers every fault. The fewer the failures, the smaller both the delay and the risk."

  - id: s1-20-converging-lines
    type: single
    level: intermediate
    source: "IRISET S-1 20.1(c)"
    text: "Two lines converge into one. How should the signals that protect the junction be arranged?"
    options:
      - {text: "One for each line, in rear of the fouling point", correct: true}
      - {text: "One for both lines, in rear of the fouling point"}
      - {text: "One for each line, level with the toe of the points"}
      - {text: "One for both lines, just beyond the points"}
    explanation: "Each Loco Pilot needs a signal that is plainly his own. It must stop him before he fouls the other line, which happens well before the toe of the points."

  - id: s1-20-bracket-order
    type: single
    level: intermediate
    source: "IRISET S-1 20.1(c)"
    text: "As a Loco Pilot sees it, two loops diverge to the left of the main line and one to the right. Four semaphore Homes stand side by side on one bracket. Counting from the left, which applies to the loop next to the main line on its left?"
    options:
      - {text: "The second", correct: true}
      - {text: "The fourth"}
      - {text: "The third"}
      - {text: "The first"}
    explanation: "The arms are in the same order from left to right as the lines: outer left loop, inner left loop, main line, right loop."

  - id: s1-20-distinctive-aspects
    type: single
    level: intermediate
    source: "IRISET S-1 20.1(c)"
    text: "A proposed signal would show Caution and Proceed by two shades of green. Which principle does it most directly break?"
    options:
      - {text: "A failure must give the most restrictive aspect"}
      - {text: "Each route must have the fewest possible signals"}
      - {text: "Overlaps must be specified for each system of aspects"}
      - {text: "Aspects must be distinctive and unambiguous", correct: true}
    explanation: "A Loco Pilot has seconds in which to read a signal, in any weather. No aspect should be open to being taken for another."

  - id: s1-20-converse-of-one-aspect
    type: true-false
    level: intermediate
    source: "IRISET S-1 20.1(d)"
    text: "The principles of signalling require that a given instruction to the Loco Pilot be conveyed by the same aspect wherever it is given."
    answer: true
    explanation: "The rule works both ways: one meaning for each aspect, and one aspect for each meaning. He can then tell at once when a signal is showing something improper."

  - id: s1-20-wording-of-indication
    type: single
    level: advanced
    source: "IRISET S-1 20.1(e)"
    text: "In principle, how is the indication of a proceed aspect best laid down in the rules?"
    options:
      - {text: "By the brake pressure that the Loco Pilot is to apply"}
      - {text: "By the distance to the train ahead"}
      - {text: "By the time since the previous train went past"}
      - {text: "By the speed at which the next signal may be approached", correct: true}
    explanation: "A speed at a known place is something that he can act on and be held to, whatever his train. The time or distance to another train leaves him to guess what to do."

  - id: s1-20-sighting-principle
    type: single
    level: intermediate
    source: "IRISET S-1 20.1(f)"
    text: "A new signal can already be seen from the distance required of it. A much taller post would let it be seen from twice as far. What do the principles of signal engineering say?"
    options:
      - {text: "The taller post must be used, with a co-acting signal"}
      - {text: "A repeating signal must be added instead"}
      - {text: "The ordinary post is enough", correct: true}
      - {text: "The taller post must be used"}
    explanation: "A signal should have the sighting distance that it needs. The older aim of the longest possible view has been given up."

  - id: s1-20-overlap-and-aspects
    type: single
    level: intermediate
    source: "IRISET S-1 20.1(h)"
    text: "In principle, what should happen to overlaps as a signalling system is given more aspects?"
    options:
      - {text: "They can be made shorter", correct: true}
      - {text: "They need no longer be specified"}
      - {text: "They must stay the same length"}
      - {text: "They must be made longer"}
    explanation: "More aspects give earlier and more exact warning, so an overrun is less likely and smaller. Each system must still have its overlap clearly laid down."

  - id: s1-20-authority-ends-at-signal
    type: true-false
    level: intermediate
    source: "IRISET S-1 20.1(h)"
    text: "Since the overlap beyond the next stop signal has been proved clear, a proceed aspect authorises a train to run to the end of that overlap."
    answer: false
    explanation: "The aspect authorises a movement only up to the next signal. The overlap beyond it is kept clear as a margin for error."
