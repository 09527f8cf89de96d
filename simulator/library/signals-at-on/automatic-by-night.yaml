format: 1
name: automatic-by-night
bank: signals-at-on
order: 20
title: An automatic signal at ON by night
summary: A night run in three-aspect automatic block, in whatever weather you find.
briefing: >-
  You are the Loco Pilot of {number} {line}, in three-aspect automatic block at night. The last signal showed one
  yellow. Work the train on past the next two stop signals, and then finish the run.
line: automatic-3
role: T1.lp
minutes: 40
vary:
  - [{way: up, line: Up}, {way: down, line: Down}]
  - [{number: "57121", kind: passenger}, {number: "17605", kind: express}, {number: "67254", kind: emu}]
  - [{start: "22:35"}, {start: "02:10"}, {start: "19:45"}, {start: "04:20"}]
  - [{rear: "450"}, {rear: "600"}, {rear: "520"}]
  - [{fault: stuck-on}, {fault: flickering}]
  - - {weather: clear, speed: "15", view: "The view is clear, so the limit is 15 km/h"}
    - {weather: fog, speed: "10", view: In fog the limit is 10 km/h}
stage:
  - time {start}
  - weather {weather}
  - fail AB.{way}.auto3 {fault}
  - train T1 at AB.{way}.auto3 rear={rear} speed=25 kind={kind} number={number}
goals:
  - text: Take {number} past the next two stop signals.
    when: T1 next_stop_signal=AB.{way}.auto5
solution:
  - until T1 to_signal<250
  - do: T1.lp drive 15
    why: The yellow warned you of this signal. Come up to it slowly.
  - until T1 to_signal<50
  - do: T1.lp brake 3
    why: Stop close behind it, which leaves the most room for a train that follows you.
    rule: GR 9.02(1)
  - do: wait 135
    why: By night the wait is two full minutes.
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
  - do: T1.lp drive {speed}
    why: >-
      {view}, all the way to the next signal.
  - until T1 next_stop_signal=AB.{way}.auto5
