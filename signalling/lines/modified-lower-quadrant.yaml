# Single line with modified lower-quadrant semaphores, worked from central cabins. C has no Advanced Starters.
# Chainages are in metres and grow in the Up direction. The stations are invented.
format: 1
name: modified-lower-quadrant
title: Modified lower-quadrant semaphores
speed_kmh: 90
signalling: modified-lower-quadrant

roads:
  - {id: main, name: Main line, level: 1, from: 0, to: 26000, begins: boundary, ends: boundary}
  - {id: A-loop-1, name: Loop 1, level: 0, from: 3500, to: 4500, begins: sand-hump, ends: sand-hump}
  - {id: A-loop-2, name: Loop 2, level: 2, from: 3500, to: 4500, begins: sand-hump, ends: sand-hump}
  - {id: B-loop-1, name: Loop 1, level: 0, from: 12500, to: 13500, begins: sand-hump, ends: sand-hump}
  - {id: B-loop-2, name: Loop 2, level: 2, from: 12500, to: 13500, begins: sand-hump, ends: sand-hump}
  - {id: C-loop-1, name: Loop 1, level: 0, from: 21500, to: 22500, begins: sand-hump, ends: sand-hump}
  - {id: C-loop-2, name: Loop 2, level: 2, from: 21500, to: 22500, begins: sand-hump, ends: sand-hump}

gradients:
  - {from: 6000, to: 9000, slope: rising, one_in: 400}
  - {from: 15500, to: 18500, slope: falling, one_in: 500}

sections:
  - from: A
    to: B
    instrument: tokenless-handle
  - from: B
    to: C
    instrument: tokenless-push-button

