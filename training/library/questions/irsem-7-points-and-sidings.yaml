format: 1
topic: irsem-7-points-and-sidings
title: "IRSEM: Points, isolation and sidings"
questions:
  - id: irsem-7-crank-handle
    type: short
    level: basic
    source: "IRSEM 7.4.3"
    text: "A point machine will not run on power. Which interlocked tool is released so that it can be worked by hand?"
    answers: ["*crank handle*", "crank", "hand crank", "cranking handle"]
    explanation: "The crank handle is interlocked because it can move points regardless of the panel. Signals over those points cannot normally be taken OFF while it is out."

  - id: irsem-7-emergency-point-operation
    type: single
    level: intermediate
    source: "IRSEM 7.4.4"
    text: "The track circuit over a set of points has failed, and they are moved with the panel's emergency control. How is that use recorded?"
    options:
      - {text: "On a counter that is reset at each change of duty"}
      - {text: "Only by the Station Master's entry in his diary"}
      - {text: "By a lamp that stays lit until the fault is cleared"}
      - {text: "On a counter that cannot be reset", correct: true}
    explanation: "The control bypasses the proof that no vehicle is on the points. A counter that only goes up means that every use has to be accounted for."

  - id: irsem-7-trap-indicator-by-day
    type: single
    level: intermediate
    source: "IRSEM 7.4.6(b)"
    text: "By day, a shunter sees only the edge of a trap indicator's disc. What does that tell him?"
    options:
      - {text: "The trap is only partly set, and must be inspected"}
      - {text: "The trap is open, so a vehicle would be derailed"}
      - {text: "The trap is closed, so a vehicle can pass over it", correct: true}
      - {text: "The indicator is out of use"}
    explanation: "The indicator turns its red target to the line when the trap is open. Closing the trap turns the disc edge-on, with a green light at night."

  - id: irsem-7-where-point-indicators
    type: true-false
    level: intermediate
    source: "IRSEM 7.4.5(a)"
    text: "Points on a running line need a point indicator even if they are interlocked with the signals."
    answer: false
    explanation: "An interlocked signal at OFF already proves how the points lie. Indicators are for points that are not interlocked and whose position is not proved in another way."

  - id: irsem-7-facing-spring-points
    type: single
    level: advanced
    source: "IRSEM 7.4.8"
    text: "Spring points are, exceptionally, to be used in the facing direction. What must they have?"
    options:
      - {text: "A sand hump beyond them"}
      - {text: "A facing point lock", correct: true}
      - {text: "A trap indicator"}
      - {text: "A second return spring"}
    explanation: "A spring alone cannot be trusted to hold a switch closed under a facing train. Such points are allowed only where nothing else will conveniently serve."

  - id: irsem-7-normal-setting-of-trap
    type: true-false
    level: basic
    source: "IRSEM 7.4.10(a)"
    text: "Trap points at the exit from a siding to a passenger line normally lie open."
    answer: true
    explanation: "Their normal setting must keep the passenger line from being fouled, so a wagon that rolls is derailed short of it. They are closed only for an intended movement."

  - id: irsem-7-speed-board-at-station
    type: single
    level: advanced
    source: "IRSEM 7.4.11, Annexure 7-A1, rule 36(3)"
    text: "The speed for running through one signalled station is lower than at its neighbours. Where should the speed restriction board stand?"
    options:
      - {text: "At the start of its platform"}
      - {text: "At the last stop signal of the station in rear"}
      - {text: "At its outermost facing points"}
      - {text: "At its first approach signal", correct: true}
    explanation: "The Loco Pilot must learn of the limit while he can still brake for it. Where there are no signals, the board goes a full braking distance outside the first facing points."

  - id: irsem-7-catch-siding-signals
    type: single
    level: advanced
    source: "IRSEM 7.5.2(a)"
    text: "A multiple-aspect station has only one stop signal in rear of its catch siding points. How far at least must that signal be from them?"
    options:
      - {text: "400 m"}
      - {text: "300 m"}
      - {text: "120 m"}
      - {text: "180 m", correct: true}
    explanation: "There must be either two stop signals before the points or a full block overlap between the first stop signal and the points. With multiple aspects that is 180 m."

  - id: irsem-7-catch-siding-stopping-train
    type: single
    level: intermediate
    source: "IRSEM 7.5.2(b)"
    text: "A train is coming down the gradient to a station with a catch siding, and is to be received on the loop. When may the catch siding points be set for the main line?"
    options:
      - {text: "After it has stopped at the first stop signal", correct: true}
      - {text: "When it is seen passing the Distant slowly"}
      - {text: "As soon as it has entered the block section"}
      - {text: "As soon as Line Clear has been given for it"}
    explanation: "Stopping proves that the train is under control. The stop may be omitted only for a train taking a clear main line with Line Clear already obtained ahead, on easy gradients."

  - id: irsem-7-slip-siding-key
    type: order
    level: advanced
    source: "IRSEM 7.5.4"
    text: "On a single line, slip siding points are interlocked with the block instrument by a key. Put the steps for sending a train in order."
    items:
      - "The instrument is turned to Train Going To"
      - "The key is taken out of the instrument"
      - "The points are set for the main line, and the train leaves"
      - "The points are reset for the slip siding"
      - "The key is put back into the instrument"
      - "The instrument is made normal"
    explanation: "The key is free only while the section is reserved for the train, and the instrument is locked while it is out. The block cannot be closed until the siding again guards it."

  - id: irsem-7-slip-siding-double-line
    type: single
    level: intermediate
    source: "IRSEM 7.5.4"
    text: "A slip siding lies at the departure end of a double line station. When can its points be set towards the block section?"
    options:
      - {text: "Only while the block instrument shows Line Closed"}
      - {text: "Only while the block instrument shows Line Clear", correct: true}
      - {text: "Only after the Advanced Starter has been taken OFF"}
      - {text: "Whenever the track circuit over them is clear"}
    explanation: "The siding is there to keep runaways out of the block section. The way is opened only when the station ahead has accepted a train, and the signal follows the points."

  - id: irsem-7-siding-buzzer
    type: single
    level: intermediate
    source: "IRSEM 7.5.5, 7.5.6(c)"
    text: "After a train has passed over slip siding points, an audible warning starts at the place where they are worked. What does it tell the staff?"
    options:
      - {text: "That the train has been proved to be complete"}
      - {text: "That a vehicle has run into the siding"}
      - {text: "That the points should now be reset for the siding", correct: true}
      - {text: "That the points have lost their detection"}
    explanation: "It sounds until the points are normal again. Part of a train can set it off, so the Station Master must still check that the train is complete."

  - id: irsem-7-siding-emergency-key
    type: single
    level: advanced
    source: "IRSEM 7.5.7"
    text: "The block instrument has failed, and will not release the key for the slip siding points. How are the points set for a departing train?"
    options:
      - {text: "With the key from the instrument at the other end of the section"}
      - {text: "With an emergency key that the Station Master keeps under seal", correct: true}
      - {text: "By disconnecting the points, then clamping and padlocking them"}
      - {text: "With a duplicate key that the signal maintainer must bring"}
    explanation: "The sealed key lets traffic go on without the instrument, and the broken seal shows that it was used. It also serves when a train has to be sent into a section that is still occupied."

  - id: irsem-7-hand-worked-siding-points
    type: single
    level: intermediate
    source: "IRSEM 7.4.1"
    text: "At a new interlocked station, which points may be worked by hand, under electrical control, instead of by point machines?"
    options:
      - {text: "Those leading to a loop that is seldom used"}
      - {text: "Those leading to unsignalled lines or sidings", correct: true}
      - {text: "Those that passenger trains take only as trailing points"}
      - {text: "Those within sight of the Station Master's office"}
    explanation: "Points are worked by machine as a rule. Siding points may be thrown on the spot, but their release is controlled so that they cannot be moved against a signalled train."

  - id: irsem-7-indicator-and-stop-signal
    type: true-false
    level: intermediate
    source: "IRSEM 7.4.7(c)"
    text: "A Shunting Permitted Indicator may go on showing its yellow cross while the stop signal associated with it is OFF."
    answer: false
    explanation: "The two are interlocked so that only one can be OFF at a time. Free shunting has to end before a signalled movement is allowed."

  - id: irsem-7-misleading-green-at-trap
    type: single
    level: advanced
    source: "IRSEM 7.4.6(b)"
    text: "The green light of a closed trap's indicator could be mistaken for a running signal. Which colour may be permitted in its place?"
    options:
      - {text: "Blue"}
      - {text: "Red"}
      - {text: "Yellow"}
      - {text: "White", correct: true}
    explanation: "White may be used, and only for the closed position. Red already means that the trap is open, and yellow could also be read as a running aspect."

  - id: irsem-7-junction-without-isolation
    type: numeric
    level: advanced
    source: "IRSEM 7.4.9, note (i); 7.1.8, 7.1.9"
    text: "Two single lines meet at one end of a fully signalled multiple-aspect junction, and are not isolated from each other although trains run through fast. How far at least must each first stop signal be from the outermost facing points or fouling mark?"
    unit: m
    answers: [300]
    explanation: "Distance takes the place of isolation. On a single line it is the block overlap and the signal overlap together, 180 + 120 m; on a double line the block overlap is enough."

  - id: irsem-7-outlying-restriction-direction
    type: true-false
    level: intermediate
    source: "IRSEM 7.4.12(a)(iii)"
    text: "On a single line, the speed limit over outlying siding points that have only the minimum equipment applies to trains in both directions."
    answer: false
    explanation: "The limit is for trains that meet the points facing. Trailing through correctly set points carries no such risk."

  - id: irsem-7-catch-siding-shunting
    type: single
    level: intermediate
    source: "IRSEM 7.5.6(a)"
    text: "At a station whose catch siding is interlocked with the block instrument, when must shunting on non-isolated lines stop?"
    options:
      - {text: "When the Home is taken OFF"}
      - {text: "When the train enters the block section"}
      - {text: "When Line Clear is given", correct: true}
      - {text: "When the train reaches the first stop signal"}
    explanation: "A train on a steep descent may be unable to stop where it should. The Station Working Rules must therefore keep its path undisturbed from the moment it is accepted."
