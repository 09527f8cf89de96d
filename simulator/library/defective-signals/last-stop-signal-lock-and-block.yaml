format: 1
name: last-stop-signal-lock-and-block
bank: defective-signals
order: 130
title: "Last stop signal fails: lock and block"
summary: Start a train on double line, with Line Clear in hand.
briefing: >-
  You are the Station Master at Belvandi Road, on a double line with lock-and-block instruments. {number} {line} is
  standing on the {line} {road_name}, ready to leave for {next}. Send it on. You already have Line Clear, and the
  private number is in the telephone log. When you have nothing left to do, finish the run.
line: single-distant
role: B.sm
minutes: 60
vary:
  - - {way: up, line: Up, next: Chinchkhed, outward: BC.up.block, section: BC, ticket: T/C 1425}
    - {way: down, line: Down, next: Anantgiri, outward: AB.down.block, section: AB, ticket: T/D 1425}
  - [{road: main, road_name: main line}, {road: loop, road_name: loop}]
  - - {number: "56504", kind: passenger}
    - {number: "12747", kind: express}
    - {number: "11028", kind: mail}
    - {number: "77259", kind: demu}
  - [{start: "10:25"}, {start: "15:50"}, {start: "07:10"}, {start: "02:45"}]
stage:
  - time {start}
  - train T1 at B.{way}.{road}-starter rear=20 kind={kind} number={number}
  - line-clear {outward}
  - fail B.{way}.advanced-starter stuck-on
goals:
  - text: Send {number} on to {next}.
    when: "{outward} train=T1"
  - text: Signal it into the section on the bell.
    when: "{section} bell=3"
    in_turn: true
solution:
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
  - until {outward} train=T1
  - do: B.sm bell {section} 1
    why: The train has entered the section. Call attention.
    rule: SCR BWM Part C 3.2
  - until {section} attention=true
  - do: B.sm bell {section} 3
    why: Signal it into the section as usual.
  - wait 60
