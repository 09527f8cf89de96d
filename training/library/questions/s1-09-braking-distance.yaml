format: 1
topic: braking-distance
title: "Braking distance"
questions:
  - id: s1-09-service-braking-distance
    type: single
    level: basic
    source: "IRISET S-1 9.1"
    text: "What is the service braking distance?"
    options:
      - {text: "The distance to slow from maximum permissible speed to the speed of a turnout"}
      - {text: "The distance run at maximum permissible speed while the Loco Pilot reacts to a signal"}
      - {text: "The distance to stop from maximum permissible speed with the brakes fully on at once"}
      - {text: "The distance to stop from maximum permissible speed without discomfort to passengers", correct: true}
    explanation: "A service application shuts off power and brakes gradually, at a rate that does not discomfort or alarm passengers. It therefore needs more room than an emergency stop from the same speed."

  - id: s1-09-factors
    type: multiple
    level: basic
    source: "IRISET S-1 9.1"
    text: "Which of these affect the distance in which a train stops once its brakes are applied?"
    options:
      - {text: "The load of the train", correct: true}
      - {text: "The length of the overlap ahead"}
      - {text: "Whether the rails are wet or dry", correct: true}
      - {text: "The sighting distance of the signal"}
      - {text: "The type of brake and its condition", correct: true}
    explanation: "Braking distance depends on the train and the track: speed, load, brake power, gradient and adhesion among other things. Overlaps and sighting distances affect the room available, not the room needed."

  - id: s1-09-effect-of-gradient
    type: single
    level: basic
    source: "IRISET S-1 9.1"
    text: "The same train makes an emergency stop from the same speed at four places. Where does it run furthest?"
    options:
      - {text: "On a 1 in 100 rising gradient"}
      - {text: "On a 1 in 100 falling gradient", correct: true}
      - {text: "On a 1 in 250 falling gradient"}
      - {text: "On a long stretch of level track"}
    explanation: "On a falling gradient gravity works against the brakes, and the steeper the fall the longer the stop. A gradient of 1 in 100 is steeper than one of 1 in 250."

  - id: s1-09-effect-of-speed
    type: single
    level: advanced
    source: "IRISET S-1 9.1"
    text: "A loaded goods train needs about 700 m for an emergency stop from 65 km/h. About how much does it need from 95 km/h at the same place?"
    options:
      - {text: "1400 m", correct: true}
      - {text: "800 m"}
      - {text: "1000 m"}
      - {text: "2400 m"}
    explanation: "Braking distance grows much faster than speed, roughly as its square. In RDSO's figures a train that stops in 709 m from 65 km/h needs 1376 m from 95 km/h."

  - id: s1-09-passenger-train-figure
    type: single
    level: intermediate
    source: "IRISET S-1 9.1"
    text: "What do the IRISET S-1 notes give as a typical emergency braking distance for a fully loaded passenger train at 100 km/h on level track?"
    options:
      - {text: "About 2000 m"}
      - {text: "About 1200 m", correct: true}
      - {text: "About 400 m"}
      - {text: "About 700 m"}
    explanation: "The typical figure is about 1200 m, though it varies with the locomotive, stock and brakes. This is why a fast train must be warned long before it reaches a stop signal."

  - id: s1-09-accuracy-of-figures
    type: true-false
    level: intermediate
    source: "IRISET S-1 9.1"
    text: "The braking distances used in signalling are estimates, taken from test runs or formulae rather than from trials at each location."
    answer: true
    explanation: "Rail condition, wind and the free running of wheels cannot be known exactly, and trials at every location are impracticable. Curves drawn from test runs, or formulae based on experience, are used instead."

  - id: s1-09-emergency-application
    type: single
    level: basic
    source: "IRISET S-1 9.1"
    text: "How does a Loco Pilot make the kind of stop that the emergency braking distance measures?"
    options:
      - {text: "He cuts off power and lets the train coast to a stand"}
      - {text: "He cuts off power and applies the brakes fully at once", correct: true}
      - {text: "He keeps power on and applies the brakes fully at once"}
      - {text: "He cuts off power and applies the brakes in gradual stages"}
    explanation: "An emergency application uses all the brake power without loss of time. Applying the brakes gradually is a service application."

  - id: s1-09-service-longer
    type: true-false
    level: basic
    source: "IRISET S-1 9.1"
    text: "For the same train, speed and place, the service braking distance is longer than the emergency braking distance."
    answer: true
    explanation: "A service stop is deliberately gentle, for the comfort of passengers, and gentler braking takes more room. Normal working should never depend on an emergency stop."

  - id: s1-09-where-it-starts
    type: single
    level: basic
    source: "IRISET S-1 9.1, 10.2(a)"
    text: "A Loco Pilot sights a red signal at P, applies the brakes at Q and stops at R, short of the signal at S. Which length is the braking distance?"
    options:
      - {text: "P to R"}
      - {text: "P to S"}
      - {text: "Q to S"}
      - {text: "Q to R", correct: true}
    explanation: "Braking distance is counted from the application of the brakes to the stop. P to Q is the reaction distance, and P to S the distance from which he sighted the signal."

  - id: s1-09-vacuum-and-air
    type: single
    level: intermediate
    source: "IRISET S-1 9.1"
    text: "RDSO's table compares a train of 20 vacuum-braked coaches with one of 22 air-braked coaches, at the same speed on the same gradient. What does it show?"
    options:
      - {text: "The air-braked train stops sooner only at the lowest speed"}
      - {text: "They stop in the same distance, as their speed is the same"}
      - {text: "The vacuum-braked train stops sooner, because it is shorter"}
      - {text: "The air-braked train stops sooner, although it is longer", correct: true}
    explanation: "The type of brake outweighs the two extra coaches, at every speed in the table. From 105 km/h on a 1 in 250 fall, the figures are 1049 m with air brakes and 1227 m with vacuum."

  - id: s1-09-goods-and-passenger
    type: single
    level: intermediate
    source: "IRISET S-1 9.1"
    text: "A fully loaded goods train and an air-braked passenger train are both doing 75 km/h at the same place. What do RDSO's figures show about their emergency stops?"
    options:
      - {text: "The goods train needs much more room", correct: true}
      - {text: "The passenger train needs much more room"}
      - {text: "The goods train needs more only on a steep fall"}
      - {text: "They need about the same, as their speeds are equal"}
    explanation: "A loaded goods train has far less brake power for its weight. On a gentle fall it needs from about 750 m to over 1300 m, against under 500 m for the passenger train."

  - id: s1-09-speed-raised
    type: single
    level: intermediate
    source: "IRISET S-1 9.1, 6.3(a), 8.1"
    text: "The maximum speed of a section is to be raised, with the same trains. Which of these must the signal engineer check again for that reason?"
    options:
      - {text: "The length of the block overlap at each station"}
      - {text: "The standing room of each loop between fouling marks"}
      - {text: "The distance from each warning to its stop signal", correct: true}
      - {text: "The length of the signal overlap beyond each Starter"}
    explanation: "Braking distance rises steeply with speed, and the warning must come at least that far out. Overlaps are fixed lengths that do not depend on speed."

  - id: s1-09-lengthening
    type: multiple
    level: intermediate
    source: "IRISET S-1 9.1"
    text: "Other things being equal, which of these make a train's braking distance longer?"
    options:
      - {text: "Wet rails", correct: true}
      - {text: "A strong head wind"}
      - {text: "A strong following wind", correct: true}
      - {text: "Brakes cut out on some wagons", correct: true}
      - {text: "A rising gradient"}
    explanation: "Poor adhesion and lost brake power weaken the braking, and a following wind pushes the train on. A rising gradient and a head wind both help to stop it."

  - id: s1-09-design-speed
    type: single
    level: intermediate
    source: "IRISET S-1 9.1"
    text: "A line is cleared for 110 km/h, though most trains average 70 km/h and the loops are limited to 30 km/h. From which speed is its service braking distance reckoned?"
    options:
      - {text: "110 km/h", correct: true}
      - {text: "30 km/h"}
      - {text: "70 km/h"}
      - {text: "90 km/h"}
    explanation: "Service braking distance is defined from the maximum permissible speed of the line. Signals placed for an average would leave the fastest trains unable to stop in comfort."

  - id: s1-09-one-figure-for-speed
    type: true-false
    level: basic
    source: "IRISET S-1 9.1"
    text: "Once the speed and the gradient are known, one emergency braking distance holds for every train."
    answer: false
    explanation: "The locomotive, the stock, the load and the brakes all matter. In RDSO's table, at 75 km/h on one gradient, the longest stop is nearly three times the shortest."

  - id: s1-09-read-the-table
    type: single
    level: advanced
    source: "IRISET S-1 9.1"
    text: "On a steep fall, a passenger train's emergency braking distances are 528 m from 75 km/h, 719 m from 85 km/h, 941 m from 95 km/h and 1199 m from 105 km/h. A Distant stands 1 km from the Home. Which is the highest of these speeds from which it can stop at the Home, braking from the Distant?"
    options:
      - {text: "75 km/h"}
      - {text: "85 km/h"}
      - {text: "95 km/h", correct: true}
      - {text: "105 km/h"}
    explanation: "From 105 km/h it would run 199 m past the Home. An overlap is a margin for error, and is not counted as part of the room available for braking."

  - id: s1-09-square-law
    type: numeric
    level: advanced
    source: "IRISET S-1 9.1"
    text: "A train stops in 300 m from 50 km/h. Taking braking distance as proportional to the square of the speed, how far does it need from 100 km/h?"
    unit: m
    answers: [1200]
    explanation: "Twice the speed means four times the energy for the brakes to absorb, and so about four times the distance. This is why a modest rise in speed can call for signals to be moved."

  - id: s1-09-gradient-shortfall
    type: numeric
    level: intermediate
    source: "IRISET S-1 9.1"
    text: "A Distant is 1000 m from the Home. A goods train needs 907 m to stop on a 1 in 250 fall and 1105 m on a 1 in 100 fall. The approach falls at 1 in 100. If braking begins at the Distant, how far past the Home does the train stop?"
    unit: m
    answers: [105]
    explanation: "The steeper gradient's figure applies, and 1105 m less 1000 m leaves 105 m. The minimum spacing of 1 km is not always enough, and must be checked against the gradient at the site."

  - id: s1-09-gradients-in-order
    type: order
    level: intermediate
    source: "IRISET S-1 9.1"
    text: "One train brakes from the same speed on each of these gradients. Put them in order, from the shortest stop to the longest."
    items: [Rising at 1 in 100, Rising at 1 in 200, Level, Falling at 1 in 200, Falling at 1 in 150]
    explanation: "A rise helps the brakes and a fall opposes them. In either case the effect is greater when the second figure is smaller, because the slope is steeper."

  - id: s1-09-abbreviation-ebd
    type: short
    level: basic
    source: "IRISET S-1 9.1"
    text: "A signalling plan gives the \"EBD\" for which the section must cater. What does EBD stand for?"
    answers: ["emergency braking distance", "emergency brake distance", "emergency breaking distance"]
    explanation: "It is the distance that a train runs after a sudden, full application of the brakes. It is the least room in which the train can be stopped."

  - id: s1-09-why-it-varies
    type: written
    level: intermediate
    source: "IRISET S-1 9.1"
    text: "Two trains pass the same signal at the same speed on different days, and stop in very different distances. Give three possible reasons."
    points:
      - text: Their loads differ.
        phrases: [load|loaded|weight|heavier|heavy|tonnage|mass]
      - text: Their brakes differ in type or condition.
        phrases: [brake type|power|condition|system|kind, air|vacuum brake, brakes weaker|worn|poor|defective|better]
      - text: The state of the rails differs.
        phrases: [wet|dry|slippery|greasy|rain|adhesion, rail condition|state]
      - text: The wind differs.
        phrases: [wind]
      - text: The locomotive or rolling stock differs.
        phrases: [locomotive|loco|engine|stock type|different|differs, rollability]
      - text: One made a service application and the other an emergency application.
        phrases: [emergency|service application|braking|brake]
    needed: 3
    model_answer: One train may be heavier. One may have air brakes and the other vacuum brakes. The rails may have been wet on one day.
    explanation: "With speed and gradient the same, the difference must lie in the train, the weather or the way the brakes were applied. So many factors are uncertain that braking distances are only estimates."
