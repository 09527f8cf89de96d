format: 1
name: last-stop-signal-block-panel
bank: defective-signals
order: 120
title: "Last stop signal fails: block panel"
summary: Work the block panel, and start a train that is ready.
briefing: >-
  You are the Station Master at Bhimsagar, a class B station on a controlled double line. {number} {line} is standing
  on the {line} {road_name}, ready to leave for {next}. Send it on. When you have nothing left to do, finish the run.
line: double-distant
role: B.sm
minutes: 60
vary:
  - - {way: up, line: Up, ahead: C, next: Chandanwadi, outward: BC.up.block, ticket: T/C 1425}
    - {way: down, line: Down, ahead: A, next: Amarkot Road, outward: AB.down.block, ticket: T/D 1425}
  - [{road: main, road_name: main line}, {road: loop, road_name: loop}]
  - - {number: "57121", kind: passenger}
    - {number: "17605", kind: express}
    - {number: "11435", kind: mail}
    - {number: "77683", kind: demu}
  - [{start: "10:25"}, {start: "15:50"}, {start: "07:10"}, {start: "02:45"}]
stage:
  - time {start}
  - train T1 at B.{way}.{road}-starter rear=20 kind={kind} number={number}
  - fail B.{way}.advanced-starter stuck-on
goals:
  - text: Send {number} on to {next}.
    when: T1 next_signal={ahead}.{way}.distant
solution:
  - do: B.sm ask-line-clear {outward} T1
    why: Ask {next} for Line Clear on the block telephone.
  - until {outward} given=true
  - do: B.sm take-line-clear {outward}
    why: You have its private number, so take Line Clear on the block panel.
  - do: B.sm route B.{way}.advanced-starter
    why: Try the Advanced Starter.
  - wait 10
  - do: B.sm report B.{way}.advanced-starter maintainer
    why: It has all that it needs, but stays red. The maintainer gets a memo at once.
    rule: SR 3.68.2
  - do: B.sm report B.{way}.advanced-starter controller
    why: The Section Controller must know that trains will lose time here.
    rule: GR 3.68(1)(d)
  - do: B.sm record B.{way}.advanced-starter
    why: The failure goes into the S&T failure register.
    rule: SR 3.68.2
  - do: B.sm issue {ticket} T1 B.{way}.advanced-starter
    why: >-
      This signal is the authority to enter the section, so T/369(3b) will not do. Write a Paper Line Clear Ticket,
      with the private number from {next}.
    rule: SR 3.70.1
  - until B errands=0
  - do: B.sm route B.{way}.{road}-starter
    why: >-
      The Loco Pilot has signed. Take OFF the Starter. The Advanced Starter protects no points, so it needs no hand
      signal.
  - until T1 next_signal={ahead}.{way}.distant
  - wait 60
