format: 1
id: s1-05-designation-of-signals
title: "Chapter 5: Designation of signals"
series: IRISET S-1, chapter by chapter
minutes: 15
pass_percent: 60
bank: bundled
blueprint:
  - count: 12
    topics: [designation-of-signals]
    types: [single, multiple, true-false, short, numeric, match, order, cloze, hotspot]
