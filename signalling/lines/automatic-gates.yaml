# Double line, three-aspect automatic block. At B a gate and then points lie beyond each semi-automatic Home,
# so those signals have AG markers.
# Chainages are in metres and grow in the Up direction. The stations are invented.
format: 1
name: automatic-gates
title: Automatic block, with level crossings at a station
speed_kmh: 100

roads:
  - {id: up, name: Up main, level: 1, from: 0, to: 16500, direction: up, begins: boundary, ends: boundary}
  - {id: down, name: Down main, level: 2, from: 0, to: 16500, direction: down, begins: boundary, ends: boundary}
  - {id: A-up-loop, name: Up loop, level: 0, from: 3440, to: 4480, direction: up, begins: trap, ends: sand-hump}
  - {id: A-down-loop, name: Down loop, level: 3, from: 3520, to: 4560, direction: down, begins: sand-hump, ends: trap}
  - {id: B-up-loop, name: Up loop, level: 0, from: 11880, to: 12920, direction: up, begins: trap, ends: sand-hump}
  - {id: B-down-loop, name: Down loop, level: 3, from: 11960, to: 13000, direction: down, begins: sand-hump, ends: trap}

sections:
  - from: A
    to: B
    instrument: automatic
    signals:
      - {id: A1, kind: automatic, direction: up, road: up, at: 5660, aspects: 3}
      - {id: A3, kind: automatic, direction: up, road: up, at: 6660, aspects: 3}
      - {id: A5, kind: automatic, direction: up, road: up, at: 7660, aspects: 3}
      - {id: A7, kind: automatic, direction: up, road: up, at: 8660, aspects: 3}
      - {id: A9, kind: automatic, direction: up, road: up, at: 9660, aspects: 3}
      - {id: A11, kind: automatic, direction: up, road: up, at: 10660, aspects: 3}
      - {id: A2, kind: automatic, direction: down, road: down, at: 10780, aspects: 3}
      - {id: A4, kind: automatic, direction: down, road: down, at: 9780, aspects: 3}
      - {id: A6, kind: automatic, direction: down, road: down, at: 8780, aspects: 3}
      - {id: A8, kind: automatic, direction: down, road: down, at: 7780, aspects: 3}
      - {id: A10, kind: automatic, direction: down, road: down, at: 6780, aspects: 3}
      - {id: A12, kind: automatic, direction: down, road: down, at: 5780, aspects: 3}
    tracks:
      - {id: UAT, road: up, from: 4845, to: 5660}
      - {id: A1T, road: up, from: 5660, to: 5785}
      - {id: A1BT, road: up, from: 5785, to: 6660}
      - {id: A3T, road: up, from: 6660, to: 6785}
      - {id: A3BT, road: up, from: 6785, to: 7660}
      - {id: A5T, road: up, from: 7660, to: 7785}
      - {id: A5BT, road: up, from: 7785, to: 8660}
      - {id: A7T, road: up, from: 8660, to: 8785}
      - {id: A7BT, road: up, from: 8785, to: 9660}
      - {id: A9T, road: up, from: 9660, to: 9785}
      - {id: A9BT, road: up, from: 9785, to: 10660}
      - {id: A11T, road: up, from: 10660, to: 10785}
      - {id: A11BT, road: up, from: 10785, to: 11595}
      - {id: DAT, road: down, from: 10780, to: 11595}
      - {id: A2T, road: down, from: 10655, to: 10780}
      - {id: A2BT, road: down, from: 9780, to: 10655}
      - {id: A4T, road: down, from: 9655, to: 9780}
      - {id: A4BT, road: down, from: 8780, to: 9655}
      - {id: A6T, road: down, from: 8655, to: 8780}
      - {id: A6BT, road: down, from: 7780, to: 8655}
      - {id: A8T, road: down, from: 7655, to: 7780}
      - {id: A8BT, road: down, from: 6780, to: 7655}
      - {id: A10T, road: down, from: 6655, to: 6780}
      - {id: A10BT, road: down, from: 5780, to: 6655}
      - {id: A12T, road: down, from: 5655, to: 5780}
      - {id: A12BT, road: down, from: 4845, to: 5655}

