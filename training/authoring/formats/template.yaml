format: 1
topic: examples
title: Examples
questions:
  - id: example-single
    type: single
    level: basic
    text: Which aspect tells a Loco Pilot to stop?
    options:
      - {text: Green}
      - {text: Red, correct: true}
      - {text: Yellow}
      - {text: Double yellow}
    explanation: Replace these examples with your own questions. Only the question and its answer are needed.
    source: Book and paragraph
  - id: example-multiple
    type: multiple
    level: intermediate
    text: Which of these detect a train?
    options:
      - {text: Track circuit, correct: true}
      - {text: Lever lock}
      - {text: Axle counter, correct: true}
  - id: example-true-false
    type: true-false
    level: basic
    text: A colour light Distant can show red.
    answer: false
  - id: example-short
    type: short
    level: basic
    text: What does SM stand for?
    answers: [Station Master, Stationmaster]
  - id: example-numeric
    type: numeric
    level: basic
    text: How far does a train run in two minutes at 60 km/h?
    unit: m
    answers: [{value: 2000, tolerance: 10}]
  - id: example-match
    type: match
    level: basic
    text: Match each aspect to its name.
    pairs:
      - {prompt: Yellow, answer: Caution}
      - {prompt: Double yellow, answer: Attention}
      - {prompt: Green, answer: Proceed}
    distractors: [Stop]
  - id: example-order
    type: order
    level: basic
    text: Put these signals in the order in which a train meets them.
    items: [Distant, Home, Starter, Advanced Starter]
  - id: example-cloze
    type: cloze
    level: basic
    text: A [[1]] light means Proceed, and a [[2]] light means Stop.
    gaps:
      - {type: single, options: [{text: green, correct: true}, {text: yellow}]}
      - {type: short, answers: [red]}
  - id: example-written
    type: written
    level: advanced
    text: What must be true of the points before a signal is taken off?
    points:
      - {text: The points are correctly set., phrases: [points set]}
      - {text: The facing points are locked., phrases: [points locked]}
    model_answer: The points are correctly set, and the facing points are locked.
