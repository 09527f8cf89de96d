format: 1
name: automatic-train-ahead
bank: signals-at-on
order: 30
title: An automatic signal at ON with a train ahead
summary: Trains are running close together in automatic block.
briefing: >-
  You are the Loco Pilot of {number} {line}, in four-aspect automatic block. The last signal showed one yellow. Work
  the train on past the next two stop signals, and then finish the run.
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
  - [{held: "90"}, {held: "150"}, {held: "120"}]
stage:
  - time {start}
  - train T2 at AB.{way}.auto4 rear=20 number=57403
  - train T1 at AB.{way}.auto3 rear={rear} speed=45 kind={kind} number={number}
triggers:
  - do: [take T2.lp]
  - when: T1 to_train<300
    after: "{held}"
    do: [auto T2.lp]
  - after: 900
    do: [auto T2.lp]
goals:
  - text: Take {number} past the next two stop signals.
    when: T1 next_stop_signal=AB.{way}.auto5
solution:
  - until T1 to_signal<250
  - do: T1.lp drive 15
    why: The signal is at ON. Bring the speed down in good time.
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
    why: The signal may be at ON for the best of reasons. Go at no more than 15 km/h, and look out.
  - until T1 to_train<230
  - do: T1.lp brake 3
    why: There is the reason. Stop 150 m, or two clear masts, behind it. An EMU may close to 75 m.
    rule: SR 9.02.6
  - do: until T1 to_train>400
    why: Let it draw well away.
    rule: SR 9.02.6
  - do: T1.lp drive 15
    why: The limit still holds. Act on the next signal only when you have reached it.
  - until T1 next_stop_signal=AB.{way}.auto5
