# Double line, lock-and-block instruments, single distants, and an interlocked gate between B and C.
# Chainages are in metres and grow in the Up direction. The stations are invented.
format: 1
name: single-distant
title: Double line with single distants and lock-and-block
speed_kmh: 100

roads:
  - {id: up, name: Up main, level: 1, from: 0, to: 26000, direction: up, begins: boundary, ends: boundary}
  - {id: down, name: Down main, level: 2, from: 0, to: 26000, direction: down, begins: boundary, ends: boundary}
  - {id: A-up-loop, name: Up loop, level: 0, from: 3440, to: 4480, direction: up, begins: trap, ends: sand-hump}
  - {id: A-down-loop, name: Down loop, level: 3, from: 3520, to: 4560, direction: down, begins: sand-hump, ends: trap}
  - {id: B-up-loop, name: Up loop, level: 0, from: 12440, to: 13480, direction: up, begins: trap, ends: sand-hump}
  - {id: B-down-loop, name: Down loop, level: 3, from: 12520, to: 13560, direction: down, begins: sand-hump, ends: trap}
  - {id: C-up-loop, name: Up loop, level: 0, from: 21440, to: 22480, direction: up, begins: trap, ends: sand-hump}
  - {id: C-down-loop, name: Down loop, level: 3, from: 21520, to: 22560, direction: down, begins: sand-hump, ends: trap}

gradients:
  - {from: 6000, to: 9000, slope: falling, one_in: 600}
  - {from: 14500, to: 16000, slope: rising, one_in: 400}

sections:
  - {from: A, to: B, instrument: lock-and-block}
  - from: B
    to: C
    instrument: lock-and-block
    signals:
      - {id: GD1, kind: distant, direction: up, road: up, at: 16320}
      - {id: G1, kind: gate-signal, direction: up, road: up, at: 17320}
      - {id: GD2, kind: distant, direction: down, road: down, at: 18680}
      - {id: G2, kind: gate-signal, direction: down, road: down, at: 17680}
    notices:
      - {id: WG1, kind: goods-warning, direction: up, road: up, at: 15920}
      - {id: WG2, kind: goods-warning, direction: down, road: down, at: 19080}
    tracks:
      - {id: G1AT, road: up, from: 14300, to: 17320}
      - {id: G1T, road: up, from: 17320, to: 17530}
      - {id: G2AT, road: down, from: 17680, to: 20700}
      - {id: G2T, road: down, from: 17470, to: 17680}
    gates:
      - {id: LC41, at: 17500, roads: [up, down]}

