# A junction at B, where a single-line branch to D leaves a double line. B has goods loops, a siding and shunt signals.
# The branch has a routing Home, combined signals, and an interlocked, a station and a non-interlocked gate.
# Chainages are in metres and grow in the Up direction. The stations are invented.
format: 1
name: junction
title: Junction of a double line and a single-line branch
speed_kmh: 110

roads:
  - {id: up, name: Up main, level: 1, from: 0, to: 26000, direction: up, begins: boundary, ends: boundary}
  - {id: down, name: Down main, level: 2, from: 0, to: 26000, direction: down, begins: boundary, ends: boundary}
  - {id: branch, name: Branch line, level: 5, from: 14060, to: 31000, ends: boundary}
  - {id: A-up-loop, name: Up loop, level: 0, from: 3440, to: 4480, direction: up, begins: trap, ends: sand-hump}
  - {id: A-down-loop, name: Down loop, level: 3, from: 3520, to: 4560, direction: down, begins: sand-hump, ends: trap}
  - {id: B-up-loop, name: Up loop, level: 0, from: 12300, to: 13620, direction: up, begins: trap, ends: sand-hump}
  - {id: B-up-loop-2, name: Up goods loop, level: -1, from: 12440, to: 13500, direction: up, begins: trap, ends: sand-hump, use: goods}
  - {id: B-down-loop, name: Down loop, level: 3, from: 12380, to: 13700, direction: down, begins: sand-hump, ends: trap}
  - {id: B-down-loop-2, name: Down goods loop, level: 4, from: 12500, to: 13560, direction: down, begins: sand-hump, ends: trap, use: goods}
  - {id: B-siding, name: Engine siding, level: 0, from: 13700, to: 14050, begins: trap, ends: buffer-stop}
  - {id: C-up-loop, name: Up loop, level: 0, from: 21440, to: 22480, direction: up, begins: trap, ends: sand-hump}
  - {id: C-down-loop, name: Down loop, level: 3, from: 21520, to: 22560, direction: down, begins: sand-hump, ends: trap}
  - {id: D-loop-1, name: Loop 1, level: 4, from: 26500, to: 27500, begins: sand-hump, ends: sand-hump}
  - {id: D-loop-2, name: Loop 2, level: 6, from: 26500, to: 27500, begins: sand-hump, ends: sand-hump}

sections:
  - {from: A, to: B, instrument: block-panel}
  - {from: B, to: C, instrument: block-panel}
  - from: B
    to: D
    instrument: tokenless-push-button
    signals:
      - {id: GD1, kind: distant, direction: up, road: branch, at: 23820}
      - {id: G1, kind: gate-signal, direction: up, road: branch, at: 24820, aspects: 4, also_distant: true}
      - {id: G2, kind: gate-signal, direction: down, road: branch, at: 25180}
    notices:
      - {id: WG1, kind: goods-warning, direction: up, road: branch, at: 23420}
    tracks:
      - {id: G1AT, road: branch, from: 21800, to: 24820}
      - {id: GT, road: branch, from: 24820, to: 25180}
      - {id: G2AT, road: branch, from: 25180, to: 26115}
    gates:
      - {id: LC8, at: 25000, roads: [branch], station: D}
      - {id: LC5, at: 19000, roads: [branch], interlocked: false}

