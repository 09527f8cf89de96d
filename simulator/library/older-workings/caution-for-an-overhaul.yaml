format: 1
name: caution-for-an-overhaul
bank: older-workings
order: 170
title: The next station is under overhaul
summary: Start a train towards non-interlocked working.
briefing: >-
  You are the Station Master at Amarkhed. The lever frames at Bhairampur are being overhauled. {number} Up is standing
  on the Up {road_name}, ready to leave, and you have Line Clear for it. Send it on.
line: two-aspect
role: A.sm
minutes: 40
vary:
  - [{road: main, road_name: main line}, {road: loop, road_name: loop}]
  - [{number: "57121", kind: passenger}, {number: "17605", kind: express}, {number: "77683", kind: demu}]
  - [{start: "10:25"}, {start: "15:50"}, {start: "21:10"}]
stage:
  - time {start}
  - overhaul B begin
  - train T1 at A.up.{road}-starter rear=20 kind={kind} number={number}
  - line-clear AB.up.block
goals:
  - {text: "Send {number} on.", when: AB.up.block train=T1}
  - {text: Signal it into the section on the bell., when: AB bell=3, in_turn: true}
solution:
  - do: A.sm issue T/409 T1 B.up.outer speed=15
    why: The Loco Pilot needs a caution order for 15 km/h, from the first stop signal of Bhairampur.
    rule: Railway Board letter of 01.03.1993
  - until A errands=0
  - {do: A.sm route A.up.advanced-starter, why: Take OFF the departure signals from the outermost inwards.}
  - A.sm route A.up.{road}-starter
  - until AB.up.block train=T1
  - do: A.sm bell AB 1
    why: The train has entered the section. Call attention.
    rule: SCR BWM Part C 3.2
  - until AB attention=true
  - do: A.sm bell AB 3
    why: Signal it into the section as usual.
