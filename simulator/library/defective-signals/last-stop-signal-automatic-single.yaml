format: 1
name: last-stop-signal-automatic-single
bank: defective-signals
order: 170
title: "Last stop signal fails: single-line automatic block"
summary: Start a train once the direction of traffic is yours.
briefing: >-
  You are the Station Master at {station}, on a single line with automatic block. Your Station Working Rules still
  follow the older edition of the forms. {number} {line} is standing on the main line, ready to leave for {next}. The
  direction of traffic is set for it, and the private number is in the telephone log. Send it on. When you have
  nothing left to do, finish the run.
line: automatic-single
role: "{here}.sm"
minutes: 60
vary:
  - - {way: up, line: Up, here: A, station: Alipurdanga, next: Barasimla, ticket: T/C 1425}
    - {way: down, line: Down, here: B, station: Barasimla, next: Alipurdanga, ticket: T/D 1425}
  - - {number: "57477", kind: passenger}
    - {number: "17216", kind: express}
    - {number: "16594", kind: mail}
    - {number: "77602", kind: demu}
  - [{start: "11:05"}, {start: "16:20"}, {start: "08:35"}, {start: "20:15"}]
stage:
  - time {start}
  - train T1 at {here}.{way}.main-starter rear=20 kind={kind} number={number}
  - line-clear AB.{way}.block
  - fail {here}.{way}.advanced-starter stuck-on
goals:
  - text: Send {number} into the section towards {next}.
    when: T1 next_signal=AB.{way}.auto1
solution:
  - do: "{here}.sm route {here}.{way}.advanced-starter"
    why: Try the Advanced Starter.
  - wait 10
  - do: "{here}.sm report {here}.{way}.advanced-starter maintainer"
    why: It has all that it needs, but stays red. The maintainer gets a memo at once.
    rule: SR 3.68.2
  - do: "{here}.sm report {here}.{way}.advanced-starter controller"
    why: The Section Controller must know that trains will lose time here.
    rule: GR 3.68(1)(d)
  - do: "{here}.sm record {here}.{way}.advanced-starter"
    why: The failure goes into the S&T failure register.
    rule: SR 3.68.2
  - do: "{here}.sm issue {ticket} T1 {here}.{way}.advanced-starter"
    why: On single line a train could be coming the other way, so it needs a Paper Line Clear Ticket.
    rule: GR 3.70(2)
  - do: "{here}.sm issue T/A 912 T1 {here}.{way}.advanced-starter"
    why: The older edition adds T/A 912 for the automatic signals. The current list of forms no longer has it.
    rule: GR 3.70
  - do: "{here}.sm issue T/409 T1 {here}.{way}.advanced-starter speed=25"
    why: The first train also gets a caution order for 25 km/h.
    rule: GR 3.70
  - until {here} errands=0
  - do: "{here}.sm route {here}.{way}.main-starter"
    why: >-
      The Loco Pilot has signed. Take OFF the Starter. The Advanced Starter protects no points, so it needs no hand
      signal.
  - until T1 next_signal=AB.{way}.auto1
  - wait 60
