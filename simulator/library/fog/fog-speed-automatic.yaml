format: 1
name: fog-speed-automatic
bank: fog
order: 210
title: Fog speeds in automatic block
summary: A run in fog where each aspect sets your speed.
briefing: >-
  You are the Loco Pilot of {number} {line}, in four-aspect automatic block in fog. Your engine has {fitted}, and the
  last signal showed green. Run on until a signal stops you, and then finish the run.
line: automatic-4
role: T1.lp
minutes: 30
vary:
  - [{way: up, line: Up}, {way: down, line: Down}]
  - [{number: "57121", kind: passenger}, {number: "17605", kind: express}, {number: "67254", kind: emu}]
  - [{start: "06:50"}, {start: "23:30"}, {start: "07:40"}, {start: "04:15"}]
  - [{device: working, fitted: a fog safe device, speed: "70"}, {device: none, fitted: no fog safe device, speed: "55"}]
  - - {first: auto2, red: auto5, other: auto6}
    - {first: auto1, red: auto4, other: auto5}
    - {first: auto1, red: auto5, other: auto6}
stage:
  - time {start}
  - weather fog
  - train T2 at AB.{way}.{other} rear=20 number=57403
  - train T1 at AB.{way}.{first} rear=400 speed={speed} kind={kind} number={number}
  - fog-safe-device T1 {device}
triggers:
  - do: [take T2.lp]
goals:
  - text: Bring {number} to a stand at the first signal that is at ON.
    when: T1 standing_at=AB.{way}.{red}
solution:
  - do: until T1 limit<40
    why: After a green the limit is 75 km/h with a working fog safe device, and 60 without.
  - do: T1.lp drive 30
    why: That was two yellows. In fog the limit is now 30 km/h.
    rule: SR 3.61.10
  - until T1 next_stop_signal=AB.{way}.{red}
  - do: T1.lp drive 15
    why: One yellow. Go slower still, so that you can stop at a signal which you will see only 100 m off.
  - until T1 to_signal<50
  - do: T1.lp brake 3
    why: There it is, at ON. Stop close behind it.
  - until T1 standing_at=AB.{way}.{red}
