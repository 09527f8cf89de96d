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

  - id: s1-11-goods-lines-fast
    type: single
    level: intermediate
    source: "IRISET S-1 11.1(a)"
    text: "Goods trains run through a station at 75 km/h on a goods line, which is connected to another goods line. Is isolation needed between the two?"
    options:
      - {text: "Yes, because goods lines always need it"}
      - {text: "Yes, because the speed is above 50 km/h", correct: true}
      - {text: "No, because neither carries passengers"}
      - {text: "No, because the speed is below 100 km/h"}
    explanation: "A line used at more than 50 km/h must be isolated from every connected line, whatever traffic they carry. At lower speeds, one goods line need not be isolated from another."

  - id: s1-11-passenger-lines-slow
    type: true-false
    level: intermediate
    source: "IRISET S-1 11.1(d)"
    text: "At a station where no train may exceed 40 km/h, one passenger line need not be isolated from another passenger line."
    answer: true
    explanation: "Between passenger lines, isolation becomes compulsory only above 50 km/h. They must still be isolated from any goods lines and sidings."

  - id: s1-11-slip-siding-case
    type: single
    level: intermediate
    source: "IRISET S-1 11.3(d); IRSEM 7.5.1"
    text: "Just outside a station, the line falls away into the block section at 1 in 90. What is needed at that end?"
    options:
      - {text: "A slip siding, to protect the block section", correct: true}
      - {text: "Neither, as the fall is gentler than 1 in 80"}
      - {text: "A catch siding, to protect the block section"}
      - {text: "A slip siding, to protect the station section"}
    explanation: "A fall away from the station steeper than 1 in 100 calls for a slip siding, which stops vehicles from escaping into the section. The figure of 1 in 80 is for catch sidings, on a fall towards the station."

  - id: s1-11-catch-siding-one-in-ninety
    type: true-false
    level: advanced
    source: "IRISET S-1 11.3(d); IRSEM 7.5.1"
    text: "A line that falls towards a station at 1 in 90 is steep enough to make a catch siding compulsory."
    answer: false
    explanation: "A catch siding is required where the fall towards the station is steeper than 1 in 80. The larger the second figure, the gentler the slope, so 1 in 90 is within the limit."

  - id: s1-11-siding-points-normal
    type: single
    level: intermediate
    source: "IRISET S-1 11.3(d); IRSEM 7.5.3"
    text: "How do the points of a catch siding normally lie, and with what are they interlocked?"
    options:
      - {text: "For the siding; with the block instruments", correct: true}
      - {text: "For the main line; with the block instruments"}
      - {text: "For the siding; with the nearest level crossing"}
      - {text: "For the main line; with the Distant signal only"}
    explanation: "A runaway comes without notice, so the points must already be set to catch it. The interlocking ties their setting for the main line to the block working of a particular train."

  - id: s1-11-dead-end-length
    type: single
    level: intermediate
    source: "IRISET S-1 11.3(b)"
    text: "Why is a dead-end siding that is provided for isolation kept short?"
    options:
      - {text: "So that vehicles cannot be stabled in it", correct: true}
      - {text: "So that a runaway gathers no speed in it"}
      - {text: "So that it needs no buffer stop"}
      - {text: "So that its points need no interlocking"}
    explanation: "The siding has to be empty to take a vehicle that overruns. If it is lengthened for stabling, a trap must be added to keep the stabled vehicles away from that part."

  - id: s1-11-scotch-block
    type: single
    level: intermediate
    source: "IRISET S-1 11.3"
    text: "Why is the scotch block regarded as an obsolete means of isolation?"
    options:
      - {text: "It throws vehicles to the wrong side"}
      - {text: "It needs an electric supply to hold it"}
      - {text: "It cannot be padlocked in position"}
      - {text: "A vehicle can ride over it and carry on", correct: true}
    explanation: "Its action is not positive: wheels have climbed the block and dropped back onto the rail. A derailing switch is cheap and dependable."

  - id: s1-11-traps-in-main-line
    type: multiple
    level: advanced
    source: "IRISET S-1 11.1; IRSEM 7.4.10(c)"
    text: "Traps are not normally put in a main line. For which purposes may an exception be sanctioned?"
    options:
      - {text: "To stop vehicles running away from a station on a gradient", correct: true}
      - {text: "To allow a higher speed for trains running through"}
      - {text: "To let trains be received from different directions at once", correct: true}
      - {text: "To save providing a Starter signal on the main line"}
    explanation: "The exceptions arise from gradients and from simultaneous reception. A trap in a through line is itself a hazard to fast trains, and so needs the sanction of the Commissioner of Railway Safety."

  - id: s1-11-trap-in-overlap
    type: single
    level: advanced
    source: "IRISET S-1 11.3; IRSEM 7.4.11"
    text: "A trap just beyond a loop Starter lies within the signal overlap, and has not been approved as a substitute for it. How must it be set before the Home is taken OFF for that loop?"
    options:
      - {text: "Either way, provided that it is locked in that position"}
      - {text: "Open for a goods train, and closed for a passenger train"}
      - {text: "Closed, so that an overrunning train stays on the rails", correct: true}
      - {text: "Open, so that an overrunning train cannot reach the main line"}
    explanation: "The overlap must be track that a train can safely run onto. With the trap closed, that overlap leads out towards the main line, which must therefore be kept clear as well."

  - id: s1-11-exemption-track-circuits
    type: single
    level: advanced
    source: "IRISET S-1 11.2(b); IRSEM 7.4.9"
    text: "A station allows fast running on a main line that is not isolated, because track circuits prove whether the connected lines are clear. What must happen when one of them is occupied?"
    options:
      - {text: "Through trains keep their speed if the vehicles are secured"}
      - {text: "Every through train is first stopped at the Home signal"}
      - {text: "A distinctive aspect restricts a through train to 15 km/h"}
      - {text: "A distinctive aspect restricts a through train to 50 km/h", correct: true}
    explanation: "The exemption holds only because the signalling brings the train down to the speed at which isolation is not required, whenever there is something that could foul its line."

  - id: s1-11-yard-gradient
    type: single
    level: advanced
    source: "IRISET S-1 11.3(d)"
    text: "According to the IRISET S-1 notes, a station yard is not to be built on a gradient steeper than which of these, unless geography forces it and the Railway Board sanctions it?"
    options:
      - {text: "1 in 150"}
      - {text: "1 in 260", correct: true}
      - {text: "1 in 80"}
      - {text: "1 in 100"}
    explanation: "Yards are kept nearly level so that standing vehicles do not start to roll: 1 in 400 is the ordinary limit, and anything beyond 1 in 260 needs the Board's sanction. The figures of 1 in 100 and 1 in 80 concern slip and catch sidings."

  - id: s1-11-non-isolated-run-through
    type: single
    level: intermediate
    source: "IRISET S-1 11.1"
    text: "Trains run through a station so slowly that the rules do not require its passenger lines to be isolated from one another. Why do the IRISET S-1 notes advise against isolating them all the same?"
    options:
      - {text: "It would forbid shunting while a train runs through"}
      - {text: "It would need a longer signal overlap on every line"}
      - {text: "It would add greatly to the cost of the yard", correct: true}
      - {text: "It would rule out simultaneous reception"}
    explanation: "Isolation needs extra points, sidings and interlocking, all of which must be built and maintained. It is therefore provided where speed or goods traffic calls for it, and not as a matter of course."

  - id: s1-11-goods-line-and-siding
    type: true-false
    level: intermediate
    source: "IRISET S-1 11.1(c)"
    text: "At low speeds, isolating a goods reception line from a siding is desirable but not compulsory."
    answer: true
    explanation: "No passengers are at risk, so the rules leave it open. It becomes compulsory if the line is used at more than 50 km/h."

  - id: s1-11-guide-rail
    type: single
    level: advanced
    source: "IRISET S-1 11.3(c)"
    text: "Why is a short length of extra rail sometimes laid beside a single derailing switch?"
    options:
      - {text: "To carry the track circuit across the open switch"}
      - {text: "To lead derailed wheels away from the protected line", correct: true}
      - {text: "To lead derailed wheels back onto the siding's rails"}
      - {text: "To keep the switch from being run through when trailing"}
    explanation: "A derailed vehicle keeps moving, especially if it is being pushed, and could still foul the line that the trap is meant to protect."

  - id: s1-11-isolation-explained
    type: written
    level: intermediate
    source: "IRISET S-1 11.1, 11.3"
    text: "What does isolating a line mean? State the two cases in which it is compulsory, and name a means of providing it."
    points:
      - text: The line is protected from being fouled by movements on connected lines.
        phrases: [protected|protecting|separated|separating|separation other|adjoining|adjacent|connected, not fouled|obstructed|foul, prevents|stops|keeps fouling|foul|obstructing|obstruction, no vehicle|movement foul|obstruct|enter]
      - text: It is compulsory where the speed is above 50 km/h.
        phrases: [above|over|more|exceeds|exceeding|higher|faster|greater|beyond 50]
      - text: Passenger lines must be isolated from goods lines and sidings.
        phrases: [passenger goods|siding]
      - text: The means are a trap, a short dead end, a sand hump or a connection to another line.
        phrases: [trap, derailing switch, dead end, sand hump, connection another line]
    model_answer: Isolation protects a line from being fouled by movements on connected lines. It is compulsory where the speed is above 50 km/h. Passenger lines must always be isolated from goods lines and sidings. A trap or a short dead end may be used.
    explanation: "Isolation is a physical safeguard, for vehicles that no signal will stop. It is costly, so it is compulsory only where the speed is high or passengers are exposed to goods movements."

  - id: s1-11-safeguard-for-hazard
    type: match
    level: intermediate
    source: "IRISET S-1 11.3"
    text: "Match each danger to the safeguard that is meant for it."
    pairs:
      - {prompt: A train runs out of control down a steep bank towards a station, answer: Catch siding}
      - {prompt: Wagons roll out of a station down a steep bank, answer: Slip siding}
      - {prompt: A wagon drifts out of a level goods siding towards a running line, answer: Trap}
      - {prompt: A train being received overruns a loop Starter that has no clear overlap, answer: Sand hump}
    distractors: [Lock bar]
    explanation: "A catch siding protects the station and a slip siding the block section. A trap derails a slow stray vehicle, while a sand hump is built to stop a train that overruns."

  - id: s1-11-trap-in-extended-dead-end
    type: numeric
    level: advanced
    source: "IRISET S-1 11.3; IRSEM 7.4.11"
    text: "At a multiple-aspect station, a short dead end is lengthened for stabling. Trains are to be received on the loop with the points set towards it, so a trap is added to hold back the stabled vehicles. How far at least must that trap be from the loop Starter?"
    unit: m
    answers: [120]
    explanation: "The part of the siding short of the trap serves as the signal overlap, so it must be of that length. The trap is set and locked against the stabled vehicles before a train is admitted."

  - id: s1-11-exemptions
    type: multiple
    level: advanced
    source: "IRISET S-1 11.2; IRSEM 7.4.9"
    text: "Which of these are exempt from the rule that a line used for fast running must be isolated from all connected lines?"
    options:
      - {text: "A goods siding that is shunted only by day"}
      - {text: "A siding that is provided only for isolation", correct: true}
      - {text: "A fully signalled junction of two block section lines at one end of a station", correct: true}
      - {text: "A loop that is used only by passenger trains"}
    explanation: "At a running junction both lines must lead through, so the signals and their spacing give the protection. Catch, slip and isolation sidings hold no vehicles. A loop or a goods siding may hold them at any time."
