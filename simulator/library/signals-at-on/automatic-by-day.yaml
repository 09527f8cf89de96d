format: 1
name: automatic-by-day
bank: signals-at-on
order: 10
title: An automatic signal at ON by day
summary: A run in automatic block to a booked stop, in daylight.
briefing: >-
  You are the Loco Pilot of {number} {line}, in four-aspect automatic block. The last signal showed one yellow. You
  are booked to stop at {station}, which is a reporting station. Finish the run when you have nothing more to do
  there.
line: automatic-4
role: T1.lp
minutes: 40
vary:
  - [{way: up, line: Up, ahead: B, station: Bhayandpur}, {way: down, line: Down, ahead: A, station: Andherwadi}]
  - [{number: "57121", kind: passenger}, {number: "17605", kind: express}, {number: "67254", kind: emu}]
  - [{start: "09:40"}, {start: "14:15"}, {start: "07:25"}, {start: "16:10"}]
  - [{rear: "700"}, {rear: "850"}, {rear: "780"}]
  - [{fault: stuck-on}, {fault: flickering}]
stage:
  - time {start}
  - fail AB.{way}.auto6 {fault}
  - train T1 at AB.{way}.auto6 rear={rear} speed=45 kind={kind} number={number} halts={ahead}
goals:
  - text: Bring {number} to a stand at {station}.
    when: T1 standing_in={ahead}
  - text: Tell the Station Master what you met on the way.
    when: T1 reported=true
    secret: true
solution:
  - until T1 to_signal<250
  - do: T1.lp drive 15
    why: The signal is not showing a steady proceed aspect, so it counts as at ON. Bring the speed down in good time.
  - until T1 to_signal<50
  - do: T1.lp brake 3
    why: Stop close behind it, which leaves the most room for a train that follows you.
    rule: GR 9.02(1)
  - do: wait 75
    why: The white A marker says that it is an automatic signal. By day, stand for one full minute.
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
    why: >-
      Go at no more than 15 km/h, ready to stop short of anything, until you reach the next signal. That holds even if
      you see it OFF.
  - until T1 next_stop_signal={ahead}.{way}.main-starter
  - do: T1.lp drive 30
    why: You have passed the Home. Run in ready to stop at the Starter.
  - until T1 to_signal<130
  - do: T1.lp brake 3
    why: Stop at the Starter, whatever it shows.
  - until T1 standing_in={ahead}
  - do: T1.lp report
    why: No panel shows an automatic signal, so report the one that you passed at ON.
    rule: GR 9.11(1)
