format: 1
id: s1-20-principles
title: "Chapter 20: Principles of signal engineering"
series: IRISET S-1, chapter by chapter
minutes: 15
pass_percent: 60
bank: bundled
blueprint:
  - count: 12
    topics: [principles]
    types: [single, multiple, true-false, short, numeric, match, order, cloze, hotspot]
