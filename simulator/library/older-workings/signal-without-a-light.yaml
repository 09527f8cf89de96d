format: 1
name: signal-without-a-light
bank: older-workings
order: 110
title: A semaphore with no light
summary: A night run into a station with upper-quadrant signals.
briefing: >-
  You are the Loco Pilot of {number} {line}, at night, in upper-quadrant territory. You have passed the Distant for
  Bansipura, where you are booked to stop. Finish the run when you have nothing more to do there.
line: upper-quadrant
role: T1.lp
minutes: 30
vary:
  - [{way: up, line: Up}, {way: down, line: Down}]
  - [{number: "57121", kind: passenger}, {number: "17605", kind: express}, {number: "77683", kind: demu}]
  - [{start: "22:10"}, {start: "02:45"}, {start: "20:35"}]
  - [{rear: "700"}, {rear: "850"}, {rear: "780"}]
stage:
  - time {start}
  - take B.sm
  - B.sm route B.{way}.home main
  - wait 15
  - train T1 at B.{way}.home rear={rear} speed=40 kind={kind} number={number} halts=B on=main
  - fail B.{way}.home lamp-out
  - auto B.sm
goals:
  - {text: "Bring {number} to a stand at Bansipura.", when: T1 berthed_at=B}
  - {text: Tell the Station Master what you saw., when: T1 reported=true, secret: true}
solution:
  - until T1 to_signal<250
  - {do: T1.lp drive 15, why: There is no light where the Home should be. Bring the speed down in good time.}
  - until T1 to_signal<50
  - {do: T1.lp brake 3, why: "Stop at the post, and look at the arm in the headlight."}
  - until T1 standing_at=B.{way}.home
  - {do: T1.lp drive 15, why: "It is an approach signal, and its arm is plainly OFF. Go on cautiously."}
  - until T1 next_stop_signal=B.{way}.main-starter
  - until T1 to_signal<50
  - {do: T1.lp brake 3, why: Make the booked stop.}
  - until T1 berthed_at=B
  - {do: T1.lp report, why: The Station Master must be told that the lamp is out., rule: GR 3.74(1)}
