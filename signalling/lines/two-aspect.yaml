# Double line with lower-quadrant semaphores. A is of class A, B of class B with end cabins and slots, and C a block hut.
# Chainages are in metres and grow in the Up direction. The stations are invented.
format: 1
name: two-aspect
title: Two-aspect lower-quadrant semaphores
speed_kmh: 75
signalling: lower-quadrant

roads:
  - {id: up, name: Up main, level: 1, from: 0, to: 26000, direction: up, begins: boundary, ends: boundary}
  - {id: down, name: Down main, level: 2, from: 0, to: 26000, direction: down, begins: boundary, ends: boundary}
  - {id: A-up-loop, name: Up loop, level: 0, from: 3440, to: 4480, direction: up, begins: trap, ends: sand-hump}
  - {id: A-down-loop, name: Down loop, level: 3, from: 3520, to: 4560, direction: down, begins: sand-hump, ends: trap}
  - {id: B-up-loop, name: Up loop, level: 0, from: 12240, to: 13760, direction: up, begins: trap, ends: sand-hump}
  - {id: B-down-loop, name: Down loop, level: 3, from: 12240, to: 13760, direction: down, begins: sand-hump, ends: trap}
  - {id: B-goods-1, name: Goods line 1, level: -1, from: 12370, to: 13620, direction: up, begins: trap, ends: sand-hump, use: goods}
  - {id: B-goods-2, name: Goods line 2, level: -2, from: 12520, to: 13440, direction: up, use: goods}

gradients:
  - {from: 6500, to: 9000, slope: rising, one_in: 500}
  - {from: 16000, to: 19000, slope: falling, one_in: 600}

sections:
  - from: A
    to: B
    instrument: lock-and-block
  - from: B
    to: C
    instrument: lock-and-block

