format: 1
name: shunting-hand-signals
bank: normal-working
order: 105
title: Shunting on hand signals
summary: Draw an engine off its train, and set back to couple up again.
briefing: >-
  You are the Loco Pilot of {number}, on the Up main line at a junction. The engine has been uncoupled. Follow the
  signals of the shunter, in the corner of the windscreen. The view ahead turns with each move. The engine is
  coupled once it stands within 10 m of the coaches.
line: junction
role: T1.lp
minutes: 20
vary:
  - [{number: "57121"}, {number: "57305"}, {number: "57549"}]
  - [{start: "09:40"}, {start: "14:15"}, {start: "21:05"}, {start: "02:30"}]
  - [{metres: "70"}, {metres: "80"}, {metres: "90"}]
stage:
  - time {start}
  - train T1 at B.up.main-starter rear=150 number={number}
  - B.sm detach T1 470 V1
  - B.sm shunt T1 up {metres}
triggers:
  - when: T1 stopped_by_shunter=true
    after: 5
    do: [B.sm shunt T1 down, B.sm attach T1]
goals:
  - text: Draw forward, and stop when you are signalled to.
    when: T1 stopped_by_shunter=true
  - text: Set back, and couple to the coaches.
    when: T1 length>400
    in_turn: true
solution:
  - do: T1.lp drive 10
    why: Green moved slowly up and down means move away from the shunter (GR 3.56). Keep to shunting speed.
  - until T1 shunter=stop
  - do: T1.lp drive 0
    why: Red is Stop, in shunting as anywhere.
  - until T1 shunter=towards
  - do: T1.lp drive 15
    why: Green moved from side to side means move towards the shunter.
  - until T1 shunter=couple
  - do: T1.lp brake 3
    why: Both flags overhead, or a green light twisted there, means move slowly for coupling.
  - until T1 speed<6
  - do: T1.lp brake 0
    why: Release the brake, and let the engine roll up at a walking pace.
  - until T1 shunter=stop
  - do: T1.lp brake 4
    why: Red again. Stop, to be coupled.
  - until T1 length>400
