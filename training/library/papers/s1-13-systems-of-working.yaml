format: 1
id: s1-13-systems-of-working
title: "Chapter 13: Systems of working"
series: IRISET S-1, chapter by chapter
minutes: 15
pass_percent: 60
bank: bundled
blueprint:
  - count: 12
    topics: [systems-of-working]
    types: [single, multiple, true-false, short, numeric, match, order, cloze, hotspot]
