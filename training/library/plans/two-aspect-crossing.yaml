# A class B crossing station on a single line, with lower-quadrant signals.
# Its track circuits are laid when a question is dealt. The station is invented.
format: 1
name: two-aspect-crossing
title: Crossing station with lower-quadrant signals
speed_kmh: 90
signalling: lower-quadrant
roads:
  - {id: main, name: Main line, level: 1, from: 0, to: 8000, begins: boundary, ends: boundary}
  - {id: loop-1, name: Loop 1, level: 0, from: 3500, to: 4500, begins: sand-hump, ends: sand-hump}
stations:
  - id: B
    name: Lakhnapur
    at: 4000
    signals:
      - {id: O1, kind: outer, direction: up, road: main, at: 2700}
      - {id: W1, kind: warner, direction: up, road: main, at: 2700}
      - {id: S1, kind: home, direction: up, road: main, at: 3440}
      - {id: O2, kind: outer, direction: down, road: main, at: 5280}
      - {id: W2, kind: warner, direction: down, road: main, at: 5280}
      - {id: S2, kind: home, direction: down, road: main, at: 4530}
      - {id: S3, kind: starter, direction: up, road: main, at: 4370}
      - {id: S5, kind: starter, direction: up, road: loop-1, at: 4370}
      - {id: S4, kind: starter, direction: down, road: main, at: 3630}
      - {id: S6, kind: starter, direction: down, road: loop-1, at: 3630}
      - {id: S7, kind: advanced-starter, direction: up, road: main, at: 4680}
      - {id: S8, kind: advanced-starter, direction: down, road: main, at: 3290}
    points:
      - {id: 101, from: {road: main, at: 3480}, to: {road: loop-1, at: 3560}}
      - {id: 102, from: {road: main, at: 4490}, to: {road: loop-1, at: 4410}}
    notices:
      - {id: GW1, kind: goods-warning, direction: up, road: main, at: 1300}
      - {id: PW1, kind: passenger-warning, direction: up, road: main, at: 1700}
      - {id: GW2, kind: goods-warning, direction: down, road: main, at: 6680}
      - {id: PW2, kind: passenger-warning, direction: down, road: main, at: 6280}
