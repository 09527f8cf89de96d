format: 1
name: ib-signal-known-defective
bank: defective-signals
order: 180
title: IB signal is found defective
summary: Start a train into a section that has an intermediate block post.
briefing: >-
  You are the Station Master at {station}, and work the IB signal towards {next}. {number} {line} is standing on the
  {line} {road_name}, ready to leave. Send it on. When you have nothing left to do, finish the run.
line: intermediate-block
role: "{here}.sm"
minutes: 60
vary:
  - - {way: up, line: Up, here: B, station: Bhadrapeta, next: Chitalgaon, ticket: T/C 1425}
    - {way: down, line: Down, here: C, station: Chitalgaon, next: Bhadrapeta, ticket: T/D 1425}
  - [{road: main, road_name: main line}, {road: loop, road_name: loop}]
  - - {number: "57121", kind: passenger}
    - {number: "17605", kind: express}
    - {number: "11435", kind: mail}
    - {number: "77683", kind: demu}
  - [{start: "09:40"}, {start: "14:15"}, {start: "06:55"}, {start: "22:30"}]
stage:
  - time {start}
  - train T1 at {here}.{way}.{road}-starter rear=20 kind={kind} number={number}
  - fail BC.{way}.ib blank
goals:
  - text: Send {number} on towards {next}.
    when: T1 next_signal=BC.{way}.ib-distant|BC.{way}.ib
  - text: Report the failure to the maintainer and the Controller, and record it.
    when: BC.{way}.ib duties_done=3
    secret: true
solution:
  - until BC suspended=true
  - do: "{here}.sm report BC.{way}.ib maintainer"
    why: The IB signal is dark, and block working has been suspended. The maintainer gets a memo at once.
    rule: SR 3.68.2
  - do: "{here}.sm report BC.{way}.ib controller"
    why: The Section Controller must know that trains will lose time here.
    rule: GR 3.68(1)(d)
  - do: "{here}.sm record BC.{way}.ib"
    why: The failure goes into the S&T failure register.
    rule: SR 3.68.2
  - do: "{here}.sm ask-line-clear BC.{way}.block T1"
    why: Both halves are now one section. Ask for Line Clear all the way to {next}.
  - until BC.{way}.block given=true
  - do: "{here}.sm issue {ticket} T1 {here}.{way}.advanced-starter"
    why: One ticket takes the train past the Advanced Starter and the IB signal, with no stop at either (SR 3.75.2).
    rule: SR 3.70.1
  - until {here} errands=0
  - do: "{here}.sm route {here}.{way}.{road}-starter"
    why: >-
      The Loco Pilot has signed. Take OFF the Starter. The Advanced Starter protects no points, so it needs no hand
      signal.
  - until T1 next_signal=BC.{way}.ib-distant|BC.{way}.ib
  - wait 60
