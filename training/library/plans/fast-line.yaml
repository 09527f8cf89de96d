# A double-line station of standard III.
# Its track circuits are laid when a question is dealt. The station is invented.
format: 1
name: fast-line
title: Station on a 130 km/h line
speed_kmh: 130
roads:
  - {id: up, name: Up main, level: 1, from: 0, to: 8000, direction: up, begins: boundary, ends: boundary}
  - {id: down, name: Down main, level: 2, from: 0, to: 8000, direction: down, begins: boundary, ends: boundary}
  - {id: up-loop, name: Up loop, level: 0, from: 3440, to: 4480, direction: up, begins: trap, ends: sand-hump}
  - {id: down-loop, name: Down loop, level: 3, from: 3520, to: 4560, direction: down, begins: sand-hump, ends: trap}
stations:
  - id: B
    name: Vegapuram
    at: 4000
    signals:
      - {id: D1, kind: distant, direction: up, road: up, at: 1220}
      - {id: ID1, kind: inner-distant, direction: up, road: up, at: 2220}
      - {id: S1, kind: home, direction: up, road: up, at: 3220}
      - {id: S3, kind: starter, direction: up, road: up, at: 4360}
      - {id: S5, kind: starter, direction: up, road: up-loop, at: 4360}
      - {id: S7, kind: advanced-starter, direction: up, road: up, at: 4660}
      - {id: D2, kind: distant, direction: down, road: down, at: 6780}
      - {id: ID2, kind: inner-distant, direction: down, road: down, at: 5780}
      - {id: S2, kind: home, direction: down, road: down, at: 4780}
      - {id: S4, kind: starter, direction: down, road: down, at: 3640}
      - {id: S6, kind: starter, direction: down, road: down-loop, at: 3640}
      - {id: S8, kind: advanced-starter, direction: down, road: down, at: 3340}
    points:
      - {id: 101, from: {road: up, at: 3420}, to: {road: up-loop, at: 3500}}
      - {id: 102, from: {road: up-loop, at: 4400}, to: {road: up, at: 4480}}
      - {id: 103, from: {road: down, at: 4580}, to: {road: down-loop, at: 4500}}
      - {id: 104, from: {road: down-loop, at: 3600}, to: {road: down, at: 3520}}
