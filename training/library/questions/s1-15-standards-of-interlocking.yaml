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
    text: "Under the Signal Engineering Manual of 2021, for which standards of interlocking is isolation of the run-through line compulsory?"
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
      - {text: "Shunting is confined to the far end of the yard, and is done only under hand signals"}
      - {text: "Shunting is stopped, and the train is halted at the Home and then piloted over the facing points"}
      - {text: "Shunting is stopped, and every line and siding in the yard is emptied, even of secured vehicles"}
    explanation: "Without isolation, nothing physically keeps a moving vehicle off the through line. All shunting therefore stops, and any vehicle on a connected line that is not isolated must be attached to an engine or properly secured."

  - id: s1-15-double-distant-by-standard
    type: single
    level: advanced
    source: "IRISET S-1 15.4; IRSEM 7.8.9"
    text: "Under the Signal Engineering Manual of 2021, which standards of interlocking require double distant signals on an absolute block section, whatever the braking distance?"
    options:
      - {text: "Standards II, III and IV only"}
      - {text: "Standard IV only"}
      - {text: "Standards I, II, III and IV"}
      - {text: "Standards III and IV only", correct: true}
    explanation: "Double distants are compulsory for Standards III and IV. Standard II needs them only where the emergency braking distance is over 1 km, and they are not compulsory for Standard I."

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
    text: "Under the Signal Engineering Manual of 2021, what must the points at a Standard IV station have that is not compulsory at Standard III?"
    options:
      - {text: "Detection of the switches before a signal is taken OFF"}
      - {text: "Direct clamp locking, with thick web switches", correct: true}
      - {text: "Operation by electric point machines"}
      - {text: "Track circuits or axle counters over them on running lines"}
    explanation: "The 2021 manual calls for point machines at every standard, and adds direct clamp locking with thick web switches for Standard IV. The 2004 table in the course notes still allowed mechanical working up to Standard III, and made clamp locking only desirable for Standard IV."
