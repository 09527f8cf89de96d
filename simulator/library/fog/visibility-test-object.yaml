format: 1
name: visibility-test-object
bank: fog
order: 20
title: The visibility test object
summary: Two trains are offered, some minutes apart, in weather that is changing.
briefing: >-
  You are the Station Master on duty at Bhilwadi Khurd, a class B station with single Distant signals. The weather is
  thick. 12723 is waiting to come in, and {number} {line} will be offered from the other side a little later. The
  Controller wants neither held without cause. Finish the run when both are on their way and you have nothing left to
  do.
line: combined-signals
role: B.sm
minutes: 26
vary:
  - - {way: up, line: Up, other: down, block: AB.up.block, waiting_at: A.up.advanced-starter,
       first_block: BC.down.block, first_at: BC.down.ib}
    - {way: down, line: Down, other: up, block: BC.down.block, waiting_at: BC.down.ib,
       first_block: AB.up.block, first_at: A.up.advanced-starter}
  - - {number: "57121", kind: passenger}
    - {number: "17605", kind: express}
    - {number: "11435", kind: mail}
    - {number: "77683", kind: demu}
  - [{start: "05:40"}, {start: "07:10"}, {start: "23:20"}, {start: "03:55"}]
  - [{later: "60"}, {later: "100"}, {later: "140"}]
stage:
  - time {start}
  - weather mist
  - train T2 at {first_at} rear=20 kind=express number=12723 halts=B
triggers:
  - when: "{first_block} state=train-on-line"
    after: "{later}"
    do:
      - weather fog
      - train T1 at {waiting_at} rear=20 kind={kind} number={number} halts=B
goals:
  - text: Give Line Clear for 12723, so that it enters the section.
    when: "{first_block} state=train-on-line"
  - text: Give Line Clear for {number}, so that it enters the section.
    when: "{block} state=train-on-line"
  - text: Account for the detonators that went to the {line} Home.
    when: fog entered=B.{way}.home
    secret: true
  - text: Account for those that went the other way.
    when: fog entered=B.{other}.home
    secret: true
solution:
  - until {first_block} asked=true
  - do: B.sm look-out
    why: Look for the visibility test object. It can be seen, so detonators are left to your discretion.
    rule: SR 3.61.9(1)
  - do: B.sm give-line-clear {first_block}
    why: There is no need to hold the train.
  - until {first_block} state=train-on-line
  - until {block} asked=true
  - do: B.sm look-out
    why: One look serves for one train. This time the object is hidden, so fog has set in.
    rule: SR 3.61.9(1)
  - do: B.sm send-fogman B.{way}.home take=20 at=270 apart=10
    why: Send a fog signalman with 20 detonators, to lay two of them 10 m apart, 270 m outside the Home.
    rule: SR 3.61.9(2)
  - do: B.sm send-fogman B.{other}.home take=20 at=270 apart=10
    why: A second man goes the other way, although no train is due from there yet.
    rule: SR 3.61.9(2)
  - do: B.sm enter-detonators B.{way}.home issued 20
    why: What each man takes goes into the Station Detonator Register.
    rule: SR 3.61.9(13)
  - do: B.sm enter-detonators B.{other}.home issued 20
    rule: SR 3.61.9(13)
  - do: until fog in_place=B.{way}.home
    why: The train must wait until the fog signalman says on the walkie-talkie that the detonators are down.
    rule: SR 3.61.9(4)
  - do: B.sm give-line-clear {block}
    why: Now give Line Clear.
  - until {block} state=train-on-line
