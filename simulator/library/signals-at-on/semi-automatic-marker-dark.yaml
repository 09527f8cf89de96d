format: 1
name: semi-automatic-marker-dark
bank: signals-at-on
order: 60
title: A semi-automatic signal with its A marker out
summary: The last kilometre in to a station in automatic block.
briefing: >-
  You are the Loco Pilot of {number} {line}, nearing {station} in automatic block. The last signal showed one yellow.
  Take the train into the station, and then finish the run.
line: automatic-4
role: T1.lp
minutes: 60
vary:
  - [{way: up, line: Up, station: Bhayandpur}, {way: down, line: Down, station: Bhayandpur}]
  - [{number: "57121", kind: passenger}, {number: "17605", kind: express}, {number: "67254", kind: emu}]
  - [{start: "09:40"}, {start: "14:15"}, {start: "07:25"}, {start: "16:10"}, {start: "22:35"}, {start: "02:10"}]
  - [{rear: "700"}, {rear: "850"}, {rear: "780"}]
  - - {written: number=57212, first: "until T1 paper_to_answer=true", refuse: T1.lp refuse}
    - {written: "", first: "", refuse: ""}
stage:
  - time {start}
  - B.sm king-knob B.{way}.home manual
  - fail B.{way}.home stuck-on
  - fail B.{way}.calling-on stuck-on
  - train T1 at B.{way}.home rear={rear} speed=45 kind={kind} number={number} halts=B
triggers:
  - when: T1 standing_at=B.{way}.home
    after: 240
    do: ["B.sm issue T/369(3b) T1 B.{way}.home {written}"]
goals:
  - text: Take {number} into {station}.
    when: T1 next_stop_signal=B.{way}.main-starter|B.{way}.loop-starter
solution:
  - until T1 to_signal<250
  - do: T1.lp drive 15
    why: The Home is at ON. Bring the speed down in good time.
  - until T1 to_signal<50
  - do: T1.lp brake 3
    why: Its A marker is out, so it is a manual stop signal. No length of wait lets you past it.
    rule: GR 3.80(1)
  - "{first}"
  - do: "{refuse}"
    why: Read it before you sign. This one is made out for another train, so it is no authority for yours.
    rule: GR 3.80(1)
  - until T1 paper_to_answer=true
  - do: T1.lp accept
    why: This T/369(3b) names your train and this signal. Sign for it.
    rule: GR 3.80(1)
  - do: until B.{way}.home hand_signal=proceed
    why: The paper is not enough at a signal that protects points. Wait for Proceed at its foot.
  - do: T1.lp whistle short-long-short
    why: Short, long, short tells the Guard that you are passing it with authority.
    rule: SR 4.50.1
  - do: T1.lp drive 15
    why: Keep to 15 km/h past the signal and over the points.
  - until T1 next_stop_signal=B.{way}.main-starter|B.{way}.loop-starter
