format: 1
id: full-2-promotion
title: "Promotion practice, with negative marking"
description: >-
  A hundred questions with one right answer each, on IRISET S-1, IRSEM chapter 7, General Rules chapter 3 and bell
  codes. A wrong answer loses a third of a mark.
series: Full papers
minutes: 120
pass_percent: 60
bank: bundled
sections:
  - title: Basics of signalling
    shuffle: true
    blueprint:
      - {count: 15, source: IRISET S-1, types: [single], levels: [basic], penalty: 1/3}
      - {count: 30, source: IRISET S-1, types: [single], levels: [intermediate], penalty: 1/3}
      - {count: 15, source: IRISET S-1, types: [single], levels: [advanced], penalty: 1/3}
  - title: Signal Engineering Manual
    blueprint:
      - {count: 2, topics: [reading-a-yard], penalty: 1/3}
      - count: 18
        topics: [irsem-7-signals-and-boards, irsem-7-points-and-sidings, irsem-7-interlocking]
        types: [single]
        penalty: 1/3
  - title: General Rules
    blueprint:
      - {count: 1, topics: [block-working], types: [single], penalty: 1/3}
      - count: 19
        topics: [gr-3-working-of-signals, gr-3-detonators-and-fog, gr-3-defective-signals]
        types: [single]
        penalty: 1/3
