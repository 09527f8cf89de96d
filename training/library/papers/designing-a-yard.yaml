format: 1
id: designing-a-yard
title: "Designing a yard"
description: >-
  Signal a station, find the errors in a plan and complete a row of a control table. The audit marks your work.
minutes: 60
pass_percent: 60
bank: bundled
blueprint:
  - {count: 1, questions: [design-errors-double-line, design-errors-single-line, design-errors-of-isolation], marks: 3}
  - {count: 1, questions: [design-row-main-line, design-row-loop-with-sand-hump, design-row-with-a-gate], marks: 4}
  - {count: 1, questions: [design-gate-in-block-section], marks: 3}
  - count: 1
    marks: 10
    questions:
      - design-four-line-station
      - design-three-line-upper-quadrant
      - design-simultaneous-reception
      - design-gate-in-the-yard
      - design-two-aspect-crossing
      - design-fast-line
