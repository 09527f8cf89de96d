format: 1
topic: standards-of-interlocking
title: "Standards of interlocking"
questions:
  - id: s1-15-standard-for-speed
    type: single
    level: basic
    source: "IRISET S-1 15.4; IRSEM 7.8.9"
    text: "Trains are to run through a station at 130 km/h. Under the current standards of interlocking, which is the lowest standard that allows this?"
    options:
      - {text: "Standard II"}
      - {text: "Standard I"}
      - {text: "Standard IV"}
      - {text: "Standard III", correct: true}
    explanation: "Standards I to IV allow up to 50, 110, 140 and 160 km/h respectively. A speed of 130 km/h is beyond Standard II and within Standard III."

  - id: s1-15-isolation-by-standard
    type: multiple
    level: intermediate
    source: "IRISET S-1 15.4; IRSEM 7.8.9"
    text: "Under the current standards of interlocking, for which standards is isolation of the run-through line compulsory?"
    options:
      - {text: "Standard II", correct: true}
      - {text: "Standard III", correct: true}
      - {text: "Standard IV", correct: true}
      - {text: "Standard I"}
    explanation: "Only Standard I may do without it, and then only under the conditions for running through on a non-isolated line. All the higher standards allow speeds at which isolation is required."

  - id: s1-15-non-isolated-run-through
    type: single
    level: intermediate
    source: "IRISET S-1 15.4, note; IRSEM 7.8.9"
    text: "A train is to run through a station, at the permitted speed, on a line that is not isolated. What must the Station Master ensure?"
    options:
      - {text: "Shunting is stopped, and no loose, unsecured vehicle stands on a non-isolated connected line", correct: true}
      - {text: "Shunting goes on only at the far end of the yard, under hand signals"}
      - {text: "The train is stopped at the Home and piloted over the facing points"}
      - {text: "Every connected line and siding is emptied of vehicles, whether or not they are secured"}
    explanation: "Without isolation, nothing physically keeps a moving vehicle off the through line. All shunting therefore stops, and any vehicle on a connected line that is not isolated must be attached to an engine or properly secured."

  - id: s1-15-double-distant-by-standard
    type: single
    level: advanced
    source: "IRISET S-1 15.4; IRSEM 7.8.9"
    text: "On an absolute block section, which standards of interlocking require double distant signals in every case?"
    options:
      - {text: "Standards II, III and IV only"}
      - {text: "Standard IV only"}
      - {text: "Standards I, II, III and IV"}
      - {text: "Standards III and IV only", correct: true}
    explanation: "Double distants are compulsory for Standards III and IV. Standard II needs them only where braking distance calls for them, and Standard I does not need them."

  - id: s1-15-lock-detection
    type: true-false
    level: intermediate
    source: "IRISET S-1 15.4"
    text: "Under the standards of interlocking as revised in 2004, lock detection is required at a Standard II station."
    answer: true
    explanation: "The revised table calls for lock detection from Standard II upwards. Only Standard I is exempt."

  - id: s1-15-standard-iv-points
    type: single
    level: intermediate
    source: "IRISET S-1 15.4; IRSEM 7.8.9"
    text: "How must the points at a Standard IV station be worked?"
    options:
      - {text: "By double wire from end cabins"}
      - {text: "By electric point machines", correct: true}
      - {text: "By rodding from a central lever frame"}
      - {text: "By hand levers with key locks"}
    explanation: "Standard IV allows only electrical operation and detection of points, so mechanical working from a lever frame cannot meet it. The 2021 manual also calls for direct clamp locking with thick web switches."
