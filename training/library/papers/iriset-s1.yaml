format: 1
id: iriset-s1
title: "IRISET S-1: Basics of signalling"
description: >-
  Questions from all twenty chapters, from aspects and overlaps to systems of working and level crossings.
  Every attempt gets a fresh draw.
minutes: 30
pass_percent: 60
bank: bundled
blueprint:
  - count: 30
    source: IRISET S-1
    types: [single, multiple, true-false]
