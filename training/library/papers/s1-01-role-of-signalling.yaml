format: 1
id: s1-01-role-of-signalling
title: "Chapter 1: Role of signalling in railway operation"
series: IRISET S-1, chapter by chapter
minutes: 15
pass_percent: 60
bank: bundled
blueprint:
  - count: 12
    topics: [role-of-signalling]
    types: [single, multiple, true-false, short, numeric, match, order, cloze, hotspot]
