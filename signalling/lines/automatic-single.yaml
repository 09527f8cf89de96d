# Single line, three-aspect automatic block with direction of traffic.
# The first-named station of each section has the direction switch.
# Chainages are in metres and grow in the Up direction. The stations are invented.
format: 1
name: automatic-single
title: Single line with automatic block
speed_kmh: 100

roads:
  - {id: main, name: Main line, level: 1, from: 0, to: 25000, begins: boundary, ends: boundary}
  - {id: A-loop-1, name: Loop 1, level: 0, from: 3500, to: 4500, begins: sand-hump, ends: sand-hump}
  - {id: A-loop-2, name: Loop 2, level: 2, from: 3500, to: 4500, begins: sand-hump, ends: sand-hump}
  - {id: B-loop-1, name: Loop 1, level: 0, from: 11960, to: 12960, begins: sand-hump, ends: sand-hump}
  - {id: B-loop-2, name: Loop 2, level: 2, from: 11960, to: 12960, begins: sand-hump, ends: sand-hump}
  - {id: C-loop-1, name: Loop 1, level: 0, from: 20420, to: 21420, begins: sand-hump, ends: sand-hump}
  - {id: C-loop-2, name: Loop 2, level: 2, from: 20420, to: 21420, begins: sand-hump, ends: sand-hump}

sections:
  - from: A
    to: B
    instrument: direction-of-traffic
    signals:
      - {id: A1, kind: automatic, direction: up, road: main, at: 6040}
      - {id: A3, kind: automatic, direction: up, road: main, at: 7440}
      - {id: A5, kind: automatic, direction: up, road: main, at: 8840}
      - {id: A7, kind: automatic, direction: up, road: main, at: 10240}
      - {id: A2, kind: automatic, direction: down, road: main, at: 10420}
      - {id: A4, kind: automatic, direction: down, road: main, at: 9020}
      - {id: A6, kind: automatic, direction: down, road: main, at: 7620}
      - {id: A8, kind: automatic, direction: down, road: main, at: 6220}
    tracks:
      - {id: 1T, road: main, from: 4885, to: 6040}
      - {id: 2T, road: main, from: 6040, to: 6220}
      - {id: 3T, road: main, from: 6220, to: 7440}
      - {id: 4T, road: main, from: 7440, to: 7620}
      - {id: 5T, road: main, from: 7620, to: 8840}
      - {id: 6T, road: main, from: 8840, to: 9020}
      - {id: 7T, road: main, from: 9020, to: 10240}
      - {id: 8T, road: main, from: 10240, to: 10420}
      - {id: 9T, road: main, from: 10420, to: 11575}
  - from: B
    to: C
    instrument: direction-of-traffic
    signals:
      - {id: A1, kind: automatic, direction: up, road: main, at: 14500}
      - {id: A3, kind: automatic, direction: up, road: main, at: 15900}
      - {id: A5, kind: automatic, direction: up, road: main, at: 17300}
      - {id: A7, kind: automatic, direction: up, road: main, at: 18700}
      - {id: A2, kind: automatic, direction: down, road: main, at: 18880}
      - {id: A4, kind: automatic, direction: down, road: main, at: 17480}
      - {id: A6, kind: automatic, direction: down, road: main, at: 16080}
      - {id: A8, kind: automatic, direction: down, road: main, at: 14680}
    tracks:
      - {id: 1T, road: main, from: 13345, to: 14500}
      - {id: 2T, road: main, from: 14500, to: 14680}
      - {id: 3T, road: main, from: 14680, to: 15900}
      - {id: 4T, road: main, from: 15900, to: 16080}
      - {id: 5T, road: main, from: 16080, to: 17300}
      - {id: 6T, road: main, from: 17300, to: 17480}
      - {id: 7T, road: main, from: 17480, to: 18700}
      - {id: 8T, road: main, from: 18700, to: 18880}
      - {id: 9T, road: main, from: 18880, to: 20035}

