# A single line that climbs at 1 in 70, with catch and slip sidings, and an outlying siding in each section.
# Chainages are in metres and grow in the Up direction. The stations are invented.
format: 1
name: ghat
title: Ghat section with catch and slip sidings
speed_kmh: 60
signalling: lower-quadrant

roads:
  - {id: main, name: Main line, level: 1, from: 0, to: 26000, begins: boundary, ends: boundary}
  - {id: A-loop, name: Loop, level: 2, from: 3500, to: 4500, begins: sand-hump, ends: sand-hump}
  - {id: A-catch, name: Catch siding, level: 0, from: 4060, to: 4560, begins: sand-hump}
  - {id: B-loop, name: Loop, level: 2, from: 12500, to: 13500, begins: sand-hump, ends: sand-hump}
  - {id: B-slip, name: Slip siding, level: 2, from: 12080, to: 12280, begins: sand-hump}
  - {id: B-catch, name: Catch siding, level: 0, from: 13060, to: 13560, begins: sand-hump}
  - {id: C-loop, name: Loop, level: 2, from: 21500, to: 22500, begins: sand-hump, ends: sand-hump}
  - {id: C-slip, name: Slip siding, level: 2, from: 21080, to: 21280, begins: sand-hump}
  - {id: quarry, name: Quarry siding, level: 0, from: 8330, to: 9280, begins: trap, ends: buffer-stop}
  - {id: timber, name: Timber siding, level: 0, from: 16720, to: 17670, begins: buffer-stop, ends: trap}

gradients:
  - {from: 5000, to: 7500, slope: rising, one_in: 70}
  - {from: 9300, to: 12000, slope: rising, one_in: 70}
  - {from: 14000, to: 16700, slope: rising, one_in: 70}
  - {from: 18500, to: 21000, slope: rising, one_in: 70}

sections:
  - from: A
    to: B
    instrument: token
    notices:
      - {id: SM1, kind: siding-marker, direction: up, road: main, at: 8295}
      - {id: SR1, kind: speed-restriction, direction: up, road: main, at: 8260}
    sidings:
      - {id: 201, from: {road: main, at: 8300}, to: {road: quarry, at: 8380}, name: Quarry siding, release: token}
  - from: B
    to: C
    instrument: tokenless-handle
    notices:
      - {id: SM2, kind: siding-marker, direction: down, road: main, at: 17705}
      - {id: SR2, kind: speed-restriction, direction: down, road: main, at: 17740}
    sidings:
      - {id: 202, from: {road: main, at: 17700}, to: {road: timber, at: 17620}, name: Timber siding, release: key, detected: false, station: B}

