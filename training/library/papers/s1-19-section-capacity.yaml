format: 1
id: s1-19-section-capacity
title: "Chapter 19: Section capacity"
series: IRISET S-1, chapter by chapter
minutes: 15
pass_percent: 60
bank: bundled
blueprint:
  - count: 12
    topics: [section-capacity]
    types: [single, multiple, true-false, short, numeric, match, order, cloze, hotspot]
