format: 1
id: s1-11-isolation
title: "Chapter 11: Isolation"
series: IRISET S-1, chapter by chapter
minutes: 15
pass_percent: 60
bank: bundled
blueprint:
  - count: 12
    topics: [isolation]
    types: [single, multiple, true-false, short, numeric, match, order, cloze, hotspot]
