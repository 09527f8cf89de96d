format: 1
name: guard-protects-in-automatic-block
bank: fog
order: 230
title: The Guard protects the rear in automatic block
summary: In the brake van, with trains following closely.
briefing: >-
  You are the Guard of {number} {line}, on a double line in automatic block. You carry flags, a hand lamp and a case of
  detonators. If anything stops the train, finish the run when the engine calls you in.
line: automatic-4
role: T1.guard
minutes: 25
vary:
  - [{way: up, line: Up}, {way: down, line: Down}]
  - [{number: "67254", kind: emu}, {number: "17605", kind: express}, {number: "57121", kind: passenger}]
  - [{start: "10:05"}, {start: "22:40"}, {start: "16:20"}]
  - [{moment: "10"}, {moment: "30"}, {moment: "20"}]
stage:
  - time {start}
  - train T1 at AB.{way}.auto3 rear=500 speed=50 kind={kind} number={number}
triggers:
  - after: "{moment}"
    do: [disable T1 failure]
  - when: fog told=T1.guard
    after: 150
    do: [repair T1]
goals:
  - {text: "Protect the train, and tell the Loco Pilot.", when: fog told=T1.guard, secret: true}
  - {text: Stay out until you are recalled., when: fog recalled=T1.guard, secret: true}
solution:
  - until fog out=T1.guard
  - {do: T1.guard hand-signal stop, why: Four short whistles send you back. Show your danger signal all the way., rule: GR 6.03(1)}
  - T1.guard walk 90
  - until fog walking!=T1.guard
  - do: T1.guard lay
    why: A train that follows you past a signal at ON is already creeping, so the first detonator goes at only 90 m.
    rule: GR 9.10(2)
  - T1.guard walk 180
  - until fog walking!=T1.guard
  - {do: T1.guard lay, why: "Two more, 10 m apart, none nearer than 180 m.", rule: GR 9.10(2)}
  - T1.guard walk 190
  - until fog walking!=T1.guard
  - {do: T1.guard lay, rule: GR 9.10(2)}
  - {do: T1.guard tell, why: Tell the Loco Pilot that the rear is protected.}
  - until fog recalled=T1.guard
