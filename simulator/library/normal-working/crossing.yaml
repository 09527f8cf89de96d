format: 1
name: crossing
bank: normal-working
order: 70
title: A crossing in automatic block
summary: Set the direction of traffic, and cross two trains on a single line.
briefing: >-
  You are the Station Master on a single line with automatic signals. {number} Up and 77684 Down are to cross here.
  Receive both, and send each on. You have the direction switch for the section on your right, and the permission
  button for the one on your left.
line: automatic-single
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
  - train T2 at C.down.main-starter rear=20 kind=demu number=77684 halts=B
goals:
  - text: Receive {number}.
    when: T1 berthed_at=B
  - text: Receive 77684.
    when: T2 berthed_at=B
  - text: Send {number} on.
    when: T1 next_signal=BC.up.auto1
  - text: Send 77684 on.
    when: T2 next_signal=AB.down.auto1
solution:
  - until AB.up.block asked=true
  - do: B.sm give-line-clear AB.up.block
    why: The section is clear and your Home is at ON, so give the next private number on your sheet.
  - do: B.sm instrument AB permission hold
    why: Hold the permission button, so that the other station can turn its switch towards you.
  - until BC.down.block asked=true
  - do: B.sm give-line-clear BC.down.block
    why: The section is clear and your Home is at ON, so give the next private number on your sheet.
  - do: B.sm instrument BC direction down
    why: For this section the direction switch is yours.
  - B.sm route B.up.home main
  - until T1 berthed_on=B.up.main
  - wait 120
  - do: B.sm route B.down.home loop
    why: The first train is in and its overlap is free, so the second can be received.
  - until T2 standing_at=B.down.loop-starter
  - wait 120
  - do: B.sm ask-line-clear BC.up.block T1
    why: Offer the train on the telephone, and wait for a private number.
  - until BC.up.block given=true
  - wait 5
  - do: B.sm instrument BC direction up
    why: The direction can be changed only with the whole section clear.
  - do: B.sm route B.up.advanced-starter
    why: Take OFF the departure signals from the outermost inwards.
  - B.sm route B.up.main-starter
  - do: B.sm ask-line-clear AB.down.block T2
    why: Offer the train on the telephone, and wait for a private number.
  - until AB.down.block given=true
  - until AB.down.block state=line-clear
  - do: B.sm route B.down.advanced-starter
    why: Take OFF the departure signals from the outermost inwards.
  - B.sm route B.down.loop-starter
  - until T1 next_signal=BC.up.auto1|BC.up.auto2
  - until T2 next_signal=AB.down.auto1
