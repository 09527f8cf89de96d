# Drawn wrong: the Up loop and the siding have no traps, and the Down main Starter is past the fouling mark.
# Its track circuits are laid when a question is dealt. The station is invented.
format: 1
name: badly-isolated
title: Station with faults in its yard
speed_kmh: 100
roads:
  - {id: up, name: Up main, level: 1, from: 0, to: 8000, direction: up, begins: boundary, ends: boundary}
  - {id: down, name: Down main, level: 2, from: 0, to: 8000, direction: down, begins: boundary, ends: boundary}
  - {id: up-loop, name: Up loop, level: 0, from: 3500, to: 4480, direction: up, ends: sand-hump}
  - {id: down-loop, name: Down loop, level: 3, from: 3520, to: 4560, direction: down, begins: sand-hump, ends: trap}
  - {id: siding, name: Goods siding, level: 4, from: 3800, to: 4200, begins: buffer-stop}
stations:
  - id: B
    name: Kachnaria
    at: 4000
    signals:
      - {id: D1, kind: distant, direction: up, road: up, at: 2220}
      - {id: S1, kind: home, direction: up, road: up, at: 3220}
      - {id: S3, kind: starter, direction: up, road: up, at: 4360}
      - {id: S5, kind: starter, direction: up, road: up-loop, at: 4360}
      - {id: S7, kind: advanced-starter, direction: up, road: up, at: 4660}
      - {id: D2, kind: distant, direction: down, road: down, at: 5780}
      - {id: S2, kind: home, direction: down, road: down, at: 4780}
      - {id: S4, kind: starter, direction: down, road: down, at: 3560}
      - {id: S6, kind: starter, direction: down, road: down-loop, at: 3640}
      - {id: S8, kind: advanced-starter, direction: down, road: down, at: 3340}
    points:
      - {id: 101, from: {road: up, at: 3420}, to: {road: up-loop, at: 3500}}
      - {id: 102, from: {road: up-loop, at: 4400}, to: {road: up, at: 4480}}
      - {id: 103, from: {road: down, at: 4580}, to: {road: down-loop, at: 4500}}
      - {id: 104, from: {road: down-loop, at: 3600}, to: {road: down, at: 3520}}
      - {id: 105, from: {road: siding, at: 4200}, to: {road: down-loop, at: 4280}}
    notices:
      - {id: W1, kind: goods-warning, direction: up, road: up, at: 1820}
      - {id: W2, kind: goods-warning, direction: down, road: down, at: 6180}
