format: 1
id: full-1-course-end
title: "Basics of signalling: end of course"
description: >-
  The whole of IRISET S-1, with objective questions, answers to type or arrange, and short written answers.
  One section is on reading a yard and on bell codes.
series: Full papers
minutes: 120
pass_percent: 60
bank: bundled
sections:
  - title: Objective
    shuffle: true
    blueprint:
      - {count: 15, source: IRISET S-1, types: [single], levels: [basic]}
      - {count: 15, source: IRISET S-1, types: [single, multiple], levels: [intermediate]}
      - {count: 5, source: IRISET S-1, types: [single, multiple], levels: [advanced]}
      - {count: 10, source: IRISET S-1, types: [true-false]}
  - title: Terms and figures
    shuffle: true
    blueprint:
      - {count: 14, source: IRISET S-1, types: [short, numeric]}
      - {count: 8, source: IRISET S-1, types: [match, order, cloze], marks: 2}
  - title: Yards and bell codes
    blueprint:
      - {count: 3, topics: [reading-a-yard]}
      - {count: 2, topics: [block-working]}
  - title: Written answers
    blueprint:
      - {count: 5, source: IRISET S-1, types: [written], marks: 4}
