format: 1
id: s1-12-simultaneous-reception
title: "Chapter 12: Simultaneous reception and dispatch of trains"
series: IRISET S-1, chapter by chapter
minutes: 15
pass_percent: 60
bank: bundled
blueprint:
  - count: 12
    topics: [simultaneous-reception]
    types: [single, multiple, true-false, short, numeric, match, order, cloze, hotspot]
