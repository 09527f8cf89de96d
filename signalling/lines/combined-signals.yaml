# Double line with block panels, and each kind of stop signal that is also a distant (GR 3.07).
# Near A: last stop signal cum gate distant (Up), and gate signal cum distant (Down).
# Near C: IB signal cum distant (Up), and last stop signal cum IB distant (Down).
# Chainages are in metres and grow in the Up direction. The stations are invented.
format: 1
name: combined-signals
title: Double line with combined signals
speed_kmh: 100

roads:
  - {id: up, name: Up main, level: 1, from: 0, to: 28000, direction: up, begins: boundary, ends: boundary}
  - {id: down, name: Down main, level: 2, from: 0, to: 28000, direction: down, begins: boundary, ends: boundary}
  - {id: A-up-loop, name: Up loop, level: 0, from: 3440, to: 4480, direction: up, begins: trap, ends: sand-hump}
  - {id: A-down-loop, name: Down loop, level: 3, from: 3520, to: 4560, direction: down, begins: sand-hump, ends: trap}
  - {id: B-up-loop, name: Up loop, level: 0, from: 12440, to: 13480, direction: up, begins: trap, ends: sand-hump}
  - {id: B-down-loop, name: Down loop, level: 3, from: 12520, to: 13560, direction: down, begins: sand-hump, ends: trap}
  - {id: C-up-loop, name: Up loop, level: 0, from: 23440, to: 24480, direction: up, begins: trap, ends: sand-hump}
  - {id: C-down-loop, name: Down loop, level: 3, from: 23520, to: 24560, direction: down, begins: sand-hump, ends: trap}

sections:
  - from: A
    to: B
    instrument: block-panel
    signals:
      - {id: G1, kind: gate-signal, direction: up, road: up, at: 5860}
      - {id: GD2, kind: distant, direction: down, road: down, at: 7220}
      - {id: G2, kind: gate-signal, direction: down, road: down, at: 6220, aspects: 4, also_distant: true}
    notices:
      - {id: WG2, kind: goods-warning, direction: down, road: down, at: 7620}
    tracks:
      - {id: G1AT, road: up, from: 4845, to: 5860}
      - {id: G1T, road: up, from: 5860, to: 6070}
      - {id: G2AT, road: down, from: 6220, to: 9240}
      - {id: G2T, road: down, from: 6010, to: 6220}
    gates:
      - {id: LC7, at: 6040, roads: [up, down]}
  - {from: B, to: C, instrument: block-panel}

stations:
  - id: A
    name: Akolner Road
    class: B
    at: 4000
    signals:
      - {id: D1, kind: distant, direction: up, road: up, at: 2220}
      - {id: S1, kind: home, direction: up, road: up, at: 3220}
      - {id: C1, kind: calling-on, direction: up, road: up, at: 3220}
      - {id: S3, kind: starter, direction: up, road: up, at: 4360}
      - {id: S5, kind: starter, direction: up, road: A-up-loop, at: 4360}
      - {id: S7, kind: advanced-starter, direction: up, road: up, at: 4660, aspects: 3, also_distant: true}
      - {id: S2, kind: home, direction: down, road: down, at: 4780}
      - {id: C2, kind: calling-on, direction: down, road: down, at: 4780}
      - {id: S4, kind: starter, direction: down, road: down, at: 3640}
      - {id: S6, kind: starter, direction: down, road: A-down-loop, at: 3640}
      - {id: S8, kind: advanced-starter, direction: down, road: down, at: 3340}
    notices:
      - {id: WS1, kind: goods-warning, direction: up, road: up, at: 1820}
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
    name: Bhilwadi Khurd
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
      - {id: IBD1, kind: distant, direction: up, road: up, at: 20900}
      - {id: IB1, kind: ib, direction: up, road: up, at: 21900, aspects: 4, also_distant: true}
    notices:
      - {id: WS1, kind: goods-warning, direction: up, road: up, at: 10820}
      - {id: WS2, kind: goods-warning, direction: down, road: down, at: 15180}
      - {id: WIB1, kind: goods-warning, direction: up, road: up, at: 20500}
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
      - {id: IB1AT, road: up, from: 13845, to: 21900, axle_counter: true}
      - {id: IB1T, road: up, from: 21900, to: 22300, axle_counter: true}

  - id: C
    name: Chandrasal
    class: B
    at: 24000
    signals:
      - {id: S1, kind: home, direction: up, road: up, at: 23220}
      - {id: C1, kind: calling-on, direction: up, road: up, at: 23220}
      - {id: S3, kind: starter, direction: up, road: up, at: 24360}
      - {id: S5, kind: starter, direction: up, road: C-up-loop, at: 24360}
      - {id: S7, kind: advanced-starter, direction: up, road: up, at: 24660}
      - {id: D2, kind: distant, direction: down, road: down, at: 25780}
      - {id: S2, kind: home, direction: down, road: down, at: 24780}
      - {id: C2, kind: calling-on, direction: down, road: down, at: 24780}
      - {id: S4, kind: starter, direction: down, road: down, at: 23640}
      - {id: S6, kind: starter, direction: down, road: C-down-loop, at: 23640}
      - {id: S8, kind: advanced-starter, direction: down, road: down, at: 23340, aspects: 3, also_distant: true}
      - {id: IB2, kind: ib, direction: down, road: down, at: 22100}
    notices:
      - {id: WS2, kind: goods-warning, direction: down, road: down, at: 26180}
    points:
      - {id: 101, from: {road: up, at: 23420}, to: {road: C-up-loop, at: 23500}}
      - {id: 102, from: {road: C-up-loop, at: 24400}, to: {road: up, at: 24480}}
      - {id: 103, from: {road: down, at: 24500}, to: {road: up, at: 24580}}
      - {id: 104, from: {road: down, at: 24580}, to: {road: C-down-loop, at: 24500}}
      - {id: 105, from: {road: C-down-loop, at: 23600}, to: {road: down, at: 23520}}
    tracks:
      - {id: 1AT, road: up, from: 23155, to: 23220}
      - {id: 1T, road: up, from: 23220, to: 23400}
      - {id: 101AT, road: up, from: 23400, to: 23600}
      - {id: UMT, road: up, from: 23600, to: 24360}
      - {id: 102BT, road: up, from: 24360, to: 24520}
      - {id: 103T, road: up, from: 24520, to: 24660}
      - {id: 7T, road: up, from: 24660, to: 24845}
      - {id: 101BT, road: C-up-loop, from: 23440, to: 23600}
      - {id: ULT, road: C-up-loop, from: 23600, to: 24360}
      - {id: 102AT, road: C-up-loop, from: 24360, to: 24480}
      - {id: 2AT, road: down, from: 24780, to: 24845}
      - {id: 2T, road: down, from: 24600, to: 24780}
      - {id: 104AT, road: down, from: 24400, to: 24600}
      - {id: DMT, road: down, from: 23640, to: 24400}
      - {id: 105BT, road: down, from: 23480, to: 23640}
      - {id: 8AT, road: down, from: 23340, to: 23480}
      - {id: 8T, road: down, from: 23155, to: 23340}
      - {id: 104BT, road: C-down-loop, from: 24400, to: 24560}
      - {id: DLT, road: C-down-loop, from: 23640, to: 24400}
      - {id: 105AT, road: C-down-loop, from: 23520, to: 23640}
      - {id: IB2AT, road: down, from: 22100, to: 23155, axle_counter: true}
      - {id: IB2T, road: down, from: 21700, to: 22100, axle_counter: true}
