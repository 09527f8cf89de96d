format: 1
name: gate-gateman-silent
bank: signals-at-on
order: 100
title: A gate signal at ON, and no signal from the gateman
summary: Another run through the block section with the level crossing.
briefing: >-
  You are the Loco Pilot of {number} {line}, in the block section to {station}. The gate Distant showed one yellow.
  Work the train on over level crossing LC41, and then finish the run.
line: single-distant
role: T1.lp
minutes: 40
vary:
  - [{way: up, line: Up, ahead: C, station: Chinchkhed}, {way: down, line: Down, ahead: B, station: Belvandi Road}]
  - - {number: "57121", kind: passenger}
    - {number: "17605", kind: express}
    - {number: "11435", kind: mail}
    - {number: "77683", kind: demu}
  - - {start: "10:20", wait: "75", light: By day the wait is one minute}
    - {start: "23:05", wait: "135", light: By night the wait is two minutes}
    - {start: "15:45", wait: "75", light: By day the wait is one minute}
    - {start: "03:30", wait: "135", light: By night the wait is two minutes}
  - [{rear: "700"}, {rear: "850"}, {rear: "780"}]
  - [{delay: "40"}, {delay: "70"}, {delay: "55"}]
stage:
  - time {start}
  - fail BC.gate no-detection
  - BC.gate.gateman close
  - wait 35
  - BC.gate.gateman hand-signal none
  - train T1 at BC.{way}.gate-signal rear={rear} speed=45 kind={kind} number={number}
triggers:
  - when: T1 at_gate=true
    after: "{delay}"
    do: [BC.gate.gateman hand-signal proceed]
goals:
  - text: Take {number} over the level crossing.
    when: T1 to_gate=null
solution:
  - until T1 to_signal<250
  - do: T1.lp whistle continuous
    why: The gate signal is at ON. A continuous whistle tells the gateman that you are here.
    rule: GR 3.73(1)
  - do: T1.lp drive 15
    why: Bring the speed down in good time.
  - until T1 to_signal<50
  - do: T1.lp brake 3
    why: Stop in rear of the signal.
    rule: GR 3.73(2)
  - do: wait {wait}
    why: It has a G marker, so you may pass it after a wait. {light}.
    rule: GR 3.73(2)
  - do: T1.lp drive 10
    why: Draw ahead cautiously, ready to stop short of the crossing.
  - until T1 to_gate<50
  - do: T1.lp brake 3
    why: The barriers are down and the gateman is there, but he shows nothing. Stop short of the crossing.
    rule: GR 3.73(2)
  - do: until BC.gate hand_signal=proceed
    why: Only his hand signal says that the gate is locked and the crossing clear.
    rule: GR 3.73(2)
  - do: T1.lp drive 15
    why: Now pass the gate cautiously.
  - until T1 to_gate=null
