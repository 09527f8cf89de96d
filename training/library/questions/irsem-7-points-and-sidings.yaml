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
    explanation: "The crank handle is interlocked because it can move points regardless of the panel. Signals over those points cannot be taken OFF while it is out."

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

  - id: irsem-7-indicators-at-night
    type: match
    level: intermediate
    source: "IRSEM 7.4.5, 7.4.6, 7.4.7"
    text: "Match each state with what its indicator normally shows at night."
    pairs:
      - {prompt: "Non-interlocked points set for the straight", answer: "A white light"}
      - {prompt: "Non-interlocked points set for the turnout", answer: "A green light"}
      - {prompt: "Trap points open", answer: "A red light"}
      - {prompt: "Shunting permitted", answer: "A yellow cross"}
    distractors: ["Two white lights on a slant"]
    explanation: "A point indicator shows white for the straight and green for the turnout. Red warns that a trap will derail a movement. Two slanting white lights are a shunt signal at OFF."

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

  - id: irsem-7-shunting-permitted-indicator
    type: single
    level: intermediate
    source: "IRSEM 7.4.7"
    text: "What does a Shunting Permitted Indicator allow that an ordinary shunt signal does not?"
    options:
      - {text: "Repeated to-and-fro movements without a fresh clearance", correct: true}
      - {text: "Shunting while the associated stop signal is also OFF"}
      - {text: "Shunting out into the block section"}
      - {text: "Shunting without anyone in charge of the movement"}
    explanation: "It stays displayed while an engine works back and forth on a shunting neck. It is interlocked so that it and the associated stop signal cannot be OFF together."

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

  - id: irsem-7-exemption-by-aspect
    type: single
    level: advanced
    source: "IRSEM 7.4.9, note (ii)"
    text: "Trains run through a station at 100 km/h, yet a connected line is not isolated. Which arrangement makes that permissible?"
    options:
      - {text: "The station has double Distants, and all of its points are worked by machines"}
      - {text: "Its points are clamped and padlocked, and a pointsman stays beside them for each train"}
      - {text: "All shunting is stopped, and every vehicle standing on that line is properly secured"}
      - {text: "Its occupation is detected, and then brings up an aspect that limits trains to 50 km/h", correct: true}
    explanation: "The signalling then enforces the non-isolated speed limit whenever there is something that could foul the through line. Stopping shunting and securing vehicles is enough only at the lower speed."

  - id: irsem-7-trap-in-main-line
    type: multiple
    level: advanced
    source: "IRSEM 7.4.10(c)"
    text: "Trap points are not normally put in a main line. For which purposes may approved special instructions allow them?"
    options:
      - {text: "To do without a Starter on the main line"}
      - {text: "To allow a higher speed for trains that run through"}
      - {text: "To avoid halting trains at a stop signal on a rising gradient", correct: true}
      - {text: "To stop vehicles from running away from a station on a gradient", correct: true}
      - {text: "To receive trains from different directions at the same time", correct: true}
    explanation: "A trap in the through line is itself a hazard to fast trains. It is tolerated only where gradients or simultaneous reception leave no other way."

  - id: irsem-7-normal-setting-of-trap
    type: true-false
    level: basic
    source: "IRSEM 7.4.10(a)"
    text: "Trap points at the exit from a siding to a passenger line normally lie open."
    answer: true
    explanation: "Their normal setting must keep the passenger line from being fouled, so a wagon that rolls is derailed short of it. They are closed only for an intended movement."

  - id: irsem-7-stabling-on-dead-end
    type: single
    level: advanced
    source: "IRSEM 7.4.11, Annexure 7-A1, method B"
    text: "Why is a short dead end that isolates a loop ordinarily made too short to stable a vehicle?"
    options:
      - {text: "A longer one would have to be given its own stop signal"}
      - {text: "A longer one could not be track circuited"}
      - {text: "A vehicle left there could be hit by a train that overruns", correct: true}
      - {text: "A short one brings a runaway to rest more gently"}
    explanation: "The dead end is where an overrunning train is meant to go. If it cannot hold a vehicle, nobody is tempted to leave one there."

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

  - id: irsem-7-outlying-points-detected
    type: cloze
    level: advanced
    source: "IRSEM 7.4.12(a)(iv)"
    text: "Under the Signal Engineering Manual of 2021, facing siding points on a passenger line outside station limits, with the minimum equipment, may be passed at up to [[1]] km/h if they are detected, and at [[2]] km/h if they are not."
    gaps:
      - type: single
        options:
          - {text: "75"}
          - {text: "110"}
          - {text: "30"}
          - {text: "50", correct: true}
      - type: single
        options:
          - {text: "8"}
          - {text: "15", correct: true}
          - {text: "50"}
          - {text: "30"}
    explanation: "Without detection nothing proves that the switches have closed, so trains must crawl over them. The older IRISET S-1 notes allowed 50 km/h without it."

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
