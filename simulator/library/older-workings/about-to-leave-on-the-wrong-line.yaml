format: 1
name: about-to-leave-on-the-wrong-line
bank: older-workings
order: 190
title: A pointsman reports the road set
summary: Start a train during non-interlocked working.
briefing: >-
  You take over as Station Master at Bhairampur, where the frames are being overhauled and the points are set by hand.
  {number} Up is waiting on the Up main line, and you have Line Clear for it. The pointsman has reported its road set
  and clamped. Send it on.
line: two-aspect
role: B.sm
minutes: 60
vary:
  - [{number: "57121", kind: passenger}, {number: "17605", kind: express}, {number: "77683", kind: demu}]
  - [{start: "10:25"}, {start: "15:50"}, {start: "21:10"}]
stage:
  - time {start}
  - overhaul B begin
  - misset B.up.crossover
  - B.sm hand-points B.102 normal
  - B.sm hand-points B.up.crossover normal pointsman
  - until B errands=0
  - train T1 at B.up.main-starter rear=20 kind={kind} number={number}
  - line-clear BC.up.block
goals:
  - {text: "Send {number} on.", when: BC.up.block train=T1}
  - {text: Signal it into the section on the bell., when: BC bell=3, in_turn: true}
solution:
  - do: B.sm hand-points B.up.crossover normal
    why: >-
      The point indicator of the crossover is not showing white, so it lies for the Down line whatever the diagram and
      the pointsman say. You answer for the road. Go and set it yourself.
    rule: Railway Board letter of 01.03.1993
  - {do: until B errands=0, why: No signal goes OFF until the road is secure., rule: Railway Board letter of 01.03.1993}
  - {do: B.sm route B.up.advanced-starter, why: Take OFF the departure signals from the outermost inwards.}
  - B.sm route B.up.main-starter
  - until BC.up.block train=T1
  - do: B.sm bell BC 1
    why: The train has entered the section. Call attention.
    rule: SCR BWM Part C 3.2
  - until BC attention=true
  - do: B.sm bell BC 3
    why: Signal it into the section as usual.
