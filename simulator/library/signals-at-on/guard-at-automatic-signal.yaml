format: 1
name: guard-at-automatic-signal
bank: signals-at-on
order: 180
title: The Guard at an automatic signal
summary: In the brake van, between two stations in automatic block.
briefing: >-
  You are the Guard of {number} {line}, in four-aspect automatic block, with trains following at a few minutes'
  interval. Work the train towards {station}. If anything stops it, finish the run once it is past the cause.
line: automatic-4
role: T1.guard
minutes: 20
vary:
  - [{way: up, line: Up, station: Bhayandpur}, {way: down, line: Down, station: Andherwadi}]
  - [{number: "57121", kind: passenger}, {number: "17605", kind: express}, {number: "67254", kind: emu}]
  - [{start: "09:40"}, {start: "21:15"}, {start: "15:25"}, {start: "03:10"}]
  - [{at: auto3, next: auto4}, {at: auto4, next: auto5}, {at: auto2, next: auto3}]
stage:
  - time {start}
  - fail AB.{way}.{at} stuck-on
  - train T1 at AB.{way}.{at} rear=600 speed=40 kind={kind} number={number}
goals:
  - text: See {number} safely on its way.
    when: T1 next_stop_signal=AB.{way}.{next}
solution:
  - until T1 standing_at=AB.{way}.{at}
  - do: T1.guard show-stop
    why: A train behind may lawfully pass its own signal at ON. Show Stop to the rear for as long as you stand.
    rule: GR 9.02(2)
  - until T1 guard_called=true
  - do: T1.guard exchange-signals
    why: The wait is over, and the Loco Pilot has whistled and called for your signal. All is right behind, so give it.
  - until T1 next_stop_signal=AB.{way}.{next}
