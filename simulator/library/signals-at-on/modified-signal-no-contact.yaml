format: 1
name: modified-signal-no-contact
bank: signals-at-on
order: 80
title: A modified semi-automatic signal, and no contact
summary: A foggy run in automatic block, as far as the next station.
briefing: >-
  You are the Loco Pilot of {number} {line}, in automatic block in fog. The last signal showed one yellow. Work the
  train to its stop at {station}, and finish the run when you have nothing more to do there.
line: automatic-4
role: T1.lp
minutes: 60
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
  - fail {signal} telephone
  - train T1 at {signal} rear={rear} speed=25 kind={kind} number={number} halts={ahead}
goals:
  - text: Bring {number} to a stand at {station}.
    when: T1 standing_in={ahead}
  - text: Tell the Station Master what you met on the way.
    when: T1 reported=true
    secret: true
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
    why: The station ahead controls this signal in fog, so try to reach it.
    rule: GR 9.01(4)
  - do: wait 305
    why: The line is dead. With no contact the wait is five minutes, by day or by night.
    rule: GR 9.01(4)
  - do: T1.lp drive 10
    why: Go at no more than 10 km/h to the next signal.
  - until T1 next_stop_signal={after}
  - do: T1.lp drive 30
    why: That signal was OFF. In fog, 30 km/h is within the limit after two yellows as well as after a green.
  - until T1 next_stop_signal={ahead}.{way}.main-starter
  - until T1 to_signal<130
  - do: T1.lp brake 3
    why: Stop at the Starter, whatever it shows.
  - until T1 standing_in={ahead}
  - do: T1.lp report
    why: Report the signal to the Station Master whom you could not reach.
    rule: GR 9.01(4)(d)
