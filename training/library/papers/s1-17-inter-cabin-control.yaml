format: 1
id: s1-17-inter-cabin-control
title: "Chapter 17: Inter-cabin control"
series: IRISET S-1, chapter by chapter
minutes: 15
pass_percent: 60
bank: bundled
blueprint:
  - count: 12
    topics: [inter-cabin-control]
    types: [single, multiple, true-false, short, numeric, match, order, cloze, hotspot]
