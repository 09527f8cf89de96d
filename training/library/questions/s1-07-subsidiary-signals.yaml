format: 1
topic: subsidiary-signals
title: "Subsidiary signals, repeaters, indicators and markers"
questions:
  - id: s1-07-calling-on-off
    type: single
    level: basic
    source: "IRISET S-1 7.10"
    text: "A train has stopped at a Home signal at ON, and the calling-on signal below it is then taken OFF. What should the Loco Pilot do?"
    options:
      - {text: "Wait until the Home itself is taken OFF, and then draw ahead"}
      - {text: "Wait for a written authority before passing the Home at ON"}
      - {text: "Draw ahead with caution, ready to stop short of any obstruction", correct: true}
      - {text: "Proceed at normal speed, as the line is proved clear to the Starter"}
    explanation: "The calling-on signal is itself the authority to pass the stop signal above it. It gives no assurance that the line is clear, so the Loco Pilot must be able to stop short of whatever is there."

  - id: s1-07-calling-on-placement
    type: single
    level: intermediate
    source: "IRISET S-1 7.10; IRSEM 7.1.18(d)"
    text: "Below which signal may a calling-on signal never be provided, even under approved special instructions?"
    options:
      - {text: "A Routing Home"}
      - {text: "The first stop signal"}
      - {text: "The last stop signal", correct: true}
      - {text: "An Intermediate Starter"}
    explanation: "Calling-on signals belong below approach stop signals, and approved special instructions can allow them below other stop signals. The last stop signal is excluded, because it admits a train to the block section."

  - id: s1-07-position-light-shunt
    type: single
    level: basic
    source: "IRISET S-1 7.5"
    text: "What does a position light shunt signal show when it is OFF?"
    options:
      - {text: "Two white lights at 45° to the horizontal", correct: true}
      - {text: "Two yellow lights at 45° to the horizontal"}
      - {text: "A single miniature yellow light"}
      - {text: "Two white lights in a horizontal line"}
    explanation: "The lights are white, and their position gives the aspect: inclined for OFF, and horizontal for ON on an independent post. A miniature yellow light is the OFF aspect of a calling-on signal."

  - id: s1-07-duplicate-on-same-post
    type: single
    level: intermediate
    source: "IRISET S-1 7.11(a)"
    text: "A foot overbridge hides a tall signal for part of the approach. A duplicate is fixed lower on the same post and works with it, so that one of the two is always in view. What is the duplicate called?"
    options:
      - {text: "Starter indicator"}
      - {text: "Calling-on signal"}
      - {text: "Co-acting signal", correct: true}
      - {text: "Repeating signal"}
    explanation: "A co-acting signal shares the post and shows the same aspect as the main signal, to keep the view continuous. A repeating signal stands some way in rear and only reports the aspect of the signal ahead."

  - id: s1-07-block-section-limit-board
    type: multiple
    level: advanced
    source: "IRISET S-1 7.16(b); IRSEM 7.3.6"
    text: "At a class B station on a double line with multiple-aspect signals, in which cases is a Block Section Limit Board provided on an approach?"
    options:
      - {text: "There are no points on that approach", correct: true}
      - {text: "There is no Advanced Starter in that direction"}
      - {text: "The outermost points on that approach are facing"}
      - {text: "The outermost points on that approach are trailing", correct: true}
    explanation: "Outermost facing points normally mark where the block section ends. Where the first points are trailing, or there are none, the board marks that limit, at least 180 m beyond the Home."

  - id: s1-07-shunt-signal-placement
    type: true-false
    level: intermediate
    source: "IRISET S-1 7.3(b); IRSEM 7.1.19(c)"
    text: "A shunt signal may be fixed below the first stop signal of a station."
    answer: false
    explanation: "A shunt signal may have a post of its own or be fixed below a stop signal, but never below the first stop signal. That signal receives running trains from the block section."
