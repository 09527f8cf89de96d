format: 1
name: gate-no-g-marker
bank: signals-at-on
order: 120
title: A gate signal with no G marker
summary: A run up to a level crossing. Look at each signal closely.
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
  - [{start: "09:40"}, {start: "14:15"}, {start: "07:25"}, {start: "16:10"}, {start: "22:35"}, {start: "02:10"}]
  - [{rear: "700"}, {rear: "850"}, {rear: "780"}]
  - [{delay: "200"}, {delay: "260"}, {delay: "230"}]
stage:
  - time {start}
  - fail BC.{way}.gate-signal marker
  - fail BC.gate no-detection
  - BC.gate.gateman close
  - wait 35
  - BC.gate.gateman hand-signal none
  - train T1 at BC.{way}.gate-signal rear={rear} speed=45 kind={kind} number={number}
triggers:
  - when: T1 standing_at=BC.{way}.gate-signal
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
    why: Stop in rear of the signal, and look at its post.
    rule: GR 3.73(3)
  - do: until BC.gate hand_signal=proceed
    why: >-
      There is no G marker, so the usual wait gives you no right to pass. Stay until you are hand-signalled from the
      closed gate.
    rule: GR 3.73(3)
  - do: T1.lp drive 10
    why: Now pass the signal and the gate cautiously.
  - until T1 to_gate=null
