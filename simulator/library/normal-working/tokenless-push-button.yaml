format: 1
name: tokenless-push-button
bank: normal-working
order: 60
title: The push-button tokenless instrument
summary: Cross two trains with an instrument that gives Line Clear without a hand at the other end.
briefing: >-
  You are the Station Master on a single line. 77684 Up waits in the loop for {number} Down, which is booked to stop
  on the main line. Receive {number}, close the section, and then send 77684 into it. Ring each code on BCB before you
  press the button that goes with it.
line: single-tokenless
role: B.sm
minutes: 60
vary:
  - - {number: "57121", kind: passenger}
    - {number: "17605", kind: express}
    - {number: "77683", kind: demu}
  - - {start: "09:40"}
    - {start: "14:15"}
    - {start: "21:05"}
stage:
  - time {start}
  - train T1 at C.down.main-starter rear=20 kind={kind} number={number} halts=B
  - train T2 at B.up.loop-starter rear=20 kind=demu number=77684
goals:
  - text: Receive {number}.
    when: T1 berthed_at=B
  - text: Close the section behind it.
    when: BC.down.block train=null
    in_turn: true
  - text: Send 77684 into the same section.
    when: BC.up.block train=T2
  - text: Signal it into the section on the bell.
    when: BC bell=3
    in_turn: true
solution:
  - until BC bell=1
  - do: B.sm bell BC 1
    why: One beat calls your attention. Every code is acknowledged by repeating it.
  - until BC.down.block asked=true
  - do: B.sm give-line-clear BC.down.block
    why: The section is clear and your Home is at ON, so give the next private number on your sheet.
  - until BC bell=2
  - wait 5
  - do: B.sm bell BC 2
    why: Train Coming From lights with no button pressed here. You only acknowledge the code.
  - until BC.down.block train=T1
  - until BC bell=1
  - do: B.sm bell BC 1
    why: One beat calls your attention. Every code is acknowledged by repeating it.
  - until BC bell=3
  - do: B.sm bell BC 3
    why: >-
      Three beats: the train has entered the section.
    rule: GR 14.06(1)
  - B.sm route B.down.home main
  - until BC.down.block arrived=true
  - do: B.sm check-tail BC.down.block
    why: Only the tail lamp or board shows that the whole train is in.
    rule: GR 4.17
  - do: B.sm bell BC 1
    why: Call attention before any other code.
    rule: SCR BWM Part C 3.2
  - until BC attention=true
  - do: B.sm bell BC 4
    why: >-
      Four beats: Train Out Of Block Section.
    rule: SCR BWM Part B 3.3
  - do: B.sm instrument BC line-closed
    why: The Line Closed button closes both ends.
  - wait 10
  - do: B.sm ask-line-clear BC.up.block T2
    why: Offer the train on the telephone, and wait for a private number.
  - until BC.up.block given=true
  - do: B.sm bell BC 1
    why: Call attention before any other code.
    rule: SCR BWM Part C 3.2
  - until BC attention=true
  - do: B.sm bell BC 2
    why: >-
      Two beats: Is Line Clear.
    rule: SCR BWM Part B 3.3
  - do: B.sm instrument BC train-going-to
    why: The far instrument answers by itself if the section is closed and its signals are normal.
  - wait 180
  - do: B.sm route B.up.advanced-starter
    why: Take OFF the departure signals from the outermost inwards.
  - B.sm route B.up.loop-starter
  - until BC.up.block train=T2
  - wait 5
  - do: B.sm bell BC 1
    why: Call attention before any other code.
    rule: SCR BWM Part C 3.2
  - until BC attention=true
  - do: B.sm bell BC 3
    why: >-
      Three beats: Train Entering Block Section.
  - until BC bell=null
