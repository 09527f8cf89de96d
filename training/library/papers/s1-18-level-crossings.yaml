format: 1
id: s1-18-level-crossings
title: "Chapter 18: Level crossing gates"
series: IRISET S-1, chapter by chapter
minutes: 15
pass_percent: 60
bank: bundled
blueprint:
  - count: 12
    topics: [level-crossings]
    types: [single, multiple, true-false, short, numeric, match, order, cloze, hotspot]