stations:
  - id: A
    name: Anantgiri
    class: B
    at: 4000
    signals:
      - {id: D1, kind: distant, direction: up, road: up, at: 2220}
      - {id: S1, kind: home, direction: up, road: up, at: 3220}
      - {id: C1, kind: calling-on, direction: up, road: up, at: 3220}
      - {id: S3, kind: starter, direction: up, road: up, at: 4360}
      - {id: S5, kind: starter, direction: up, road: A-up-loop, at: 4360}
      - {id: S7, kind: advanced-starter, direction: up, road: up, at: 4660}
      - {id: D2, kind: distant, direction: down, road: down, at: 5780}
      - {id: S2, kind: home, direction: down, road: down, at: 4780}
      - {id: C2, kind: calling-on, direction: down, road: down, at: 4780}
      - {id: S4, kind: starter, direction: down, road: down, at: 3640}
      - {id: S6, kind: starter, direction: down, road: A-down-loop, at: 3640}
      - {id: S8, kind: advanced-starter, direction: down, road: down, at: 3340}
    notices:
      - {id: WS1, kind: goods-warning, direction: up, road: up, at: 1820}
      - {id: WS2, kind: goods-warning, direction: down, road: down, at: 6180}
    points:
      - {id: 101, from: {road: up, at: 3420}, to: {road: A-up-loop, at: 3500}}
      - {id: 102, from: {road: A-up-loop, at: 4400}, to: {road: up, at: 4480}}
      - {id: 103, from: {road: down, at: 4500}, to: {road: up, at: 4580}}
      - {id: 104, from: {road: down, at: 4580}, to: {road: A-down-loop, at: 4500}}
      - {id: 105, from: {road: A-down-loop, at: 3600}, to: {road: down, at: 3520}}
    tracks:
      - {id: 1AT, road: up, from: 3155, to: 3220}
      - {id: 1T, road: up, from: 3220, to: 3400}
      - {id: 101AT, road: up, from: 3400, to: 3600}
      - {id: UMT, road: up, from: 3600, to: 4360}
      - {id: 102BT, road: up, from: 4360, to: 4520}
      - {id: 103T, road: up, from: 4520, to: 4660}
      - {id: 7T, road: up, from: 4660, to: 4845}
      - {id: 101BT, road: A-up-loop, from: 3440, to: 3600}
      - {id: ULT, road: A-up-loop, from: 3600, to: 4360}
      - {id: 102AT, road: A-up-loop, from: 4360, to: 4480}
      - {id: 2AT, road: down, from: 4780, to: 4845}
      - {id: 2T, road: down, from: 4600, to: 4780}
      - {id: 104AT, road: down, from: 4400, to: 4600}
      - {id: DMT, road: down, from: 3640, to: 4400}
      - {id: 105BT, road: down, from: 3480, to: 3640}
      - {id: 8AT, road: down, from: 3340, to: 3480}
      - {id: 8T, road: down, from: 3155, to: 3340}
      - {id: 104BT, road: A-down-loop, from: 4400, to: 4560}
      - {id: DLT, road: A-down-loop, from: 3640, to: 4400}
      - {id: 105AT, road: A-down-loop, from: 3520, to: 3640}

  - id: B
    name: Belvandi Road
    class: B
    at: 13000
    signals:
      - {id: D1, kind: distant, direction: up, road: up, at: 11220}
      - {id: S1, kind: home, direction: up, road: up, at: 12220}
      - {id: C1, kind: calling-on, direction: up, road: up, at: 12220}
      - {id: S3, kind: starter, direction: up, road: up, at: 13360}
      - {id: S5, kind: starter, direction: up, road: B-up-loop, at: 13360}
      - {id: S7, kind: advanced-starter, direction: up, road: up, at: 13660}
      - {id: D2, kind: distant, direction: down, road: down, at: 14780}
      - {id: S2, kind: home, direction: down, road: down, at: 13780}
      - {id: C2, kind: calling-on, direction: down, road: down, at: 13780}
      - {id: S4, kind: starter, direction: down, road: down, at: 12640}
      - {id: S6, kind: starter, direction: down, road: B-down-loop, at: 12640}
      - {id: S8, kind: advanced-starter, direction: down, road: down, at: 12340}
    notices:
      - {id: WS1, kind: goods-warning, direction: up, road: up, at: 10820}
      - {id: WS2, kind: goods-warning, direction: down, road: down, at: 15180}
    points:
      - {id: 101, from: {road: up, at: 12420}, to: {road: B-up-loop, at: 12500}}
      - {id: 102, from: {road: B-up-loop, at: 13400}, to: {road: up, at: 13480}}
      - {id: 103, from: {road: down, at: 13500}, to: {road: up, at: 13580}}
      - {id: 104, from: {road: down, at: 13580}, to: {road: B-down-loop, at: 13500}}
      - {id: 105, from: {road: B-down-loop, at: 12600}, to: {road: down, at: 12520}}
    tracks:
      - {id: 1AT, road: up, from: 12155, to: 12220}
      - {id: 1T, road: up, from: 12220, to: 12400}
      - {id: 101AT, road: up, from: 12400, to: 12600}
      - {id: UMT, road: up, from: 12600, to: 13360}
      - {id: 102BT, road: up, from: 13360, to: 13520}
      - {id: 103T, road: up, from: 13520, to: 13660}
      - {id: 7T, road: up, from: 13660, to: 13845}
      - {id: 101BT, road: B-up-loop, from: 12440, to: 12600}
      - {id: ULT, road: B-up-loop, from: 12600, to: 13360}
      - {id: 102AT, road: B-up-loop, from: 13360, to: 13480}
      - {id: 2AT, road: down, from: 13780, to: 13845}
      - {id: 2T, road: down, from: 13600, to: 13780}
      - {id: 104AT, road: down, from: 13400, to: 13600}
      - {id: DMT, road: down, from: 12640, to: 13400}
      - {id: 105BT, road: down, from: 12480, to: 12640}
      - {id: 8AT, road: down, from: 12340, to: 12480}
      - {id: 8T, road: down, from: 12155, to: 12340}
      - {id: 104BT, road: B-down-loop, from: 13400, to: 13560}
      - {id: DLT, road: B-down-loop, from: 12640, to: 13400}
      - {id: 105AT, road: B-down-loop, from: 12520, to: 12640}

  - id: C
    name: Chinchkhed
    class: B
    at: 22000
    signals:
      - {id: D1, kind: distant, direction: up, road: up, at: 20220}
      - {id: S1, kind: home, direction: up, road: up, at: 21220}
      - {id: C1, kind: calling-on, direction: up, road: up, at: 21220}
      - {id: S3, kind: starter, direction: up, road: up, at: 22360}
      - {id: S5, kind: starter, direction: up, road: C-up-loop, at: 22360}
      - {id: S7, kind: advanced-starter, direction: up, road: up, at: 22660}
      - {id: D2, kind: distant, direction: down, road: down, at: 23780}
      - {id: S2, kind: home, direction: down, road: down, at: 22780}
      - {id: C2, kind: calling-on, direction: down, road: down, at: 22780}
      - {id: S4, kind: starter, direction: down, road: down, at: 21640}
      - {id: S6, kind: starter, direction: down, road: C-down-loop, at: 21640}
      - {id: S8, kind: advanced-starter, direction: down, road: down, at: 21340}
    notices:
      - {id: WS1, kind: goods-warning, direction: up, road: up, at: 19820}
      - {id: WS2, kind: goods-warning, direction: down, road: down, at: 24180}
    points:
      - {id: 101, from: {road: up, at: 21420}, to: {road: C-up-loop, at: 21500}}
      - {id: 102, from: {road: C-up-loop, at: 22400}, to: {road: up, at: 22480}}
      - {id: 103, from: {road: down, at: 22500}, to: {road: up, at: 22580}}
      - {id: 104, from: {road: down, at: 22580}, to: {road: C-down-loop, at: 22500}}
      - {id: 105, from: {road: C-down-loop, at: 21600}, to: {road: down, at: 21520}}
    tracks:
      - {id: 1AT, road: up, from: 21155, to: 21220}
      - {id: 1T, road: up, from: 21220, to: 21400}
      - {id: 101AT, road: up, from: 21400, to: 21600}
      - {id: UMT, road: up, from: 21600, to: 22360}
      - {id: 102BT, road: up, from: 22360, to: 22520}
      - {id: 103T, road: up, from: 22520, to: 22660}
      - {id: 7T, road: up, from: 22660, to: 22845}
      - {id: 101BT, road: C-up-loop, from: 21440, to: 21600}
      - {id: ULT, road: C-up-loop, from: 21600, to: 22360}
      - {id: 102AT, road: C-up-loop, from: 22360, to: 22480}
      - {id: 2AT, road: down, from: 22780, to: 22845}
      - {id: 2T, road: down, from: 22600, to: 22780}
      - {id: 104AT, road: down, from: 22400, to: 22600}
      - {id: DMT, road: down, from: 21640, to: 22400}
      - {id: 105BT, road: down, from: 21480, to: 21640}
      - {id: 8AT, road: down, from: 21340, to: 21480}
      - {id: 8T, road: down, from: 21155, to: 21340}
      - {id: 104BT, road: C-down-loop, from: 22400, to: 22560}
      - {id: DLT, road: C-down-loop, from: 21640, to: 22400}
      - {id: 105AT, road: C-down-loop, from: 21520, to: 21640}
