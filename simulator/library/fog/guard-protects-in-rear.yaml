format: 1
name: guard-protects-in-rear
bank: fog
order: 220
title: The Guard protects the rear
summary: In the brake van, between two stations in absolute block.
briefing: >-
  You are the Guard of {number} {line}, on a broad-gauge double line worked by absolute block. You carry flags, a hand
  lamp and a case of detonators. If anything stops the train, finish the run once you are back in your van.
line: double-distant
role: T1.guard
minutes: 90
vary:
  - [{way: up, line: Up}, {way: down, line: Down}]
  - [{number: "57121", kind: passenger}, {number: "17605", kind: express}, {number: "11435", kind: mail}]
  - - {start: "09:40", weather: clear}
    - {start: "21:30", weather: clear}
    - {start: "06:20", weather: fog}
  - [{moment: "15"}, {moment: "40"}, {moment: "25"}]
stage:
  - time {start}
  - weather {weather}
  - train T1 at B.{way}.home rear=4500 speed=55 kind={kind} number={number} halts=B
triggers:
  - after: "{moment}"
    do: [disable T1 failure]
  - when: fog told=T1.guard
    after: 120
    do: [repair T1]
goals:
  - {text: "Protect the train, and tell the Loco Pilot.", when: fog told=T1.guard, secret: true}
  - {text: "When you are recalled, pick up the single detonator and leave the three.", when: fog lifted=T1.guard, secret: true}
  - {text: "Rejoin {number}.", when: fog out!=T1.guard, in_turn: true, secret: true}
solution:
  - until fog out=T1.guard
  - do: T1.guard hand-signal stop
    why: Four short whistles mean that the train cannot go on. Show your danger signal, and keep showing it as you go.
    rule: GR 6.03(1)
  - {do: T1.guard walk 600, why: Go back at once.}
  - until fog walking!=T1.guard
  - do: T1.guard lay
    why: One detonator at 600 m, in case a train comes before you have gone the whole way.
    rule: GR 6.03(1)
  - T1.guard walk 1200
  - until fog walking!=T1.guard
  - {do: T1.guard lay, why: "Three more, 10 m apart, none nearer than 1,200 m.", rule: GR 6.03(1)}
  - T1.guard walk 1210
  - until fog walking!=T1.guard
  - {do: T1.guard lay, rule: GR 6.03(1)}
  - T1.guard walk 1220
  - until fog walking!=T1.guard
  - {do: T1.guard lay, rule: GR 6.03(1)}
  - {do: T1.guard tell, why: "Tell the Loco Pilot, and stay out with your danger signal until you are recalled."}
  - until fog recalled=T1.guard
  - {do: T1.guard walk 600, why: The continuous whistle recalls you. The three stay down to warn a following train.}
  - until fog walking!=T1.guard
  - {do: T1.guard lift, why: Pick up the single one on the way.}
  - T1.guard come-in
  - until fog out!=T1.guard
