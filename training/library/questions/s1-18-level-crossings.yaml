format: 1
topic: level-crossings
title: "Level crossing gates"
questions:
  - id: s1-18-train-vehicle-units
    type: single
    level: advanced
    source: "IRISET S-1 18.2"
    text: "A census at a level crossing gives a daily average of 30 trains, 500 motor lorries and cars, 100 bullock carts and 200 cycle rickshaws. Counting them as the IRISET S-1 notes do, what is its figure in train vehicle units (TVU)?"
    options:
      - {text: "18,000"}
      - {text: "24,000"}
      - {text: "19,500"}
      - {text: "21,000", correct: true}
    explanation: "Motor vehicles and bullock carts count as one unit each and cycle rickshaws as half, which makes 700 road units. Multiplied by 30 trains, that is 21,000 TVU."

  - id: s1-18-class-from-census
    type: single
    level: intermediate
    source: "IRISET S-1 18.2"
    text: "A level crossing has 40,000 TVU, with 1600 road vehicles a day. What is its class under the table in the IRISET S-1 notes?"
    options:
      - {text: "A class", correct: true}
      - {text: "B1 class"}
      - {text: "Special class"}
      - {text: "B2 class"}
    explanation: "A class covers 30,000 to 50,000 TVU with more than 1000 road vehicles. Special class lies above that range, and B class, from 20,000 to 30,000 TVU, below it."

  - id: s1-18-gate-signal-position
    type: single
    level: basic
    source: "IRISET S-1 18.4; IRSEM 7.1.14(f)"
    text: "An interlocked gate lies in a block section with multiple-aspect signalling. How far at least in rear of the gate must the gate stop signal be?"
    options:
      - {text: "180 m", correct: true}
      - {text: "1000 m"}
      - {text: "120 m"}
      - {text: "400 m"}
    explanation: "The gate stop signal stands at least 180 m from the gate, the same length as a block overlap. In two-aspect territory the distance is 400 m."

  - id: s1-18-marker-on-station-signal
    type: true-false
    level: intermediate
    source: "IRISET S-1 18.6.1"
    text: "An Advanced Starter that is interlocked with a level crossing gate must carry a G marker."
    answer: false
    explanation: "A station stop signal that also protects a gate gets no G marker. The marker would let a Loco Pilot pass it at ON under the gate rules, although it also controls entry to the block section."

  - id: s1-18-gate-in-overlap
    type: single
    level: advanced
    source: "IRISET S-1 18.3"
    text: "Under the Absolute Block System, how does an interlocked gate that is open to road traffic affect an overlap in which it lies?"
    options:
      - {text: "It obstructs neither a signal overlap nor a block overlap"}
      - {text: "It obstructs a signal overlap, but not a block overlap", correct: true}
      - {text: "It obstructs both a signal overlap and a block overlap"}
      - {text: "It obstructs a block overlap, but not a signal overlap"}
    explanation: "A gate in the signal overlap must be closed against the road before the signal is taken OFF. A gate in the block overlap does not prevent Line Clear, any more than a gate in the block section does."

  - id: s1-18-automatic-gate-signal-at-on
    type: single
    level: advanced
    source: "IRISET S-1 18.8, 13.5.3"
    text: "In automatic territory, a gate signal with a G marker is at ON and its A marker is not lit. The Loco Pilot has stopped and waited the prescribed time. What does he do next?"
    options:
      - {text: "Go on cautiously to the next signal, taking it that the gates are closed and locked"}
      - {text: "Draw up short of the crossing, and go over it once sure that the gates are closed", correct: true}
      - {text: "Remain at the signal until the A marker lights, and then go on with great caution"}
      - {text: "Remain at the signal until he gets a written authority from the Station Master"}
    explanation: "The A marker lights only when the gates are closed and locked, so a dark marker means that they may be open. He draws up short of the crossing, and goes over it only when it is closed to the road and, if the gateman is there, on his hand signal."
