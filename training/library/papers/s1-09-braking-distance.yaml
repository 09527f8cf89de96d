format: 1
id: s1-09-braking-distance
title: "Chapter 9: Braking distance"
series: IRISET S-1, chapter by chapter
minutes: 15
pass_percent: 60
bank: bundled
blueprint:
  - count: 12
    topics: [braking-distance]
    types: [single, multiple, true-false, short, numeric, match, order, cloze, hotspot]
