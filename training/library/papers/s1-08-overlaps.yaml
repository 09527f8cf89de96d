format: 1
id: s1-08-overlaps
title: "Chapter 8: Overlaps"
series: IRISET S-1, chapter by chapter
minutes: 15
pass_percent: 60
bank: bundled
blueprint:
  - count: 12
    topics: [overlaps]
    types: [single, multiple, true-false, short, numeric, match, order, cloze, hotspot]
