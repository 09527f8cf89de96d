format: 1
id: s1-15-standards-of-interlocking
title: "Chapter 15: Standards of interlocking"
series: IRISET S-1, chapter by chapter
minutes: 15
pass_percent: 60
bank: bundled
blueprint:
  - count: 12
    topics: [standards-of-interlocking]
    types: [single, multiple, true-false, short, numeric, match, order, cloze, hotspot]
