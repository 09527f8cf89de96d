format: 1
name: tokenless-handle
bank: normal-working
order: 55
title: The handle tokenless instrument
summary: Cross two trains on a single line where the last stop signal is the authority.
briefing: >-
  You are the Station Master on a single line. 77684 Down waits in the loop for {number} Up, which is booked to stop
  on the main line. Receive {number}, close the section, and then send 77684 into it. Your handle turns only while the
  other station holds its last beat.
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
  - train T1 at A.up.main-starter rear=20 kind={kind} number={number} halts=B
  - train T2 at B.down.loop-starter rear=20 kind=demu number=77684
goals:
  - text: Receive {number}.
    when: T1 berthed_at=B
  - text: Close the section behind it.
    when: AB.up.block train=null
    in_turn: true
  - text: Send 77684 into the same section.
    when: AB.down.block train=T2
  - text: Signal it into the section on the bell.
    when: AB bell=3
    in_turn: true
solution:
  - until AB bell=1
  - do: B.sm bell AB 1
    why: One beat calls your attention. Every code is acknowledged by repeating it.
  - until AB.up.block asked=true
  - do: B.sm give-line-clear AB.up.block
    why: The section is clear and your Home is at ON, so give the next private number on your sheet.
  - until AB bell=1
  - do: B.sm bell AB 1
    why: The other station calls attention again before its code.
  - until AB bell=2
  - do: B.sm instrument AB handle coming
    why: They are holding their second beat, which frees your handle. Turn it to Train Coming From.
  - do: B.sm bell AB 2 hold
    why: Now hold your own second beat, so that they can turn theirs.
  - until AB.up.block train=T1
  - until AB bell=1
  - do: B.sm bell AB 1
    why: Train On Line has lit by itself. Answering the bell silences its buzzer.
  - until AB bell=3
  - do: B.sm bell AB 3
    why: >-
      Three beats: the train has entered the section.
    rule: GR 14.06(1)
  - B.sm route B.up.home main
  - until AB.up.block arrived=true
  - do: B.sm check-tail AB.up.block
    why: Only the tail lamp or board shows that the whole train is in.
    rule: GR 4.17
  - do: B.sm bell AB 1
    why: Call attention before any other code.
    rule: SCR BWM Part C 3.2
  - until AB attention=true
  - do: B.sm bell AB 4 hold
    why: Hold the fourth beat while the other station closes, and then close on their held answer.
  - until AB bell=null
  - B.sm instrument AB handle closed
  - do: B.sm ask-line-clear AB.down.block T2
    why: Offer the train on the telephone, and wait for a private number.
  - until AB.down.block given=true
  - do: B.sm bell AB 1
    why: Call attention before any other code.
    rule: SCR BWM Part C 3.2
  - until AB attention=true
  - do: B.sm bell AB 2 hold
    why: Hold the second beat while the other station turns to Train Coming From.
  - until AB bell=null
  - do: B.sm instrument AB handle going
    why: They are holding their answer, which frees your handle. Turn it to Train Going To.
  - wait 180
  - do: B.sm route B.down.advanced-starter
    why: There is no token. The last stop signal at OFF is the authority to proceed.
  - B.sm route B.down.loop-starter
  - until AB.down.block train=T2
  - wait 5
  - do: B.sm bell AB 1
    why: Call attention before any other code.
    rule: SCR BWM Part C 3.2
  - until AB attention=true
  - do: B.sm bell AB 3
    why: >-
      Three beats: Train Entering Block Section.
  - until AB bell=null
