format: 1
topic: role-of-signalling
title: "Role of signalling in railway operation"
questions:
  - id: s1-01-separation-between-stations
    type: single
    level: basic
    source: "IRISET S-1 1.2"
    text: "Between two stations, what keeps a following train at a safe distance and stops an opposing train from entering the same line?"
    options:
      - {text: "Approach lighting"}
      - {text: "Isolation"}
      - {text: "Route indication"}
      - {text: "Block working", correct: true}
    explanation: "Block working regulates entry to the line between stations, so it guards against both rear-end and head-on collisions. Isolation only protects a line from movements on the lines connected to it."

  - id: s1-01-sequence-of-points-and-signals
    type: single
    level: basic
    source: "IRISET S-1 1.3"
    text: "Two trains are to cross at a station. Which arrangement makes it impossible to work the points and signals in an unsafe order?"
    options:
      - {text: "Train description"}
      - {text: "Block working"}
      - {text: "Interlocking", correct: true}
      - {text: "The Automatic Warning System"}
    explanation: "Interlocking ties points and signals together so that they can be worked only in a safe sequence. It also protects movements made at the same time within the station."

  - id: s1-01-train-detection-devices
    type: multiple
    level: basic
    source: "IRISET S-1 1.4"
    text: "Which of these detect whether a portion of track is occupied, so that the signals can be controlled accordingly?"
    options:
      - {text: "Electric lever lock"}
      - {text: "Axle counter", correct: true}
      - {text: "Route indicator"}
      - {text: "Track circuit", correct: true}
      - {text: "Point detector"}
    explanation: "Track circuits and axle counters both prove a portion of track clear or occupied. A point detector proves the position of the switches and says nothing about the presence of a train."

  - id: s1-01-automatic-warning-system
    type: single
    level: basic
    source: "IRISET S-1 1.6"
    text: "On a section with the Automatic Warning System, a Loco Pilot fails to act on a stop signal at ON. What does the system do?"
    options:
      - {text: "It applies the brakes and stops the train", correct: true}
      - {text: "It sets the points ahead for an unoccupied line"}
      - {text: "It alerts the Guard to apply the brakes"}
      - {text: "It sounds a warning but leaves all braking to him"}
    explanation: "The system is first an aid that tells the Loco Pilot the condition of the signal. If he does not respond, it stops the train by an automatic brake application."

  - id: s1-01-route-relay-interlocking
    type: single
    level: intermediate
    source: "IRISET S-1 1.3"
    text: "What is the distinguishing feature of Route Relay Interlocking?"
    options:
      - {text: "Several stations are worked from one distant control office"}
      - {text: "Each train's number is shown to the operator as it moves"}
      - {text: "Point and signal levers lock one another through tappets"}
      - {text: "A whole route is set and safeguarded in one operation", correct: true}
    explanation: "One operation sets all the points of the route and locks out conflicting moves. Working several stations from one office is centralised traffic control, and tappets belong to mechanical interlocking."

  - id: s1-01-controller-display
    type: single
    level: basic
    source: "IRISET S-1 1.8"
    text: "The Controller of a busy suburban section needs to see which train is where, with each train's number moving along his display as it runs. Which equipment does this?"
    options:
      - {text: "Last vehicle check device"}
      - {text: "Train describer", correct: true}
      - {text: "Block instrument"}
      - {text: "Route indicator"}
    explanation: "A train describer shows the identity of each train and steps it from section to section. It is normally used on suburban sections and with centralised traffic control or remote control."

  - id: s1-01-second-benefit
    type: single
    level: basic
    source: "IRISET S-1 1.1"
    text: "Signalling was developed first of all for safety. What other major benefit does it bring for a comparatively small investment?"
    options:
      - {text: "Curves can be taken at higher speeds"}
      - {text: "More trains can be run on the same line", correct: true}
      - {text: "Trains can be stopped more quickly"}
      - {text: "Heavier axle loads can be carried"}
    explanation: "Better signalling lets trains follow and cross one another sooner, which raises line capacity without new track. Axle load, speed on curves and braking distance are set by the track and the train."

  - id: s1-01-mechanical-locking
    type: single
    level: basic
    source: "IRISET S-1 1.3"
    text: "In a purely mechanical lever frame, a signal lever cannot be pulled because a point lever is in the wrong position. What is holding it?"
    options:
      - {text: "Tappet locking", correct: true}
      - {text: "A route relay"}
      - {text: "A lever lock coil"}
      - {text: "The lock bar"}
    explanation: "Mechanical interlocking between levers works through tappets. Lever lock coils and relays do the same job electrically, while a lock bar is out on the track and keeps points from being unlocked under a train."

  - id: s1-01-single-wire
    type: single
    level: advanced
    source: "IRISET S-1 1.3"
    text: "Which kind of transmission is used for working semaphore signals, but not for working points?"
    options:
      - {text: "Compressed air"}
      - {text: "Electric motor"}
      - {text: "Double wire"}
      - {text: "Single wire", correct: true}
    explanation: "A single wire can only pull, which is enough for an arm that falls back to ON by its own weight. Points must be driven both ways, so they need rodding, double wire, or pneumatic, hydraulic or electric power."

  - id: s1-01-speed-supervision
    type: single
    level: intermediate
    source: "IRISET S-1 1.6"
    text: "A Loco Pilot responds to every signal but lets his train run above the permitted speed. What does an Automatic Warning System with speed monitoring do?"
    options:
      - {text: "It detects the excess and enforces a correction", correct: true}
      - {text: "It does nothing until a stop signal is passed at ON"}
      - {text: "It puts the next stop signal back to ON against him"}
      - {text: "It only records the excess for later inquiry"}
    explanation: "Besides warning of signals, the system keeps comparing the actual speed with the permitted speed. It acts on the train itself, without waiting for a signal to be ignored."

  - id: s1-01-centralised-control-gains
    type: multiple
    level: intermediate
    source: "IRISET S-1 1.7"
    text: "The points and signals of a long stretch of line are brought under one central control office. Which gains can be expected?"
    options:
      - {text: "Interlocking is no longer needed at the stations"}
      - {text: "Economy in working the line", correct: true}
      - {text: "Train detection is no longer needed on the line"}
      - {text: "Greater line capacity", correct: true}
    explanation: "One operator who sees the whole stretch works it more cheaply and plans crossings better. Centralising changes only where the commands come from: interlocking and train detection still keep each movement safe."

  - id: s1-01-remote-control-link
    type: single
    level: intermediate
    source: "IRISET S-1 1.7"
    text: "Under remote control, how do the commands for the many points and signals of a distant station reach it from the central office?"
    options:
      - {text: "By telephone to staff who work the levers"}
      - {text: "Over a separate pair of wires for each function"}
      - {text: "In coded form, over one pair of lines", correct: true}
      - {text: "As bell codes on the block instruments"}
    explanation: "Coding lets one pair of lines carry the commands for every function, which is what makes control over a long distance economical. Nobody at the remote station has to work them."

  - id: s1-01-simultaneous-movements
    type: true-false
    level: basic
    source: "IRISET S-1 1.3"
    text: "Interlocking keeps a station safe by never allowing more than one movement in it at a time."
    answer: false
    explanation: "Interlocking bars only movements that conflict. Those that do not may go on together, and safeguarding such simultaneous movements is one of its purposes."

  - id: s1-01-describer-and-signals
    type: true-false
    level: intermediate
    source: "IRISET S-1 1.8"
    text: "A train describer is the equipment that holds a signal at ON while the section beyond it is occupied."
    answer: false
    explanation: "A describer only informs: it shows the control office which train is in which section. Signals are held at ON by train detection, acting through the interlocking."

  - id: s1-01-forgotten-wagon
    type: single
    level: intermediate
    source: "IRISET S-1 1.4, 2.7, 2.56"
    text: "A wagon is left standing on a track-circuited reception line, and the Station Master forgets it. How does the signalling guard against his mistake?"
    options:
      - {text: "The Home cannot be taken OFF for that line", correct: true}
      - {text: "The Home comes OFF, but only to a single yellow"}
      - {text: "The points set themselves for a vacant line"}
      - {text: "The Home comes OFF, and a buzzer reminds him"}
    explanation: "Train detection is used to control the signals, not merely to inform the operator. An occupied track keeps at ON the running signal that leads onto it, whatever he remembers."

  - id: s1-01-limits-of-interlocking
    type: single
    level: intermediate
    source: "IRISET S-1 1.3, 1.4, 1.6"
    text: "A station is fully interlocked and track-circuited, and has no other safety equipment. Which mistake is still possible?"
    options:
      - {text: "A Home is cleared onto an occupied line"}
      - {text: "A Loco Pilot runs past a signal at ON", correct: true}
      - {text: "Points are moved under a signal that is OFF"}
      - {text: "Two conflicting signals are taken OFF"}
    explanation: "Interlocking, block working and train detection make sure that the signal shows the right aspect, but all rely on its being obeyed. Only equipment that acts on the train's brakes covers a Loco Pilot who does not respond."

  - id: s1-01-centralised-traffic-control
    type: short
    level: basic
    source: "IRISET S-1 1.7, 2.11"
    text: "All the trains on a long route are governed by fixed signals that are worked remotely from one office. Name this system."
    answers: ["centrali*ed traffic control*", CTC, "CTC system", "C.T.C", "central traffic control*"]
    explanation: "Centralised Traffic Control puts the points and signals of a whole stretch in one operator's hands. A Section Controller with only a telephone regulates traffic but works no signals."

  - id: s1-01-detection-chain
    type: order
    level: basic
    source: "IRISET S-1 1.4"
    text: "Put these events in order, to show how train detection protects a train from the one behind it."
    items:
      - The first train runs onto a portion of track
      - The track circuit reports that portion occupied
      - The signal leading onto that portion goes to ON
      - The Loco Pilot of the second train obeys the signal and stops
    explanation: "Detection does not act on trains directly. It controls the signal, and the signal in turn controls the following train."

  - id: s1-01-what-is-detected
    type: match
    level: intermediate
    source: "IRISET S-1 1.2, 1.4, 1.6, 1.8"
    text: "Match each question that arises in train working to the equipment that answers it."
    pairs:
      - {prompt: "Is this stretch of line occupied?", answer: Track circuit}
      - {prompt: "Which train is on this stretch?", answer: Train describer}
      - {prompt: "Is the train running faster than it should?", answer: Automatic Warning System}
      - {prompt: "Has the next station agreed to accept the train?", answer: Block instrument}
    distractors: [Point machine]
    explanation: "A track circuit knows that something is there but not what, and the describer supplies the identity. Speed is supervised on the train, and acceptance is a matter of block working between two stations."

  - id: s1-01-electrical-locking
    type: multiple
    level: intermediate
    source: "IRISET S-1 1.3"
    text: "By which of these can the interlocking between points and signals be achieved electrically?"
    options:
      - {text: "Signal motors"}
      - {text: "Point machines"}
      - {text: "Electric lever locks", correct: true}
      - {text: "Relays", correct: true}
      - {text: "Tappets"}
    explanation: "Relays and lever locks decide whether an operation is allowed. Tappets do so mechanically, while motors and point machines only carry out an operation that has been allowed."
