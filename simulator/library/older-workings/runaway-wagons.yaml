format: 1
name: runaway-wagons
bank: older-workings
order: 140
title: A runaway
summary: Wagons escape from the yard.
briefing: >-
  You are the Station Master at Bhairampur, on a double line. Some wagons have been left on the {line} main line
  during shunting. Keep an eye on the diagram. When you have nothing left to do, finish the run.
line: two-aspect
role: B.sm
minutes: 20
vary:
  - - {way: up, line: Up, rolls: up, section: BC, block: BC.up.block, code: 6-5}
    - {way: up, line: Up, rolls: down, section: AB, block: AB.up.block, code: 6-4}
    - {way: down, line: Down, rolls: down, section: AB, block: AB.down.block, code: 6-5}
    - {way: down, line: Down, rolls: up, section: BC, block: BC.down.block, code: 6-4}
  - [{start: "10:25"}, {start: "15:50"}, {start: "21:10"}]
  - [{moment: "20"}, {moment: "50"}, {moment: "35"}]
stage:
  - time {start}
  - train T1 at B.{way}.main-starter rear=20 kind=boxn
  - B.sm detach T1 300 wagons
  - remove T1
  - B.sm collar B.{way}.facing-points on
triggers:
  - {after: "{moment}", do: ["runaway wagons {rolls} 28"]}
goals:
  - {text: Warn the station towards which they are running., when: "{section} bell={code}", secret: true}
solution:
  - until {block} occupied=true
  - do: B.sm bell {section} {code}
    why: Six, pause, five if they are running the right way for their line, and six, pause, four if the wrong way.
    rule: GR 6.11
  - wait 90
