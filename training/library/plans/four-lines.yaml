# A four-line class B station on a double line. A siding leaves its common loop.
# Its track circuits are laid when a question is dealt. The station is invented.
format: 1
name: four-lines
title: Four-line station with a common loop
speed_kmh: 100
roads:
  - {id: up, name: Up main, level: 1, from: 0, to: 8000, direction: up, begins: boundary, ends: boundary}
  - {id: down, name: Down main, level: 2, from: 0, to: 8000, direction: down, begins: boundary, ends: boundary}
  - {id: up-loop, name: Up loop, level: 0, from: 3440, to: 4480, direction: up, begins: trap, ends: sand-hump}
  - {id: common-loop, name: Common loop, level: 3, from: 3420, to: 4580, begins: sand-hump, ends: sand-hump}
  - {id: siding, name: Siding, level: 4, from: 3800, to: 4250, begins: buffer-stop, ends: trap}
stations:
  - id: B
    name: Belapur
    at: 4000
    signals:
      - {id: D1, kind: distant, direction: up, road: up, at: 2100}
      - {id: S1, kind: home, direction: up, road: up, at: 3100}
      - {id: S3, kind: starter, direction: up, road: up, at: 4360}
      - {id: S5, kind: starter, direction: up, road: up-loop, at: 4360}
      - {id: S7, kind: starter, direction: up, road: common-loop, at: 4360}
      - {id: S9, kind: advanced-starter, direction: up, road: up, at: 4760}
      - {id: D2, kind: distant, direction: down, road: down, at: 5900}
      - {id: S2, kind: home, direction: down, road: down, at: 4900}
      - {id: S4, kind: starter, direction: down, road: down, at: 3640}
      - {id: S6, kind: starter, direction: down, road: common-loop, at: 3640}
      - {id: S8, kind: advanced-starter, direction: down, road: down, at: 3240}
    points:
      - {id: 101, from: {road: up, at: 3420}, to: {road: up-loop, at: 3500}}
      - {id: 102, from: {road: up-loop, at: 4400}, to: {road: up, at: 4480}}
      - {id: 103, from: {road: up, at: 3300}, to: {road: down, at: 3380}}
      - {id: 104, from: {road: down, at: 3400}, to: {road: common-loop, at: 3480}}
      - {id: 105, from: {road: common-loop, at: 4520}, to: {road: down, at: 4600}}
      - {id: 106, from: {road: down, at: 4620}, to: {road: up, at: 4700}}
      - {id: 107, from: {road: siding, at: 4200}, to: {road: common-loop, at: 4280}}
    boards:
      - {id: BSLB, kind: block-section-limit, direction: up, road: down, at: 4720}
    notices:
      - {id: W1, kind: goods-warning, direction: up, road: up, at: 1700}
      - {id: W2, kind: goods-warning, direction: down, road: down, at: 6300}
