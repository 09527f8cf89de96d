format: 1
name: last-stop-signal-token
bank: defective-signals
order: 140
title: "Last stop signal fails: token section"
summary: Start a train into a token section.
briefing: >-
  You are the Station Master at Badamgarh, on a single line worked by Neale's token. {number} {line} is standing on
  the {line} {road_name}, ready to leave for {next}. Send it on. You already have Line Clear, and the token has gone
  out to the engine. When you have nothing left to do, finish the run.
line: single-token
role: B.sm
minutes: 60
vary:
  - - {way: up, line: Up, next: Chelluvaram, outward: BC.up.block}
    - {way: down, line: Down, next: Arnipalli, outward: AB.down.block}
  - [{road: main, road_name: main line}]
  - - {number: "57477", kind: passenger}
    - {number: "17216", kind: express}
    - {number: "16594", kind: mail}
    - {number: "77602", kind: demu}
  - [{start: "10:25"}, {start: "15:50"}, {start: "07:10"}, {start: "02:45"}]
stage:
  - time {start}
  - train T1 at B.{way}.{road}-starter rear=20 kind={kind} number={number}
  - line-clear {outward}
  - fail B.{way}.advanced-starter stuck-on
goals:
  - text: Send {number} on to {next}.
    when: "{outward} train=T1"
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
  - do: B.sm issue T/369(3b) T1 B.{way}.advanced-starter
    why: >-
      Here the token is the authority to proceed, and the instrument is sound. The train needs only T/369(3b) for the
      signal. Where SR 3.70.1 of 2024 is followed to the letter, it gets a ticket instead.
    rule: GR 3.70(2)
  - until B errands=0
  - do: B.sm route B.{way}.{road}-starter
    why: >-
      The Loco Pilot has signed. Take OFF the Starter. The Advanced Starter protects no points, so it needs no hand
      signal.
  - until {outward} train=T1
  - wait 60
