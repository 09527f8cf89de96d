format: 1
topic: systems-of-working
title: "Systems of working"
questions:
  - id: s1-13-systems-in-general-use
    type: multiple
    level: basic
    source: "IRISET S-1 13.3"
    text: "Which systems of working may be used without the special permission of the Railway Board?"
    options:
      - {text: "Automatic Block System", correct: true}
      - {text: "Train-staff and Ticket System"}
      - {text: "Pilot Guard System"}
      - {text: "Absolute Block System", correct: true}
      - {text: "Following Trains System"}
    explanation: "Six systems are recognised, but only Absolute Block and Automatic Block are for general use. Any of the other four has to be specially permitted by the Railway Board."

  - id: s1-13-before-next-line-clear
    type: multiple
    level: intermediate
    source: "IRISET S-1 13.4(h)"
    text: "A train has entered a class B station under the Absolute Block System. Which of these must the Station Master make sure of before giving Line Clear for a following train?"
    options:
      - {text: "The Home has been taken OFF for the following train"}
      - {text: "The first train has arrived complete", correct: true}
      - {text: "The reception signals are back at ON behind the first train", correct: true}
      - {text: "The first train has left for the next station"}
    explanation: "A vehicle left behind would obstruct the block section, and a signal left OFF would let the next train in behind the first. The line must also be clear for the adequate distance beyond the first stop signal, but the first train may still be standing in the station."

  - id: s1-13-four-aspect-green
    type: single
    level: intermediate
    source: "IRISET S-1 13.5.1(b)"
    text: "In four-aspect automatic signalling on a double line, what is the least that must be clear ahead for a signal to show green?"
    options:
      - {text: "Four signalling sections and an overlap"}
      - {text: "Two signalling sections and an overlap"}
      - {text: "One signalling section and an overlap"}
      - {text: "Three signalling sections and an overlap", correct: true}
    explanation: "One clear section and an overlap give yellow, two give double yellow and three give green. Two are enough for green only in three-aspect signalling."

  - id: s1-13-automatic-signal-at-on
    type: single
    level: basic
    source: "IRISET S-1 13.5.2"
    text: "At night on a double line, a Loco Pilot stops at an automatic stop signal at ON. How long must he wait before passing it with great caution, if it stays at ON?"
    options:
      - {text: "2 minutes", correct: true}
      - {text: "3 minutes"}
      - {text: "1 minute"}
      - {text: "5 minutes"}
    explanation: "The wait is one minute by day and two by night. He then whistles, exchanges signals with the Guard and goes on ready to stop short of any obstruction. GR 9.02 limits him to 10 km/h if the view is not clear; the limit of 15 km/h with a clear view comes from the Subsidiary Rules."

  - id: s1-13-semi-automatic-marker-dark
    type: single
    level: intermediate
    source: "IRISET S-1 13.5.1(k)"
    text: "A semi-automatic stop signal that protects only points is at ON, and its A marker is not lit. How must the Loco Pilot treat it?"
    options:
      - {text: "As a permissive signal, to be passed at caution without stopping"}
      - {text: "As an automatic stop signal, to be passed after the usual wait"}
      - {text: "As a manual stop signal, not to be passed without authority", correct: true}
      - {text: "As a signal not in use, to be passed at normal speed"}
    explanation: "The A marker is lit only while the signal is working automatically. With the marker dark it is a manual stop signal, and the Loco Pilot cannot pass it at ON on his own responsibility."

  - id: s1-13-single-line-automatic-distance
    type: single
    level: advanced
    source: "IRISET S-1 13.5.6"
    text: "On a single line worked under the Automatic Block System, Line Clear is needed to establish the direction of traffic. How far at least beyond the first stop signal of the station giving it must the line normally be clear?"
    options:
      - {text: "120 m"}
      - {text: "180 m", correct: true}
      - {text: "400 m"}
      - {text: "300 m"}
    explanation: "On a single line the adequate distance for Line Clear is 180 m, unless approved special instructions direct otherwise. The figure of 120 m belongs to automatic signals on a double line."

  - id: s1-13-absolute-block-who-permits
    type: single
    level: basic
    source: "IRISET S-1 13.4(a)"
    text: "Under the Absolute Block System, a train is ready to leave block station P for block station Q. What must P have before letting it go?"
    options:
      - {text: "Word that the Home at Q is OFF"}
      - {text: "Line Clear given by the Section Controller"}
      - {text: "Line Clear given by Q", correct: true}
      - {text: "Ten minutes' gap since the last train"}
    explanation: "Only the station at the far end can vouch for the whole section and the overlap beyond its first stop signal. The Controller decides the order of trains, but cannot give Line Clear, and the Home at Q may still be at ON when the train leaves."

  - id: s1-13-line-clear-extent-of-authority
    type: single
    level: intermediate
    source: "IRISET S-1 13.4(e)"
    text: "A train has left P on Line Clear from Q, a class B station on a double line. All of Q's signals stay at ON. How far may the train go?"
    options:
      - {text: "Up to Q's first stop signal", correct: true}
      - {text: "Up to Q's Starter"}
      - {text: "Up to Q's first facing points"}
      - {text: "Up to the end of Q's block overlap"}
    explanation: "Line Clear covers the run as far as the first stop signal. The block overlap beyond it is kept clear only as a margin for an overshoot, and is no part of the Loco Pilot's authority."

  - id: s1-13-proving-complete-arrival
    type: multiple
    level: basic
    source: "IRISET S-1 13.4(i)"
    text: "Which of these can establish that a train has arrived complete from the block section?"
    options:
      - {text: "The Home going back to ON as the train passes"}
      - {text: "Seeing the last vehicle board or the tail lamp", correct: true}
      - {text: "An axle counter that covers the block section", correct: true}
      - {text: "The Loco Pilot handing in the token"}
      - {text: "Track circuits throughout the block section", correct: true}
    explanation: "Complete arrival is about the rear of the train. The Home is put back by the first wheels and the token travels on the engine, so both would look normal even with wagons left behind."

  - id: s1-13-automatic-block-difference
    type: single
    level: basic
    source: "IRISET S-1 13.5.1(a)"
    text: "What keeps following trains apart under the Automatic Block System?"
    options:
      - {text: "Train detection that controls the signals directly", correct: true}
      - {text: "The Controller, who clears each signal remotely"}
      - {text: "Line Clear obtained afresh for each train"}
      - {text: "Timers that hold each signal at ON after a train"}
    explanation: "Both block systems keep a space between trains. In absolute block two Station Masters secure it; in automatic block, track circuits or axle counters do so by controlling the aspects."

  - id: s1-13-double-line-automatic-distance
    type: numeric
    level: basic
    source: "IRISET S-1 13.5.1(b)"
    text: "On a double line with automatic signals, how far at least beyond the next stop signal must the line normally be clear before a signal can show yellow?"
    unit: m
    answers: [120]
    explanation: "The adequate distance in automatic block on a double line is 120 m. Until a train is that far past a signal, both that signal and the one in rear of it stay at ON."

  - id: s1-13-two-sections-clear
    type: single
    level: intermediate
    source: "IRISET S-1 13.5.1(b)"
    text: "In four-aspect automatic signalling on a double line, two sections and an overlap are clear ahead of a signal, and a train stands in the third. What does the signal show?"
    options:
      - {text: "Red"}
      - {text: "Green"}
      - {text: "Double yellow", correct: true}
      - {text: "Single yellow"}
    explanation: "The signal protecting the train is red, the one before it yellow, and this one double yellow (Attention). With three-aspect signals the same clearance would give green."

  - id: s1-13-train-within-overlap
    type: single
    level: advanced
    source: "IRISET S-1 13.5.1(b)"
    text: "A train meets four-aspect automatic signals 1, 2, 3 and 4 in that order on a double line. It stops with its tail 50 m beyond signal 4, and the line behind it is clear. What do signals 1, 2 and 3 show, in that order?"
    options:
      - {text: "Double yellow, yellow, red", correct: true}
      - {text: "Green, double yellow, yellow"}
      - {text: "Green, yellow, red"}
      - {text: "Double yellow, double yellow, yellow"}
    explanation: "The tail is still inside the 120 m overlap beyond signal 4, so signal 3 cannot clear. Signal 2 then has one section and an overlap clear, and signal 1 has two."

  - id: s1-13-normal-aspect-of-automatic
    type: single
    level: basic
    source: "IRISET S-1 13.5.1(b); GR 3.37(2)"
    text: "On a double line, no train is anywhere near and all the signals ahead are automatic. Which aspect does an automatic stop signal show?"
    options:
      - {text: "Proceed", correct: true}
      - {text: "Stop"}
      - {text: "Attention"}
      - {text: "Caution"}
    explanation: "An automatic signal shows the best aspect that the state of the line allows, so its normal aspect is Proceed. A manual signal normally shows its most restrictive one."

  - id: s1-13-lamp-order
    type: order
    level: intermediate
    source: "IRISET S-1 13.5.1(f)"
    text: "Put the lamps of a four-aspect colour light signal in order, from the bottom to the top."
    items:
      - "Red"
      - "The yellow used for Caution"
      - "Green"
      - "The yellow used only for Attention"
    explanation: "Red is lowest, at the Loco Pilot's eye level. The green stands between the yellows so that the two lights of Attention are seen apart from a distance."

  - id: s1-13-one-yellow-fails
    type: single
    level: intermediate
    source: "IRISET S-1 13.5.1(f)"
    text: "Why is double yellow given a less restrictive meaning than single yellow, and not a more restrictive one?"
    options:
      - {text: "If one lamp fails, what remains is the safer aspect", correct: true}
      - {text: "Two lamps can be seen from further away than one"}
      - {text: "One lamp draws less current, and is lit more often"}
      - {text: "It can stand in for a failed green lamp"}
    explanation: "A failed lamp turns Attention into Caution, which makes the Loco Pilot brake earlier. With the meanings the other way round, the same failure would tell him that he had more room than he has."

  - id: s1-13-semi-automatic-marker
    type: single
    level: basic
    source: "IRISET S-1 13.5.1(k)"
    text: "Which marker identifies a semi-automatic stop signal?"
    options:
      - {text: "A black letter A painted on a white disc"}
      - {text: "A letter A that can be lit or put out", correct: true}
      - {text: "A black letter P painted on a white disc"}
      - {text: "A black letter S on a yellow disc"}
    explanation: "The signal works sometimes automatically and sometimes manually, so its marker has to change too: the A is lit only in automatic working. A painted A belongs to a signal that is always automatic."

  - id: s1-13-why-a-marker
    type: single
    level: intermediate
    source: "IRISET S-1 13.5.1(j), (k)"
    text: "Why does a Loco Pilot need to know whether a stop signal is automatic or manual?"
    options:
      - {text: "Its green allows a different speed"}
      - {text: "The place at which he must stop differs"}
      - {text: "Its yellow aspect has a different meaning"}
      - {text: "The rules for passing it at ON differ", correct: true}
    explanation: "The aspects mean the same on both. But nobody is on hand to authorise a train past an automatic signal, so he may pass that one on his own responsibility, which he must never do at a manual signal."

  - id: s1-13-gate-and-points-markers
    type: single
    level: intermediate
    source: "IRISET S-1 13.5.4"
    text: "In automatic territory, a semi-automatic stop signal protects both a level crossing and points. Which markers does it carry?"
    options:
      - {text: "A painted A disc and an illuminated AG"}
      - {text: "An illuminated AG and a G disc"}
      - {text: "An illuminated A and a G disc"}
      - {text: "An illuminated A and an illuminated AG", correct: true}
    explanation: "A fixed G disc would let a train pass under the gate rules even with the points wrongly set. Two markers that can each be put out tell the Loco Pilot whether automatic rules, gate rules or manual rules apply."

  - id: s1-13-ag-marker-states
    type: match
    level: advanced
    source: "IRISET S-1 13.5.4"
    text: "A stop signal that has both an A and an AG marker is at ON. Match the state of the markers with the way in which the Loco Pilot treats the signal."
    pairs:
      - {prompt: "A lit", answer: "As an automatic stop signal"}
      - {prompt: "AG lit", answer: "As a gate signal in automatic territory"}
      - {prompt: "Both dark", answer: "As a manual stop signal"}
    distractors: ["As a signal out of use"]
    explanation: "A lit means that points and gate are both secure. AG lit vouches for the points but not the gate, so he must make sure of the crossing. With both dark nothing is vouched for, and he needs authority to pass."

  - id: s1-13-single-line-following-trains
    type: single
    level: intermediate
    source: "IRISET S-1 13.5.5(c)"
    text: "Three Down trains are to follow one another over a single line with automatic block, on which the last train ran Up. For which of them must Line Clear be obtained?"
    options:
      - {text: "The last only"}
      - {text: "Each of the three"}
      - {text: "The first only", correct: true}
      - {text: "None of them"}
    explanation: "Line Clear is taken to establish the direction of traffic. Once it is set for Down trains, the automatic signals space those that follow."

  - id: s1-13-single-line-opposing-signals
    type: true-false
    level: basic
    source: "IRISET S-1 13.5.6(g)"
    text: "On a single line with automatic block, the direction of traffic is set for Down trains. The Up automatic signals stay at ON even while the section is empty."
    answer: true
    explanation: "Every stop signal facing against the established direction is held at ON. Track circuits alone would let two trains enter an empty section from opposite ends."

  - id: s1-13-single-line-minimum-signals
    type: multiple
    level: intermediate
    source: "IRISET S-1 13.5.7"
    text: "Which signals make up the minimum equipment, for each direction, at a station on a single line with automatic block?"
    options:
      - {text: "A Distant with a P marker in rear of the Home"}
      - {text: "An automatic stop signal in rear of the Home", correct: true}
      - {text: "A manual Home", correct: true}
      - {text: "A calling-on signal below the Home"}
      - {text: "A manual Starter", correct: true}
    explanation: "The Home and Starter give the station control of entry and exit. The warning for the Home comes from an automatic stop signal, so no Distant is needed."

  - id: s1-13-single-line-signal-at-on
    type: single
    level: advanced
    source: "IRISET S-1 13.5.12"
    text: "On a single line, an automatic stop signal is still at ON after the prescribed wait. There is a working telephone beside it, and no Centralised Traffic Control. What does the Loco Pilot do?"
    options:
      - {text: "Waits five minutes more and then goes on at 8 km/h"}
      - {text: "Asks the Station Master of the station ahead for instructions", correct: true}
      - {text: "Exchanges signals with the Guard and goes on with great caution"}
      - {text: "Asks the Station Master of the station in rear for instructions"}
    explanation: "Where there is a telephone he must use it, and he calls the next block station, which checks that no train is ahead up to the next signal. He goes on by himself only if there is no usable telephone. Calling the station in rear is the rule at an IB signal."

  - id: s1-13-emergency-direction-change
    type: true-false
    level: advanced
    source: "IRISET S-1 13.5.9(g), (h)"
    text: "On a single line with automatic block, a failed track circuit in the section fixes the direction of traffic until the fault has been repaired."
    answer: false
    explanation: "The panels have emergency push buttons for exactly this case. Because they bypass the proof that the section is clear, each use steps a counter."

  - id: s1-13-absolute-block-essentials
    type: written
    level: intermediate
    source: "IRISET S-1 13.4(a), (b); GR 8.01"
    text: "State the essentials of the Absolute Block System, for both double and single lines. Say what permission a train needs, and on what conditions it is granted."
    points:
      - text: "A train may leave only on Line Clear from the station in advance."
        phrases:
          - "line clear obtained|received|taken|given|granted advance|ahead|next|receiving"
          - "permission approach advance|ahead|next|receiving"
          - "line clear from advance|ahead|next|receiving"
          - "not leave|start|sent|despatched|dispatched line clear"
          - "obtain|take|receive|taken|needs line clear"
          - "line clear advance|ahead|next|receiving station"
          - "leave|start|send|sent|despatch|dispatch after|before line clear"
      - text: "The line must be clear up to that station's first stop signal."
        phrases:
          - "clear|free|empty first stop signal"
          - "clear|free|empty home|outer"
          - "clear|free|empty FSS"
          - "first stop signal adequate distance"
          - "first stop signal overlap"
      - text: "It must also be clear for an adequate distance, the block overlap, beyond that signal."
        phrases:
          - "adequate distance"
          - "overlap"
          - "180|400 beyond|past|after"
      - text: "On a single line, the section must also be free of opposing trains."
        phrases:
          - "opposite|opposing train|trains|direction|movement"
          - "no|not opposite|opposing"
          - "no|not train other direction|end|way|side"
          - "clear|free train other direction|end|way|side"
          - "clear|free both|either directions"
        contradictions: ["opposite|opposing allowed|permitted"]
    model_answer: "No train leaves a block station until the station in advance has given Line Clear. That is given only when the line is clear up to its first stop signal, and for an adequate distance beyond. On a single line the section must also be clear of trains in the opposite direction."
    explanation: "Line Clear from the far end gives the section to one train. The overlap, 400 m with two aspects and 180 m with multiple aspects, covers an overshoot. A single line adds the risk of meeting a train head on."

  - id: s1-13-automatic-block-essentials
    type: written
    level: intermediate
    source: "IRISET S-1 13.5.1(b)"
    text: "State the essentials of the Automatic Block System on a double line. Cover the track equipment, the layout of the signals and how they are controlled."
    points:
      - text: "The line has continuous track circuits or axle counters."
        phrases:
          - "track circuit|circuited|circuiting continuous|throughout|fully|whole|entire|line|section|provided"
          - "axle counter|counters"
          - "continuous train detection"
      - text: "It is divided into automatic signalling sections."
        phrases:
          - "divided|split|broken|subdivided sections|blocks|parts|portions"
          - "series|number sections|blocks"
      - text: "A multiple-aspect colour light stop signal guards each section."
        phrases:
          - "colour|color light"
          - "multiple|multi aspect"
          - "each|every section|block protected|guarded|governed|entry signal"
          - "each|every section|block stop signal"
      - text: "A signal shows OFF only if the line is clear to the next stop signal and an adequate distance beyond."
        phrases:
          - "clear|free adequate distance"
          - "clear|free overlap"
          - "clear|free 120"
          - "next signal adequate distance"
          - "next signal overlap|120"
      - text: "A signal goes back to ON by itself when a train passes it."
        phrases:
          - "automatically|itself red|danger|replaced|restored|back|returns"
          - "train passes|passed|crosses|crossed|enters red|danger"
          - "passes|passed|passage|crosses replaced|restored|back|returns"
        contradictions: ["back|replaced|restored hand|manually"]
    model_answer: "The line has continuous track circuits or axle counters, and is divided into signalling sections. Each section is guarded by a multiple-aspect colour light stop signal. A signal can show OFF only when the line is clear to the next stop signal and for an adequate distance beyond it. It goes back to ON automatically when a train passes."
    explanation: "Train detection takes the place of the two Station Masters. It proves each section and its 120 m overlap clear, and lets every train protect itself as it goes."

  - id: s1-13-automatic-gate-signal-procedure
    type: written
    level: advanced
    source: "IRISET S-1 13.5.3"
    text: "On a double line with automatic block, a Loco Pilot finds a gate signal at ON. It has a G marker and an A marker that can be lit. Describe what he does, both when the A is lit and when it is dark."
    points:
      - text: "He stops and waits one minute by day or two by night."
        phrases:
          - "one|1 minute|min day"
          - "two|2 minutes|min night"
          - "wait|waits|stop|stops 1|one 2|two"
      - text: "With the A lit, he passes it as an automatic signal at ON."
        phrases:
          - "lit|illuminated|glowing|burning|glows automatic"
          - "lit|illuminated|glowing|burning|glows caution|cautiously|slowly|carefully"
      - text: "With the A dark, he draws ahead and stops short of the crossing."
        phrases:
          - "stop|stops|halt|halts short|before|rear|near gate|crossing"
          - "draw|draws|move|moves|go|goes|proceed|proceeds up gate|crossing"
          - "stop|stops|halt|halts again gate|crossing"
      - text: "He crosses only when the gate is closed to the road, on a hand signal."
        phrases:
          - "hand signal|signals|signalled"
          - "gateman signal|flag"
          - "ensure|ensures|ensuring|check|checks|checking|sure|confirm|confirms|ascertain|ascertaining|verify gate|gates closed|locked|shut"
    model_answer: "He stops at the signal and waits one minute by day or two minutes by night. With the A lit he follows the automatic signal rules. If the A is dark he draws ahead and stops short of the crossing. He makes sure that the gates are closed, and crosses on the gateman's hand signal."
    explanation: "A lit A proves that the gate is closed and locked, so only the automatic rules apply. A dark A means that it may be open, so the gate rules apply as well."
