format: 1
id: s1-07-subsidiary-signals
title: "Chapter 7: Subsidiary signals, repeaters, indicators and markers"
series: IRISET S-1, chapter by chapter
minutes: 15
pass_percent: 60
bank: bundled
blueprint:
  - count: 12
    topics: [subsidiary-signals]
    types: [single, multiple, true-false, short, numeric, match, order, cloze, hotspot]
