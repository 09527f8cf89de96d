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

  - id: s1-15-revised-speeds
    type: match
    level: basic
    source: "IRISET S-1 15.1; IRSEM 7.8.9"
    text: "Match each standard of interlocking, as it now stands, with the highest speed that it allows."
    pairs:
      - {prompt: "Standard I", answer: "50 km/h"}
      - {prompt: "Standard II", answer: "110 km/h"}
      - {prompt: "Standard III", answer: "140 km/h"}
      - {prompt: "Standard IV", answer: "160 km/h"}
    distractors: ["75 km/h", "130 km/h"]
    explanation: "The more that the equipment proves and holds, the higher the speed allowed. The figure of 75 km/h belonged to Standard II before the revision of 2004."

  - id: s1-15-old-standard-ii-speed
    type: numeric
    level: intermediate
    source: "IRISET S-1 15.1"
    text: "An old plan, drawn before the standards of interlocking were revised in 2004, marks a station as Standard II. What was the highest speed that this allowed?"
    unit: km/h
    answers: [75]
    explanation: "The earlier standards allowed 50 km/h, 75 km/h and unrestricted speed. The revision raised Standard II to 110 km/h, so the date of a plan matters."

  - id: s1-15-standard-iv-lever-frame
    type: true-false
    level: intermediate
    source: "IRISET S-1 15.4, 15.5"
    text: "A station can be Standard IV with its points worked by rodding from one central mechanical lever frame."
    answer: false
    explanation: "Standard IV needs electrically worked and detected points, with relay or electronic interlocking. The table of 2004 allowed mechanical working only up to Standard III."

  - id: s1-15-large-station-without-isolation
    type: single
    level: intermediate
    source: "IRISET S-1 15.5"
    text: "All trains stop at a large station, so its main line is not isolated. In every other way it meets Standard III. How is it classified?"
    options:
      - {text: "Standard III"}
      - {text: "Standard I", correct: true}
      - {text: "Non-interlocked"}
      - {text: "Standard II"}
    explanation: "A station earns a standard only by meeting all its requirements. Standard I is the only one that does not call for isolation of the main line."

  - id: s1-15-first-standard-needing-multiple-aspects
    type: single
    level: intermediate
    source: "IRISET S-1 15.4"
    text: "Under the table of 2004 in the IRISET S-1 notes, which is the highest standard at which two-aspect semaphore signals may be used?"
    options:
      - {text: "Standard III"}
      - {text: "Standard II", correct: true}
      - {text: "Standard IV"}
      - {text: "Standard I"}
    explanation: "Standards III and IV must have multiple-aspect signals. At their speeds, a system that relies on sighting a stop signal in time would need impossibly long views."

  - id: s1-15-standard-ii-additions
    type: multiple
    level: advanced
    source: "IRISET S-1 15.4, 15.5"
    text: "Under the table of 2004 in the IRISET S-1 notes, a station is raised from Standard I to Standard II. Which of these become compulsory?"
    options:
      - {text: "Detection of the facing point locks", correct: true}
      - {text: "Multiple-aspect signals"}
      - {text: "Isolation of the run-through line", correct: true}
      - {text: "Tokenless block working"}
      - {text: "Electric operation of the points"}
    explanation: "Isolation and lock detection are the chief differences between the two. That table still allowed mechanical points, two-aspect signals and tokens at Standard II; the manual of 2021 is stricter for new work."

  - id: s1-15-key-locking
    type: single
    level: intermediate
    source: "IRISET S-1 15.4, 15.5"
    text: "Under the table of 2004 in the IRISET S-1 notes, at which standards may points and signals be interlocked indirectly, by keys carried between them?"
    options:
      - {text: "None of the standards"}
      - {text: "Standard I only", correct: true}
      - {text: "Standards I, II and III"}
      - {text: "Standards I and II only"}
    explanation: "Key interlocking is confined to Standard I. It is not unsafe in itself, but it is slow to work and is not accepted for higher speeds."

  - id: s1-15-each-switch-locked
    type: single
    level: intermediate
    source: "IRISET S-1 15.2"
    text: "The two switches of a set of points are joined by stretcher bars. Why must a facing point lock still hold each switch separately?"
    options:
      - {text: "So that one can be moved while the other stays locked"}
      - {text: "So that both stay held even if the stretcher bars break", correct: true}
      - {text: "So that the points can be trailed through safely"}
      - {text: "So that the switches need not be detected"}
    explanation: "If only one switch were locked, broken stretchers would leave the other free to move under a train. Each is detected separately for the same reason."

  - id: s1-15-gauge-tie-plate
    type: short
    level: basic
    source: "IRISET S-1 15.2, 16.2"
    text: "Points are laid on wooden sleepers. What is the name of the steel fitting that keeps the two stock rails the right distance apart at the toe?"
    answers: ["gauge tie plate", "*tie plate*", "*gauge plate*"]
    explanation: "Locks and detectors prove where the switches are, not where the stock rails are. The gauge tie plate stops the stock rails from spreading away from a correctly set switch."

  - id: s1-15-old-standard-i-holding
    type: single
    level: advanced
    source: "IRISET S-1 15.2"
    text: "At a key-interlocked Standard I station with no lock bars or track circuits, what stops the facing points from being unlocked while the Home is OFF?"
    options:
      - {text: "The Station Master keeps the points key in his pocket until the train is in"}
      - {text: "A time release holds the points key for two minutes after each operation"}
      - {text: "The signal wire is kept taut, and holds the lock plunger in the points"}
      - {text: "The points key is trapped in the signal frame until the signal is put back", correct: true}
    explanation: "The key comes out of the points only when they are set and locked, and it is then used to release the signal. It cannot be taken back to the points until the signal is at ON again."

  - id: s1-15-old-goods-line-isolation
    type: true-false
    level: intermediate
    source: "IRISET S-1 15.2"
    text: "Under the standards in force before 2004, passenger lines had to be isolated from goods lines and sidings even at a non-interlocked station."
    answer: true
    explanation: "Isolation of the main line depended on the standard, but isolation of passenger lines from goods lines and sidings was required everywhere. A wagon can roll out of a siding whatever the speed of trains."

  - id: s1-15-old-standard-iii-features
    type: multiple
    level: advanced
    source: "IRISET S-1 15.2"
    text: "Under the standards in force before 2004, which of these were compulsory for Standard III, but not for Standard II, at a two-aspect class B station on a single line?"
    options:
      - {text: "Direct interlocking between points and signals", correct: true}
      - {text: "Isolation of the main line"}
      - {text: "Separate detection of each switch"}
      - {text: "An Outer signal"}
      - {text: "Starter signals", correct: true}
    explanation: "Standard II could manage with keys between points and signals, and without Starters on a single line. Isolation, switch detection and the Outer were needed at both."

  - id: s1-15-no-uninterlocked-class-a
    type: single
    level: advanced
    source: "IRISET S-1 15.2"
    text: "Why can a class A station not be left non-interlocked?"
    options:
      - {text: "It needs an Outer, which is not allowed without interlocking"}
      - {text: "It needs a Warner, which is not allowed without interlocking", correct: true}
      - {text: "Its points are too far away to be padlocked"}
      - {text: "Its station section must be track circuited"}
    explanation: "The Warner is part of the minimum equipment of class A. When OFF it invites a train to run through at speed, which is safe only if interlocking proves the route."

  - id: s1-15-standard-i-trailing-points
    type: true-false
    level: advanced
    source: "IRISET S-1 15.5"
    text: "According to the IRISET S-1 notes, the Home at a Standard I station must be interlocked with the trailing points at the far end of the reception line."
    answer: false
    explanation: "That interlocking becomes essential from Standard II. Doing without it lets a key-worked Standard I station set each end for its own train beforehand, which speeds up a crossing."

  - id: s1-15-purpose-of-standards
    type: single
    level: basic
    source: "IRISET S-1 15.1"
    text: "What does a station's standard of interlocking decide?"
    options:
      - {text: "When it may give Line Clear"}
      - {text: "How many trains it may receive at once"}
      - {text: "How fast trains may run through it", correct: true}
      - {text: "Whether passenger trains may stop there"}
    explanation: "The standard ties the permitted speed to the equipment provided. The conditions for Line Clear depend on the station's class, which is a separate matter."

  - id: s1-15-old-and-revised
    type: written
    level: advanced
    source: "IRISET S-1 15.1, 15.4, 15.5"
    text: "Give three main ways in which the standards of interlocking as revised in 2004 differ from the earlier ones. Quote speeds where they changed."
    points:
      - text: "A Standard IV was added, for 160 km/h."
        phrases:
          - "IV|4|fourth|four new|added|introduced"
          - "160"
          - "four|4 standards"
      - text: "Standard II rose from 75 to 110 km/h."
        phrases:
          - "110"
        contradictions: ["110 reduced|lowered|decreased"]
      - text: "Standard III, formerly unrestricted, was limited to 140 km/h."
        phrases:
          - "140"
      - text: "Double Distants became compulsory for the higher standards."
        phrases:
          - "double|second|two distant|distants"
      - text: "Multiple-aspect signals became compulsory for Standards III and IV."
        phrases:
          - "multiple|multi aspect compulsory|mandatory|required|needed"
      - text: "Track circuiting of running lines became a requirement."
        phrases:
          - "track circuit|circuits|circuiting|circuited"
      - text: "The non-interlocked category was dropped from the table."
        phrases:
          - "interlocked dropped|removed|deleted|abolished|omitted"
          - "uninterlocked dropped|removed|deleted|abolished|omitted"
    needed: 3
    model_answer: "A Standard IV was added, for up to 160 km/h. Standard II went up from 75 to 110 km/h. Standard III, which had been unrestricted, now allows 140 km/h."
    explanation: "The revision gave every standard a definite speed, and tied the higher ones to better warning and train detection. Standard I stayed at 50 km/h."
