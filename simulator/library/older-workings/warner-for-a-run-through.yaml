format: 1
name: warner-for-a-run-through
bank: older-workings
order: 50
title: The Warner
summary: Pass a train through a two-aspect station without a check.
briefing: >-
  You are the Station Master at Bhairampur, a station with two cabins and lower-quadrant semaphores. {number} {line}
  is in the section and does not stop here. You have Line Clear from {next}. Give it a clear run.
line: two-aspect
role: B.sm
minutes: 40
vary:
  - - {way: up, line: Up, next: Chandni Block Hut, onward: BC.up.block, section: BC}
    - {way: down, line: Down, next: Amarkhed, onward: AB.down.block, section: AB}
  - [{number: "57121", kind: passenger}, {number: "17605", kind: express}, {number: "77683", kind: demu}]
  - [{start: "10:25"}, {start: "15:50"}, {start: "21:10"}]
stage:
  - time {start}
  - train T1 at B.{way}.outer rear=5000 speed=50 kind={kind} number={number}
  - line-clear {onward}
goals:
  - {text: "Show {number} that it may run through.", when: "B.{way}.warner aspect=green"}
  - {text: "See {number} through.", when: "{onward} train=T1"}
  - {text: Signal it into the section on the bell., when: "{section} bell=3", in_turn: true}
solution:
  - {do: "B.sm route B.{way}.home main", why: A Warner clears only for the main line.}
  - {do: "B.sm route B.{way}.outer", why: The Outer follows the Home.}
  - {do: "B.sm route B.{way}.advanced-starter", why: Take OFF the departure signals from the outermost inwards.}
  - B.sm route B.{way}.main-starter
  - {do: "B.sm route B.{way}.warner", why: The Warner comes last. It says that every signal ahead is OFF.}
  - until {onward} train=T1
  - do: B.sm bell {section} 1
    why: The train has entered the section. Call attention.
    rule: SCR BWM Part C 3.2
  - until {section} attention=true
  - do: B.sm bell {section} 3
    why: Signal it into the section as usual.
