format: 1
topic: simultaneous-reception
title: "Simultaneous reception and dispatch of trains"
questions:
  - id: s1-12-before-taking-off
    type: multiple
    level: intermediate
    source: "IRISET S-1 12.1(a); IRSEM 7.6.1"
    text: "Under the essentials of interlocking, which of these must hold before a Home signal can be taken OFF?"
    options:
      - {text: "Interlocked gates in the route are closed and locked", correct: true}
      - {text: "The points for the movement are correctly set", correct: true}
      - {text: "Facing points in the route are locked", correct: true}
      - {text: "Line Clear has been obtained from the station in advance"}
      - {text: "The Starter ahead has been taken OFF"}
    explanation: "The signal promises a route that is set and secured against both rail and road movements. The Starter and the block section ahead concern the train's departure, not its reception."

  - id: s1-12-points-while-signal-off
    type: single
    level: basic
    source: "IRISET S-1 12.1(b); IRSEM 7.6.1"
    text: "The Home is OFF for an approaching train. Which of the points needed for that movement does the interlocking hold immovable?"
    options:
      - {text: "Those in the route and overlap, but not the isolation"}
      - {text: "Only the facing points in the route"}
      - {text: "Those in the route and isolation, but not the overlap"}
      - {text: "Those in the route, the overlap and the isolation", correct: true}
    explanation: "Everything that was needed to take the signal OFF must stay as it is while the signal is OFF. Moving overlap or isolation points would remove protection on which the train is relying."

  - id: s1-12-two-trains-approaching
    type: single
    level: intermediate
    source: "IRISET S-1 12.2"
    text: "Two trains approach a station from opposite directions, and simultaneous reception is not permitted there. Signals are taken OFF for the first. When may they be taken OFF for the second?"
    options:
      - {text: "When the first has stopped at or cleared the station, and its signals are back at ON", correct: true}
      - {text: "When the first has cleared the outermost facing points and is slowing down for its stop"}
      - {text: "When the second has stopped at its first stop signal, even if the first is still running in"}
      - {text: "When the first has passed its Home signal, and that signal has been put back to ON"}
    explanation: "Until the first train has come to a stand or left the station, it could still overrun into the path of the second. Its signals must also be back at ON before the other train's are taken OFF."

  - id: s1-12-authority
    type: single
    level: intermediate
    source: "IRISET S-1 12.2"
    text: "The layout and interlocking of a yard make it safe to take signals OFF for two trains at once. What does GR 3.47 require for this to be done?"
    options:
      - {text: "Special instructions", correct: true}
      - {text: "A caution order to both Loco Pilots"}
      - {text: "The Section Controller's permission"}
      - {text: "Approved special instructions"}
    explanation: "The rule is one train at a time, with an exception under special instructions where the layout or interlocking makes it safe. They are issued by the authorised officer."

  - id: s1-12-short-loop-end
    type: single
    level: intermediate
    source: "IRISET S-1 12.3"
    text: "The loops of a single line station have no room for a full signal overlap clear of the main line. What may take its place, so that opposing trains can be received together?"
    options:
      - {text: "A shunt signal below each Starter"}
      - {text: "A scotch block padlocked on the rail"}
      - {text: "A sand hump of approved design", correct: true}
      - {text: "A Shunting Limit Board at each end"}
    explanation: "A sand hump of approved design is accepted as a substitute for the adequate distance. Points set for the hump also isolate the loop from the adjacent line."

  - id: s1-12-separation-without-isolation
    type: single
    level: advanced
    source: "IRISET S-1 12.3, note"
    text: "Two simultaneous movements cannot be physically isolated from each other, and the yard has no special speed restriction. What separation between them does CCRS circular 35, as given in the IRISET S-1 notes, require?"
    options:
      - {text: "180 m"}
      - {text: "300 m", correct: true}
      - {text: "120 m"}
      - {text: "400 m"}
    explanation: "The separation is 300 m, and may be increased for falling gradients, curves or poor visibility. It may come down to 120 m where the yard is restricted to 15 km/h."

  - id: s1-12-conflicting-signals
    type: single
    level: basic
    source: "IRISET S-1 12.1(c); IRSEM 7.6.1"
    text: "At a single line station, the Up Home is OFF for the main line. The Station Master tries to take OFF the Down Home for the same line. What must the interlocking do?"
    options:
      - {text: "Put the Up Home back and clear the Down Home"}
      - {text: "Clear the Down Home, but only to yellow"}
      - {text: "Keep the Down Home at ON", correct: true}
      - {text: "Clear the Down Home after a time delay"}
    explanation: "Two signals that could lead to conflicting movements must never be OFF together. The signal already cleared keeps its route, and the later request is refused."

  - id: s1-12-gate-in-overlap
    type: true-false
    level: intermediate
    source: "IRISET S-1 12.1(a); IRSEM 7.6.1"
    text: "An interlocked level crossing that lies beyond the Starter, but within the overlap, must be closed and locked before the Home can be taken OFF."
    answer: true
    explanation: "The overlap is treated as part of the line on which the train may travel. A train that overran the Starter would otherwise meet road traffic."

  - id: s1-12-gate-release
    type: single
    level: intermediate
    source: "IRISET S-1 12.1(b); IRSEM 7.6.1, 7.6.2"
    text: "The Home is OFF for a train that is running late, and road users are pressing for an interlocked gate in its route to be opened. What is the first thing that must happen before the gate can be released?"
    options:
      - {text: "The gateman must display a red hand signal"}
      - {text: "The Home must be put back to ON", correct: true}
      - {text: "The Home must be changed to yellow"}
      - {text: "The Starter ahead must be put back to ON"}
    explanation: "While the signal is OFF it promises a closed gate, and the interlocking holds the gate to that. Even after it is put back, the route may stay locked for a time in case the train is too near to stop."

  - id: s1-12-each-train-needs
    type: single
    level: intermediate
    source: "IRISET S-1 12.3"
    text: "What must each of two trains have if they are to be received at a station at the same time?"
    options:
      - {text: "A clear line to its stopping place, and a caution order for the yard"}
      - {text: "A clear line to its stopping place, with one overlap shared between them"}
      - {text: "A clear line to its stopping place, and its own overlap or a substitute", correct: true}
      - {text: "A clear line to its stopping place, and Line Clear for the section ahead"}
    explanation: "Both trains could overrun at once, so neither may depend on track that the other might use. Line Clear ahead concerns departure and is not needed for reception."

  - id: s1-12-why-on-single-line
    type: single
    level: basic
    source: "IRISET S-1 12.3"
    text: "Why does simultaneous reception at crossing stations raise the capacity of a single line?"
    options:
      - {text: "Line Clear is no longer needed for the second train"}
      - {text: "Two trains may then be in one block section together"}
      - {text: "Trains may take the loop turnouts at full speed"}
      - {text: "Neither train has to wait outside while the other runs in", correct: true}
    explanation: "Without it, one train stands at the first stop signal, still occupying its block section, until the other has stopped. Block working and turnout speeds are unchanged."

  - id: s1-12-sand-hump-or-trap
    type: single
    level: intermediate
    source: "IRISET S-1 12.3"
    text: "Both a trap and a sand hump siding will isolate a loop. Why is the sand hump used only where reception of trains calls for it?"
    options:
      - {text: "It cannot be interlocked with the signals"}
      - {text: "It is less certain to stop a stray vehicle"}
      - {text: "It costs more and needs regular upkeep", correct: true}
      - {text: "It may be used only on goods lines"}
    explanation: "Its extra merit is that it also takes the place of the signal overlap. Where only isolation is wanted, a trap does the job more cheaply."

  - id: s1-12-double-line-sand-hump
    type: single
    level: advanced
    source: "IRISET S-1 12.3"
    text: "At a double line station, the trap at the far end of the Up loop is replaced by a sand hump. Which pair of movements does this newly allow together?"
    options:
      - {text: "An Up train leaving the loop while another leaves the Up main"}
      - {text: "An Up train entering the loop while another enters the Up main"}
      - {text: "An Up train running through while a Down train runs through"}
      - {text: "An Up train entering the loop while another leaves the Up main", correct: true}
    explanation: "The loop's overlap used to lead out onto the main line, where the departing train runs, and now ends in the hump. Two Up arrivals would still share the approach, and two Up departures the exit."

  - id: s1-12-two-line-station
    type: single
    level: advanced
    source: "IRISET S-1 12.3"
    text: "A single line station has only a main line and one loop. Why is it undesirable to equip it with sand humps for simultaneous reception?"
    options:
      - {text: "The Home signals would have to be moved further out"}
      - {text: "One hump would have to take off the fast main line", correct: true}
      - {text: "Both trains would have to be received on the loop"}
      - {text: "The loop would lose its isolation from the main line"}
    explanation: "One of the two trains must use the main line, and its overrun has to be diverted too. Trap points in a line used by fast trains are avoided, which is why a loop on each side is preferred."

  - id: s1-12-economical-layout
    type: single
    level: advanced
    source: "IRISET S-1 12.3"
    text: "To save money, each of the two loops of a single line station is given a sand hump at one end only, at opposite ends. What is the working drawback?"
    options:
      - {text: "For simultaneous reception, each loop serves one direction only", correct: true}
      - {text: "Trains can no longer run through on the main line at speed"}
      - {text: "For simultaneous reception, one train must use the main line"}
      - {text: "Two trains can no longer be received at the same time"}
    explanation: "A train must run in towards a hump, so its direction decides its loop. A passenger train may then be put on the loop that has no platform; humps at both ends avoid this."

  - id: s1-12-separation-increased
    type: multiple
    level: advanced
    source: "IRISET S-1 12.3, note"
    text: "Where simultaneous movements are kept apart by distance instead of isolation, which of these are grounds for increasing that distance, according to the IRISET S-1 notes?"
    options:
      - {text: "A 15 km/h limit in the yard"}
      - {text: "A falling gradient", correct: true}
      - {text: "A rising gradient"}
      - {text: "A curve", correct: true}
      - {text: "Poor visibility", correct: true}
    explanation: "Anything that lengthens a stop or delays the Loco Pilot's view makes a long overrun more likely. A 15 km/h limit works the other way, and allows a shorter separation."

  - id: s1-12-hump-isolates
    type: true-false
    level: intermediate
    source: "IRISET S-1 12.3"
    text: "With the points at the end of a loop set for its sand hump, that end of the loop is also isolated from the main line."
    answer: true
    explanation: "Anything that runs on from the loop goes into the hump instead of fouling the main line. One setting of the points thus provides both the overlap's substitute and the isolation."

  - id: s1-12-layout-for-crossing
    type: written
    level: advanced
    source: "IRISET S-1 12.3"
    text: "A single line station is to be laid out so that opposing trains can be received at the same time, either train on either loop, with no trap in the main line. Describe where the loops go, what is provided at their ends, and what that provision does."
    points:
      - text: There is a loop on each side of the main line.
        phrases: [loop each|either|opposite side, both sides main, main between|middle loops]
        contradictions: [same side]
      - text: The loops end in sand humps.
        phrases: [sand hump, sandhump, snag dead end]
      - text: The humps take the place of the signal overlap.
        phrases: [overlap place|substitute|instead|lieu|replaces|replace|serves|acts, adequate distance, own|separate|independent overlap]
      - text: They isolate each loop from the main line.
        phrases: [isolate|isolates|isolation|isolated, not foul main|other, away|clear main]
    model_answer: There is a loop on each side of the main line. Both ends of each loop lead to sand humps. The humps take the place of the signal overlap. They also isolate the loops from the main line.
    explanation: "Each train can then overrun only into its own hump, so the two routes never meet. The main line stays free of traps for fast running."

  - id: s1-12-reduced-separation
    type: numeric
    level: advanced
    source: "IRISET S-1 12.3, note"
    text: "Simultaneous movements in a yard cannot be physically isolated, but the yard is restricted to 15 km/h. To what may the separation between them be reduced, under CCRS circular 35 as given in the IRISET S-1 notes?"
    unit: m
    answers: [120]
    explanation: "At so low a speed any overrun is short, and the usual 300 m may come down to 120 m."

  - id: s1-12-crossing-one-at-a-time
    type: order
    level: intermediate
    source: "IRISET S-1 12.2"
    text: "An Up and a Down train approach a station that does not allow simultaneous reception. The Up train is to be received first, and will stop. Its overlap holds points that must be moved for the Down train. Put the steps in order."
    items:
      - The points are set and locked for the Up train
      - The Up Home is taken OFF
      - The Up train comes to a stand, with its signals back at ON
      - The points are set and locked for the Down train
      - The Down Home is taken OFF
    explanation: "The Down train's signals stay at ON throughout the first movement. Its route cannot be set sooner, because the Up train's route and overlap are being held."

  - id: s1-12-safe-together
    type: multiple
    level: intermediate
    source: "IRISET S-1 12.1, 12.3"
    text: "A double line station has an Up and a Down loop, each on the outer side of its own main line. Which pairs of movements can be signalled at the same time?"
    options:
      - {text: "An Up train leaving the Up loop, and another leaving the Up main"}
      - {text: "An Up train into the Up main, and a Down train into the Down loop", correct: true}
      - {text: "An Up train into the Up main, and a shunt across the Up main in its overlap"}
      - {text: "An Up train into the Up loop, and a Down train through on the Down main", correct: true}
    explanation: "Movements may go together only if their routes and overlaps have no track in common. Two Up departures converge, and a shunt through the overlap takes away the arriving train's margin."
