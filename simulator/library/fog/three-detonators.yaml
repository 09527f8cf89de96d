format: 1
name: three-detonators
bank: fog
order: 120
title: Three detonators
summary: Between stations in dense fog.
briefing: >-
  You are the Loco Pilot of {number} {line}, running towards Bhimsagar in dense fog, with no fog safe device. Work
  the train as far as the Distant signal, and finish the run when you have nothing left to do.
line: double-distant
role: T1.lp
minutes: 25
vary:
  - [{way: up, line: Up}, {way: down, line: Down}]
  - - {number: "57121", kind: passenger}
    - {number: "17605", kind: express}
    - {number: "11435", kind: mail}
  - [{start: "05:40"}, {start: "07:10"}, {start: "23:20"}, {start: "03:55"}]
  - [{laid: "1900"}, {laid: "2200"}, {laid: "2050"}]
stage:
  - time {start}
  - weather fog
  - detonators 3 at B.{way}.distant rear={laid}
  - train T1 at B.{way}.distant rear=2900 speed=55 kind={kind} number={number} halts=B
goals:
  - text: Take {number} as far as the Distant signal.
    when: T1 next_signal=B.{way}.inner-distant
  - text: Tell the next station of the detonators.
    when: fog reported=T1
    secret: true
solution:
  - until fog heard=T1
  - wait 2
  - do: T1.lp whistle continuous
    why: Whistle, again and again, whenever the engine explodes detonators.
    rule: GR 3.78(2)(a)
  - do: T1.lp drive 25
    why: Three mean an obstruction. Come down at once to a speed from which you can stop in what you can see.
    rule: GR 3.78(2)(c)
  - until fog cautioned!=T1
  - do: T1.lp report-detonators
    why: >-
      You have run 1.5 km with no hand signal and no more detonators, so you may resume speed. The next station must
      be told.
    rule: GR 3.78(2)(e)
  - until T1 next_signal=B.{way}.inner-distant
