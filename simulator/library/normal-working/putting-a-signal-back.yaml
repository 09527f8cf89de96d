format: 1
name: putting-a-signal-back
bank: normal-working
order: 80
title: Putting a signal back
summary: A train has its Starter, and then the Controller changes the plan.
briefing: >-
  You are the Station Master at Bhayandpur, on a double line with automatic block. Your {line} Home and Starters are
  in manual working. Goods train {goods} is on the {line} loop with its Starter OFF, but its crew is not yet ready.
  {number} {line} is not booked to stop here. Carry out the Controller's orders. When you have nothing left to do,
  finish the run.
line: automatic-4
role: B.sm
minutes: 60
vary:
  - [{way: up, line: Up}, {way: down, line: Down}]
  - [{goods: BOXN-27}, {goods: BOXN-63}]
  - [{number: "12747", kind: express}, {number: "11028", kind: mail}, {number: "17605", kind: express}]
  - [{start: "11:05"}, {start: "16:20"}, {start: "08:35"}, {start: "20:15"}]
stage:
  - time {start}
  - B.sm put-back B.{way}.home
  - B.sm release B.{way}.home
  - B.sm put-back B.{way}.main-starter
  - B.sm release B.{way}.main-starter
  - wait 130
  - train T2 at B.{way}.loop-starter rear=20 kind=boxn number={goods}
  - take T2.lp
  - B.sm route B.{way}.loop-starter
  - B.sm points B.{way}.facing-points normal
  - wait 10
  - train T1 at B.{way}.home rear=5000 speed=40 kind={kind} number={number}
  - controller hold T2 T1
triggers:
  - after: "0"
    do:
      - take T2.lp
goals:
  - text: Run {number} through ahead of the goods train.
    when: T1 next_signal=B.{way}.advanced-starter
solution:
  - do: B.sm put-back B.{way}.loop-starter
    why: The goods train is standing, so its Starter may be put back for precedence.
  - do: B.sm put-back-memo T2
    why: Its crew has seen the signal OFF, and may start without another look. Tell them in writing.
    rule: GR 3.36(2)(aa)
  - do: until B errands=0
    why: The route stays as it is until the Loco Pilot has signed.
    rule: GR 3.36(2)(aa)
  - do: B.sm release B.{way}.loop-starter
    why: Now release the route. A train stands at the signal, so the timer runs.
  - until B.{way}.loop-starter route_locked=false
  - do: B.sm route B.{way}.main-starter
    why: Set the road for {number}, from the Starter inwards.
  - do: B.sm route B.{way}.home main
    why: Then the Home.
  - until T1 next_signal=B.{way}.advanced-starter
  - wait 60
