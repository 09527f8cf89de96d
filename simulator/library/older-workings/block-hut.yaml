format: 1
name: block-hut
bank: older-workings
order: 70
title: Line Clear at a block hut
summary: A class C station has no line on which to hold a train.
briefing: >-
  You are the Station Master at Chandni Block Hut, a class C station. Goods train N204 has just passed your Up Home.
  Bhairampur has {number} Up waiting behind it. Close the section and accept {number} as soon as you may, and then
  finish the run.
line: two-aspect
role: C.sm
minutes: 40
vary:
  - [{number: "57121", kind: passenger}, {number: "17605", kind: express}, {number: "77683", kind: demu}]
  - [{start: "10:25"}, {start: "15:50"}, {start: "21:10"}]
  - [{stands: "240"}, {stands: "420"}, {stands: "330"}]
stage:
  - time {start}
  - train T2 at C.up.home rear=30 kind=boxn number=N204
  - C.sm route C.up.home
  - until C.1BT occupied=true
  - take T2.lp
  - T2.lp drive 25
  - until T2 chainage>22700
  - T2.lp drive 0
  - until T2 speed<0.1
  - train T1 at B.up.main-starter rear=20 kind={kind} number={number}
triggers:
  - {after: "{stands}", do: [auto T2.lp]}
goals:
  - {text: Close the section behind N204., when: BC.up.block train=null}
  - {text: "Give Line Clear for {number}.", when: BC.up.block given=true, in_turn: true}
solution:
  - do: until C.1BT occupied=false
    why: N204 has stopped within 400 m of the Home. Nothing may follow it until it is past that, and still going.
  - {do: C.sm check-tail BC.up.block, why: Only the tail lamp or board shows that the whole train is in., rule: GR 4.17}
  - {do: C.sm bell BC 1, why: Call attention before any other code., rule: SCR BWM Part C 3.2}
  - until BC attention=true
  - {do: C.sm bell BC 4 hold, why: "Four beats: Train Out Of Block Section."}
  - C.sm instrument BC handle closed
  - wait 5
  - until BC bell=1
  - {do: C.sm bell BC 1, why: One beat calls your attention. Every code is acknowledged by repeating it.}
  - until BC.up.block asked=true
  - {do: C.sm give-line-clear BC.up.block, why: "The last train is well on its way, and your Home is at ON."}
