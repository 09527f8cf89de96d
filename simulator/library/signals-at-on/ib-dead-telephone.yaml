format: 1
name: ib-dead-telephone
bank: signals-at-on
order: 170
title: An IB signal at ON, with no telephone
summary: A run past an Intermediate Block post to the next station.
briefing: >-
  You are the Loco Pilot of {number} {line}, on the way to {station}. The IB Distant showed one yellow. You are booked
  to stop there. Finish the run when you have nothing more to do.
line: intermediate-block
role: T1.lp
minutes: 100
vary:
  - [{way: up, line: Up, ahead: C, station: Chitalgaon}, {way: down, line: Down, ahead: B, station: Bhadrapeta}]
  - - {number: "57121", kind: passenger}
    - {number: "17605", kind: express}
    - {number: "11435", kind: mail}
    - {number: "77683", kind: demu}
  - [{start: "09:40"}, {start: "14:15"}, {start: "07:25"}, {start: "16:10"}, {start: "22:35"}, {start: "02:10"}]
  - [{rear: "450"}, {rear: "600"}, {rear: "520"}]
  - - {weather: clear, speed: "15", view: With a good view the limit is 15 km/h}
    - {weather: clear, speed: "15", view: With a good view the limit is 15 km/h}
    - {weather: fog, speed: "8", view: In fog the limit is 8 km/h}
stage:
  - time {start}
  - fog-devices notified
  - weather {weather}
  - fail BC.{way}.ib stuck-on
  - fail BC.{way}.ib telephone
  - train T1 at BC.{way}.ib rear={rear} speed=30 kind={kind} number={number} halts={ahead}
  - fog-safe-device T1 working
goals:
  - text: Bring {number} to a stand at {station}.
    when: T1 standing_in={ahead}
  - text: Tell the Station Master what you met on the way.
    when: T1 reported=true
    secret: true
solution:
  - until T1 to_signal<250
  - do: T1.lp drive 15
    why: The signal is at ON. Bring the speed down in good time.
  - until T1 to_signal<50
  - do: T1.lp brake 3
    why: Stop in rear of it. The IB marker tells you which rule applies.
    rule: GR 3.75
  - until T1 standing_at=BC.{way}.ib
  - do: T1.lp telephone
    why: Call the station in rear.
    rule: GR 3.75
  - do: wait 305
    why: The line is dead. Stand for five minutes, by day or by night.
    rule: GR 3.75
  - do: T1.lp whistle long
    why: One long whistle is the code for passing an IB signal with no telephone.
    rule: SR 4.50.1
  - do: T1.lp drive {speed}
    why: >-
      {view}. It holds all the way to the Home, even if the signals ahead are OFF.
  - until T1 next_stop_signal={ahead}.{way}.main-starter
  - do: T1.lp drive 30
    why: You have passed the Home. Run in ready to stop at the Starter.
  - until T1 to_signal<130
  - do: T1.lp brake 3
    why: Stop at the Starter, whatever it shows.
  - until T1 standing_in={ahead}
  - do: T1.lp report
    why: Report the failure to the station ahead.
    rule: GR 3.75(3)
