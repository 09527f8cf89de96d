format: 1
name: gate
bank: normal-working
order: 110
title: Working an interlocked gate
summary: Close the gate for a train, free its signal, and let the road traffic go again.
briefing: >-
  You are the gateman of an interlocked gate on a double line. Close it when the warning bell tells you that a train
  is coming, and open it once the train has gone.
line: single-distant
role: BC.gate.gateman
minutes: 60
vary:
  - - {way: up, rear: B, beyond: C}
    - {way: down, rear: C, beyond: B}
  - - {number: "57121", kind: passenger}
    - {number: "17605", kind: express}
    - {number: "77683", kind: demu}
  - - {start: "09:40"}
    - {start: "14:15"}
    - {start: "21:05"}
stage:
  - time {start}
  - train T1 at {rear}.{way}.main-starter rear=20 kind={kind} number={number}
goals:
  - text: Close the gate for the train.
    when: BC.gate closed=true
  - text: See the train past.
    when: T1 next_signal={beyond}.{way}.distant|{beyond}.{way}.home
    in_turn: true
  - text: Open the gate to the road again.
    when: BC.gate closed=false
    in_turn: true
solution:
  - until BC.gate bell=true
  - do: BC.gate.gateman close
    why: The gate signal can clear only with the gate closed and locked.
  - until BC.gate locked=true
  - do: until BC.gate locked=false
    why: The gate stays locked until the train has passed.
  - do: BC.gate.gateman open
    why: With the train gone and nothing else approaching, the gate is free to open.
