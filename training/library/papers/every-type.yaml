format: 1
id: every-type
title: "Try every type of question"
description: >-
  One question of each type, ending with a run in the simulator. Sit it before your first exam, so that nothing on the
  screen is new to you.
minutes: 45
pass_percent: 60
bank: bundled
blueprint:
  - {count: 1, types: [single], topics: [aspects-and-indications]}
  - {count: 1, types: [multiple]}
  - {count: 1, types: [true-false]}
  - {count: 1, types: [short]}
  - {count: 1, types: [numeric]}
  - {count: 1, types: [match], marks: 2}
  - {count: 1, types: [order], marks: 2}
  - {count: 1, types: [cloze], marks: 2}
  - {count: 1, types: [written], marks: 3}
  - {count: 1, types: [hotspot]}
  - {count: 1, questions: [generated-signal-with-fittings]}
  - {count: 1, questions: [practical-pass-a-train], marks: 4}
