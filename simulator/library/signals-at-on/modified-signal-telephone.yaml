format: 1
name: modified-signal-telephone
bank: signals-at-on
order: 70
title: A modified semi-automatic signal at ON
summary: A foggy run in automatic block.
briefing: >-
  You are the Loco Pilot of {number} {line}, in automatic block in fog, on the way to {station}. The last signal
  showed one yellow. Work the train on past the next two stop signals, and then finish the run.
line: automatic-4
role: T1.lp
minutes: 40
vary:
  - - {way: up, line: Up, signal: BC.up.auto4, after: BC.up.auto5, ahead: C, station: Chembavli}
    - {way: down, line: Down, signal: BC.down.auto2, after: BC.down.auto4, ahead: B, station: Bhayandpur}
  - [{number: "57121", kind: passenger}, {number: "17605", kind: express}, {number: "67254", kind: emu}]
  - [{start: "06:50"}, {start: "23:30"}, {start: "07:40"}, {start: "04:15"}]
  - [{rear: "450"}, {rear: "600"}, {rear: "520"}]
stage:
  - time {start}
  - weather fog
  - "{ahead}.sm instrument BC mid-section modified"
  - fail {signal} stuck-on
  - train T1 at {signal} rear={rear} speed=25 kind={kind} number={number}
goals:
  - text: Take {number} past the next two stop signals.
    when: T1 next_stop_signal={after}
solution:
  - until T1 to_signal<250
  - do: T1.lp drive 15
    why: The yellow warned you of this signal, and the fog hides it. Come up to it slowly.
  - until T1 to_signal<50
  - do: T1.lp brake 3
    why: It is at ON with its A marker out, so it is not working as an automatic signal. Stop.
    rule: GR 9.01(4)
  - until T1 standing_at={signal}
  - do: T1.lp telephone
    why: The station ahead controls this signal in fog. Tell its Station Master.
    rule: GR 9.01(4)
  - do: until T1 word=true
    why: Stay until you have the Station Master's word.
    rule: GR 9.01(4)
  - do: T1.lp whistle short-long-short
    why: Short, long, short tells the Guard that you are passing it with authority.
    rule: SR 4.50.1
  - do: T1.lp drive 10
    why: His word does not clear the fog. Keep to 10 km/h to the next signal, as you would with no contact.
  - until T1 next_stop_signal={after}
