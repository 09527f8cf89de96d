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
