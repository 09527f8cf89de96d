# The line of the engine benchmark: 45 km of level single line with three crossing stations, worked by token.
# Chainages are in metres and grow in the Up direction. The stations are invented.
format: 1
name: crossings
title: Benchmark line
speed_kmh: 100

roads:
  - {id: main, name: Main line, level: 1, from: 0, to: 45000, begins: boundary, ends: boundary}
  - {id: A-loop-1, name: Loop 1, level: 0, from: 7000, to: 8000, begins: sand-hump, ends: sand-hump}
  - {id: A-loop-2, name: Loop 2, level: 2, from: 7000, to: 8000, begins: sand-hump, ends: sand-hump}
  - {id: B-loop-1, name: Loop 1, level: 0, from: 22000, to: 23000, begins: sand-hump, ends: sand-hump}
  - {id: B-loop-2, name: Loop 2, level: 2, from: 22000, to: 23000, begins: sand-hump, ends: sand-hump}
  - {id: C-loop-1, name: Loop 1, level: 0, from: 37000, to: 38000, begins: sand-hump, ends: sand-hump}
  - {id: C-loop-2, name: Loop 2, level: 2, from: 37000, to: 38000, begins: sand-hump, ends: sand-hump}

sections:
  - {from: A, to: B, instrument: token}
  - {from: B, to: C, instrument: token}

