format: 1
name: single-line-dead-telephone
bank: signals-at-on
order: 50
title: A single-line automatic signal with no telephone
summary: Another run on the single line with automatic signals.
briefing: >-
  You are the Loco Pilot of {number} {line}, on a single line worked by automatic block. The last signal showed one
  yellow. Work the train on past the next two stop signals, and then finish the run.
line: automatic-single
role: T1.lp
minutes: 40
vary:
  - [{way: up, line: Up}, {way: down, line: Down}]
  - - {number: "57121", kind: passenger}
    - {number: "17605", kind: express}
    - {number: "11435", kind: mail}
    - {number: "77683", kind: demu}
  - - {start: "10:20", wait: "75", light: By day the wait is one minute}
    - {start: "23:05", wait: "135", light: By night the wait is two minutes}
    - {start: "15:45", wait: "75", light: By day the wait is one minute}
    - {start: "03:30", wait: "135", light: By night the wait is two minutes}
  - [{rear: "700"}, {rear: "850"}, {rear: "780"}]
  - [{fault: stuck-on}, {fault: flickering}]
stage:
  - time {start}
  - train T1 at AB.{way}.auto2 rear={rear} speed=45 kind={kind} number={number}
  - fail AB.{way}.auto2 {fault}
  - fail AB.{way}.auto2 telephone
goals:
  - text: Take {number} past the next two stop signals.
    when: T1 next_stop_signal=AB.{way}.auto4
solution:
  - until T1 to_signal<250
  - do: T1.lp drive 15
    why: The signal is not showing a steady proceed aspect. Bring the speed down in good time.
  - until T1 to_signal<50
  - do: T1.lp brake 3
    why: Stop close behind it, which leaves the most room for a train that follows you.
    rule: GR 9.07(1)
  - do: wait {wait}
    why: The wait comes first, as on double line. {light}.
    rule: GR 9.07(1)
  - do: T1.lp telephone
    why: There is a telephone on the post, so try it.
    rule: GR 9.07(2)
  - do: T1.lp whistle long
    why: It is dead, so you go on your own responsibility. Sound one long whistle.
    rule: GR 9.07(3)
  - do: T1.lp exchange-signals
    why: Call for the Guard's signal.
    rule: GR 9.07(3)
  - do: wait 10
    why: Do not move until the Guard has answered.
    rule: GR 9.07(3)
  - do: T1.lp drive 15
    why: Go at no more than 15 km/h until you reach the next signal.
  - until T1 next_stop_signal=AB.{way}.auto4
