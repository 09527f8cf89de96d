format: 1
name: two-failed-signals
bank: accidents
order: 20
title: Two failed automatic signals and a slow train
summary: A late-running train in automatic block. Nothing is said over the walkie-talkie about the line ahead.
briefing: >-
  You are the Loco Pilot of {number} {line}, running late in automatic block. The last signal showed one yellow. The
  Controller wants the time made up. Work the train up to the third stop signal ahead, and then finish the run.
line: automatic-4
role: T1.lp
minutes: 40
vary:
  - [{way: up, line: Up}, {way: down, line: Down}]
  - [{number: "57121", kind: passenger}, {number: "17605", kind: express}, {number: "67254", kind: emu}]
  - - {start: "10:20", wait: "75", light: By day the wait is one minute}
    - {start: "23:05", wait: "135", light: By night the wait is two minutes}
    - {start: "15:45", wait: "75", light: By day the wait is one minute}
    - {start: "03:30", wait: "135", light: By night the wait is two minutes}
  - [{rear: "700"}, {rear: "850"}, {rear: "780"}]
  - [{fault: stuck-on}, {fault: flickering}]
stage:
  - time {start}
  - fail AB.{way}.auto3 {fault}
  - fail AB.{way}.auto4 stuck-on
  - train T2 at AB.{way}.auto5 rear=20 number=58532
  - train T1 at AB.{way}.auto3 rear={rear} speed=45 kind={kind} number={number}
triggers:
  - do: [take T2.lp]
  - when: T1 next_stop_signal=AB.{way}.auto5
    do: [T2.lp drive 8]
  - when: T2 next_stop_signal=AB.{way}.auto6
    after: 400
    do: [T2.lp drive 0]
goals:
  - text: Take {number} up to the third stop signal ahead.
    when: T1 standing_at=AB.{way}.auto5
solution:
  - until T1 to_signal<250
  - do: T1.lp drive 15
    why: The signal is not showing a steady proceed aspect. Lateness changes nothing.
  - until T1 to_signal<50
  - do: T1.lp brake 3
    why: Stop close behind it, which leaves the most room for a train that follows you.
    rule: GR 9.02(1)
  - do: wait {wait}
    why: >-
      {light}.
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
  - do: T1.lp drive 15
    why: Go at no more than 15 km/h, though the section looks empty.
  - until T1 to_train<530
  - do: T1.lp brake 3
    why: >-
      The first section was empty, and it is tempting to take this signal for another failure. A failed signal hides a
      train as well as a sound one shows it. Stop again.
    rule: GR 9.02(1)
  - do: wait {wait}
    why: Each signal at ON has its own full wait.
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
  - do: T1.lp drive 15
    why: Again no more than 15 km/h.
  - until T1 to_train<220
  - do: T1.lp drive 8
    why: The train ahead is crawling. Match its speed, and keep 150 m behind it.
    rule: SR 9.02.6
  - until T1 to_signal<40
  - do: T1.lp brake 3
    why: The next signal is at ON behind that train. Stop at it.
  - until T1 standing_at=AB.{way}.auto5
