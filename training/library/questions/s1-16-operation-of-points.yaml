format: 1
topic: operation-of-points
title: "Operation of points"
questions:
  - id: s1-16-obstruction-test
    type: single
    level: basic
    source: "IRISET S-1 16.3; IRSEM 7.4.2"
    text: "Under the Signal Engineering Manual of 2021, what test piece between the switch rail and the stock rail must prevent facing points from being locked?"
    options:
      - {text: "3.25 mm thick, about 450 mm from the toe"}
      - {text: "3.25 mm thick, about 150 mm from the toe"}
      - {text: "5 mm thick, about 150 mm from the toe", correct: true}
      - {text: "5 mm thick, about 450 mm from the toe"}
    explanation: "With a 5 mm obstruction about 150 mm from the toe, the points must not lock and the signal must not come OFF. The 3.25 mm piece mentioned in older notes was customary practice, not the manual's figure."

  - id: s1-16-trailed-through
    type: single
    level: intermediate
    source: "IRISET S-1 16.1"
    text: "During shunting, an engine trails through ordinary (non-trailable) points that were set against it. It does not derail. How must the points now be regarded?"
    options:
      - {text: "Unsafe for trailing movements only"}
      - {text: "Safe for all movements, since nothing was derailed"}
      - {text: "Unsafe for facing movements until they are repaired", correct: true}
      - {text: "Safe for facing movements at walking pace"}
    explanation: "Trailing through, or bursting, damages the points even when the vehicle stays on the rails. A switch that no longer fits properly can derail the next facing movement."

  - id: s1-16-facing-precautions
    type: multiple
    level: basic
    source: "IRISET S-1 16.1"
    text: "Which of these are needed for a train to pass safely over interlocked facing points?"
    options:
      - {text: "The open switch is well clear of its stock rail", correct: true}
      - {text: "The closed switch is housed against its stock rail", correct: true}
      - {text: "The points cannot be unlocked under the train", correct: true}
      - {text: "A point indicator shows which way the points lie"}
      - {text: "The points are clamped and padlocked for each train"}
    explanation: "A gap at the closed switch, or too little clearance at the open one, lets a flange take the wrong path. The switches must also stay locked, since vibration could otherwise move them under the train. Points whose interlocking is in order need neither a point indicator nor a clamp and padlock."

  - id: s1-16-rodding-range
    type: single
    level: advanced
    source: "IRISET S-1 16.2"
    text: "What is the greatest distance at which points may be worked by rodding when the stroke at the lever tail is 200 mm?"
    options:
      - {text: "730 m"}
      - {text: "320 m"}
      - {text: "180 m"}
      - {text: "460 m", correct: true}
    explanation: "The ordinary limit for rod-worked points is 320 m. It rises to 460 m where the stroke at the lever tail is at least 200 mm."

  - id: s1-16-checking-gauge
    type: single
    level: advanced
    source: "IRISET S-1 16.3"
    text: "Why must the gauge at interlocked points be checked often, even though the switches are detected?"
    options:
      - {text: "Detection proves only the open switch, so the closed one is left unchecked"}
      - {text: "Detection proves the travel of the switches, not the state of the stock rails", correct: true}
      - {text: "Detection proves only that the lever has moved, not that the switches have"}
      - {text: "Detection works only for trailing movements, so facing ones are left unchecked"}
    explanation: "The detector checks that each switch has made its correct stroke. That means a proper fit only while the gauge is right, so a spread or worn stock rail can escape the interlocking."

  - id: s1-16-turnout-speed-direction
    type: true-false
    level: intermediate
    source: "IRISET S-1 16.4"
    text: "The speed restriction over the curved road of a turnout applies to trailing movements as well as to facing ones."
    answer: true
    explanation: "This restriction is due to the curvature of the turnout, which has no superelevation. The curve is the same whichever way the train runs."
