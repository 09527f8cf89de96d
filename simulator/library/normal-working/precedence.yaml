format: 1
name: precedence
bank: normal-working
order: 30
title: Giving precedence
summary: Put a goods train into the loop, and let an express overtake it.
briefing: >-
  You are the Station Master at Bhimsagar. Goods train {number} {line} is on its way, with express 12721 behind it.
  The Controller wants the express to go first. Hold the goods in the loop, and run the express through.
line: double-distant
role: B.sm
minutes: 60
vary:
  - - {way: up, line: Up, rear: A, ahead: C, from: AB, to: BC}
    - {way: down, line: Down, rear: C, ahead: A, from: BC, to: AB}
  - - {number: N418, kind: box}
    - {number: N732, kind: boxn}
  - - {start: "09:40"}
    - {start: "14:15"}
    - {start: "21:05"}
stage:
  - time {start}
  - train T1 at B.{way}.distant rear=600 speed=50 kind={kind} number={number} halts=B on=loop
  - train T2 at {rear}.{way}.main-starter rear=20 kind=express number=12721
goals:
  - text: Bring {number} to a stand on the {line} loop.
    when: T1 berthed_on=B.{way}.loop
  - text: Send 12721 on.
    when: "{to}.{way}.block train=T2"
  - text: Keep {number} waiting until it has gone.
    when: T1 berthed_on=B.{way}.loop
    in_turn: true
solution:
  - do: B.sm route B.{way}.home loop
    why: The slower train takes the loop, which leaves the main line free.
  - until T1 berthed_on=B.{way}.loop
  - do: until {from}.{way}.block state=closed
    why: Line Clear for the express must wait until the goods is in complete.
  - until {from}.{way}.block asked=true
  - do: B.sm give-line-clear {from}.{way}.block
    why: The section is clear and your Home is at ON, so give the next private number on your sheet.
  - do: B.sm ask-line-clear {to}.{way}.block T2
    why: Offer the train on the telephone, and wait for a private number.
  - until {to}.{way}.block given=true
  - B.sm take-line-clear {to}.{way}.block
  - wait 120
  - do: B.sm route B.{way}.advanced-starter
    why: Take OFF the departure signals from the outermost inwards.
  - B.sm route B.{way}.main-starter
  - do: B.sm route B.{way}.home main
    why: >-
      Setting the main line also turns the points away from the occupied loop. This is the last moment for that:
      GR 3.38(2) asks for it as soon as a train is in.
  - until {to}.{way}.block train=T2
