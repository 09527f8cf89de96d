format: 1
name: wrong-authority-offered
bank: accidents
order: 10
title: A prolonged failure, and the wrong authority on offer
summary: A train is held at a station in automatic block after a storm.
briefing: >-
  You are the Loco Pilot of {number} {line}, standing at {station} in automatic block. The Station Master has told you
  that lightning has put out every signal to {next}, and that the Controller has declared a prolonged failure. Yours
  will be the first train. Work it past the first two automatic signals, and then finish the run.
line: automatic-4
role: T1.lp
minutes: 60
vary:
  - - {way: up, line: Up, here: A, station: Andherwadi, next: Bhayandpur}
    - {way: down, line: Down, here: B, station: Bhayandpur, next: Andherwadi}
  - - {number: "57121", kind: passenger}
    - {number: "17605", kind: express}
    - {number: "11435", kind: mail}
    - {number: "77683", kind: demu}
  - [{start: "09:40"}, {start: "14:15"}, {start: "07:25"}, {start: "16:10"}, {start: "22:35"}, {start: "02:10"}]
  - - {offer: T/A912, wrong: "T/A 912 carries no Line Clear and no speed, and is no longer in use"}
    - {offer: T/369(3b), wrong: "T/369(3b) would take you past one signal, with no Line Clear"}
  - - {weather: clear, speed: "25", view: As the first train you keep to 25 km/h}
    - {weather: clear, speed: "25", view: As the first train you keep to 25 km/h}
    - {weather: fog, speed: "10", view: "As the first train, in fog, you keep to 10 km/h"}
stage:
  - time {start}
  - weather {weather}
  - "{here}.sm put-back {here}.{way}.home"
  - "{here}.sm release {here}.{way}.home"
  - "{here}.sm put-back {here}.{way}.main-starter"
  - "{here}.sm release {here}.{way}.main-starter"
  - "{here}.sm put-back {here}.{way}.advanced-starter"
  - "{here}.sm release {here}.{way}.advanced-starter"
  - wait 130
  - fail AB.{way}.auto1 blank
  - fail AB.{way}.auto2 blank
  - fail AB.{way}.auto3 blank
  - fail AB.{way}.auto4 blank
  - fail AB.{way}.auto5 blank
  - fail AB.{way}.auto6 blank
  - train T1 at {here}.{way}.main-starter rear=20 kind={kind} number={number}
  - controller prolonged AB
  - "{here}.sm suspend-block AB"
triggers:
  - do: ["{here}.sm issue {offer} T1 {here}.{way}.advanced-starter"]
  - when: T1 holds=T/D912
    do: ["take {here}.sm"]
  - when: T1 holds=T/D912
    after: 40
    do: ["auto {here}.sm"]
goals:
  - text: Take {number} past the first two automatic signals.
    when: T1 next_stop_signal=AB.{way}.auto3
solution:
  - until T1 paper_to_answer=true
  - do: T1.lp refuse
    why: Read before you sign. {wrong}. A prolonged failure needs T/D 912.
    rule: GR 3.81(1)
  - until T1 paper_to_answer=true
  - do: T1.lp accept
    why: This T/D 912 names your train and the station ahead, and has the private number of a Line Clear.
    rule: GR 3.81(1)
  - do: until {here}.{way}.main-starter aspect=yellow|double-yellow|green
    why: The paper does not cover the Starter. Wait for it to be taken OFF.
    rule: GR 3.81(1)
  - do: T1.lp drive {speed}
    why: >-
      {view}. You need not stop at the automatic signals, but look out for an obstruction all the way.
  - until T1 next_stop_signal=AB.{way}.auto3
