format: 1
name: caution-order-for-a-distant
bank: defective-signals
order: 90
title: Warn a train of the next station's distant
summary: Send a train on. The next station may have something to say first.
briefing: >-
  You are the Station Master at Bhimsagar, a class B station on a controlled double line. {number} {line} is standing
  on the {line} main line, ready to leave for {next}. Send it on. When you have nothing left to do, finish the run.
line: double-distant
role: B.sm
minutes: 60
vary:
  - - {way: up, line: Up, ahead: C, next: Chandanwadi, outward: BC.up.block}
    - {way: down, line: Down, ahead: A, next: Amarkot Road, outward: AB.down.block}
  - - {number: "57121", kind: passenger}
    - {number: "17605", kind: express}
    - {number: "11435", kind: mail}
    - {number: "77683", kind: demu}
  - [{start: "09:40"}, {start: "14:15"}, {start: "06:55"}, {start: "22:30"}]
stage:
  - time {start}
  - fail {ahead}.{way}.inner-distant stuck-off
  - "{ahead}.sm cover {ahead}.{way}.inner-distant"
  - wait 1200
  - train T1 at B.{way}.main-starter rear=20 kind={kind} number={number}
goals:
  - text: Send {number} on to {next}.
    when: T1 next_signal={ahead}.{way}.distant
solution:
  - until {ahead}.{way}.inner-distant advised=true
  - do: B.sm ask-line-clear {outward} T1
    why: Ask {next} for Line Clear on the block telephone.
  - until {outward} given=true
  - do: B.sm take-line-clear {outward}
    why: You have its private number, so take Line Clear on the block panel.
  - do: B.sm issue T/409 T1 {ahead}.{way}.inner-distant speed=stop
    why: >-
      {next} cannot keep its Inner Distant at ON. A distant needs no authority to pass, so this is a caution order:
      stop there for a hand signal.
    rule: GR 3.71(1)
  - do: until B errands=0
    why: Keep the Starter at ON until the Loco Pilot has signed.
    rule: GR 3.71(1)
  - do: B.sm route B.{way}.advanced-starter
    why: Now take OFF the Advanced Starter.
  - do: B.sm route B.{way}.main-starter
    why: Then the Starter.
  - until T1 next_signal={ahead}.{way}.distant
  - wait 60
