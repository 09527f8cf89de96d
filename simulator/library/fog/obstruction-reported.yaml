format: 1
name: obstruction-reported
bank: fog
order: 100
title: Protecting an obstruction
summary: An ordinary spell of duty, with one train to come.
briefing: >-
  You are the Station Master on duty at Bhimsagar, a class B station on a broad-gauge double line. {number} {line}
  will soon be offered by {neighbour}. Accept it as soon as you safely can, and finish the run when it is on its way.
line: double-distant
role: B.sm
minutes: 60
vary:
  - - {way: up, line: Up, rear: A, neighbour: Amarkot Road, block: AB.up.block, onward: BC.up.block}
    - {way: down, line: Down, rear: C, neighbour: Chandanwadi, block: BC.down.block, onward: AB.down.block}
  - - {number: "57121", kind: passenger}
    - {number: "17605", kind: express}
    - {number: "11435", kind: mail}
    - {number: "77683", kind: demu}
  - [{start: "09:40"}, {start: "14:15"}, {start: "21:30"}]
  - [{what: tree, out: "100"}, {what: rail, out: "250"}, {what: boulder, out: "180"}]
  - [{moment: "15"}, {moment: "40"}]
stage:
  - time {start}
triggers:
  - after: "{moment}"
    do:
      - obstruct {what} at B.{way}.home rear={out}
      - train T1 at {rear}.{way}.main-starter rear=20 kind={kind} number={number} halts=B
  - when: fog in_place={what}.flagman
    after: 60
    do: ["unobstruct {what}"]
goals:
  - text: Have a banner flag put up short of the obstruction.
    when: fog banners={what}.flagman
    secret: true
  - text: Give Line Clear for {number}, so that it enters the section.
    when: "{block} state=train-on-line"
solution:
  - until fog obstructions={what}
  - do: B.sm protect {what} single=600 group=1200 count=3 banner=600
    why: >-
      Send a pointsman out showing a Stop hand signal. On broad gauge he lays one detonator 600 m short of the
      obstruction, and three at 1,200 m. The banner flag goes across the line between them and the obstruction.
    rule: GR 3.62(1)
  - wait 300
  - do: until fog obstructions!={what}
    why: The block panel shows the line free, but you know better. Give no Line Clear until it is reported clear.
    rule: GR 8.01(1)
  - do: B.sm give-line-clear {block}
    why: The keyman says that the line is clear again.
  - until {block} state=train-on-line
