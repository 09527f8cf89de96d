format: 1
id: s1-16-operation-of-points
title: "Chapter 16: Operation of points"
series: IRISET S-1, chapter by chapter
minutes: 15
pass_percent: 60
bank: bundled
blueprint:
  - count: 12
    topics: [operation-of-points]
    types: [single, multiple, true-false, short, numeric, match, order, cloze, hotspot]
