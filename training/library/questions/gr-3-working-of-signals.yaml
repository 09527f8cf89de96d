format: 1
topic: gr-3-working-of-signals
title: "General Rules: Working of signals and points, and hand signals"
questions:
  - id: gr-3-night-signals-by-day
    type: single
    level: basic
    source: "GR 3.03"
    text: "At midday, a railway servant has to hand-signal a train inside a long tunnel. What does he use?"
    options:
      - {text: "A lamp, as at night", correct: true}
      - {text: "A detonator"}
      - {text: "His bare arms"}
      - {text: "Flags, as it is daytime"}
    explanation: "Night signals are used by day in tunnels, and in fog or storms that spoil visibility. A flag is of no use where it cannot be seen."

  - id: gr-3-sighting-committee
    type: single
    level: intermediate
    source: "GR 3.26; SR 3.26.1 (South Central Railway)"
    text: "A signal has been shifted to a new site. Which inspectors make up the committee that checks its sighting before it is used?"
    options:
      - {text: "Signal, traffic and permanent way"}
      - {text: "Signal, traffic and loco", correct: true}
      - {text: "Traffic, loco and carriage"}
      - {text: "Signal, loco and permanent way"}
    explanation: "One department provides the signal, one works it and one has to read it from the cab. All three must be satisfied."

  - id: gr-3-gate-signal-before-bridge
    type: single
    level: advanced
    source: "GR 3.34; SR 3.34.1 (South Central Railway)"
    text: "Under South Central Railway's Subsidiary Rules, which gate stop signal in absolute block territory is NOT given a G marker?"
    options:
      - {text: "One that protects a Special class gate"}
      - {text: "One with a bridge between it and the gate", correct: true}
      - {text: "One on a single line"}
      - {text: "One that is combined with a Distant"}
    explanation: "The marker is left off where a bridge lies between the signal and the gate, and at the entry to a rail-cum-road bridge. A Loco Pilot who finds such a signal at ON must follow the special instructions."

  - id: gr-3-putting-back-for-precedence
    type: order
    level: intermediate
    source: "GR 3.36(2)"
    text: "The Starter and Advanced Starter are OFF for a goods train standing in the loop, but an express is now to go first. Put the Station Master's steps in order."
    items:
      - "Put the departure signals back to ON"
      - "Tell the Loco Pilot that they are at ON and that he must not start"
      - "Receive the Loco Pilot's acknowledgement"
      - "Alter the route"
    explanation: "The Loco Pilot may already have seen the signal OFF and be about to move. The points stay as they are until he has confirmed, by secure communication or on a written memo, that he knows."

  - id: gr-3-home-put-back-in-emergency
    type: single
    level: intermediate
    source: "GR 3.36(2); SR 3.36.5 (South Central Railway)"
    text: "In an emergency, the Home is put back to ON in front of an approaching train. Unless it is to prevent an accident, when may the points of its route be altered?"
    options:
      - {text: "Once the Loco Pilot has whistled"}
      - {text: "Once the train has come to a stand", correct: true}
      - {text: "Once the Home is seen to be at ON"}
      - {text: "Once the Controller has agreed"}
    explanation: "The train may be too close to stop at the signal. If it runs past, it must find the route still set and locked."

  - id: gr-3-putting-back-to-save-time
    type: true-false
    level: basic
    source: "GR 3.36(2)"
    text: "A Home that is OFF for an approaching goods train may be put back to ON so that a more important train can be received first."
    answer: false
    explanation: "A reception signal may be put back in front of a train only in an emergency, to avert an accident. The provision for changing precedence applies to the departure signals of a train that is standing."

  - id: gr-3-conditions-on-points
    type: cloze
    level: basic
    source: "GR 3.38(1); SR 3.38.1 (South Central Railway)"
    text: "Before the Station Master permits signals to be taken OFF, the least that the General Rules require is for the facing points to be [[1]] and the trailing points to be [[2]]."
    gaps:
      - type: single
        options:
          - {text: "correctly set and locked", correct: true}
          - {text: "manned"}
          - {text: "clamped and padlocked"}
          - {text: "correctly set"}
      - type: single
        options:
          - {text: "correctly set", correct: true}
          - {text: "correctly set and locked"}
          - {text: "clamped and padlocked"}
          - {text: "manned"}
    explanation: "Facing points can derail a train if a switch moves, so they must be locked as well as set. Trailing points are locked too where the interlocking calls for it. The line itself must also be clear of obstruction."

  - id: gr-3-points-against-blocked-line
    type: single
    level: intermediate
    source: "GR 3.38(2)"
    text: "A train has just arrived on the loop of a single line station to wait for a crossing. No other movement is due on that line at once. Which points must be set against the loop?"
    options:
      - {text: "Only those ahead of the train"}
      - {text: "None, while the Homes are at ON"}
      - {text: "Those at both ends", correct: true}
      - {text: "Only those in rear of the train"}
    explanation: "On a single line a train can come from either side, so both ends are set to turn it away from the occupied line. On a double line only the points in rear are."

  - id: gr-3-all-lines-blocked
    type: single
    level: advanced
    source: "GR 3.38; SR 3.38.6 (South Central Railway)"
    text: "Line Clear has been given, and all three lines of a station are occupied: one by a passenger train, one by a goods train with its crew, and one by a stabled load. For which line should the facing points be set?"
    options:
      - {text: "The main line, whatever is on it"}
      - {text: "The one with the passenger train"}
      - {text: "The one with the goods train"}
      - {text: "The one with the stabled load", correct: true}
    explanation: "The points are set so that an overrun would hurt the fewest people. A stabled load is the first choice and a goods train the second."

  - id: gr-3-signals-not-for-shunting
    type: multiple
    level: intermediate
    source: "GR 3.46"
    text: "A station has an Outer, a Home, Starters and an Advanced Starter. Which of them must never be taken OFF for shunting?"
    options:
      - {text: "The main line Starter"}
      - {text: "The loop Starter"}
      - {text: "The Home", correct: true}
      - {text: "The Advanced Starter", correct: true}
      - {text: "The Outer", correct: true}
    explanation: "The approach signals could be accepted by an arriving train, and the last stop signal gives entry to the block section. A Starter may be used, because the Advanced Starter still limits the movement."

  - id: gr-3-disconnection-sequence
    type: order
    level: intermediate
    source: "GR 3.51; SR 3.51.6 (South Central Railway)"
    text: "A maintainer has to disconnect a point machine. Put the steps in order."
    items:
      - "He gives the Station Master a disconnection notice"
      - "The Station Master signs the acknowledgement"
      - "He does the work"
      - "He and the Station Master test the points together"
      - "The Station Master acknowledges the reconnection"
    explanation: "Nothing may be touched until the Station Master has agreed, since he must then treat the points as out of order. He accepts them back only after seeing them work."

  - id: gr-3-normal-lie-of-points
    type: true-false
    level: basic
    source: "GR 3.51(1), 3.50"
    text: "Unless special instructions say otherwise, points are normally kept set for the straight."
    answer: true
    explanation: "Any other normal lie needs special instructions. Traps, slip sidings and catch sidings have a rule of their own, and are kept set against the line that they isolate."

  - id: gr-3-day-hand-signals
    type: match
    level: basic
    source: "GR 3.53, 3.54, 3.55"
    text: "A railway servant has no flags. Match each gesture that he makes to a running train by day with its meaning."
    pairs:
      - {prompt: "Both arms raised above the head", answer: "Stop dead"}
      - {prompt: "One arm held out steadily", answer: "Proceed"}
      - {prompt: "One arm waved up and down", answer: "Proceed with caution"}
    distractors: ["Move towards me"]
    explanation: "Bare arms stand in for flags in an emergency. One arm does what the green flag would do, and both arms raised take the place of the red."

  - id: gr-3-white-light-waved
    type: single
    level: basic
    source: "GR 3.53"
    text: "At night a Loco Pilot sees someone by the line waving a white light violently from side to side. What must he do?"
    options:
      - {text: "Go on, and report at the next station"}
      - {text: "Go on at 15 km/h"}
      - {text: "Whistle and keep going"}
      - {text: "Bring the train to a stop", correct: true}
    explanation: "This is the Stop hand signal for someone who has no red light. It has the same force as a red one."

  - id: gr-3-caution-signal-slowing
    type: single
    level: intermediate
    source: "GR 3.55"
    text: "A flagman is waving a green flag up and down to an approaching train, and the waving becomes slower and slower. What does he want?"
    options:
      - {text: "The train to set back"}
      - {text: "A return to normal speed"}
      - {text: "An immediate dead stop"}
      - {text: "A further reduction of speed", correct: true}
    explanation: "The signal means proceed with caution, and its rate shows how slowly. If he wants the train to stop he must show the Stop hand signal."

  - id: gr-3-shunting-signals-at-night
    type: match
    level: intermediate
    source: "GR 3.56"
    text: "Match each movement of a green lamp during night shunting with its meaning."
    pairs:
      - {prompt: "Slowly up and down", answer: "Move away from the person signalling"}
      - {prompt: "From side to side across the body", answer: "Move towards the person signalling"}
      - {prompt: "Above the head, with a twisting wrist", answer: "Move slowly for coupling"}
    distractors: ["Stop dead"]
    explanation: "The directions are given relative to the person with the lamp, so they hold whichever way the engine faces. Stop is shown with a red light."

  - id: gr-3-coupling-by-day
    type: single
    level: intermediate
    source: "GR 3.56(c)"
    text: "By day, a shunter holds a red flag and a green flag above his head and moves them towards and away from each other. What does he mean?"
    options:
      - {text: "Move slowly for coupling", correct: true}
      - {text: "The train has parted"}
      - {text: "Move away from me"}
      - {text: "Stop, as the vehicles are coupled"}
    explanation: "The flags imitate two vehicles closing up. Although one is red, this is a signal to move, very slowly."

  - id: gr-3-night-proceed
    type: single
    level: basic
    source: "GR 3.54"
    text: "How is the Proceed hand signal given at night?"
    options:
      - {text: "A green light waved up and down"}
      - {text: "A green light moved from side to side"}
      - {text: "A white light held steady"}
      - {text: "A green light held steady", correct: true}
    explanation: "A steady green means Proceed. Waving it up and down adds caution, and moving it from side to side calls a shunting movement towards the signaller."

  - id: gr-3-banner-flag
    type: short
    level: basic
    source: "GR 3.57"
    text: "A gang stretches a red cloth across the track on two posts as a temporary fixed danger signal. What is it called?"
    answers: ["*banner flag*", "banner", "red banner"]
    explanation: "A banner flag blocks the line to which it applies, so it cannot be misread as meant for another, and needs nobody to hold it."

  - id: gr-3-warning-of-obstruction
    type: cloze
    level: intermediate
    source: "GR 3.65"
    text: "To warn an incoming train of an obstruction, the General Rules prescribe a [[1]] by day and a [[2]] hand signal lamp at night."
    gaps:
      - type: single
        options:
          - {text: "white flag"}
          - {text: "red flag", correct: true}
          - {text: "yellow flag"}
          - {text: "green flag waved up and down"}
      - type: single
        options:
          - {text: "flashing yellow"}
          - {text: "flashing red", correct: true}
          - {text: "steady red"}
          - {text: "steady white"}
    explanation: "The flashing red catches the eye at once and from far off. It protects the spot while someone goes out to place detonators."

  - id: gr-3-trailed-points-no-backing
    type: single
    level: advanced
    source: "GR 3.77; SR 3.77.2 (South Central Railway)"
    text: "A train has trailed through wrongly set points, and has stopped with half its vehicles over them. Which of these must never be done?"
    options:
      - {text: "Keeping the signals over the points at ON"}
      - {text: "Backing the train over the points", correct: true}
      - {text: "Showing a Stop hand signal at the points"}
      - {text: "Drawing the train forward after a check"}
    explanation: "Backing turns the damaged points into facing points under the vehicles, which may then take two roads. The train may go forward once the Loco Pilot has consulted the Guard and Station Master and is sure that it is safe."

  - id: gr-3-unexplained-signal
    type: true-false
    level: basic
    source: "GR 3.78(1)"
    text: "A Loco Pilot who is shown a Stop hand signal on a line that he can see to be clear must obey it at once."
    answer: true
    explanation: "Every signal is to be obeyed whether or not its cause is known. The danger may be a broken rail, or something wrong with his own train."

  - id: gr-3-warner-for-stopping-train
    type: single
    level: intermediate
    source: "GR 3.43"
    text: "At a two-aspect station, a passenger train is booked to stop on the main line. Line Clear has been obtained ahead, and all its stop signals are OFF. How is the Warner worked?"
    options:
      - {text: "It is kept at ON for the whole movement", correct: true}
      - {text: "It is taken OFF once the train is in sight"}
      - {text: "It is taken OFF with the stop signals"}
      - {text: "It is taken OFF, then put back as the train nears"}
    explanation: "A Warner at OFF tells the Loco Pilot to run through. It is never taken OFF for a train that is to stop, whether booked or out of course."

  - id: gr-3-locking-hand-points
    type: single
    level: intermediate
    source: "GR 3.39"
    text: "Facing points that are neither interlocked nor key locked are set for a train. Which of these secures them as the General Rules require?"
    options:
      - {text: "A clamp or through bolt, with a padlock", correct: true}
      - {text: "A wooden wedge behind the open switch"}
      - {text: "A pointsman holding the lever down"}
      - {text: "A padlock on the lever that works them"}
    explanation: "The lock has to act on the switch itself. Locking the lever is not enough, because the connections between may be loose or broken."

  - id: gr-3-starter-wrong-route
    type: single
    level: intermediate
    source: "GR 3.19; SR 3.19.3 (South Central Railway)"
    text: "At a junction, the Starter comes OFF for a train, but its route indicator shows a line that is not the train's. What does the Loco Pilot do?"
    options:
      - {text: "Starts, and stops at the Advanced Starter to ask"}
      - {text: "Starts, since the Station Master chooses the route"}
      - {text: "Treats the Starter as being at ON", correct: true}
      - {text: "Starts at 15 km/h, watching how the points lie"}
    explanation: "Either the wrong route has been set or the indicator is faulty. In neither case is the signal an authority for his train, so he stays where he is."
