format: 1
id: s1-10-sighting-and-visibility
title: "Chapter 10: Sighting distance and visibility of signals"
series: IRISET S-1, chapter by chapter
minutes: 15
pass_percent: 60
bank: bundled
blueprint:
  - count: 12
    topics: [sighting-and-visibility]
    types: [single, multiple, true-false, short, numeric, match, order, cloze, hotspot]
