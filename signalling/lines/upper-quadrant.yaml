# Double line with upper-quadrant semaphores and end cabins, and a class D halt between A and B.
# Chainages are in metres and grow in the Up direction. The stations are invented.
format: 1
name: upper-quadrant
title: Multiple-aspect upper-quadrant semaphores
speed_kmh: 100
signalling: upper-quadrant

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
  - {from: 6000, to: 7800, slope: falling, one_in: 600}
  - {from: 15500, to: 18500, slope: rising, one_in: 400}

sections:
  - from: A
    to: B
    instrument: lock-and-block
    halts:
      - {id: H, name: Hirapur Halt, from: 8200, to: 8700, roads: [up, down]}
  - from: B
    to: C
    instrument: lock-and-block

stations:
  - id: A
    name: Ankoli
    class: B
    at: 4000
    cabins:
      - {id: west, name: West cabin, at: 3450}
      - {id: east, name: East cabin, at: 4550}
    signals:
      - {id: D1, kind: distant, direction: up, road: up, at: 2220}
      - {id: S1, kind: home, direction: up, road: up, at: 3220}
      - {id: C1, kind: calling-on, direction: up, road: up, at: 3220}
      - {id: S3, kind: starter, direction: up, road: up, at: 4360}
      - {id: S5, kind: starter, direction: up, road: A-up-loop, at: 4360}
      - {id: S7, kind: advanced-starter, direction: up, road: up, at: 4700}
      - {id: D2, kind: distant, direction: down, road: down, at: 5780}
      - {id: S2, kind: home, direction: down, road: down, at: 4780}
      - {id: C2, kind: calling-on, direction: down, road: down, at: 4780}
      - {id: S4, kind: starter, direction: down, road: down, at: 3640}
      - {id: S6, kind: starter, direction: down, road: A-down-loop, at: 3640}
      - {id: S8, kind: advanced-starter, direction: down, road: down, at: 3300}
      - {id: SH1, kind: shunt, direction: down, road: up, at: 4620}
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
    name: Bansipura
    class: B
    at: 13000
    cabins:
      - {id: west, name: West cabin, at: 12450}
      - {id: east, name: East cabin, at: 13550}
    signals:
      - {id: D1, kind: distant, direction: up, road: up, at: 11220}
      - {id: S1, kind: home, direction: up, road: up, at: 12220}
      - {id: C1, kind: calling-on, direction: up, road: up, at: 12220}
      - {id: S3, kind: starter, direction: up, road: up, at: 13360}
      - {id: S5, kind: starter, direction: up, road: B-up-loop, at: 13360}
      - {id: S7, kind: advanced-starter, direction: up, road: up, at: 13700}
      - {id: D2, kind: distant, direction: down, road: down, at: 14780}
      - {id: S2, kind: home, direction: down, road: down, at: 13780}
      - {id: C2, kind: calling-on, direction: down, road: down, at: 13780}
      - {id: S4, kind: starter, direction: down, road: down, at: 12640}
      - {id: S6, kind: starter, direction: down, road: B-down-loop, at: 12640}
      - {id: S8, kind: advanced-starter, direction: down, road: down, at: 12300}
      - {id: SH1, kind: shunt, direction: down, road: up, at: 13620, form: miniature-arm}
      - {id: SH3, kind: shunt, direction: up, road: B-up-loop, at: 13360}
    notices:
      - {id: WS1, kind: goods-warning, direction: up, road: up, at: 10820}
      - {id: WS2, kind: goods-warning, direction: down, road: down, at: 15180}
    points:
      - {id: 101, from: {road: up, at: 12420}, to: {road: B-up-loop, at: 12500}}
      - {id: 102, from: {road: B-up-loop, at: 13400}, to: {road: up, at: 13480}}
      - {id: 104, from: {road: down, at: 13580}, to: {road: B-down-loop, at: 13500}}
      - {id: 105, from: {road: B-down-loop, at: 12600}, to: {road: down, at: 12520}}
      - {id: 103, from: {road: down, at: 13500}, to: {road: up, at: 13580}}
    indicators:
      - {id: SPI1, kind: shunting-permitted, of: SH1}
    tracks:
      - {id: 1AT, road: up, from: 12155, to: 12220}
      - {id: 1T, road: up, from: 12220, to: 12400}
      - {id: 101AT, road: up, from: 12400, to: 12600}
      - {id: UMT, road: up, from: 12600, to: 13360}
      - {id: 102BT, road: up, from: 13360, to: 13540}
      - {id: 103T, road: up, from: 13540, to: 13620}
      - {id: 7AT, road: up, from: 13620, to: 13700}
      - {id: 7T, road: up, from: 13700, to: 13885}
      - {id: 101BT, road: B-up-loop, from: 12440, to: 12600}
      - {id: ULT, road: B-up-loop, from: 12600, to: 13360}
      - {id: 102AT, road: B-up-loop, from: 13360, to: 13480}
      - {id: 2AT, road: down, from: 13780, to: 13845}
      - {id: 2T, road: down, from: 13600, to: 13780}
      - {id: 104AT, road: down, from: 13400, to: 13600}
      - {id: DMT, road: down, from: 12640, to: 13400}
      - {id: 105BT, road: down, from: 12460, to: 12640}
      - {id: 8AT, road: down, from: 12300, to: 12460}
      - {id: 8T, road: down, from: 12115, to: 12300}
      - {id: 104BT, road: B-down-loop, from: 13400, to: 13560}
      - {id: DLT, road: B-down-loop, from: 12640, to: 13400}
      - {id: 105AT, road: B-down-loop, from: 12520, to: 12640}

  - id: C
    name: Charkheda
    class: B
    at: 22000
    cabins:
      - {id: west, name: West cabin, at: 21450}
      - {id: east, name: East cabin, at: 22550}
    signals:
      - {id: D1, kind: distant, direction: up, road: up, at: 20220}
      - {id: S1, kind: home, direction: up, road: up, at: 21220}
      - {id: C1, kind: calling-on, direction: up, road: up, at: 21220}
      - {id: S3, kind: starter, direction: up, road: up, at: 22360}
      - {id: S5, kind: starter, direction: up, road: C-up-loop, at: 22360}
      - {id: S7, kind: advanced-starter, direction: up, road: up, at: 22700}
      - {id: D2, kind: distant, direction: down, road: down, at: 23780}
      - {id: S2, kind: home, direction: down, road: down, at: 22780}
      - {id: C2, kind: calling-on, direction: down, road: down, at: 22780}
      - {id: S4, kind: starter, direction: down, road: down, at: 21640}
      - {id: S6, kind: starter, direction: down, road: C-down-loop, at: 21640}
      - {id: S8, kind: advanced-starter, direction: down, road: down, at: 21300}
      - {id: SH1, kind: shunt, direction: down, road: up, at: 22620}
    notices:
      - {id: WS1, kind: goods-warning, direction: up, road: up, at: 19820}
      - {id: WS2, kind: goods-warning, direction: down, road: down, at: 24180}
    points:
      - {id: 101, from: {road: up, at: 21420}, to: {road: C-up-loop, at: 21500}}
      - {id: 102, from: {road: C-up-loop, at: 22400}, to: {road: up, at: 22480}}
      - {id: 104, from: {road: down, at: 22580}, to: {road: C-down-loop, at: 22500}}
      - {id: 105, from: {road: C-down-loop, at: 21600}, to: {road: down, at: 21520}}
      - {id: 103, from: {road: down, at: 22500}, to: {road: up, at: 22580}}
    tracks:
      - {id: 1AT, road: up, from: 21155, to: 21220}
      - {id: 1T, road: up, from: 21220, to: 21400}
      - {id: 101AT, road: up, from: 21400, to: 21600}
      - {id: UMT, road: up, from: 21600, to: 22360}
      - {id: 102BT, road: up, from: 22360, to: 22540}
      - {id: 103T, road: up, from: 22540, to: 22620}
      - {id: 7AT, road: up, from: 22620, to: 22700}
      - {id: 7T, road: up, from: 22700, to: 22885}
      - {id: 101BT, road: C-up-loop, from: 21440, to: 21600}
      - {id: ULT, road: C-up-loop, from: 21600, to: 22360}
      - {id: 102AT, road: C-up-loop, from: 22360, to: 22480}
      - {id: 2AT, road: down, from: 22780, to: 22845}
      - {id: 2T, road: down, from: 22600, to: 22780}
      - {id: 104AT, road: down, from: 22400, to: 22600}
      - {id: DMT, road: down, from: 21640, to: 22400}
      - {id: 105BT, road: down, from: 21460, to: 21640}
      - {id: 8AT, road: down, from: 21300, to: 21460}
      - {id: 8T, road: down, from: 21115, to: 21300}
      - {id: 104BT, road: C-down-loop, from: 22400, to: 22560}
      - {id: DLT, road: C-down-loop, from: 21640, to: 22400}
      - {id: 105AT, road: C-down-loop, from: 21520, to: 21640}
