format: 1
name: starter-passed-at-on
bank: defective-signals
order: 250
title: A train has passed the Starter at ON
summary: Take over with a train in the yard, and get it on its way.
briefing: >-
  You are the Station Master at Bhimsagar, a class B station on a controlled double line. You have just taken over.
  {number} {line} is in the yard, for {next}, and its Loco Pilot has been calling you. The Controller wants it sent on
  as soon as it can safely go. When you have nothing left to do, finish the run.
line: double-distant
role: B.sm
minutes: 60
vary:
  - - {way: up, line: Up, ahead: C, next: Chandanwadi, outward: BC.up.block, exit_points: "102",
       crossover: B.sm clamp B.103}
    - {way: down, line: Down, ahead: A, next: Amarkot Road, outward: AB.down.block, exit_points: "105", crossover: ""}
  - [{road: main}, {road: loop}]
  - - {number: "56504", kind: passenger}
    - {number: "12747", kind: express}
    - {number: "11028", kind: mail}
    - {number: "77259", kind: demu}
  - [{start: "11:05"}, {start: "16:20"}, {start: "08:35"}, {start: "20:15"}]
stage:
  - time {start}
  - train T1 at B.{way}.{road}-starter past=15 kind={kind} number={number}
  - overran T1 B.{way}.{road}-starter
goals:
  - text: Send {number} on to {next}.
    when: T1 next_signal={ahead}.{way}.distant
solution:
  - do: B.sm clamp B.{exit_points}
    why: >-
      The train stands beyond the Starter, so nothing locks the points ahead of it. Go and see them set, clamped and
      padlocked.
    rule: SR 3.68.5
  - do: "{crossover}"
    why: The Up road also trails through the crossover.
    rule: SR 3.68.5
  - do: until B errands=0
    why: Nothing may be authorised until the points are secure, however long the train has to stand.
    rule: SR 3.68.5
  - do: B.sm ask-line-clear {outward} T1
    why: Ask {next} for Line Clear on the block telephone.
  - until {outward} given=true
  - do: B.sm take-line-clear {outward}
    why: You have its private number, so take Line Clear on the block panel.
  - do: B.sm route B.{way}.advanced-starter
    why: The train has not reached the Advanced Starter, which can be taken OFF as usual.
  - do: B.sm issue T/369(3b) T1 B.{way}.{road}-starter
    why: T/369(3b) covers the Starter that it has passed.
    rule: SR 3.70.2
  - do: B.sm restart T1
    why: The restart memo is countersigned by the Guard, who must know too.
    rule: SR 3.70.2
  - do: B.sm hand-signal B.{way}.{road}-starter proceed
    why: Last comes the hand signal.
    rule: SR 3.70.2
  - until T1 next_signal={ahead}.{way}.distant
  - wait 60