stations:
  - id: A
    name: Ambavane
    class: B
    at: 4000
    signalling: two-aspect-colour-light
    signals:
      - {id: W1, kind: warner, direction: up, road: main, at: 2700}
      - {id: O1, kind: outer, direction: up, road: main, at: 2700}
      - {id: S1, kind: home, direction: up, road: main, at: 3300}
      - {id: S3, kind: starter, direction: up, road: main, at: 4370}
      - {id: S5, kind: starter, direction: up, road: A-loop, at: 4370}
      - {id: S7, kind: advanced-starter, direction: up, road: main, at: 4880}
      - {id: W2, kind: warner, direction: down, road: main, at: 5300, unworked: true}
      - {id: O2, kind: outer, direction: down, road: main, at: 5300}
      - {id: S2, kind: home, direction: down, road: main, at: 4700}
      - {id: S4, kind: starter, direction: down, road: main, at: 3630}
      - {id: S6, kind: starter, direction: down, road: A-loop, at: 3630}
      - {id: S8, kind: advanced-starter, direction: down, road: main, at: 3120}
    notices:
      - {id: WP1, kind: passenger-warning, direction: up, road: main, at: 1500}
      - {id: WS1, kind: goods-warning, direction: up, road: main, at: 1100}
      - {id: WU1, kind: unwarned-signal, direction: up, road: main, at: 1050}
      - {id: WP2, kind: passenger-warning, direction: down, road: main, at: 6500}
      - {id: WS2, kind: goods-warning, direction: down, road: main, at: 6900}
      - {id: WU2, kind: unwarned-signal, direction: down, road: main, at: 6950}
    points:
      - {id: 101, from: {road: main, at: 3480}, to: {road: A-loop, at: 3560}}
      - {id: 102, from: {road: main, at: 4520}, to: {road: A-loop, at: 4440}}
      - {id: 104, from: {road: main, at: 4640}, to: {road: A-catch, at: 4560}, siding: catch}
    tracks:
      - {id: O1T, road: main, from: 2700, to: 3120}
      - {id: 1AT, road: main, from: 3120, to: 3300}
      - {id: 1T, road: main, from: 3300, to: 3440}
      - {id: 101AT, road: main, from: 3440, to: 3630}
      - {id: MT, road: main, from: 3630, to: 4370}
      - {id: 102AT, road: main, from: 4370, to: 4560}
      - {id: 2T, road: main, from: 4560, to: 4700}
      - {id: 2AT, road: main, from: 4700, to: 4880}
      - {id: O2T, road: main, from: 4880, to: 5300}
      - {id: 101BT, road: A-loop, from: 3500, to: 3630}
      - {id: LT, road: A-loop, from: 3630, to: 4370}
      - {id: 102BT, road: A-loop, from: 4370, to: 4500}
      - {id: 104T, road: A-catch, from: 4060, to: 4560}

  - id: B
    name: Bhorkhind
    class: B
    at: 13000
    cabins:
      - {id: west, name: West cabin, at: 12500}
      - {id: east, name: East cabin, at: 13500}
    signals:
      - {id: W1, kind: warner, direction: up, road: main, at: 11700}
      - {id: O1, kind: outer, direction: up, road: main, at: 11700}
      - {id: S1, kind: home, direction: up, road: main, at: 12300}
      - {id: S3, kind: starter, direction: up, road: main, at: 13370}
      - {id: S5, kind: starter, direction: up, road: B-loop, at: 13370}
      - {id: S7, kind: advanced-starter, direction: up, road: main, at: 13880}
      - {id: W2, kind: warner, direction: down, road: main, at: 14300, unworked: true}
      - {id: O2, kind: outer, direction: down, road: main, at: 14300}
      - {id: S2, kind: home, direction: down, road: main, at: 13700}
      - {id: S4, kind: starter, direction: down, road: main, at: 12630}
      - {id: S6, kind: starter, direction: down, road: B-loop, at: 12630}
      - {id: S8, kind: advanced-starter, direction: down, road: main, at: 12120}
    notices:
      - {id: TT2, kind: token-territory, direction: down, road: main, at: 14310}
      - {id: WP1, kind: passenger-warning, direction: up, road: main, at: 10500}
      - {id: WS1, kind: goods-warning, direction: up, road: main, at: 10100}
      - {id: WU1, kind: unwarned-signal, direction: up, road: main, at: 10050}
      - {id: WP2, kind: passenger-warning, direction: down, road: main, at: 15500}
      - {id: WS2, kind: goods-warning, direction: down, road: main, at: 15900}
      - {id: WU2, kind: unwarned-signal, direction: down, road: main, at: 15950}
    points:
      - {id: 101, from: {road: main, at: 12480}, to: {road: B-loop, at: 12560}}
      - {id: 102, from: {road: main, at: 13520}, to: {road: B-loop, at: 13440}}
      - {id: 103, from: {road: main, at: 12360}, to: {road: B-slip, at: 12280}, siding: slip}
      - {id: 104, from: {road: main, at: 13640}, to: {road: B-catch, at: 13560}, siding: catch}
    tracks:
      - {id: O1T, road: main, from: 11700, to: 12120}
      - {id: 1AT, road: main, from: 12120, to: 12300}
      - {id: 1T, road: main, from: 12300, to: 12440}
      - {id: 101AT, road: main, from: 12440, to: 12630}
      - {id: MT, road: main, from: 12630, to: 13370}
      - {id: 102AT, road: main, from: 13370, to: 13560}
      - {id: 2T, road: main, from: 13560, to: 13700}
      - {id: 2AT, road: main, from: 13700, to: 13880}
      - {id: O2T, road: main, from: 13880, to: 14300}
      - {id: 101BT, road: B-loop, from: 12500, to: 12630}
      - {id: LT, road: B-loop, from: 12630, to: 13370}
      - {id: 102BT, road: B-loop, from: 13370, to: 13500}
      - {id: 103T, road: B-slip, from: 12080, to: 12280}
      - {id: 104T, road: B-catch, from: 13060, to: 13560}

  - id: C
    name: Chinchmatha
    class: B
    at: 22000
    cabins:
      - {id: cabin, name: Central cabin, at: 22000}
    signals:
      - {id: W1, kind: warner, direction: up, road: main, at: 20700}
      - {id: O1, kind: outer, direction: up, road: main, at: 20700}
      - {id: S1, kind: home, direction: up, road: main, at: 21300}
      - {id: S3, kind: starter, direction: up, road: main, at: 22370}
      - {id: S5, kind: starter, direction: up, road: C-loop, at: 22370}
      - {id: S7, kind: advanced-starter, direction: up, road: main, at: 22880}
      - {id: W2, kind: warner, direction: down, road: main, at: 23300}
      - {id: O2, kind: outer, direction: down, road: main, at: 23300}
      - {id: S2, kind: home, direction: down, road: main, at: 22700}
      - {id: S4, kind: starter, direction: down, road: main, at: 21630}
      - {id: S6, kind: starter, direction: down, road: C-loop, at: 21630}
      - {id: S8, kind: advanced-starter, direction: down, road: main, at: 21120}
    notices:
      - {id: WP1, kind: passenger-warning, direction: up, road: main, at: 19500}
      - {id: WS1, kind: goods-warning, direction: up, road: main, at: 19100}
      - {id: WU1, kind: unwarned-signal, direction: up, road: main, at: 19050}
      - {id: WP2, kind: passenger-warning, direction: down, road: main, at: 24500}
      - {id: WS2, kind: goods-warning, direction: down, road: main, at: 24900}
      - {id: WU2, kind: unwarned-signal, direction: down, road: main, at: 24950}
    points:
      - {id: 101, from: {road: main, at: 21480}, to: {road: C-loop, at: 21560}}
      - {id: 102, from: {road: main, at: 22520}, to: {road: C-loop, at: 22440}}
      - {id: 103, from: {road: main, at: 21360}, to: {road: C-slip, at: 21280}, siding: slip}
    tracks:
      - {id: O1T, road: main, from: 20700, to: 21120}
      - {id: 1AT, road: main, from: 21120, to: 21300}
      - {id: 1T, road: main, from: 21300, to: 21440}
      - {id: 101AT, road: main, from: 21440, to: 21630}
      - {id: MT, road: main, from: 21630, to: 22370}
      - {id: 102AT, road: main, from: 22370, to: 22560}
      - {id: 2T, road: main, from: 22560, to: 22700}
      - {id: 2AT, road: main, from: 22700, to: 22880}
      - {id: O2T, road: main, from: 22880, to: 23300}
      - {id: 101BT, road: C-loop, from: 21500, to: 21630}
      - {id: LT, road: C-loop, from: 21630, to: 22370}
      - {id: 102BT, road: C-loop, from: 22370, to: 22500}
      - {id: 103T, road: C-slip, from: 21080, to: 21280}
