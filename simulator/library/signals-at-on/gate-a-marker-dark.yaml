format: 1
name: gate-a-marker-dark
bank: signals-at-on
order: 140
title: A gate signal at ON with its A marker out
summary: Another run over the level crossing in automatic block.
briefing: >-
  You are the Loco Pilot of {number} {line}, in automatic block, nearing level crossing LC12. The last signal showed
  one yellow. Work the train on past the next two stop signals, and then finish the run.
line: automatic-4
role: T1.lp
minutes: 40
vary:
  - [{way: up, line: Up, after: BC.up.auto6}, {way: down, line: Down, after: BC.down.auto3}]
  - [{number: "57121", kind: passenger}, {number: "17605", kind: express}, {number: "67254", kind: emu}]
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
  - text: Take {number} past the next two stop signals.
    when: T1 next_stop_signal={after}
solution:
  - until T1 to_signal<250
  - do: T1.lp whistle continuous
    why: The gate signal is at ON. A continuous whistle tells the gateman that you are here.
    rule: GR 9.15(b)
  - do: T1.lp drive 15
    why: Bring the speed down in good time.
  - until T1 to_signal<50
  - do: T1.lp brake 3
    why: Stop close behind it, which leaves the most room for a train that follows you.
    rule: GR 9.02(1)
  - do: wait {wait}
    why: The A is out, so the gate may be open. Both the gate rules and the automatic rules apply. {light}.
    rule: GR 9.02(1)
  - do: T1.lp whistle long
    why: The wait is over and the signal is still at ON. Sound one long whistle.
    rule: GR 9.02(1)
  - do: T1.lp exchange-signals
    why: Call for the Guard's signal.
    rule: GR 9.02(1)
  - do: wait 10
    why: Do not move until the Guard has answered.
    rule: GR 9.02(1)
  - do: T1.lp drive 10
    why: Draw ahead cautiously, ready to stop short of the crossing.
  - until T1 to_gate<50
  - do: T1.lp brake 3
    why: The gateman shows nothing. Stop short of the crossing.
    rule: GR 9.15(b)
  - do: until BC.gate hand_signal=proceed
    why: With the gate not proved, only his hand signal lets you over.
    rule: GR 9.15(b)
  - do: T1.lp drive 15
    why: The automatic rules still hold beyond the gate. Keep to 15 km/h to the next signal.
  - until T1 next_stop_signal={after}
