format: 1
topic: isolation
title: "Isolation"
questions:
  - id: s1-11-speed-threshold
    type: single
    level: basic
    source: "IRISET S-1 11.1; IRSEM 7.4.9"
    text: "As a general rule, what is the highest speed at which a train may run through an interlocked station on a line that is not isolated from the lines connected to it?"
    options:
      - {text: "15 km/h"}
      - {text: "75 km/h"}
      - {text: "110 km/h"}
      - {text: "50 km/h", correct: true}
    explanation: "Above 50 km/h the through line must be isolated, so that no movement on a connected line can foul it while the train passes."

  - id: s1-11-regardless-of-speed
    type: multiple
    level: intermediate
    source: "IRISET S-1 11.1"
    text: "In which of these cases is isolation compulsory, however low the speed?"
    options:
      - {text: "A passenger line from a connected goods line", correct: true}
      - {text: "One passenger line from another"}
      - {text: "A passenger line from a connected siding", correct: true}
      - {text: "One goods reception line from another"}
      - {text: "A goods reception line from a siding"}
    explanation: "Passenger lines are always isolated from goods lines and sidings. Between running lines of the same kind the need depends on speed, and isolating a goods reception line from a siding is only desirable."

  - id: s1-11-catch-siding-gradient
    type: single
    level: intermediate
    source: "IRISET S-1 11.3(d); IRSEM 7.5.1"
    text: "Which gradient next to a station calls for a catch siding?"
    options:
      - {text: "Steeper than 1 in 260, falling towards the station"}
      - {text: "Steeper than 1 in 100, falling away from the station"}
      - {text: "Steeper than 1 in 80, falling towards the station", correct: true}
      - {text: "Steeper than 1 in 80, falling away from the station"}
    explanation: "A catch siding traps vehicles running out of control from the block section, and so protects the station. A slip siding protects the block section, where the line falls away from the station more steeply than 1 in 100."

  - id: s1-11-use-of-slip-siding
    type: true-false
    level: basic
    source: "IRISET S-1 11.3(d)"
    text: "When the yard is congested, wagons may be stabled in a slip siding if their hand brakes are applied."
    answer: false
    explanation: "Slip sidings and catch sidings are not to be used for stabling or shunting. They must be empty to receive a runaway at any moment."

  - id: s1-11-trap-position
    type: single
    level: advanced
    source: "IRISET S-1 11.3(c)"
    text: "A single derailing switch is to protect a running line from a siding. As seen from a vehicle leaving the siding, where should it be laid?"
    options:
      - {text: "Beyond the fouling mark, in the rail nearer to the running line"}
      - {text: "Short of the fouling mark, in the rail away from the running line", correct: true}
      - {text: "Beyond the fouling mark, in the rail away from the running line"}
      - {text: "Short of the fouling mark, in the rail nearer to the running line"}
    explanation: "The vehicle must leave the rails before it can foul the running line, and must be thrown away from that line. The trap is laid on the straight wherever possible."

  - id: s1-11-means
    type: multiple
    level: intermediate
    source: "IRISET S-1 11.3; IRSEM 7.4.11"
    text: "Which of these are accepted means of isolating a line?"
    options:
      - {text: "A track circuit over the fouling portion"}
      - {text: "A trap", correct: true}
      - {text: "A stop signal kept at ON"}
      - {text: "A connection to another line or a long siding", correct: true}
      - {text: "A short dead-end siding", correct: true}
    explanation: "Isolation is physical: a stray vehicle is diverted or derailed before it reaches the protected line. A signal or a track circuit cannot stop a rolling wagon."