stations:
  - id: A
    name: Alipurdanga
    class: B
    at: 4000
    signals:
      - {id: D1, kind: distant, direction: up, road: main, at: 2180}
      - {id: S1, kind: home, direction: up, road: main, at: 3180}
      - {id: C1, kind: calling-on, direction: up, road: main, at: 3180}
      - {id: S3, kind: starter, direction: up, road: main, at: 4370}
      - {id: S5, kind: starter, direction: up, road: A-loop-1, at: 4370}
      - {id: S7, kind: starter, direction: up, road: A-loop-2, at: 4370}
      - {id: S9, kind: advanced-starter, direction: up, road: main, at: 4640, aspects: 3}
      - {id: S2, kind: home, direction: down, road: main, at: 4820}
      - {id: C2, kind: calling-on, direction: down, road: main, at: 4820}
      - {id: S4, kind: starter, direction: down, road: main, at: 3630}
      - {id: S6, kind: starter, direction: down, road: A-loop-2, at: 3630}
      - {id: S8, kind: starter, direction: down, road: A-loop-1, at: 3630}
      - {id: S10, kind: advanced-starter, direction: down, road: main, at: 3360}
    notices:
      - {id: WS1, kind: goods-warning, direction: up, road: main, at: 1780}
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
    name: Barasimla
    class: B
    at: 12460
    signals:
      - {id: S1, kind: home, direction: up, road: main, at: 11640}
      - {id: C1, kind: calling-on, direction: up, road: main, at: 11640}
      - {id: S3, kind: starter, direction: up, road: main, at: 12830}
      - {id: S5, kind: starter, direction: up, road: B-loop-1, at: 12830}
      - {id: S7, kind: starter, direction: up, road: B-loop-2, at: 12830}
      - {id: S9, kind: advanced-starter, direction: up, road: main, at: 13100, aspects: 3}
      - {id: S2, kind: home, direction: down, road: main, at: 13280}
      - {id: C2, kind: calling-on, direction: down, road: main, at: 13280}
      - {id: S4, kind: starter, direction: down, road: main, at: 12090}
      - {id: S6, kind: starter, direction: down, road: B-loop-2, at: 12090}
      - {id: S8, kind: starter, direction: down, road: B-loop-1, at: 12090}
      - {id: S10, kind: advanced-starter, direction: down, road: main, at: 11820, aspects: 3}
    points:
      - {id: 101, from: {road: main, at: 11940}, to: {road: B-loop-1, at: 12020}}
      - {id: 102, from: {road: main, at: 11970}, to: {road: B-loop-2, at: 12050}}
      - {id: 103, from: {road: main, at: 12950}, to: {road: B-loop-1, at: 12870}}
      - {id: 104, from: {road: main, at: 12980}, to: {road: B-loop-2, at: 12900}}
    tracks:
      - {id: 1AT, road: main, from: 11575, to: 11640}
      - {id: 1T, road: main, from: 11640, to: 11820}
      - {id: 101AT, road: main, from: 11820, to: 12090}
      - {id: MT, road: main, from: 12090, to: 12830}
      - {id: 103AT, road: main, from: 12830, to: 13100}
      - {id: 2T, road: main, from: 13100, to: 13280}
      - {id: 2AT, road: main, from: 13280, to: 13345}
      - {id: 101BT, road: B-loop-1, from: 11960, to: 12090}
      - {id: L1T, road: B-loop-1, from: 12090, to: 12830}
      - {id: 103BT, road: B-loop-1, from: 12830, to: 12960}
      - {id: 102BT, road: B-loop-2, from: 11960, to: 12090}
      - {id: L2T, road: B-loop-2, from: 12090, to: 12830}
      - {id: 104BT, road: B-loop-2, from: 12830, to: 12960}

  - id: C
    name: Champadihi
    class: B
    at: 20920
    signals:
      - {id: S1, kind: home, direction: up, road: main, at: 20100}
      - {id: C1, kind: calling-on, direction: up, road: main, at: 20100}
      - {id: S3, kind: starter, direction: up, road: main, at: 21290}
      - {id: S5, kind: starter, direction: up, road: C-loop-1, at: 21290}
      - {id: S7, kind: starter, direction: up, road: C-loop-2, at: 21290}
      - {id: S9, kind: advanced-starter, direction: up, road: main, at: 21560}
      - {id: D2, kind: distant, direction: down, road: main, at: 22740}
      - {id: S2, kind: home, direction: down, road: main, at: 21740}
      - {id: C2, kind: calling-on, direction: down, road: main, at: 21740}
      - {id: S4, kind: starter, direction: down, road: main, at: 20550}
      - {id: S6, kind: starter, direction: down, road: C-loop-2, at: 20550}
      - {id: S8, kind: starter, direction: down, road: C-loop-1, at: 20550}
      - {id: S10, kind: advanced-starter, direction: down, road: main, at: 20280, aspects: 3}
    notices:
      - {id: WS2, kind: goods-warning, direction: down, road: main, at: 23140}
    points:
      - {id: 101, from: {road: main, at: 20400}, to: {road: C-loop-1, at: 20480}}
      - {id: 102, from: {road: main, at: 20430}, to: {road: C-loop-2, at: 20510}}
      - {id: 103, from: {road: main, at: 21410}, to: {road: C-loop-1, at: 21330}}
      - {id: 104, from: {road: main, at: 21440}, to: {road: C-loop-2, at: 21360}}
    tracks:
      - {id: 1AT, road: main, from: 20035, to: 20100}
      - {id: 1T, road: main, from: 20100, to: 20280}
      - {id: 101AT, road: main, from: 20280, to: 20550}
      - {id: MT, road: main, from: 20550, to: 21290}
      - {id: 103AT, road: main, from: 21290, to: 21560}
      - {id: 2T, road: main, from: 21560, to: 21740}
      - {id: 2AT, road: main, from: 21740, to: 21805}
      - {id: 101BT, road: C-loop-1, from: 20420, to: 20550}
      - {id: L1T, road: C-loop-1, from: 20550, to: 21290}
      - {id: 103BT, road: C-loop-1, from: 21290, to: 21420}
      - {id: 102BT, road: C-loop-2, from: 20420, to: 20550}
      - {id: L2T, road: C-loop-2, from: 20550, to: 21290}
      - {id: 104BT, road: C-loop-2, from: 21290, to: 21420}
