format: 1
name: last-stop-signal-automatic
bank: defective-signals
order: 160
title: "Last stop signal fails: automatic block"
summary: Start a train from the loop into automatic block.
briefing: >-
  You are the Station Master at {station}, on a double line with automatic block. Your {line} signals are in manual
  working. {number} {line} is standing on the loop, ready to leave for {next}. Send it on. When you have nothing left
  to do, finish the run.
line: automatic-4
role: "{here}.sm"
minutes: 60
vary:
  - - {way: up, line: Up, here: A, station: Andherwadi, next: Bhayandpur}
    - {way: down, line: Down, here: B, station: Bhayandpur, next: Andherwadi}
  - - {number: "56504", kind: passenger}
    - {number: "12747", kind: express}
    - {number: "11028", kind: mail}
    - {number: "77259", kind: demu}
  - [{start: "11:05"}, {start: "16:20"}, {start: "08:35"}, {start: "20:15"}]
stage:
  - time {start}
  - "{here}.sm put-back {here}.{way}.home"
  - "{here}.sm release {here}.{way}.home"
  - "{here}.sm put-back {here}.{way}.main-starter"
  - "{here}.sm release {here}.{way}.main-starter"
  - "{here}.sm put-back {here}.{way}.advanced-starter"
  - "{here}.sm release {here}.{way}.advanced-starter"
  - wait 130
  - train T1 at {here}.{way}.loop-starter rear=20 kind={kind} number={number}
  - fail {here}.{way}.advanced-starter stuck-on
goals:
  - text: Send {number} into the section towards {next}.
    when: T1 next_signal=AB.{way}.auto1
solution:
  - do: "{here}.sm route {here}.{way}.advanced-starter"
    why: Try the Advanced Starter.
  - wait 10
  - do: "{here}.sm report {here}.{way}.advanced-starter maintainer"
    why: It has all that it needs, but stays red. The maintainer gets a memo at once.
    rule: SR 3.68.2
  - do: "{here}.sm report {here}.{way}.advanced-starter controller"
    why: The Section Controller must know that trains will lose time here.
    rule: GR 3.68(1)(d)
  - do: "{here}.sm record {here}.{way}.advanced-starter"
    why: The failure goes into the S&T failure register.
    rule: SR 3.68.2
  - do: "{here}.sm issue T/409 T1 {here}.{way}.advanced-starter speed=10"
    why: >-
      Nothing has proved the first section, so write a caution order for 10 km/h as far as the first automatic signal.
    rule: GR 3.70
  - do: "{here}.sm issue T/369(3b) T1 {here}.{way}.advanced-starter"
    why: Automatic block has no Line Clear, and so no ticket. The authority is T/369(3b).
    rule: GR 3.70(2)
  - until {here} errands=0
  - do: "{here}.sm route {here}.{way}.loop-starter"
    why: >-
      The Loco Pilot has signed. Take OFF the Starter. The Advanced Starter protects no points, so it needs no hand
      signal.
  - until T1 next_signal=AB.{way}.auto1
  - wait 60
