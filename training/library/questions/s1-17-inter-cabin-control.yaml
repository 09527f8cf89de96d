format: 1
topic: inter-cabin-control
title: "Inter-cabin control"
questions:
  - id: s1-17-taking-off-slotted-signal
    type: single
    level: basic
    source: "IRISET S-1 17.1"
    text: "A Home is worked from cabin A and slotted by both cabin B and the Station Master. When can cabin A take it OFF?"
    options:
      - {text: "Only after both have given their slots", correct: true}
      - {text: "As soon as the Station Master alone has given his"}
      - {text: "As soon as cabin A has set its own points"}
      - {text: "As soon as either has given a slot"}
    explanation: "Each slot vouches for something that cabin A cannot ensure by itself. The signal can come OFF only when every controlling agency has given its control."

  - id: s1-17-replacing-slotted-signal
    type: single
    level: intermediate
    source: "IRISET S-1 17.1"
    text: "A slotted Home is OFF. The cabin at the far end, which gave one of its slots, sees the reception line being fouled. What is the quickest way to get the signal back to ON?"
    options:
      - {text: "That cabin telephones the cabin working the signal"}
      - {text: "The Station Master cancels Line Clear"}
      - {text: "That cabin withdraws its slot", correct: true}
      - {text: "All the slots are withdrawn together"}
    explanation: "Any one controlling agency can put a slotted signal back to ON by withdrawing its control. It needs nobody's agreement, so no time is lost in an emergency."

  - id: s1-17-purpose-of-slot
    type: multiple
    level: intermediate
    source: "IRISET S-1 17.1.1"
    text: "What does the far-end cabin ensure by its slot on a Home signal?"
    options:
      - {text: "No fouling move is made in its area until the movement is over", correct: true}
      - {text: "Its points on the line and in the overlap are correctly set", correct: true}
      - {text: "Line Clear has been obtained from the station in advance"}
      - {text: "Its part of the reception line is clear", correct: true}
      - {text: "The Starter of the reception line has been taken OFF"}
    explanation: "A slot makes sure that the line is set and clear before the signal comes OFF, and that it stays so until the movement is complete. It concerns the reception, not the train's onward journey."

  - id: s1-17-signal-released-by-slotted-home
    type: single
    level: advanced
    source: "IRISET S-1 17.1.1"
    text: "An Outer is released by slotted Home signals. Why must the Outer be slotted as well?"
    options:
      - {text: "So that it can be taken OFF from either of the cabins"}
      - {text: "So that it cannot be taken OFF until the Starter is OFF"}
      - {text: "So that it returns to ON whenever the Home is put back", correct: true}
      - {text: "So that it shows which reception line has been nominated"}
    explanation: "Signals that depend on one another must show corresponding aspects. Without the slot, the Outer could go on inviting a train forward after the Home had gone to ON."

  - id: s1-17-types-of-slot
    type: multiple
    level: intermediate
    source: "IRISET S-1 17.2"
    text: "Which of these are used to provide slot controls in mechanical installations?"
    options:
      - {text: "Point rodding compensator"}
      - {text: "Electric signal reverser", correct: true}
      - {text: "Facing point lock bar"}
      - {text: "Electric lever lock", correct: true}
      - {text: "Lever lock worked by an electrically transmitted key", correct: true}
    explanation: "Lever locks, whether electric or released by a transmitted key, and signal reversers all let a distant agency control a signal. Lock bars and compensators belong to the working of points."

  - id: s1-17-slot-for-following-train
    type: single
    level: intermediate
    source: "IRISET S-1 17.1; IRSEM 7.6.6(b)"
    text: "Under the Signal Engineering Manual of 2021, for how long does a slot, once given, remain effective?"
    options:
      - {text: "For the rest of that turn of duty"}
      - {text: "For every train until the points are moved"}
      - {text: "For every train until it is withdrawn"}
      - {text: "For one train only", correct: true}
    explanation: "A slot is used up by the train for which it was given. A fresh one is needed each time, so that the line is checked again for every train."
