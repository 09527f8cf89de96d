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

  - id: s1-03-steel-on-steel
    type: single
    level: basic
    source: "IRISET S-1 3.1"
    text: "Why is a railway one of the most efficient ways of moving heavy loads?"
    options:
      - {text: "The wheel flanges carry most of the weight of each vehicle"}
      - {text: "A train can be stopped in a very short distance"}
      - {text: "A steel wheel rolls on a steel rail with very little friction", correct: true}
      - {text: "Steel grips steel better than a tyre grips a road"}
    explanation: "Low rolling friction lets a small force move a great weight. The flanges only guide the vehicle, and the price of this efficiency is that a train can neither swerve nor stop quickly."

  - id: s1-03-main-purpose
    type: single
    level: basic
    source: "IRISET S-1 3.7"
    text: "What is the main purpose of a railway signalling system?"
    options:
      - {text: "To tell the Loco Pilot the speed limit of each stretch of track"}
      - {text: "To keep every train running to its booked timings"}
      - {text: "To tell the control office where each train has reached"}
      - {text: "To keep trains on the same track a safe distance apart", correct: true}
    explanation: "Everything else that signalling offers comes second to keeping trains apart. Punctuality and information for the control office are useful by-products."

  - id: s1-03-time-interval-breakdown
    type: single
    level: intermediate
    source: "IRISET S-1 3.3"
    text: "Suppose trains were sent into a section 15 minutes apart, with no other control. One of them breaks down midway, out of sight. What would happen at the entry?"
    options:
      - {text: "The next would be held for a further 15 minutes"}
      - {text: "The next would be held until the first had arrived"}
      - {text: "The next would be sent with a warning of the breakdown"}
      - {text: "The next would be sent after 15 minutes as usual", correct: true}
    explanation: "The time interval method assumes that the earlier train has kept going, and has no means of learning otherwise. The space interval method removes this danger by waiting for word that the block is vacant."

  - id: s1-03-time-interval-conditions
    type: single
    level: intermediate
    source: "IRISET S-1 3.3"
    text: "On which of these lines would a fixed time gap between departures come nearest to keeping the trains apart?"
    options:
      - {text: "One where fast expresses alternate with slow goods trains"}
      - {text: "One where all trains have the same load but different stops"}
      - {text: "One where trains stop alike but differ in speed"}
      - {text: "One where all trains run at one speed and make the same stops", correct: true}
    explanation: "A gap in time is preserved only if every train takes equally long over every part of the journey. Any difference in speed or halts lets a later train close up."

  - id: s1-03-double-line-control
    type: single
    level: basic
    source: "IRISET S-1 3.2"
    text: "On a double line with each track used in one direction only, which danger must the control of trains between stations chiefly prevent?"
    options:
      - {text: "A train being diverted at facing points"}
      - {text: "A train running into the rear of another", correct: true}
      - {text: "A train exceeding the speed limit on a curve"}
      - {text: "Two trains meeting head-on in the section"}
    explanation: "Separate tracks keep opposing trains apart, so what remains is to keep an interval between trains that follow each other."

  - id: s1-03-overtaking
    type: single
    level: basic
    source: "IRISET S-1 3.2"
    text: "An express is catching up with a goods train on the same track. What must the railway have for the express to get ahead?"
    options:
      - {text: "A second track onto which one train is diverted", correct: true}
      - {text: "A shorter block section ahead of them"}
      - {text: "A second Distant signal at the next station"}
      - {text: "A further stop signal between the two trains"}
    explanation: "Flanged vehicles cannot leave their track, so overtaking and crossing both need a diversion, such as a loop. More signals let trains follow more closely but never change their order."

  - id: s1-03-what-a-signal-is
    type: single
    level: basic
    source: "IRISET S-1 3.5"
    text: "In railway working, what is the essential nature of a signal?"
    options:
      - {text: "It is a spoken or written order from the Station Master"}
      - {text: "It conveys advice that the Loco Pilot may weigh for himself"}
      - {text: "It conveys a meaning fixed in advance, without words", correct: true}
      - {text: "It is a device that physically prevents a train from moving"}
    explanation: "A signal works because sender and receiver already agree on exactly what it means. It informs and commands, but does not itself stop the train."

  - id: s1-03-joint-control
    type: true-false
    level: intermediate
    source: "IRISET S-1 3.6"
    text: "In manual block working, the station at the entry to a block section decides on its own whether a train may go in."
    answer: false
    explanation: "Entry is controlled jointly by the two ends. The exit end must first give permission, on the ground that the section is clear."

  - id: s1-03-blocks-and-trains
    type: single
    level: intermediate
    source: "IRISET S-1 3.4"
    text: "Under the space interval method, one track between two junctions is divided into four blocks, with a controlling point at the end of each. How many trains can it hold at most, in normal working?"
    options:
      - {text: "Eight"}
      - {text: "Four", correct: true}
      - {text: "One"}
      - {text: "Two"}
    explanation: "Each block may hold one train and no more. Dividing a line into more blocks therefore lets it carry more trains without giving up the space interval."

  - id: s1-03-automatic-space-interval
    type: true-false
    level: intermediate
    source: "IRISET S-1 3.6"
    text: "Automatic block working, like manual block working, is a form of the space interval method."
    answer: true
    explanation: "Both admit a train to a section only when that section is known to be clear. They differ in how this is established, not in the principle."

  - id: s1-03-block-cycle
    type: order
    level: basic
    source: "IRISET S-1 3.4, 3.6"
    text: "A first train is in a block, and a second is waiting at its entry. Put the steps that follow in order."
    items:
      - The first train arrives complete at the exit end
      - The exit end tells the entry end that the block is clear, and gives permission
      - The signal at the entry is taken OFF
      - The second train enters the block
    explanation: "Knowledge that the block is empty starts at the exit, passes to the entry, and reaches the Loco Pilot through the signal. No step may run ahead of the one before it."

  - id: s1-03-time-gap-closes
    type: numeric
    level: advanced
    source: "IRISET S-1 3.3"
    text: "Under a time interval system, a goods train leaves at a steady 40 km/h. An express follows it 15 minutes later at a steady 80 km/h. How far from the start would the express catch it up?"
    unit: km
    answers: [20]
    explanation: "The goods train has a lead of 10 km, which the express closes at 40 km/h, in 15 minutes. By then the express has run 20 km. A time gap gives no lasting protection when speeds differ."

  - id: s1-03-permission-name
    type: short
    level: intermediate
    source: "IRISET S-1 3.6, 2.35"
    text: "Before a train is let into a block section, the station at the exit end must agree to it. What is this permission called?"
    answers: ["line clear*", "permission to approach*", LC]
    explanation: "It is the permission to approach, known in the General Rules as Line Clear. The systems of working are different ways of obtaining it."

  - id: s1-03-space-interval
    type: written
    level: intermediate
    source: "IRISET S-1 3.4"
    text: "Explain how the space interval method keeps following trains apart: how the line is arranged, the rule for entry, and how the entry end knows when to admit a train."
    points:
      - text: The line is divided into blocks.
        phrases: [divided|split|broken|cut|separated block|section, made|consists|forms block|section]
      - text: A train is admitted only to a block that is free.
        phrases: [only one train, one train time, single train block|section, enter|admitted|allowed|sent only clear|free|vacant|empty, enter|admitted|allowed|sent when|if|after|once clear|free|vacant|empty|vacated|left, not enter|admitted|allowed until|unless|till|occupied, no train enter|admitted|allowed until|unless|till|occupied]
        contradictions: [enter|admitted|allowed|sent minutes]
      - text: The exit end advises the entry end that the previous train has arrived.
        phrases: [exit|far|other|receiving end|station|point advises|tells|informs|reports|confirms|gives, next|advance|ahead station advises|tells|informs|reports|confirms|gives, line clear obtained|taken|received]
    model_answer: The line is divided into blocks. A train is admitted only when the block is free. The exit end tells the entry end when the previous train has arrived.
    explanation: "The separation is one of distance and rests on knowledge, not on an assumption about running times. It needs a controlling point at each end of the block and communication between them."