stations:
  - id: A
    name: Adrakona
    class: B
    at: 4000
    cabins:
      - {id: cabin, name: Central cabin, at: 4000}
    signals:
      - {id: D1, kind: distant, direction: up, road: main, at: 2180}
      - {id: S1, kind: home, direction: up, road: main, at: 3180}
      - {id: W1, kind: warner, direction: up, road: main, at: 3180}
      - {id: S3, kind: starter, direction: up, road: main, at: 4370}
      - {id: S5, kind: starter, direction: up, road: A-loop-1, at: 4370}
      - {id: S7, kind: starter, direction: up, road: A-loop-2, at: 4370}
      - {id: S9, kind: advanced-starter, direction: up, road: main, at: 4640}
      - {id: D2, kind: distant, direction: down, road: main, at: 5820}
      - {id: S2, kind: home, direction: down, road: main, at: 4820}
      - {id: W2, kind: warner, direction: down, road: main, at: 4820}
      - {id: S4, kind: starter, direction: down, road: main, at: 3630}
      - {id: S6, kind: starter, direction: down, road: A-loop-2, at: 3630}
      - {id: S8, kind: starter, direction: down, road: A-loop-1, at: 3630}
      - {id: S10, kind: advanced-starter, direction: down, road: main, at: 3360}
    notices:
      - {id: WS1, kind: goods-warning, direction: up, road: main, at: 1780}
      - {id: WS2, kind: goods-warning, direction: down, road: main, at: 6220}
    points:
      - {id: 101, from: {road: main, at: 3480}, to: {road: A-loop-1, at: 3560}}
      - {id: 102, from: {road: main, at: 3510}, to: {road: A-loop-2, at: 3590}}
      - {id: 103, from: {road: main, at: 4490}, to: {road: A-loop-1, at: 4410}}
      - {id: 104, from: {road: main, at: 4520}, to: {road: A-loop-2, at: 4440}}
    tracks:
      - {id: 1AT, road: main, from: 3115, to: 3180}
      - {id: 1T, road: main, from: 3180, to: 3360}
      - {id: 101AT, road: main, from: 3360, to: 3630}
      - {id: MT, road: main, from: 3630, to: 4370}
      - {id: 103AT, road: main, from: 4370, to: 4640}
      - {id: 2T, road: main, from: 4640, to: 4820}
      - {id: 2AT, road: main, from: 4820, to: 4885}
      - {id: 101BT, road: A-loop-1, from: 3500, to: 3630}
      - {id: L1T, road: A-loop-1, from: 3630, to: 4370}
      - {id: 103BT, road: A-loop-1, from: 4370, to: 4500}
      - {id: 102BT, road: A-loop-2, from: 3500, to: 3630}
      - {id: L2T, road: A-loop-2, from: 3630, to: 4370}
      - {id: 104BT, road: A-loop-2, from: 4370, to: 4500}

  - id: B
    name: Birsanagar
    class: B
    at: 13000
    cabins:
      - {id: cabin, name: Central cabin, at: 13000}
    signals:
      - {id: D1, kind: distant, direction: up, road: main, at: 11180}
      - {id: S1, kind: home, direction: up, road: main, at: 12180}
      - {id: W1, kind: warner, direction: up, road: main, at: 12180}
      - {id: S3, kind: starter, direction: up, road: main, at: 13370}
      - {id: S5, kind: starter, direction: up, road: B-loop-1, at: 13370}
      - {id: S7, kind: starter, direction: up, road: B-loop-2, at: 13370}
      - {id: S9, kind: advanced-starter, direction: up, road: main, at: 13640}
      - {id: D2, kind: distant, direction: down, road: main, at: 14820}
      - {id: S2, kind: home, direction: down, road: main, at: 13820}
      - {id: W2, kind: warner, direction: down, road: main, at: 13820}
      - {id: S4, kind: starter, direction: down, road: main, at: 12630}
      - {id: S6, kind: starter, direction: down, road: B-loop-2, at: 12630}
      - {id: S8, kind: starter, direction: down, road: B-loop-1, at: 12630}
      - {id: S10, kind: advanced-starter, direction: down, road: main, at: 12360}
    notices:
      - {id: WS1, kind: goods-warning, direction: up, road: main, at: 10780}
      - {id: WS2, kind: goods-warning, direction: down, road: main, at: 15220}
    points:
      - {id: 101, from: {road: main, at: 12480}, to: {road: B-loop-1, at: 12560}}
      - {id: 102, from: {road: main, at: 12510}, to: {road: B-loop-2, at: 12590}}
      - {id: 103, from: {road: main, at: 13490}, to: {road: B-loop-1, at: 13410}}
      - {id: 104, from: {road: main, at: 13520}, to: {road: B-loop-2, at: 13440}}
    tracks:
      - {id: 1AT, road: main, from: 12115, to: 12180}
      - {id: 1T, road: main, from: 12180, to: 12360}
      - {id: 101AT, road: main, from: 12360, to: 12630}
      - {id: MT, road: main, from: 12630, to: 13370}
      - {id: 103AT, road: main, from: 13370, to: 13640}
      - {id: 2T, road: main, from: 13640, to: 13820}
      - {id: 2AT, road: main, from: 13820, to: 13885}
      - {id: 101BT, road: B-loop-1, from: 12500, to: 12630}
      - {id: L1T, road: B-loop-1, from: 12630, to: 13370}
      - {id: 103BT, road: B-loop-1, from: 13370, to: 13500}
      - {id: 102BT, road: B-loop-2, from: 12500, to: 12630}
      - {id: L2T, road: B-loop-2, from: 12630, to: 13370}
      - {id: 104BT, road: B-loop-2, from: 13370, to: 13500}

  - id: C
    name: Chakulpara
    class: B
    at: 22000
    cabins:
      - {id: cabin, name: Central cabin, at: 22000}
    signals:
      - {id: D1, kind: distant, direction: up, road: main, at: 20180}
      - {id: S1, kind: home, direction: up, road: main, at: 21180}
      - {id: W1, kind: warner, direction: up, road: main, at: 21180}
      - {id: S3, kind: starter, direction: up, road: main, at: 22370}
      - {id: S5, kind: starter, direction: up, road: C-loop-1, at: 22370}
      - {id: S7, kind: starter, direction: up, road: C-loop-2, at: 22370}
      - {id: D2, kind: distant, direction: down, road: main, at: 23820}
      - {id: S2, kind: home, direction: down, road: main, at: 22820}
      - {id: W2, kind: warner, direction: down, road: main, at: 22820}
      - {id: S4, kind: starter, direction: down, road: main, at: 21630}
      - {id: S6, kind: starter, direction: down, road: C-loop-2, at: 21630}
      - {id: S8, kind: starter, direction: down, road: C-loop-1, at: 21630}
    notices:
      - {id: WS1, kind: goods-warning, direction: up, road: main, at: 19780}
      - {id: WS2, kind: goods-warning, direction: down, road: main, at: 24220}
    points:
      - {id: 101, from: {road: main, at: 21480}, to: {road: C-loop-1, at: 21560}}
      - {id: 102, from: {road: main, at: 21510}, to: {road: C-loop-2, at: 21590}}
      - {id: 103, from: {road: main, at: 22490}, to: {road: C-loop-1, at: 22410}}
      - {id: 104, from: {road: main, at: 22520}, to: {road: C-loop-2, at: 22440}}
    tracks:
      - {id: 1AT, road: main, from: 21115, to: 21180}
      - {id: 1T, road: main, from: 21180, to: 21360}
      - {id: 101AT, road: main, from: 21360, to: 21630}
      - {id: MT, road: main, from: 21630, to: 22370}
      - {id: 103AT, road: main, from: 22370, to: 22640}
      - {id: 2T, road: main, from: 22640, to: 22820}
      - {id: 2AT, road: main, from: 22820, to: 22885}
      - {id: 101BT, road: C-loop-1, from: 21500, to: 21630}
      - {id: L1T, road: C-loop-1, from: 21630, to: 22370}
      - {id: 103BT, road: C-loop-1, from: 22370, to: 22500}
      - {id: 102BT, road: C-loop-2, from: 21500, to: 21630}
      - {id: L2T, road: C-loop-2, from: 21630, to: 22370}
      - {id: 104BT, road: C-loop-2, from: 22370, to: 22500}
