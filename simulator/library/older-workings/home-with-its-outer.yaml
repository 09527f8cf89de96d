format: 1
name: home-with-its-outer
bank: older-workings
order: 80
title: A defective Home, and its Outer
summary: Receive a stopping train at a two-aspect station.
briefing: >-
  You are the Station Master at Bhairampur, a station with two cabins and lower-quadrant semaphores. {number} {line}
  has left {previous} and is booked to stop on the {line} main line. Receive it. When you have nothing left to do,
  finish the run.
line: two-aspect
role: B.sm
minutes: 90
vary:
  - - {way: up, line: Up, previous: Amarkhed, crossover: ""}
    - {way: down, line: Down, previous: Chandni Block Hut, crossover: B.sm clamp B.103}
  - [{number: "57121", kind: passenger}, {number: "17605", kind: express}, {number: "77683", kind: demu}]
  - [{start: "10:25"}, {start: "15:50"}, {start: "21:10"}]
stage:
  - time {start}
  - train T1 at B.{way}.outer rear=2500 speed=50 kind={kind} number={number} halts=B on=main
  - fail B.{way}.home stuck-on
goals:
  - {text: "Bring {number} to a stand on the {line} main line.", when: "T1 berthed_on=B.{way}.main"}
  - {text: "Have {previous} warn the trains that follow.", when: "B.{way}.home advised=true", secret: true}
solution:
  - {do: "B.sm route B.{way}.home main", why: "Set the route, and watch the signal."}
  - wait 30
  - do: B.sm report B.{way}.home maintainer
    why: The lever is over, but the arm has not moved. The Outer now counts as defective too, and stays at ON.
    rule: SR 3.68.2
  - do: B.sm report B.{way}.home controller
    why: The Section Controller must know that trains will lose time here.
    rule: GR 3.68(1)(d)
  - do: B.sm record B.{way}.home
    why: The failure goes into the S&T failure register.
    rule: SR 3.68.2
  - {do: "B.sm forewarn B.{way}.home main", why: "{previous} must warn later trains. It is too late for this one."}
  - do: B.sm clamp B.{way}.facing-points
    why: The points of a defective signal count as non-interlocked. Go and see them set, clamped and padlocked.
    rule: SR 3.68.5
  - {do: "{crossover}", why: "This route also runs over the crossover, so those points are clamped too.", rule: SR 3.68.5}
  - do: until B errands=0
    why: Nothing may be authorised until the points are secure, however long the train has to stand.
  - {do: "B.sm issue T/369(3b) T1 B.{way}.home", why: One T/369(3b) covers both signals. It is delivered at the Outer.}
  - {do: "B.sm hand-signal B.{way}.outer proceed", why: The train needs a hand signal at the foot of the Outer.}
  - {do: "B.sm hand-signal B.{way}.home proceed", why: It needs another at the Home.}
  - until T1 berthed_on=B.{way}.main
