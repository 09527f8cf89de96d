format: 1
name: shunting
bank: normal-working
order: 100
title: Shunting an engine
summary: Take the engine off a train and put it into the siding, on the shunt signal.
briefing: >-
  You are the Station Master at a junction. {number} has ended its journey on the Up main line. Detach the 470 m of
  coaches, and shunt the engine into the siding beyond the Up Starter. The orders for a train are on the Trains page.
line: junction
role: B.sm
minutes: 60
vary:
  - - {number: "57121"}
    - {number: "57305"}
    - {number: "57549"}
  - - {start: "09:40"}
    - {start: "14:15"}
    - {start: "21:05"}
stage:
  - time {start}
  - train T1 at B.up.main-starter rear=20 number={number}
  - order-detach T1 470 V1
  - order-place T1 B.EST
goals:
  - text: Detach the coaches.
    when: T1 length<100
  - text: Put the engine into the siding.
    when: T1 berthed_on=B.EST
    in_turn: true
guide:
  - text: On the Trains page, give the order to detach 470 m from {number}.
    when: T1 length<100
  - text: Now order the engine to shunt Up. It will draw up to the signal and wait.
    when: T1 shunting=true
  - text: Set the route from shunt signal SH3, under the Starter, to the siding.
    points_to: B.SH3
    when: T1 berthed_on=B.EST
solution:
  - do: B.sm detach T1 470 V1
    why: The coaches are uncoupled and stay where they are.
  - do: B.sm shunt T1 up
    why: The engine is now a shunting move, and keeps to shunting speed.
  - do: B.sm route B.SH3 B-siding
    why: The shunt signal under the Starter authorises the move. The Starter stays at ON.
  - until T1 berthed_on=B.EST
