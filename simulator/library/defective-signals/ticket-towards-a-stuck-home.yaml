format: 1
name: ticket-towards-a-stuck-home
bank: defective-signals
order: 70
title: The next station's Home is stuck at OFF
summary: Send a train on, and attend to what the next station tells you.
briefing: >-
  You are the Station Master at Bhimsagar, a class B station on a controlled double line. {number} {line} is standing
  on the {line} main line, ready to leave for {next}. Send it on. When you have nothing left to do, finish the run.
line: double-distant
role: B.sm
minutes: 60
vary:
  - - {way: up, line: Up, ahead: C, next: Chandanwadi, outward: BC.up.block, section: BC, ticket: T/C 1425, road: main,
       their_points: "", their_crossover: ""}
    - {way: up, line: Up, ahead: C, next: Chandanwadi, outward: BC.up.block, section: BC, ticket: T/C 1425, road: loop,
       their_points: C.sm points C.101 reverse, their_crossover: ""}
    - {way: down, line: Down, ahead: A, next: Amarkot Road, outward: AB.down.block, section: AB, ticket: T/D 1425,
       road: main, their_points: "", their_crossover: A.sm clamp A.103}
    - {way: down, line: Down, ahead: A, next: Amarkot Road, outward: AB.down.block, section: AB, ticket: T/D 1425,
       road: loop, their_points: A.sm points A.104 reverse, their_crossover: ""}
  - - {number: "56504", kind: passenger}
    - {number: "12747", kind: express}
    - {number: "11028", kind: mail}
    - {number: "77259", kind: demu}
  - [{start: "11:05"}, {start: "16:20"}, {start: "08:35"}, {start: "20:15"}]
stage:
  - time {start}
  - fail {ahead}.{way}.home stuck-off
  - "{ahead}.sm cover {ahead}.{way}.home"
  - "{their_points}"
  - "{ahead}.sm clamp {ahead}.{way}.facing-points"
  - "{their_crossover}"
  - wait 900
  - train T1 at B.{way}.main-starter rear=20 kind={kind} number={number}
goals:
  - text: Send {number} on to {next}.
    when: T1 next_signal={ahead}.{way}.distant
solution:
  - until {section} suspended=true
  - do: B.sm ask-line-clear {outward} T1
    why: "{next} has a Home stuck at OFF, and has suspended block working. Ask for Line Clear by telephone."
  - until {outward} given=true
  - do: B.sm issue {ticket} T1 B.{way}.advanced-starter
    why: The Paper Line Clear Ticket carries the private number, and takes the train past your Advanced Starter.
    rule: SR 3.69.5
  - do: B.sm issue T/369(1) T1 {ahead}.{way}.home line={road}
    why: T/369(1) tells the Loco Pilot to go by the hand signal at that Home, whatever it shows.
    rule: SR 3.69.1
  - until B errands=0
  - do: B.sm route B.{way}.main-starter
    why: Both are signed for. Take OFF the Starter.
  - until T1 next_signal={ahead}.{way}.distant
  - wait 60