stations:
  - id: A
    name: Amarkhed
    class: A
    at: 4000
    cabins:
      - {id: cabin, name: Central cabin, at: 4000}
    signals:
      - {id: W1, kind: warner, direction: up, road: up, at: 1970}
      - {id: S1, kind: home, direction: up, road: up, at: 3220}
      - {id: C1, kind: calling-on, direction: up, road: up, at: 3220}
      - {id: S3, kind: starter, direction: up, road: up, at: 4360}
      - {id: S5, kind: starter, direction: up, road: A-up-loop, at: 4360}
      - {id: S7, kind: advanced-starter, direction: up, road: up, at: 4700}
      - {id: W2, kind: warner, direction: down, road: down, at: 6030}
      - {id: S2, kind: home, direction: down, road: down, at: 4780}
      - {id: C2, kind: calling-on, direction: down, road: down, at: 4780}
      - {id: S4, kind: starter, direction: down, road: down, at: 3640, co_acting: true}
      - {id: S6, kind: starter, direction: down, road: A-down-loop, at: 3640}
      - {id: S8, kind: advanced-starter, direction: down, road: down, at: 3300}
      - {id: SH1, kind: shunt, direction: down, road: up, at: 4620}
      - {id: R1, kind: repeating, direction: up, road: up, at: 2820, form: banner}
    out_of_use:
      - {id: X2, kind: starter, direction: down, road: down, at: 3900}
    notices:
      - {id: WS1, kind: goods-warning, direction: up, road: up, at: 1820}
      - {id: WS2, kind: goods-warning, direction: down, road: down, at: 6180}
    points:
      - {id: 101, from: {road: up, at: 3420}, to: {road: A-up-loop, at: 3500}}
      - {id: 102, from: {road: A-up-loop, at: 4400}, to: {road: up, at: 4480}}
      - {id: 104, from: {road: down, at: 4580}, to: {road: A-down-loop, at: 4500}}
      - {id: 105, from: {road: A-down-loop, at: 3600}, to: {road: down, at: 3520}}
      - {id: 103, from: {road: down, at: 4500}, to: {road: up, at: 4580}}
    tracks:
      - {id: 1AT, road: up, from: 3155, to: 3220}
      - {id: 1T, road: up, from: 3220, to: 3400}
      - {id: 101AT, road: up, from: 3400, to: 3600}
      - {id: UMT, road: up, from: 3600, to: 4360}
      - {id: 102BT, road: up, from: 4360, to: 4540}
      - {id: 103T, road: up, from: 4540, to: 4620}
      - {id: 7AT, road: up, from: 4620, to: 4700}
      - {id: 7T, road: up, from: 4700, to: 4885}
      - {id: 101BT, road: A-up-loop, from: 3440, to: 3600}
      - {id: ULT, road: A-up-loop, from: 3600, to: 4360}
      - {id: 102AT, road: A-up-loop, from: 4360, to: 4480}
      - {id: 2AT, road: down, from: 4780, to: 4845}
      - {id: 2T, road: down, from: 4600, to: 4780}
      - {id: 104AT, road: down, from: 4400, to: 4600}
      - {id: DMT, road: down, from: 3640, to: 4400}
      - {id: 105BT, road: down, from: 3460, to: 3640}
      - {id: 8AT, road: down, from: 3300, to: 3460}
      - {id: 8T, road: down, from: 3115, to: 3300}
      - {id: 104BT, road: A-down-loop, from: 4400, to: 4560}
      - {id: DLT, road: A-down-loop, from: 3640, to: 4400}
      - {id: 105AT, road: A-down-loop, from: 3520, to: 3640}

  - id: B
    name: Bhairampur
    class: B
    at: 13000
    cabins:
      - {id: west, name: West cabin, at: 12350}
      - {id: east, name: East cabin, at: 13650}
    signals:
      - {id: W1, kind: warner, direction: up, road: up, at: 11600}
      - {id: O1, kind: outer, direction: up, road: up, at: 11600}
      - {id: S1, kind: home, direction: up, road: up, at: 12020}
      - {id: S3, kind: starter, direction: up, road: up, at: 13360}
      - {id: S5, kind: starter, direction: up, road: B-up-loop, at: 13360}
      - {id: S7, kind: advanced-starter, direction: up, road: up, at: 13960}
      - {id: W2, kind: warner, direction: down, road: down, at: 14400}
      - {id: O2, kind: outer, direction: down, road: down, at: 14400}
      - {id: S2, kind: home, direction: down, road: down, at: 13980}
      - {id: S4, kind: starter, direction: down, road: down, at: 12640}
      - {id: S6, kind: starter, direction: down, road: B-down-loop, at: 12640}
      - {id: S8, kind: advanced-starter, direction: down, road: down, at: 12040}
      - {id: S9, kind: starter, direction: up, road: B-goods-1, at: 13360}
      - {id: S11, kind: starter, direction: up, road: B-goods-2, at: 13360}
      - {id: R2, kind: repeating, direction: down, road: down, at: 15000}
    notices:
      - {id: WP1, kind: passenger-warning, direction: up, road: up, at: 10600}
      - {id: WU1, kind: unwarned-signal, direction: up, road: up, at: 10150}
      - {id: WS1, kind: goods-warning, direction: up, road: up, at: 10200}
      - {id: WP2, kind: passenger-warning, direction: down, road: down, at: 15400}
      - {id: WU2, kind: unwarned-signal, direction: down, road: down, at: 15850}
      - {id: WS2, kind: goods-warning, direction: down, road: down, at: 15800}
    points:
      - {id: 101, from: {road: up, at: 12220}, to: {road: B-up-loop, at: 12300}}
      - {id: 102, from: {road: B-up-loop, at: 13660}, to: {road: up, at: 13740}}
      - {id: 104, from: {road: down, at: 13780}, to: {road: B-down-loop, at: 13700}}
      - {id: 105, from: {road: B-down-loop, at: 12340}, to: {road: down, at: 12260}}
      - {id: 111, from: {road: B-up-loop, at: 12330}, to: {road: B-goods-1, at: 12410}}
      - {id: 112, from: {road: B-goods-1, at: 12440}, to: {road: B-goods-2, at: 12520}}
      - {id: 113, from: {road: B-goods-2, at: 13440}, to: {road: B-goods-1, at: 13520}}
      - {id: 114, from: {road: B-goods-1, at: 13550}, to: {road: B-up-loop, at: 13630}}
      - {id: 103, from: {road: up, at: 13820}, to: {road: down, at: 13900}}
    indicators:
      - {id: PI103, kind: point, of: 103}
      - {id: TI114, kind: trap, of: 114}
    tracks:
      - {id: O1T, road: up, from: 11600, to: 11955}
      - {id: 1AT, road: up, from: 11955, to: 12020}
      - {id: 1T, road: up, from: 12020, to: 12200}
      - {id: 101AT, road: up, from: 12200, to: 12600}
      - {id: UMT, road: up, from: 12600, to: 13360}
      - {id: 102BT, road: up, from: 13360, to: 13800}
      - {id: 7AT, road: up, from: 13800, to: 13960}
      - {id: 7T, road: up, from: 13960, to: 14145}
      - {id: 101BT, road: B-up-loop, from: 12240, to: 12600}
      - {id: ULT, road: B-up-loop, from: 12600, to: 13360}
      - {id: 102AT, road: B-up-loop, from: 13360, to: 13760}
      - {id: O2T, road: down, from: 14045, to: 14400}
      - {id: 2AT, road: down, from: 13980, to: 14045}
      - {id: 2T, road: down, from: 13800, to: 13980}
      - {id: 104AT, road: down, from: 13400, to: 13800}
      - {id: DMT, road: down, from: 12640, to: 13400}
      - {id: 105BT, road: down, from: 12200, to: 12640}
      - {id: 8AT, road: down, from: 12040, to: 12200}
      - {id: 8T, road: down, from: 11855, to: 12040}
      - {id: 104BT, road: B-down-loop, from: 13400, to: 13760}
      - {id: DLT, road: B-down-loop, from: 12640, to: 13400}
      - {id: 105AT, road: B-down-loop, from: 12240, to: 12640}
      - {id: 112AT, road: B-goods-1, from: 12370, to: 12600}
      - {id: G1T, road: B-goods-1, from: 12600, to: 13360}
      - {id: 113BT, road: B-goods-1, from: 13360, to: 13620}
      - {id: 112BT, road: B-goods-2, from: 12520, to: 12600}
      - {id: G2T, road: B-goods-2, from: 12600, to: 13360}
      - {id: 113AT, road: B-goods-2, from: 13360, to: 13440}

  - id: C
    name: Chandni Block Hut
    class: C
    at: 22000
    cabins:
      - {id: cabin, name: Central cabin, at: 22000}
    signals:
      - {id: W1, kind: warner, direction: up, road: up, at: 20700}
      - {id: S1, kind: home, direction: up, road: up, at: 21950}
      - {id: W2, kind: warner, direction: down, road: down, at: 23300}
      - {id: S2, kind: home, direction: down, road: down, at: 22050}
    notices:
      - {id: WS1, kind: goods-warning, direction: up, road: up, at: 20550}
      - {id: WS2, kind: goods-warning, direction: down, road: down, at: 23450}
    tracks:
      - {id: 1T, road: up, from: 21950, to: 22150}
      - {id: 1BT, road: up, from: 22150, to: 22350}
      - {id: 2T, road: down, from: 21850, to: 22050}
      - {id: 2BT, road: down, from: 21650, to: 21850}
