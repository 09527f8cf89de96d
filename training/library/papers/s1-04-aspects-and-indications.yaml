format: 1
id: s1-04-aspects-and-indications
title: "Chapter 4: Fixed signals, aspects and indications"
series: IRISET S-1, chapter by chapter
minutes: 15
pass_percent: 60
bank: bundled
blueprint:
  - count: 12
    topics: [aspects-and-indications]
    types: [single, multiple, true-false, short, numeric, match, order, cloze, hotspot]
