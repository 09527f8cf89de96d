format: 1
id: s1-03-signalling-concepts
title: "Chapter 3: Signalling concepts"
series: IRISET S-1, chapter by chapter
minutes: 15
pass_percent: 60
bank: bundled
blueprint:
  - count: 12
    topics: [signalling-concepts]
    types: [single, multiple, true-false, short, numeric, match, order, cloze, hotspot]
