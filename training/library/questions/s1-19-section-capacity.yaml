format: 1
topic: section-capacity
title: "Section capacity"
questions:
  - id: s1-19-meaning
    type: single
    level: basic
    source: "IRISET S-1 19.1"
    text: "What is meant by the capacity of a section?"
    options:
      - {text: "The most trains it can hold at any one moment"}
      - {text: "The number of trains in its current timetable"}
      - {text: "The greatest tonnage one train may haul over it"}
      - {text: "The most trains it can deal with in 24 hours", correct: true}
    explanation: "Section capacity is the greatest number of trains that can be run in a day, not the number actually booked. On a single line it is stated as so many trains each way."

  - id: s1-19-scott-calculation
    type: single
    level: advanced
    source: "IRISET S-1 19.1"
    text: "On a single line section the slowest train takes 24 minutes and the fastest 14. Block operation time is 6 minutes and efficiency is 80 per cent. By Scott's formula, what is its capacity in whole trains each way?"
    options:
      - {text: "28"}
      - {text: "38"}
      - {text: "19", correct: true}
      - {text: "24"}
    explanation: "Scott's formula uses the slowest train: 1440 ÷ (24 + 6) gives 48 paths. At 80 per cent that is 38.4, and halving it for the two directions of a single line leaves 19 trains each way."

  - id: s1-19-block-operation-time
    type: single
    level: intermediate
    source: "IRISET S-1 19.1"
    text: "In capacity calculations, what does the block operation time cover?"
    options:
      - {text: "Keeping the line blocked each day for maintenance work"}
      - {text: "Halting at the platform for passengers and parcels"}
      - {text: "Running from one block station to the next"}
      - {text: "Closing the section behind one train and preparing for the next", correct: true}
    explanation: "It is the time taken to normalise signals and points, report the arrival, obtain Line Clear, set the route and take signals OFF again. It is added to the running time, and is usually taken as 5 minutes."

  - id: s1-19-method-in-use
    type: single
    level: intermediate
    source: "IRISET S-1 19.1"
    text: "Which method does Indian Railways adopt as the most practical way of assessing section capacity?"
    options:
      - {text: "Applying Steinbeck's formula to the section"}
      - {text: "Plotting trains on a time-distance chart", correct: true}
      - {text: "Applying Scott's formula to the section"}
      - {text: "Applying the old GIP Railway's formula"}
    explanation: "The formulae are theoretical and ignore the physical features of the section. In charting, the passenger trains are plotted first and as many goods paths as possible are fitted into the gaps."

  - id: s1-19-reducing-running-time
    type: multiple
    level: intermediate
    source: "IRISET S-1 19.2"
    text: "Which of these raise the capacity of a single line by cutting the running time between block stations?"
    options:
      - {text: "Providing tokenless block instruments"}
      - {text: "Replacing lever frames with panel interlocking"}
      - {text: "Using more powerful traction", correct: true}
      - {text: "Opening an additional crossing station", correct: true}
    explanation: "Running time falls when the block section is shorter or the train is faster. Tokenless instruments and panels also add capacity, but they do it by cutting the block operation time."

  - id: s1-19-timetabling-and-punctuality
    type: true-false
    level: intermediate
    source: "IRISET S-1 19.2"
    text: "In Scott's formula, better timetabling and punctuality raise the capacity of a section by cutting the block operation time."
    answer: false
    explanation: "They improve the efficiency factor, the share of the theoretical paths that can really be used. Block operation time is cut by equipment such as tokenless block instruments and panel interlocking."

  - id: s1-19-double-line-calculation
    type: numeric
    level: intermediate
    source: "IRISET S-1 19.1"
    text: "On one line of a double line, the slowest train takes 14 minutes over the longest block section. Block operation time is 4 minutes and efficiency is 80 per cent. By Scott's formula, how many trains a day can that line carry?"
    answers: [64]
    explanation: "1440 ÷ (14 + 4) gives 80 paths, and 80 per cent of that is 64. There is no halving, because the line carries trains one way only."

  - id: s1-19-scott-symbols
    type: match
    level: basic
    source: "IRISET S-1 19.1"
    text: "Scott's formula for a single line is C = 1440 ÷ (T + t) × E × ½. Match each term with what it stands for."
    pairs:
      - {prompt: "1440", answer: "The minutes in a day"}
      - {prompt: "T", answer: "The running time of the slowest train"}
      - {prompt: "t", answer: "The block operation time"}
      - {prompt: "E", answer: "The share of paths that can really be used"}
      - {prompt: "½", answer: "The sharing of the line by two directions"}
    distractors: ["The running time of the fastest train"]
    explanation: "The day is divided by the time for which one train ties up the section. That ideal figure is cut for everyday losses, and then split between Up and Down."

  - id: s1-19-which-train-counts
    type: single
    level: intermediate
    source: "IRISET S-1 19.1"
    text: "Expresses cross a block section in 8 minutes, stopping passenger trains in 12 and goods trains in 18. Which change raises its capacity as worked out by Scott's formula?"
    options:
      - {text: "Any one of the three cuts, equally"}
      - {text: "Cutting the stopping trains' time to 9 minutes"}
      - {text: "Cutting the goods trains' time to 15 minutes", correct: true}
      - {text: "Cutting the expresses' time to 5 minutes"}
    explanation: "The formula uses only the running time of the slowest train. Speeding up the others leaves its result unchanged."

  - id: s1-19-usual-block-time
    type: numeric
    level: basic
    source: "IRISET S-1 19.1"
    text: "How long do the IRISET S-1 notes allow as the block operation time for each train in working out section capacity?"
    unit: min
    answers: [5]
    explanation: "Five minutes are added to the running time for closing the section behind one train and obtaining Line Clear and setting the route for the next."

  - id: s1-19-gain-from-crossing-station
    type: single
    level: advanced
    source: "IRISET S-1 19.1, 19.2"
    text: "A single line has one block section, over which the slowest train takes 36 minutes. Block operation takes 6. A new crossing station splits it into two parts of 18 minutes each. By Scott's formula, how much does the capacity rise?"
    options:
      - {text: "By 75 per cent", correct: true}
      - {text: "By 43 per cent"}
      - {text: "By 100 per cent"}
      - {text: "By 50 per cent"}
    explanation: "Each train tied up the section for 42 minutes and now does so for 24, and 42 ÷ 24 is 1.75. Capacity is not doubled, because the block operation time is not halved."

  - id: s1-19-gain-from-tokenless
    type: numeric
    level: advanced
    source: "IRISET S-1 19.1, 19.2"
    text: "On a single line the slowest train takes 12 minutes and efficiency is 80 per cent. New block instruments cut the block operation time from 6 minutes to 4. By Scott's formula, how many more trains a day can run each way?"
    answers: [4]
    explanation: "Before: 1440 ÷ 18 × 0.8 × ½ = 32. After: 1440 ÷ 16 × 0.8 × ½ = 36. Two minutes saved on each train give four more each way."

  - id: s1-19-cutting-block-time
    type: multiple
    level: intermediate
    source: "IRISET S-1 19.2"
    text: "Which of these raise capacity chiefly by cutting the block operation time?"
    options:
      - {text: "Centralised Traffic Control", correct: true}
      - {text: "Panel interlocking", correct: true}
      - {text: "Rolling stock fit for higher speeds"}
      - {text: "Tokenless block instruments", correct: true}
      - {text: "Stronger track that allows higher speeds"}
    explanation: "Tokenless instruments, panels and Centralised Traffic Control shorten the work of obtaining Line Clear and setting routes. Better track and stock cut the running time instead."

  - id: s1-19-gip-formula
    type: single
    level: intermediate
    source: "IRISET S-1 19.1"
    text: "How does the old GIP Railway's formula differ from Scott's?"
    options:
      - {text: "It takes out the time used by goods trains, and finds the passenger paths left"}
      - {text: "It takes out the time used by passenger trains, and finds the goods paths left", correct: true}
      - {text: "It adds the time that each train spends in waiting for a crossing"}
      - {text: "It uses the average of all running times, and no efficiency factor"}
    explanation: "Passenger trains run to a fixed timetable, so the useful question is how many goods trains fit into the rest of the day. Waiting time is a feature of Steinbeck's formula."

  - id: s1-19-gip-efficiency
    type: single
    level: advanced
    source: "IRISET S-1 19.1"
    text: "Why does the old GIP Railway's formula take an efficiency of only 50 per cent?"
    options:
      - {text: "Goods trains run at about half the speed of passenger trains"}
      - {text: "Half of the paths are needed for the opposite direction"}
      - {text: "Half of each day is set aside for maintenance of the track"}
      - {text: "Many gaps between passenger trains are too short for a goods train", correct: true}
    explanation: "The time left over comes in pieces, and a piece shorter than a goods path is wasted. The two directions and the goods trains' speed are allowed for by other terms of the formula."

  - id: s1-19-steinbeck-calculation
    type: numeric
    level: advanced
    source: "IRISET S-1 19.1"
    text: "On a single line section, trains take 14 minutes one way and 16 the other. Block operation for the two trains takes 8 minutes in all, waiting takes 4, and efficiency is 70 per cent. By Steinbeck's formula, how many trains can run each way in a day?"
    answers: [24]
    explanation: "One cycle, a train each way, takes 14 + 16 + 8 + 4 = 42 minutes. 1440 ÷ 42 × 0.7 is 24. The cycle already holds both directions, so nothing is halved."

  - id: s1-19-charting-steps
    type: order
    level: intermediate
    source: "IRISET S-1 19.1"
    text: "Put the steps of finding a section's capacity by charting in order."
    items:
      - "Draw a time-distance graph of the section"
      - "Plot the scheduled passenger trains"
      - "Fit as many goods trains as possible into the gaps"
      - "Count all the paths"
    explanation: "The passenger trains go in first because their times are fixed. What can be threaded between them depends on the real loops and running times, which is why charting beats a formula."

  - id: s1-19-formulae-are-theoretical
    type: true-false
    level: basic
    source: "IRISET S-1 19.1"
    text: "Two sections with the same result by Scott's formula may in practice be able to carry different numbers of trains."
    answer: true
    explanation: "The formula knows only a running time, a block time and an assumed efficiency. It ignores physical features such as the number and length of loops along the section."

  - id: s1-19-double-line-separately
    type: true-false
    level: basic
    source: "IRISET S-1 19.1"
    text: "On a double line, capacity is worked out separately for the Up line and the Down line."
    answer: true
    explanation: "Each line has its own trains, and a gradient that slows one direction helps the other. On a single line the two directions share the time, and one figure is given for each way."

  - id: s1-19-worst-section
    type: single
    level: advanced
    source: "IRISET S-1 19.1, 19.2"
    text: "A single line has four block sections, over which the slowest train takes 10, 12, 24 and 14 minutes. There is money for one new crossing station. Which section should it split, to let more trains run over the whole line?"
    options:
      - {text: "The 10-minute section"}
      - {text: "The 24-minute section", correct: true}
      - {text: "Any one, with equal gain"}
      - {text: "The 14-minute section"}
    explanation: "Every through train has to pass the section that takes longest, so that one limits the line. Splitting any other leaves the bottleneck as it was."

  - id: s1-19-object-of-capacity
    type: single
    level: basic
    source: "IRISET S-1 19.3"
    text: "What is the final aim of raising the capacity of a section?"
    options:
      - {text: "To employ fewer station staff"}
      - {text: "To run more trains, whatever their loads"}
      - {text: "To raise the top speed of expresses"}
      - {text: "To carry more traffic", correct: true}
    explanation: "More paths are only a means. The railway gains when they move more passengers and freight, and so earn more."

  - id: s1-19-ways-to-raise-capacity
    type: written
    level: intermediate
    source: "IRISET S-1 19.2"
    text: "A single line is saturated and cannot be doubled. Suggest three different measures that would raise its capacity."
    points:
      - text: "Shorten the block sections with more crossing stations or block posts."
        phrases:
          - "crossing station|stations"
          - "shorter|shorten|reduce|reducing|split|splitting block section|sections"
          - "intermediate block"
          - "more|additional|new stations"
        contradictions: ["close|closing|fewer|remove crossing station|stations"]
      - text: "Raise speeds with better traction, track or rolling stock."
        phrases:
          - "increase|increasing|raise|raising|higher|improve speed|speeds"
          - "better|powerful|stronger traction|locomotives|locos|engines"
          - "faster trains"
          - "electrification"
      - text: "Use tokenless block instruments."
        phrases:
          - "tokenless"
          - "token less"
      - text: "Provide panel interlocking or a higher standard of interlocking."
        phrases:
          - "panel|electronic|relay interlocking"
          - "higher|better standard"
      - text: "Introduce automatic signalling or Centralised Traffic Control."
        phrases:
          - "automatic signalling|signals|block"
          - "CTC"
          - "centralised|centralized traffic control"
      - text: "Improve timetabling, punctuality or staff training."
        phrases:
          - "timetabling|timetable|punctuality"
          - "time table|tabling"
          - "staff training|efficiency"
      - text: "Provide more loops."
        phrases:
          - "more|additional|extra|longer|adequate loop|loops"
    needed: 3
    model_answer: "Open more crossing stations to shorten the block sections. Replace the token instruments with tokenless ones. Raise the speed of goods trains with better locomotives."
    explanation: "Each measure works on one term of Scott's formula: the running time, the block operation time or the efficiency."
