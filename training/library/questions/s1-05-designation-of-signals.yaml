format: 1
topic: designation-of-signals
title: "Designation of signals"
questions:
  - id: s1-05-two-approach-stop-signals
    type: single
    level: basic
    source: "IRISET S-1 5.2(b)"
    text: "A station with two-aspect signalling has two stop signals on its approach. What are they called, in the order in which a train meets them?"
    options:
      - {text: "Warner, then Home"}
      - {text: "Outer, then Home", correct: true}
      - {text: "Home, then Outer"}
      - {text: "Distant, then Home"}
    explanation: "With two approach stop signals, the first is the Outer and the second is the Home. Warners and Distants are not stop signals."

  - id: s1-05-signal-beyond-home
    type: single
    level: basic
    source: "IRISET S-1 5.2(b)"
    text: "At a large station the reception lines lie far beyond the Home, so a further stop signal is provided between the Home and those lines. What is it called?"
    options:
      - {text: "Routing Home", correct: true}
      - {text: "Intermediate Starter"}
      - {text: "Intermediate Block Home"}
      - {text: "Calling-on signal"}
    explanation: "A Routing Home is a reception signal used where one Home cannot conveniently govern the whole approach. An Intermediate Starter is its counterpart on the departure side."

  - id: s1-05-entry-to-block-section
    type: single
    level: basic
    source: "IRISET S-1 5.3"
    text: "A station has Starters, an Intermediate Starter and an Advanced Starter for one direction. Which of them controls entry into the block section?"
    options:
      - {text: "The Starter of the line in use"}
      - {text: "The Intermediate Starter"}
      - {text: "The main line Starter"}
      - {text: "The Advanced Starter", correct: true}
    explanation: "The outermost departure signal is the last stop signal, and here that is the Advanced Starter. A Starter has that role only where no departure signal stands beyond it."

  - id: s1-05-double-distant-main-line-stop
    type: single
    level: advanced
    source: "IRISET S-1 5.4(c); IRSEM 7.1.12"
    text: "In double distant territory, a train is to be received on the main line and stopped at the Starter. What do the Distant, Inner Distant and Home show, in that order?"
    options:
      - {text: "Green, double yellow, yellow", correct: true}
      - {text: "Double yellow, double yellow, yellow"}
      - {text: "Yellow, double yellow, yellow"}
      - {text: "Green, green, yellow"}
    explanation: "The aspects step down one at a time towards the red Starter: green, double yellow, yellow. Double yellow on both Distants is the sequence for reception on a loop."

  - id: s1-05-single-distant-loop
    type: single
    level: intermediate
    source: "IRISET S-1 5.4(b); IRSEM 7.1.12"
    text: "At a colour light station with a single Distant, a train is signalled into the loop, where it will stop. What do the Distant and the Home show?"
    options:
      - {text: "Distant double yellow; Home yellow without route indicator"}
      - {text: "Distant green; Home yellow with route indicator"}
      - {text: "Distant double yellow; Home yellow with route indicator", correct: true}
      - {text: "Distant yellow; Home yellow with route indicator"}
    explanation: "Double yellow prepares the Loco Pilot to pass the Home at restricted speed, and the route indicator on the Home shows the diversion. A single yellow on the Distant would tell him to expect the Home at ON."

  - id: s1-05-second-distant
    type: single
    level: advanced
    source: "IRISET S-1 5.2(a); IRSEM 7.1.13(b)"
    text: "Under the Signal Engineering Manual of 2021, which of these conditions on a section calls for a second Distant signal?"
    options:
      - {text: "A block section that is more than 10 km long"}
      - {text: "A loop line on each side of the main line"}
      - {text: "An emergency braking distance of over 1 km", correct: true}
      - {text: "A sectional speed of more than 75 km/h"}
    explanation: "Where trains need more than 1 km to stop, one Distant does not warn early enough, so a Distant and an Inner Distant are provided. The 2009 course notes tied this to a speed of 120 km/h or more; the manual goes by braking distance and by the standard of interlocking."
