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

  - id: s1-05-only-departure-signal
    type: single
    level: basic
    source: "IRISET S-1 5.3(a)"
    text: "Trains leaving a small station in one direction are governed by just one stop signal. What is it called?"
    options:
      - {text: "Starter", correct: true}
      - {text: "Advanced Starter"}
      - {text: "Intermediate Starter"}
      - {text: "Routing signal"}
    explanation: "A lone departure signal is the Starter, and it is then also the last stop signal. The name Advanced Starter is used only for the outermost of two or more."

  - id: s1-05-intermediate-starter
    type: single
    level: basic
    source: "IRISET S-1 5.3(c)"
    text: "At a junction, a stop signal stands between the Starter and the Advanced Starter to protect some points on the way out. What is it called?"
    options:
      - {text: "Intermediate Starter", correct: true}
      - {text: "Intermediate Block Home"}
      - {text: "Starter indicator"}
      - {text: "Routing Home"}
    explanation: "An Intermediate, or Routing, Starter stands in rear of the points that it protects. A Routing Home does the like for arriving trains, and an Intermediate Block Home is out in the section."

  - id: s1-05-single-distant-green
    type: single
    level: intermediate
    source: "IRISET S-1 5.4(b); IRSEM 7.1.12"
    text: "Under the Signal Engineering Manual of 2021, what does green on the colour light Distant of a typical station in single distant territory tell the Loco Pilot?"
    options:
      - {text: "He is to run through, on either the main line or a loop"}
      - {text: "He is to stop at the main line Starter"}
      - {text: "He is to run through on the main line", correct: true}
      - {text: "He is to enter the main line, and may or may not be stopped"}
    explanation: "In the manual's table, a stop on the main line and any movement over a loop both give double yellow, so green is left for a run through on the main line. The 2009 course notes also show green for a main line stop, so the edition matters."

  - id: s1-05-outer-distant-green
    type: true-false
    level: advanced
    source: "IRISET S-1 5.4(c); IRSEM 7.1.12"
    text: "In double distant territory, green on the Distant (the first signal met) assures the Loco Pilot that he will run through the station."
    answer: false
    explanation: "That signal is also green when the train is to stop at the main line Starter. It is the Inner Distant that separates the two cases: green for a run through, double yellow for the stop."

  - id: s1-05-double-distant-normal
    type: single
    level: intermediate
    source: "IRISET S-1 5.4(c); IRSEM 7.1.12"
    text: "In double distant territory, no train has been signalled and the Home is ON. What do the Distant and the Inner Distant show, in that order?"
    options:
      - {text: "Double yellow; yellow", correct: true}
      - {text: "Yellow; double yellow"}
      - {text: "Green; double yellow"}
      - {text: "Yellow; yellow"}
    explanation: "These are their normal aspects. The Inner Distant gives Caution for the red Home, and the Distant gives Attention, the most restrictive aspect it has."

  - id: s1-05-both-distants-double-yellow
    type: single
    level: advanced
    source: "IRISET S-1 5.4(c); IRSEM 7.1.12"
    text: "Approaching a typical wayside station in double distant territory, a Loco Pilot passes the Distant at double yellow and then finds the Inner Distant at double yellow too. What should he expect?"
    options:
      - {text: "To be stopped at the Home signal"}
      - {text: "To run through on the main line"}
      - {text: "To be stopped at the main line Starter"}
      - {text: "To be received on a loop line", correct: true}
    explanation: "Attention on both signals brings his speed down for a turnout. A stop at the Home would give yellow on the Inner Distant, and any main line reception gives green on the Distant."

  - id: s1-05-two-aspect-stopping-train
    type: single
    level: intermediate
    source: "IRISET S-1 5.4(a)"
    text: "A two-aspect station has a Warner, an Outer and a Home. A train is signalled in on the main line, to stop at the Starter. How do the three stand?"
    options:
      - {text: "Warner ON, Outer OFF, Home OFF", correct: true}
      - {text: "Warner OFF, Outer OFF, Home OFF"}
      - {text: "Warner OFF, Outer OFF, Home ON"}
      - {text: "Warner ON, Outer ON, Home OFF"}
    explanation: "Both stop signals must be OFF to let the train in. The Warner stays ON because the Starter is ON, even though the reception is on the main line."

  - id: s1-05-starter-off-advanced-on
    type: single
    level: intermediate
    source: "IRISET S-1 5.5(b)"
    text: "In the aspect chart of the IRISET S-1 notes, a multiple-aspect Starter shows yellow while the Advanced Starter shows red. What does this permit?"
    options:
      - {text: "Entering the block section at caution"}
      - {text: "Shunting up to 180 m past the Advanced Starter"}
      - {text: "No movement until the Advanced Starter is OFF"}
      - {text: "Shunting as far as the Advanced Starter", correct: true}
    explanation: "A Starter at OFF is good only as far as the next stop signal. The block section is closed until the Advanced Starter, the last stop signal, is taken OFF on Line Clear."

  - id: s1-05-loop-run-through
    type: single
    level: advanced
    source: "IRISET S-1 5.5(b); IRSEM 7.1.12"
    text: "At a typical colour light station, a train is signalled to run through by way of the loop. What do the loop Starter and the Advanced Starter show, in that order?"
    options:
      - {text: "Yellow; green", correct: true}
      - {text: "Double yellow; green"}
      - {text: "Yellow; yellow"}
      - {text: "Green; green"}
    explanation: "The loop Starter leads over a turnout back to the main line, so it shows only yellow. The Advanced Starter shows green, because Line Clear has been obtained for the section ahead."

  - id: s1-05-reception-signals
    type: multiple
    level: basic
    source: "IRISET S-1 5.2, 5.3"
    text: "Which of these are stop signals for the reception of trains?"
    options:
      - {text: "Warner"}
      - {text: "Inner Distant"}
      - {text: "Intermediate Starter"}
      - {text: "Outer", correct: true}
      - {text: "Routing Home", correct: true}
    explanation: "The reception stop signals are the Outer, the Home and the Routing Home. Distants and Warners also face arriving trains but are permissive, and all Starters are departure signals."

  - id: s1-05-warner-below-last-stop
    type: single
    level: advanced
    source: "IRISET S-1 5.2(a)"
    text: "In two-aspect signalling, a Warner may warn a Loco Pilot of the condition of the block section ahead. Below which departure signal may it be fixed?"
    options:
      - {text: "Any loop line Starter"}
      - {text: "The last stop signal", correct: true}
      - {text: "Any Intermediate Starter"}
      - {text: "Whichever Starter is nearest the Home"}
    explanation: "A Warner may have its own post, or go below the first stop signal or the last stop signal. It is never put below the other departure signals."

  - id: s1-05-minimum-approach
    type: true-false
    level: basic
    source: "IRISET S-1 5.2(b)"
    text: "With multiple-aspect signalling, a Distant and a Home are enough to govern a train's approach to a station, and no Outer is needed."
    answer: true
    explanation: "One permissive signal and one stop signal suffice, because the Distant pre-warns the Home. The Home is then the first stop signal."

  - id: s1-05-common-starter
    type: single
    level: intermediate
    source: "IRISET S-1 5.3(a), 6.2(e)"
    text: "Three lines converge at the end of a two-aspect yard, and one Starter is to serve them all. Where does it go?"
    options:
      - {text: "In rear of the first of the converging points"}
      - {text: "At the end of the longest of the three lines"}
      - {text: "Beyond all the connections between those lines", correct: true}
      - {text: "At the fouling mark of the main line"}
    explanation: "A common Starter must be met by a train from any of the lines, so it stands outside the connections. Where each line has its own Starter, each stands short of the fouling mark to protect the others."

  - id: s1-05-home-yellow-no-route
    type: single
    level: intermediate
    source: "IRISET S-1 5.4(b), 6.5; IRSEM 7.1.12"
    text: "A colour light Home has a junction type route indicator. It shows one yellow light, and the indicator, which is in order, is dark. What must the Loco Pilot expect?"
    options:
      - {text: "An occupied line, to be entered at caution"}
      - {text: "A loop line, and a stop at its Starter"}
      - {text: "The main line, and a stop at its Starter", correct: true}
      - {text: "The main line, and a run through"}
    explanation: "A junction indicator lights only for a diversion, so dark means the straight line. Yellow says that the next stop signal, the main line Starter, must be expected at ON."

  - id: s1-05-signals-in-order
    type: order
    level: basic
    source: "IRISET S-1 5.2, 5.3"
    text: "A train runs through a large multiple-aspect station. Put these signals in the order in which it meets them."
    items: [Distant, Inner Distant, Home, Routing Home, Starter, Intermediate Starter, Advanced Starter]
    explanation: "The permissive signals come first, then the reception stop signals, then the departure signals. The Advanced Starter is last, and admits the train to the block section."

  - id: s1-05-distant-control-chart
    type: written
    level: advanced
    source: "IRISET S-1 5.4(c); IRSEM 7.1.12"
    text: "In double distant territory, say what the Distant (the first signal met) shows in each of four cases: a stop at the Home, reception on a loop, a stop at the main line Starter, and a run through on the main line. Write one sentence for each case."
    points:
      - text: For a stop at the Home it shows double yellow.
        phrases: [home double|two yellow, home attention|YY]
        contradictions: [home green]
      - text: For reception on a loop it shows double yellow.
        phrases: [loop double|two yellow, loop attention|YY]
        contradictions: [loop green]
      - text: For a stop at the main line Starter it shows green.
        phrases: [starter green|proceed, stop main green|proceed]
      - text: For a run through it shows green.
        phrases: [through green|proceed]
        contradictions: [through main yellow]
    model_answer: For a stop at the Home it shows double yellow. For a loop it shows double yellow. For a stop at the main line Starter it shows green. For a run through it shows green.
    explanation: "This signal has only two aspects. It shows Attention when speed must be down by the Home, for a stop or a turnout, and Proceed whenever the train is signalled in on the main line."

  - id: s1-05-double-distant-benefits
    type: written
    level: intermediate
    source: "IRISET S-1 5.2(a), 5.4(c), 7.16(d); IRSEM 7.1.13, 7.2.1"
    text: "Give two advantages of providing a second Distant signal on the approach to a station."
    points:
      - text: The Loco Pilot is warned earlier, and has more room to brake.
        phrases: [earlier|early|sooner warning|warned|information|knows, more|longer|enough|adequate|sufficient|extra braking|brake, more time|room|distance stop|control, warning|warned 2 km, knows|warned|information well advance]
      - text: Trains can run at higher speeds.
        phrases: [higher|high|increased|more|greater speed, run faster]
      - text: Warning boards are not needed.
        phrases: [no warning board, warning board dispensed|eliminated|removed]
      - text: The pair of aspects tells a main line reception from a loop reception.
        phrases: [tells|knows|shows|distinguishes main loop]
      - text: The Loco Pilot runs with more confidence, which saves time.
        phrases: [confidence|confident|confidently, saves|reduces time, capacity increases|improves|more]
    needed: 2
    model_answer: The Loco Pilot gets an earlier warning, 2 km from the Home. Trains can therefore run at higher speeds. No warning board is needed.
    explanation: "The first warning moves out from 1 km to 2 km, which gives fast and heavy trains the braking distance they need. It also comes before the place where the goods warning board would stand."

  - id: s1-05-first-stop-signal
    type: short
    level: basic
    source: "IRISET S-1 5.2(b), 6.3(b)"
    text: "A station has a Distant, an Inner Distant, a Home, a Routing Home and Starters. Which of them is its first stop signal?"
    answers: [home, "home signal", "the home", "the home signal"]
    explanation: "Both Distants are permissive, so the first signal that can stop a train is the Home. The Routing Home lies beyond it."

  - id: s1-05-two-aspect-departure
    type: cloze
    level: intermediate
    source: "IRISET S-1 5.5(a)"
    text: "At a two-aspect station, a train is signalled to leave for the next station. At night its Starter shows [[1]] and the Advanced Starter shows [[2]]."
    gaps:
      - {type: single, options: [{text: yellow}, {text: green, correct: true}, {text: two yellows}]}
      - {type: single, options: [{text: yellow}, {text: two yellows}, {text: green, correct: true}]}
    explanation: "A two-aspect stop signal has only red and green, even on a loop. Its green therefore says nothing about the next signal, unlike that of a multiple-aspect signal."
