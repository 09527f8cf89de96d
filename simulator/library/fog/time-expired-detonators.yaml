format: 1
name: time-expired-detonators
bank: fog
order: 60
title: Time-expired detonators
summary: The first thick weather of the winter.
briefing: >-
  You are the Station Master on duty at Bhilwadi Khurd, a class B station with single Distant signals. It is the first
  thick weather of the winter, and nobody has been through the station's stores since the last. {number} {line} is
  waiting to come from {neighbour}. Accept it, and finish the run when it is on its way and you have nothing left to
  do.
line: combined-signals
role: B.sm
minutes: 40
vary:
  - - {way: up, line: Up, other: down, block: AB.up.block, waiting_at: A.up.advanced-starter, neighbour: Akolner Road}
    - {way: down, line: Down, other: up, block: BC.down.block, waiting_at: BC.down.ib, neighbour: Chandrasal}
  - - {number: "57121", kind: passenger}
    - {number: "17605", kind: express}
    - {number: "11435", kind: mail}
    - {number: "77683", kind: demu}
  - [{start: "05:40"}, {start: "07:10"}, {start: "23:20"}, {start: "03:55"}]
  - - {stale: "2018", stale_tests: "0", due: "2023", due_tests: "0", fresh: "2025"}
    - {stale: "2016", stale_tests: "3", due: "2020", due_tests: "2", fresh: "2024"}
    - {stale: "2019", stale_tests: "0", due: "2022", due_tests: "0", fresh: "2024"}
    - {stale: "2017", stale_tests: "1", due: "2019", due_tests: "3", fresh: "2025"}
stage:
  - time {start}
  - weather fog
  - stock B 2024 0
  - stock B {stale} 50 extended={stale_tests}
  - stock B {due} 40 extended={due_tests}
  - stock B {fresh} 60
  - train T1 at {waiting_at} rear=20 kind={kind} number={number} halts=B
goals:
  - text: Give Line Clear for {number}, so that it enters the section.
    when: "{block} state=train-on-line"
  - text: Take the time-expired detonators out of use.
    when: fog withdrawn={stale}
    secret: true
  - text: Account for the detonators that went to the {line} Home.
    when: fog entered=B.{way}.home
    secret: true
  - text: Account for those that went the other way.
    when: fog entered=B.{other}.home
    secret: true
solution:
  - until {block} asked=true
  - do: B.sm look-out
    why: In thick weather, look for the visibility test object before any Line Clear. It cannot be seen.
    rule: SR 3.61.9(1)
  - do: B.sm withdraw-detonators {stale}
    why: >-
      A detonator lasts five years, and one more for each test passed, up to three. Those of {stale} have expired, so
      set them aside. Of the rest, those of {due} are the oldest, and go out first.
  - do: B.sm send-fogman B.{way}.home take=20 lot={due} at=270 apart=10
    why: Send a fog signalman with 20 detonators, to lay two of them 10 m apart, 270 m outside the Home.
    rule: SR 3.61.9(2)
  - do: B.sm send-fogman B.{other}.home take=20 lot={due} at=270 apart=10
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