stations:
  - id: A
    name: West
    class: B
    at: 7500
    signals:
      - {id: D1, kind: distant, direction: up, road: main, at: 5680}
      - {id: S1, kind: home, direction: up, road: main, at: 6680}
      - {id: C1, kind: calling-on, direction: up, road: main, at: 6680}
      - {id: S3, kind: starter, direction: up, road: main, at: 7870}
      - {id: S5, kind: starter, direction: up, road: A-loop-1, at: 7870}
      - {id: S7, kind: starter, direction: up, road: A-loop-2, at: 7870}
      - {id: S9, kind: advanced-starter, direction: up, road: main, at: 8140}
      - {id: D2, kind: distant, direction: down, road: main, at: 9320}
      - {id: S2, kind: home, direction: down, road: main, at: 8320}
      - {id: C2, kind: calling-on, direction: down, road: main, at: 8320}
      - {id: S4, kind: starter, direction: down, road: main, at: 7130}
      - {id: S6, kind: starter, direction: down, road: A-loop-2, at: 7130}
      - {id: S8, kind: starter, direction: down, road: A-loop-1, at: 7130}
      - {id: S10, kind: advanced-starter, direction: down, road: main, at: 6860}
    points:
      - {id: 101, from: {road: main, at: 6980}, to: {road: A-loop-1, at: 7060}}
      - {id: 102, from: {road: main, at: 7010}, to: {road: A-loop-2, at: 7090}}
      - {id: 103, from: {road: main, at: 7990}, to: {road: A-loop-1, at: 7910}}
      - {id: 104, from: {road: main, at: 8020}, to: {road: A-loop-2, at: 7940}}
    tracks:
      - {id: 1AT, road: main, from: 6615, to: 6680}
      - {id: 1T, road: main, from: 6680, to: 6860}
      - {id: 101AT, road: main, from: 6860, to: 7130}
      - {id: MT, road: main, from: 7130, to: 7870}
      - {id: 103AT, road: main, from: 7870, to: 8140}
      - {id: 2T, road: main, from: 8140, to: 8320}
      - {id: 2AT, road: main, from: 8320, to: 8385}
      - {id: 101BT, road: A-loop-1, from: 7000, to: 7130}
      - {id: L1T, road: A-loop-1, from: 7130, to: 7870}
      - {id: 103BT, road: A-loop-1, from: 7870, to: 8000}
      - {id: 102BT, road: A-loop-2, from: 7000, to: 7130}
      - {id: L2T, road: A-loop-2, from: 7130, to: 7870}
      - {id: 104BT, road: A-loop-2, from: 7870, to: 8000}

  - id: B
    name: Middle
    class: B
    at: 22500
    signals:
      - {id: D1, kind: distant, direction: up, road: main, at: 20680}
      - {id: S1, kind: home, direction: up, road: main, at: 21680}
      - {id: C1, kind: calling-on, direction: up, road: main, at: 21680}
      - {id: S3, kind: starter, direction: up, road: main, at: 22870}
      - {id: S5, kind: starter, direction: up, road: B-loop-1, at: 22870}
      - {id: S7, kind: starter, direction: up, road: B-loop-2, at: 22870}
      - {id: S9, kind: advanced-starter, direction: up, road: main, at: 23140}
      - {id: D2, kind: distant, direction: down, road: main, at: 24320}
      - {id: S2, kind: home, direction: down, road: main, at: 23320}
      - {id: C2, kind: calling-on, direction: down, road: main, at: 23320}
      - {id: S4, kind: starter, direction: down, road: main, at: 22130}
      - {id: S6, kind: starter, direction: down, road: B-loop-2, at: 22130}
      - {id: S8, kind: starter, direction: down, road: B-loop-1, at: 22130}
      - {id: S10, kind: advanced-starter, direction: down, road: main, at: 21860}
    points:
      - {id: 101, from: {road: main, at: 21980}, to: {road: B-loop-1, at: 22060}}
      - {id: 102, from: {road: main, at: 22010}, to: {road: B-loop-2, at: 22090}}
      - {id: 103, from: {road: main, at: 22990}, to: {road: B-loop-1, at: 22910}}
      - {id: 104, from: {road: main, at: 23020}, to: {road: B-loop-2, at: 22940}}
    tracks:
      - {id: 1AT, road: main, from: 21615, to: 21680}
      - {id: 1T, road: main, from: 21680, to: 21860}
      - {id: 101AT, road: main, from: 21860, to: 22130}
      - {id: MT, road: main, from: 22130, to: 22870}
      - {id: 103AT, road: main, from: 22870, to: 23140}
      - {id: 2T, road: main, from: 23140, to: 23320}
      - {id: 2AT, road: main, from: 23320, to: 23385}
      - {id: 101BT, road: B-loop-1, from: 22000, to: 22130}
      - {id: L1T, road: B-loop-1, from: 22130, to: 22870}
      - {id: 103BT, road: B-loop-1, from: 22870, to: 23000}
      - {id: 102BT, road: B-loop-2, from: 22000, to: 22130}
      - {id: L2T, road: B-loop-2, from: 22130, to: 22870}
      - {id: 104BT, road: B-loop-2, from: 22870, to: 23000}

  - id: C
    name: East
    class: B
    at: 37500
    signals:
      - {id: D1, kind: distant, direction: up, road: main, at: 35680}
      - {id: S1, kind: home, direction: up, road: main, at: 36680}
      - {id: C1, kind: calling-on, direction: up, road: main, at: 36680}
      - {id: S3, kind: starter, direction: up, road: main, at: 37870}
      - {id: S5, kind: starter, direction: up, road: C-loop-1, at: 37870}
      - {id: S7, kind: starter, direction: up, road: C-loop-2, at: 37870}
      - {id: S9, kind: advanced-starter, direction: up, road: main, at: 38140}
      - {id: D2, kind: distant, direction: down, road: main, at: 39320}
      - {id: S2, kind: home, direction: down, road: main, at: 38320}
      - {id: C2, kind: calling-on, direction: down, road: main, at: 38320}
      - {id: S4, kind: starter, direction: down, road: main, at: 37130}
      - {id: S6, kind: starter, direction: down, road: C-loop-2, at: 37130}
      - {id: S8, kind: starter, direction: down, road: C-loop-1, at: 37130}
      - {id: S10, kind: advanced-starter, direction: down, road: main, at: 36860}
    points:
      - {id: 101, from: {road: main, at: 36980}, to: {road: C-loop-1, at: 37060}}
      - {id: 102, from: {road: main, at: 37010}, to: {road: C-loop-2, at: 37090}}
      - {id: 103, from: {road: main, at: 37990}, to: {road: C-loop-1, at: 37910}}
      - {id: 104, from: {road: main, at: 38020}, to: {road: C-loop-2, at: 37940}}
    tracks:
      - {id: 1AT, road: main, from: 36615, to: 36680}
      - {id: 1T, road: main, from: 36680, to: 36860}
      - {id: 101AT, road: main, from: 36860, to: 37130}
      - {id: MT, road: main, from: 37130, to: 37870}
      - {id: 103AT, road: main, from: 37870, to: 38140}
      - {id: 2T, road: main, from: 38140, to: 38320}
      - {id: 2AT, road: main, from: 38320, to: 38385}
      - {id: 101BT, road: C-loop-1, from: 37000, to: 37130}
      - {id: L1T, road: C-loop-1, from: 37130, to: 37870}
      - {id: 103BT, road: C-loop-1, from: 37870, to: 38000}
      - {id: 102BT, road: C-loop-2, from: 37000, to: 37130}
      - {id: L2T, road: C-loop-2, from: 37130, to: 37870}
      - {id: 104BT, road: C-loop-2, from: 37870, to: 38000}
