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
    text: "On a single line section the slowest train takes 25 minutes and the fastest 15. Block operation time is 5 minutes and efficiency is 80 per cent. By Scott's formula, what is its capacity in whole trains each way?"
    options:
      - {text: "28"}
      - {text: "38"}
      - {text: "19", correct: true}
      - {text: "24"}
    explanation: "Scott's formula uses the slowest train: 1440 ÷ (25 + 5) gives 48 paths. At 80 per cent that is 38.4, and halving it for the two directions of a single line leaves 19 trains each way."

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
      - {text: "Applying the former GIP Railway's formula"}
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
