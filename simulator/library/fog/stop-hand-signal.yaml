format: 1
name: stop-hand-signal
bank: fog
order: 130
title: A Stop hand signal in the section
summary: Between stations, with nothing reported.
briefing: >-
  You are the Loco Pilot of {number} {line}, running towards Bhimsagar. Work the train as far as the Distant signal,
  and finish the run when you have nothing left to do.
line: double-distant
role: T1.lp
minutes: 30
vary:
  - [{way: up, line: Up}, {way: down, line: Down}]
  - - {number: "57121", kind: passenger}
    - {number: "17605", kind: express}
    - {number: "11435", kind: mail}
  - [{start: "05:40"}, {start: "07:10"}, {start: "23:20"}, {start: "03:55"}]
  - [{what: tree, out: "500"}, {what: rail, out: "700"}, {what: boulder, out: "600"}]
stage:
  - time {start}
  - weather fog
  - obstruct {what} at B.{way}.distant rear={out} protected
  - train T1 at B.{way}.distant rear=2600 speed=55 kind={kind} number={number} halts=B
triggers:
  - when: T1 speed<1
    after: 120
    do: ["unobstruct {what}"]
goals:
  - text: Take {number} as far as the Distant signal.
    when: T1 next_signal=B.{way}.inner-distant
  - text: Tell the next station of the detonators.
    when: fog reported=T1
    secret: true
solution:
  - until fog flagged=T1
  - do: T1.lp brake 4
    why: Somebody beside the line is showing red. Stop at once, whether or not you can see why.
    rule: GR 3.78(4)
  - until fog heard=T1
  - wait 4
  - do: T1.lp whistle continuous
    why: Whistle, again and again, whenever the engine explodes detonators.
    rule: GR 3.78(2)(a)
  - do: until fog obstructions!={what}
    why: Stay where you are, short of the banner flag, until he withdraws his signal.
    rule: GR 3.78(4)
  - until fog flagged!=T1
  - do: T1.lp report-detonators
    why: The three detonators are reported to the next station.
    rule: GR 3.78(2)(e)
  - do: T1.lp drive 25
    why: Go on with caution, for you are still within 1.5 km of them.
  - until T1 next_signal=B.{way}.inner-distant
