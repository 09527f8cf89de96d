format: 1
name: blank-home
bank: defective-signals
order: 200
title: Home goes blank
summary: A stopping train is in the section. Bring it in.
briefing: >-
  You are the Station Master at Bhimsagar, a class B station on a controlled double line. {number} {line} has left
  {previous} and is booked to stop here. Receive it on the {line} {road_name}. When you have nothing left to do,
  finish the run.
line: double-distant
role: B.sm
minutes: 60
vary:
  - - {way: up, line: Up, previous: Amarkot Road, road: main, road_name: main line, crossover: "", set_points: ""}
    - {way: up, line: Up, previous: Amarkot Road, road: loop, road_name: loop, crossover: "",
       set_points: B.sm points B.101 reverse}
    - {way: down, line: Down, previous: Chandanwadi, road: main, road_name: main line, crossover: B.sm clamp B.103,
       set_points: ""}
    - {way: down, line: Down, previous: Chandanwadi, road: loop, road_name: loop, crossover: "",
       set_points: B.sm points B.104 reverse}
  - [{moment: "10"}, {moment: "25"}, {moment: "40"}]
  - - {number: "57477", kind: passenger}
    - {number: "17216", kind: express}
    - {number: "16594", kind: mail}
    - {number: "77602", kind: demu}
  - [{start: "09:40"}, {start: "14:15"}, {start: "06:55"}, {start: "22:30"}]
stage:
  - time {start}
  - train T1 at B.{way}.distant rear=1500 speed=60 kind={kind} number={number} halts=B on={road}
triggers:
  - after: "{moment}"
    do:
      - fail B.{way}.home blank
goals:
  - text: Bring {number} to a stand on the {line} {road_name}.
    when: T1 berthed_on=B.{way}.{road}
solution:
  - until B.{way}.home aspect=dark
  - wait 10
  - do: B.sm report B.{way}.home maintainer
    why: >-
      The Home shows no light at all. The Loco Pilot will take it as red, and you must treat it as defective. The
      maintainer gets a memo at once.
    rule: SR 3.68.2
  - do: B.sm report B.{way}.home controller
    why: The Section Controller must know that trains will lose time here.
    rule: GR 3.68(1)(d)
  - do: B.sm record B.{way}.home
    why: The failure goes into the S&T failure register.
    rule: SR 3.68.2
  - do: "{set_points}"
    why: Set the points for the loop before they are clamped.
  - do: B.sm clamp B.{way}.facing-points
    why: The points of a defective signal count as non-interlocked. Go and see them set, clamped and padlocked.
    rule: SR 3.68.5
  - do: "{crossover}"
    why: This route also trails through the crossover, so those points are clamped too.
    rule: SR 3.68.5
  - do: until B errands=0
    why: Nothing may be authorised until the points are secure, however long the train has to stand.
    rule: SR 3.68.5
  - do: B.sm route B.{way}.calling-on {road}
    why: Take OFF the calling-on signal. It clears once the train has stood at the Home for its delay.
    rule: GR 3.69(3)
  - until T1 berthed_on=B.{way}.{road}
