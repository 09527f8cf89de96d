format: 1
name: parted-on-the-ghat
bank: older-workings
order: 150
title: A train parts on the ghat
summary: In the brake van, on a climb of 1 in 70.
briefing: >-
  You are the Guard of goods train {number} Up, climbing a ghat section at 1 in 70. If anything happens, finish the
  run once your part of the train is secured.
line: ghat
role: T1.guard
minutes: 20
vary:
  - [{number: "N204", kind: boxn}, {number: "N318", kind: box}, {number: "N127", kind: boxnhs}]
  - [{towards: B}, {towards: C}]
  - [{start: "10:25"}, {start: "15:50"}, {start: "21:10"}]
stage:
  - time {start}
  - train T1 at {towards}.up.outer rear=1200 speed=25 kind={kind} number={number}
  - fail T1 parted
goals:
  - {text: Secure the rear portion., when: T1-rear secured=true, secret: true}
solution:
  - until T1-rear speed<0.1
  - wait 2
  - do: T1.guard secure-vehicles
    why: >-
      The brakes that stopped you will leak off, and the wagons would then run back. Pin down the hand brakes at once.
      You would then protect the portion in front and rear.
