format: 1
id: s1-14-classification-of-stations
title: "Chapter 14: Classification of stations"
series: IRISET S-1, chapter by chapter
minutes: 15
pass_percent: 60
bank: bundled
blueprint:
  - count: 12
    topics: [classification-of-stations]
    types: [single, multiple, true-false, short, numeric, match, order, cloze, hotspot]