stations:
  - id: A
    name: Ajnapuram
    class: B
    at: 4000
    signals:
      - {id: D1, kind: distant, direction: up, road: up, at: 2220}
      - {id: S1, kind: home, direction: up, road: up, at: 3220, aspects: 3, semi_automatic: true}
      - {id: C1, kind: calling-on, direction: up, road: up, at: 3220}
      - {id: S3, kind: starter, direction: up, road: up, at: 4360, aspects: 3, semi_automatic: true}
      - {id: S5, kind: starter, direction: up, road: A-up-loop, at: 4360}
      - {id: S7, kind: advanced-starter, direction: up, road: up, at: 4660, aspects: 3, semi_automatic: true}
      - {id: S2, kind: home, direction: down, road: down, at: 4780, aspects: 3, semi_automatic: true}
      - {id: C2, kind: calling-on, direction: down, road: down, at: 4780}
      - {id: S4, kind: starter, direction: down, road: down, at: 3640, aspects: 3, semi_automatic: true}
      - {id: S6, kind: starter, direction: down, road: A-down-loop, at: 3640}
      - {id: S8, kind: advanced-starter, direction: down, road: down, at: 3340, aspects: 3, semi_automatic: true}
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
      - {id: 8BT, road: down, from: 0, to: 3155}

  - id: B
    name: Bandhwa Gate
    class: B
    at: 12440
    signals:
      - {id: S1, kind: home, direction: up, road: up, at: 11660, aspects: 3, semi_automatic: true}
      - {id: C1, kind: calling-on, direction: up, road: up, at: 11660}
      - {id: S3, kind: starter, direction: up, road: up, at: 12800, aspects: 3, semi_automatic: true}
      - {id: S5, kind: starter, direction: up, road: B-up-loop, at: 12800}
      - {id: S7, kind: advanced-starter, direction: up, road: up, at: 13100, aspects: 3, semi_automatic: true}
      - {id: D2, kind: distant, direction: down, road: down, at: 14220}
      - {id: S2, kind: home, direction: down, road: down, at: 13220, aspects: 3, semi_automatic: true}
      - {id: C2, kind: calling-on, direction: down, road: down, at: 13220}
      - {id: S4, kind: starter, direction: down, road: down, at: 12080, aspects: 3, semi_automatic: true}
      - {id: S6, kind: starter, direction: down, road: B-down-loop, at: 12080}
      - {id: S8, kind: advanced-starter, direction: down, road: down, at: 11780, aspects: 3, semi_automatic: true}
    notices:
      - {id: WS2, kind: goods-warning, direction: down, road: down, at: 14620}
    points:
      - {id: 101, from: {road: up, at: 11860}, to: {road: B-up-loop, at: 11940}}
      - {id: 102, from: {road: B-up-loop, at: 12840}, to: {road: up, at: 12920}}
      - {id: 103, from: {road: down, at: 12940}, to: {road: up, at: 13020}}
      - {id: 104, from: {road: down, at: 13020}, to: {road: B-down-loop, at: 12940}}
      - {id: 105, from: {road: B-down-loop, at: 12040}, to: {road: down, at: 11960}}
    tracks:
      - {id: 1AT, road: up, from: 11595, to: 11660}
      - {id: 1T, road: up, from: 11660, to: 11840}
      - {id: 101AT, road: up, from: 11840, to: 12040}
      - {id: UMT, road: up, from: 12040, to: 12800}
      - {id: 102BT, road: up, from: 12800, to: 12960}
      - {id: 103T, road: up, from: 12960, to: 13100}
      - {id: 7T, road: up, from: 13100, to: 13285}
      - {id: 101BT, road: B-up-loop, from: 11880, to: 12040}
      - {id: ULT, road: B-up-loop, from: 12040, to: 12800}
      - {id: 102AT, road: B-up-loop, from: 12800, to: 12920}
      - {id: 2AT, road: down, from: 13220, to: 13285}
      - {id: 2T, road: down, from: 13040, to: 13220}
      - {id: 104AT, road: down, from: 12840, to: 13040}
      - {id: DMT, road: down, from: 12080, to: 12840}
      - {id: 105BT, road: down, from: 11920, to: 12080}
      - {id: 8AT, road: down, from: 11780, to: 11920}
      - {id: 8T, road: down, from: 11595, to: 11780}
      - {id: 104BT, road: B-down-loop, from: 12840, to: 13000}
      - {id: DLT, road: B-down-loop, from: 12080, to: 12840}
      - {id: 105AT, road: B-down-loop, from: 11960, to: 12080}
      - {id: 7BT, road: up, from: 13285, to: 16500}
      - {id: 2BT, road: down, from: 13285, to: 16500}
    gates:
      - {id: LC21, at: 11845, roads: [up, down]}
      - {id: LC22, at: 13035, roads: [up, down]}
