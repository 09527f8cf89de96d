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