stations:
  - id: A
    name: Amalner Khurd
    class: B
    at: 4000
    signals:
      - {id: D1, kind: distant, direction: up, road: up, at: 1220}
      - {id: ID1, kind: inner-distant, direction: up, road: up, at: 2220}
      - {id: S1, kind: home, direction: up, road: up, at: 3220}
      - {id: C1, kind: calling-on, direction: up, road: up, at: 3220}
      - {id: S3, kind: starter, direction: up, road: up, at: 4360}
      - {id: S5, kind: starter, direction: up, road: A-up-loop, at: 4360}
      - {id: S7, kind: advanced-starter, direction: up, road: up, at: 4660}
      - {id: D2, kind: distant, direction: down, road: down, at: 6780}
      - {id: ID2, kind: inner-distant, direction: down, road: down, at: 5780}
      - {id: S2, kind: home, direction: down, road: down, at: 4780}
      - {id: C2, kind: calling-on, direction: down, road: down, at: 4780}
      - {id: S4, kind: starter, direction: down, road: down, at: 3640}
      - {id: S6, kind: starter, direction: down, road: A-down-loop, at: 3640}
      - {id: S8, kind: advanced-starter, direction: down, road: down, at: 3340}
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
    name: Bhairavgarh Junction
    class: B
    at: 13000
    signals:
      - {id: D1, kind: distant, direction: up, road: up, at: 10080}
      - {id: ID1, kind: inner-distant, direction: up, road: up, at: 11080}
      - {id: S1, kind: home, direction: up, road: up, at: 12080}
      - {id: C1, kind: calling-on, direction: up, road: up, at: 12080}
      - {id: S3, kind: starter, direction: up, road: up, at: 13380}
      - {id: SH3, kind: shunt, direction: up, road: up, at: 13380}
      - {id: S5, kind: starter, direction: up, road: B-up-loop, at: 13380}
      - {id: SH5, kind: shunt, direction: up, road: B-up-loop, at: 13380}
      - {id: S9, kind: starter, direction: up, road: B-up-loop-2, at: 13380}
      - {id: SH9, kind: shunt, direction: up, road: B-up-loop-2, at: 13380}
      - {id: S7, kind: advanced-starter, direction: up, road: up, at: 14160}
      - {id: S11, kind: advanced-starter, direction: up, road: branch, at: 14950}
      - {id: SH21, kind: shunt, direction: up, road: down, at: 13400}
      - {id: D2, kind: distant, direction: down, road: down, at: 16280}
      - {id: ID2, kind: inner-distant, direction: down, road: down, at: 15280}
      - {id: S2, kind: home, direction: down, road: down, at: 14280}
      - {id: C2, kind: calling-on, direction: down, road: down, at: 14280}
      - {id: S4, kind: starter, direction: down, road: down, at: 12620}
      - {id: S6, kind: starter, direction: down, road: B-down-loop, at: 12620}
      - {id: S10, kind: starter, direction: down, road: B-down-loop-2, at: 12620}
      - {id: S8, kind: advanced-starter, direction: down, road: down, at: 12200}
      - {id: D12, kind: distant, direction: down, road: branch, at: 16130}
      - {id: S12, kind: home, direction: down, road: branch, at: 15130}
      - {id: C12, kind: calling-on, direction: down, road: branch, at: 15130}
      - {id: S14, kind: routing-home, direction: down, road: branch, at: 14200}
      - {id: SH22, kind: shunt, direction: down, road: up, at: 14020}
      - {id: SH24, kind: shunt, direction: down, road: B-siding, at: 13810}
      - {id: SH26, kind: shunt, direction: down, road: up, at: 12600}
      - {id: SH28, kind: shunt, direction: down, road: B-up-loop, at: 12600}
      - {id: SH30, kind: shunt, direction: down, road: B-up-loop-2, at: 12600}
    notices:
      - {id: WS12, kind: goods-warning, direction: down, road: branch, at: 16530}
    points:
      - {id: 101, from: {road: up, at: 12280}, to: {road: B-up-loop, at: 12360}}
      - {id: 102, from: {road: B-up-loop, at: 13560}, to: {road: up, at: 13640}}
      - {id: 103, from: {road: down, at: 13740}, to: {road: up, at: 13820}}
      - {id: 104, from: {road: down, at: 13720}, to: {road: B-down-loop, at: 13640}}
      - {id: 105, from: {road: B-down-loop, at: 12440}, to: {road: down, at: 12360}}
      - {id: 106, from: {road: B-up-loop, at: 12420}, to: {road: B-up-loop-2, at: 12500}}
      - {id: 107, from: {road: B-up-loop-2, at: 13420}, to: {road: B-up-loop, at: 13500}}
      - {id: 108, from: {road: B-down-loop, at: 13580}, to: {road: B-down-loop-2, at: 13500}}
      - {id: 109, from: {road: B-down-loop-2, at: 12580}, to: {road: B-down-loop, at: 12500}}
      - {id: 110, from: {road: up, at: 13880}, to: {road: down, at: 13960}}
      - {id: 111, from: {road: down, at: 13980}, to: {road: branch, at: 14060}}
      - {id: 112, from: {road: up, at: 13690}, to: {road: B-siding, at: 13770}}
    tracks:
      - {id: 1AT, road: up, from: 12015, to: 12080}
      - {id: 1T, road: up, from: 12080, to: 12260}
      - {id: 101AT, road: up, from: 12260, to: 12600}
      - {id: UMT, road: up, from: 12600, to: 13380}
      - {id: 102BT, road: up, from: 13380, to: 13670}
      - {id: 112AT, road: up, from: 13670, to: 13780}
      - {id: 103AT, road: up, from: 13780, to: 13850}
      - {id: 110AT, road: up, from: 13850, to: 14020}
      - {id: 7AT, road: up, from: 14020, to: 14160}
      - {id: 7T, road: up, from: 14160, to: 14345}
      - {id: 101BT, road: B-up-loop, from: 12300, to: 12600}
      - {id: ULT, road: B-up-loop, from: 12600, to: 13380}
      - {id: 102AT, road: B-up-loop, from: 13380, to: 13620}
      - {id: 106BT, road: B-up-loop-2, from: 12440, to: 12600}
      - {id: UL2T, road: B-up-loop-2, from: 12600, to: 13380}
      - {id: 107AT, road: B-up-loop-2, from: 13380, to: 13500}
      - {id: 112BT, road: B-siding, from: 13700, to: 13810}
      - {id: EST, road: B-siding, from: 13810, to: 14050}
      - {id: 2AT, road: down, from: 14280, to: 14345}
      - {id: 2T, road: down, from: 14100, to: 14280}
      - {id: 111AT, road: down, from: 13900, to: 14100, both_ways: true}
      - {id: 104AT, road: down, from: 13400, to: 13900}
      - {id: DMT, road: down, from: 12620, to: 13400}
      - {id: 105BT, road: down, from: 12320, to: 12620}
      - {id: 8AT, road: down, from: 12200, to: 12320}
      - {id: 8T, road: down, from: 12015, to: 12200}
      - {id: 104BT, road: B-down-loop, from: 13400, to: 13700}
      - {id: DLT, road: B-down-loop, from: 12620, to: 13400}
      - {id: 105AT, road: B-down-loop, from: 12380, to: 12620}
      - {id: 108BT, road: B-down-loop-2, from: 13400, to: 13560}
      - {id: DL2T, road: B-down-loop-2, from: 12620, to: 13400}
      - {id: 109AT, road: B-down-loop-2, from: 12500, to: 12620}
      - {id: 111BT, road: branch, from: 14060, to: 14200}
      - {id: BRT, road: branch, from: 14200, to: 14950}
      - {id: 12T, road: branch, from: 14950, to: 15130}
      - {id: 12AT, road: branch, from: 15130, to: 15195}
    boards:
      - {id: BSLB1, kind: block-section-limit, direction: down, road: up, at: 12260}
      - {id: BSLB2, kind: block-section-limit, direction: up, road: down, at: 14100}

  - id: C
    name: Chikhalda
    class: B
    at: 22000
    signals:
      - {id: D1, kind: distant, direction: up, road: up, at: 19220}
      - {id: ID1, kind: inner-distant, direction: up, road: up, at: 20220}
      - {id: S1, kind: home, direction: up, road: up, at: 21220}
      - {id: C1, kind: calling-on, direction: up, road: up, at: 21220}
      - {id: S3, kind: starter, direction: up, road: up, at: 22360}
      - {id: S5, kind: starter, direction: up, road: C-up-loop, at: 22360}
      - {id: S7, kind: advanced-starter, direction: up, road: up, at: 22660}
      - {id: D2, kind: distant, direction: down, road: down, at: 24780}
      - {id: ID2, kind: inner-distant, direction: down, road: down, at: 23780}
      - {id: S2, kind: home, direction: down, road: down, at: 22780}
      - {id: C2, kind: calling-on, direction: down, road: down, at: 22780}
      - {id: S4, kind: starter, direction: down, road: down, at: 21640}
      - {id: S6, kind: starter, direction: down, road: C-down-loop, at: 21640}
      - {id: S8, kind: advanced-starter, direction: down, road: down, at: 21340}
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

  - id: D
    name: Devalgaon
    class: B
    at: 27000
    signals:
      - {id: S1, kind: home, direction: up, road: branch, at: 26180}
      - {id: C1, kind: calling-on, direction: up, road: branch, at: 26180}
      - {id: S3, kind: starter, direction: up, road: branch, at: 27370}
      - {id: S5, kind: starter, direction: up, road: D-loop-1, at: 27370}
      - {id: S7, kind: starter, direction: up, road: D-loop-2, at: 27370}
      - {id: S9, kind: advanced-starter, direction: up, road: branch, at: 27640}
      - {id: D2, kind: distant, direction: down, road: branch, at: 28820}
      - {id: S2, kind: home, direction: down, road: branch, at: 27820}
      - {id: C2, kind: calling-on, direction: down, road: branch, at: 27820}
      - {id: S4, kind: starter, direction: down, road: branch, at: 26630}
      - {id: S6, kind: starter, direction: down, road: D-loop-2, at: 26630}
      - {id: S8, kind: starter, direction: down, road: D-loop-1, at: 26630}
      - {id: S10, kind: advanced-starter, direction: down, road: branch, at: 26360, aspects: 3, also_distant: true}
    notices:
      - {id: WS2, kind: goods-warning, direction: down, road: branch, at: 29220}
    points:
      - {id: 101, from: {road: branch, at: 26480}, to: {road: D-loop-1, at: 26560}}
      - {id: 102, from: {road: branch, at: 26510}, to: {road: D-loop-2, at: 26590}}
      - {id: 103, from: {road: branch, at: 27490}, to: {road: D-loop-1, at: 27410}}
      - {id: 104, from: {road: branch, at: 27520}, to: {road: D-loop-2, at: 27440}}
    tracks:
      - {id: 1AT, road: branch, from: 26115, to: 26180}
      - {id: 1T, road: branch, from: 26180, to: 26360}
      - {id: 101AT, road: branch, from: 26360, to: 26630}
      - {id: MT, road: branch, from: 26630, to: 27370}
      - {id: 103AT, road: branch, from: 27370, to: 27640}
      - {id: 2T, road: branch, from: 27640, to: 27820}
      - {id: 2AT, road: branch, from: 27820, to: 27885}
      - {id: 101BT, road: D-loop-1, from: 26500, to: 26630}
      - {id: L1T, road: D-loop-1, from: 26630, to: 27370}
      - {id: 103BT, road: D-loop-1, from: 27370, to: 27500}
      - {id: 102BT, road: D-loop-2, from: 26500, to: 26630}
      - {id: L2T, road: D-loop-2, from: 26630, to: 27370}
      - {id: 104BT, road: D-loop-2, from: 27370, to: 27500}
    gates:
      - {id: LC9, at: 27600, roads: [branch]}
