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
    text: "A Loco Pilot sights a red signal at A, applies the brakes at B and stops at C, short of the signal at D. Which length is the braking distance?"
    options:
      - {text: "A to C"}
      - {text: "A to D"}
      - {text: "B to D"}
      - {text: "B to C", correct: true}
    explanation: "Braking distance is counted from the application of the brakes to the stop. A to B is the reaction distance, and A to D the distance from which he sighted the signal."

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
    source: "IRISET S-1 9.1"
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
    text: "On a certain gradient, a goods train's emergency braking distances are 709 m from 65 km/h, 907 m from 75 km/h, 1016 m from 80 km/h and 1376 m from 95 km/h. Which is the highest of these speeds from which it can stop within 1 km?"
    options:
      - {text: "65 km/h"}
      - {text: "75 km/h", correct: true}
      - {text: "80 km/h"}
      - {text: "95 km/h"}
    explanation: "At 80 km/h it would run 16 m too far. An overlap is a margin for error, and is not counted as part of the room available for braking."
