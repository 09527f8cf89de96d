format: 1
id: s1-06-location-of-signals
title: "Chapter 6: Location of signals"
series: IRISET S-1, chapter by chapter
minutes: 15
pass_percent: 60
bank: bundled
blueprint:
  - count: 12
    topics: [location-of-signals]
    types: [single, multiple, true-false, short, numeric, match, order, cloze, hotspot]
