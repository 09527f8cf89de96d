format: 1
topic: signalling-concepts
title: "Signalling concepts"
questions:
  - id: s1-03-need-for-control
    type: single
    level: basic
    source: "IRISET S-1 3.2"
    text: "Why must the movement of trains be controlled more strictly than that of road vehicles?"
    options:
      - {text: "Trains have to halt at every station on the way"}
      - {text: "A train cannot be steered away from an obstruction", correct: true}
      - {text: "Steel wheels on steel rails have high friction"}
      - {text: "All trains on a line have to run at the same speed"}
    explanation: "Flanged wheels confine a train to its track, so it cannot swerve round another train. Safety has to come from controlling its movement before it gets close."

  - id: s1-03-space-interval-method
    type: single
    level: basic
    source: "IRISET S-1 3.4"
    text: "Under the space interval method, when may a second train follow the first into a block?"
    options:
      - {text: "When the first is known to have vacated the block", correct: true}
      - {text: "When the first has passed out of sight of the entry point"}
      - {text: "When the first has had its booked running time"}
      - {text: "When the first is a braking distance inside the block"}
    explanation: "The line is divided into blocks, and a train is admitted only to a block that is free. Neither elapsed time nor loss of sight proves that the earlier train has left it."

  - id: s1-03-time-interval-drawbacks
    type: multiple
    level: intermediate
    source: "IRISET S-1 3.3"
    text: "Why is spacing trains by a fixed time interval unsuitable for ordinary railway working?"
    options:
      - {text: "Trains differ in load and brake power", correct: true}
      - {text: "It needs continuous track circuits"}
      - {text: "It cannot be used for trains running in the same direction"}
      - {text: "Trains run at different speeds", correct: true}
      - {text: "Trains have different stopping places", correct: true}
    explanation: "A time lag keeps trains apart only if they all run and stop alike. With mixed traffic over varied terrain, a later train can catch up with the one ahead."

  - id: s1-03-single-line-control
    type: single
    level: basic
    source: "IRISET S-1 3.2"
    text: "Trains following one another have to be kept apart on any line. What further control is essential on a single line?"
    options:
      - {text: "Keeping an opposing train out of an occupied section", correct: true}
      - {text: "Making every train halt at each block station"}
      - {text: "Running all the trains at one common speed"}
      - {text: "Keeping a fixed time gap between departures"}
    explanation: "One track carries both directions, so the risk of a head-on collision is added to that of a rear-end one. Once a train is in the section, no train may be let in from the other end."

  - id: s1-03-controlling-points
    type: single
    level: intermediate
    source: "IRISET S-1 3.4"
    text: "A block is far longer than anyone can see. In manual block working, how does the controlling point at its entry learn that it is free again?"
    options:
      - {text: "The nearest gateman reports the train passing"}
      - {text: "The Loco Pilot of the next train reports it"}
      - {text: "It works this out from the working timetable"}
      - {text: "The controlling point at the exit advises it", correct: true}
    explanation: "Only the exit end can see that the train has arrived. A block therefore needs a controlling point at each end and communication between the two."

  - id: s1-03-driving-on-sight
    type: true-false
    level: basic
    source: "IRISET S-1 3.3"
    text: "Trams can follow one another on sight, but trains cannot, because a train's speed and weight make its stopping distance too long for that."
    answer: true
    explanation: "A light, slow tram can stop within the distance its driver can judge. At the distance a train needs, the Loco Pilot cannot tell whether the train ahead has stopped, and often cannot see it at all."
