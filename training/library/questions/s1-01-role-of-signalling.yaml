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
