format: 1
name: prolonged-automatic-failure
bank: accidents
order: 40
title: Prolonged failure of automatic signals
summary: A storm has passed over an automatic section, and a train is waiting to go.
briefing: >-
  You are the Station Master at {station}, on a double line with automatic block. There has been lightning about. Your
  {line} signals are in manual working. {number} {line} is standing on the main line for {next}. The last train left
  some time ago. Your relief has put out the old book of T/A 912, saying that it is what everybody uses. When you have
  nothing left to do, finish the run.
line: automatic-4
role: "{here}.sm"
minutes: 60
vary:
  - - {way: up, line: Up, here: A, station: Andherwadi, ahead: B, next: Bhayandpur, exit_points: "102",
       crossover: A.sm clamp A.103}
    - {way: down, line: Down, here: B, station: Bhayandpur, ahead: A, next: Andherwadi, exit_points: "105",
       crossover: ""}
  - - {number: "56504", kind: passenger}
    - {number: "12747", kind: express}
    - {number: "11028", kind: mail}
    - {number: "77259", kind: demu}
  - [{start: "10:25"}, {start: "15:50"}, {start: "07:10"}, {start: "02:45"}]
stage:
  - time {start}
  - "{here}.sm put-back {here}.{way}.home"
  - "{here}.sm release {here}.{way}.home"
  - "{here}.sm put-back {here}.{way}.main-starter"
  - "{here}.sm release {here}.{way}.main-starter"
  - "{here}.sm put-back {here}.{way}.advanced-starter"
  - "{here}.sm release {here}.{way}.advanced-starter"
  - wait 130
  - fail AB.{way}.auto1 stuck-on
  - fail AB.{way}.auto2 stuck-on
  - fail AB.{way}.auto3 stuck-on
  - fail AB.{way}.auto4 stuck-on
  - fail AB.{way}.auto5 stuck-on
  - fail AB.{way}.auto6 stuck-on
  - train T0 at AB.{way}.auto4 rear=20 kind=emu number=67012 halts={ahead}
  - train T1 at {here}.{way}.main-starter rear=20 kind={kind} number={number}
  - controller prolonged AB
goals:
  - text: Send {number} into the section towards {next}.
    when: T1 next_signal=AB.{way}.auto1
solution:
  - do: "{here}.sm clamp {here}.{exit_points}"
    why: >-
      The Controller has declared a prolonged failure, so nothing leaves under the ordinary rules. The points on the
      way out are clamped first.
    rule: SR 9.12.2(A)
  - do: "{crossover}"
    why: The Up road also trails through the crossover.
    rule: SR 9.12.2(A)
  - until {here} errands=0
  - do: until AB suspended=true
    why: The train ahead is still creeping through the section. Automatic working is suspended only when it is in.
    rule: SR 9.12.2(A)
  - do: "{here}.sm ask-line-clear AB.{way}.block T1"
    why: The line to {next} is now one block section. Ask for Line Clear by telephone.
    rule: SR 9.12.2(A)
  - until AB.{way}.block given=true
  - do: "{here}.sm issue T/D 912 T1 {here}.{way}.advanced-starter speed=25"
    why: >-
      T/A 912 carries no Line Clear and no speed, and crews have read it as leave to run fast behind another train.
      T/D 912 has both: 25 km/h for this first train.
    rule: SR 9.12.2(A)
  - until {here} errands=0
  - do: "{here}.sm route {here}.{way}.main-starter"
    why: >-
      The Loco Pilot has signed. Take OFF the Starter. The Advanced Starter protects no points, so it needs no hand
      signal.
  - until T1 next_signal=AB.{way}.auto1
  - wait 60
