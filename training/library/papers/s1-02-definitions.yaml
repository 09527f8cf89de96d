format: 1
id: s1-02-definitions
title: "Chapter 2: Definitions"
series: IRISET S-1, chapter by chapter
minutes: 15
pass_percent: 60
bank: bundled
blueprint:
  - count: 12
    topics: [definitions]
    types: [single, multiple, true-false, short, numeric, match, order, cloze, hotspot]
