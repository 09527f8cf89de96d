# A three-line class B station on a single line, with upper-quadrant signals. A siding leaves one loop.
# Its track circuits are laid when a question is dealt. The station is invented.
format: 1
name: three-lines
title: Three-line station with upper-quadrant signals
speed_kmh: 100
signalling: upper-quadrant
roads:
  - {id: main, name: Main line, level: 1, from: 0, to: 8000, begins: boundary, ends: boundary}
  - {id: loop-1, name: Loop 1, level: 0, from: 3500, to: 4500, begins: sand-hump, ends: sand-hump}
  - {id: loop-2, name: Loop 2, level: 2, from: 3500, to: 4500, begins: sand-hump, ends: sand-hump}
  - {id: siding, name: Siding, level: 3, from: 3800, to: 4250, begins: buffer-stop, ends: trap}
stations:
  - id: B
    name: Tilwara
    at: 4000
    signals:
      - {id: D1, kind: distant, direction: up, road: main, at: 2180}
      - {id: S1, kind: home, direction: up, road: main, at: 3180}
      - {id: D2, kind: distant, direction: down, road: main, at: 5820}
      - {id: S2, kind: home, direction: down, road: main, at: 4820}
      - {id: S3, kind: starter, direction: up, road: main, at: 4370}
      - {id: S5, kind: starter, direction: up, road: loop-1, at: 4370}
      - {id: S7, kind: starter, direction: up, road: loop-2, at: 4370}
      - {id: S4, kind: starter, direction: down, road: main, at: 3630}
      - {id: S6, kind: starter, direction: down, road: loop-1, at: 3630}
      - {id: S8, kind: starter, direction: down, road: loop-2, at: 3630}
      - {id: S9, kind: advanced-starter, direction: up, road: main, at: 4640}
      - {id: S10, kind: advanced-starter, direction: down, road: main, at: 3360}
    points:
      - {id: 101, from: {road: main, at: 3480}, to: {road: loop-1, at: 3560}}
      - {id: 102, from: {road: main, at: 3510}, to: {road: loop-2, at: 3590}}
      - {id: 103, from: {road: main, at: 4490}, to: {road: loop-1, at: 4410}}
      - {id: 104, from: {road: main, at: 4520}, to: {road: loop-2, at: 4440}}
      - {id: 105, from: {road: siding, at: 4200}, to: {road: loop-2, at: 4280}}
    notices:
      - {id: W1, kind: goods-warning, direction: up, road: main, at: 1780}
      - {id: W2, kind: goods-warning, direction: down, road: main, at: 6220}
